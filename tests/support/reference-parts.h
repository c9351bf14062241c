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
    Point to_trap, to_photo, p, c;
} Setup;

typedef struct {
    Point z, prev, q;
    int n;
    double d;
} Visit;

gboolean reference_takes_c_from_pixel(const PhotorbitTrapSettings *s);
Point reference_next_point(const Setup *setup, Visit at);

double reference_distance(const Setup *setup, Visit at);

Point reference_on_photo(const Setup *setup, Visit at);
// The same place, in pixels from the photo's middle.
Point reference_from_middle(const Setup *setup, Visit at);
Color reference_read_photo(const Setup *setup, Point m);

#endif
