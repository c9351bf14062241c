// SPDX-License-Identifier: GPL-3.0-or-later
// What the reference's files share.
#ifndef TESTS_REFERENCE_PARTS_H
#define TESTS_REFERENCE_PARTS_H

#include <complex.h>

#include "reference.h"
#include "shaders/catalog.h"

typedef double complex Point;

typedef struct {
    const PhotorbitTrapSettings *s;
    const PhotorbitPhoto *photo;
    Point to_photo, p, c;
    Point to_light; // in the plane
    int wrap;
} Setup;

typedef struct {
    Point z, prev, q;
    int n;
    double d;
    // Which way z, prev and p go as the sample moves towards the light, and how z turns into q.
    Point dz, dprev, dp, to_trap;
} Visit;

gboolean reference_takes_c_from_pixel(const PhotorbitTrapSettings *s);
Point reference_next_point(const Setup *setup, Visit at);

double reference_distance(const Setup *setup, Visit at);
// The same, but a rectangle's is measured round its corners, and in the trap's units.
double reference_true_distance(const Setup *setup, Visit at);
double reference_distance_from_photo(const Setup *setup, Visit at);

Point reference_on_photo(const Setup *setup, Visit at);
// The same place, in pixels from the photo's middle.
Point reference_from_middle(const Setup *setup, Visit at);
Color reference_read_photo(const Setup *setup, Point m);

// Depth is known only for photos that are opaque.
typedef struct {
    Color color;
    double darkest; // of the shadows that lie on it
} Stack;

gboolean reference_is_layered(const PhotorbitTrapSettings *s);
// `paint` is the colour that the point has with no depth.
void reference_lay(const Setup *setup, Visit at, Color paint, Stack *stack);
Color reference_relief(const Setup *setup, Visit at, int mode, Color paint);

#endif
