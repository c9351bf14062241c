// SPDX-License-Identifier: GPL-3.0-or-later
// The mathematics of docs/how-it-works.md, one sample at a time in plain C99 complex arithmetic.
// It shares no code with the shaders, which are checked against it. Its photos stay within white.
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include "engine/genres/trap/plan/settings.h"
#include "engine/photo/photo.h"

// The only formulas and the only palette that the reference knows, as settings text.
#define REFERENCE_FORMULAS                                                   \
    "formula='z^2 + c + prev/8 + p/(n + 9)' "                                \
    "trap-formula='abs(re(z)) + 2 abs(im(z)) - 1 + n/50 + re(p - prev)/10' " \
    "color-formula='over(fade(photo(m), 0.5), palette(abs(q) + d + n/7))' "  \
    "palette='#f00 #00f #f00' "
#define REFERENCE_WARP "warp='z + sin(3 im(z))/4 + prev/9 + c n/20' "

typedef struct {
    double channel[4];
} Color;

// The ungraded colour at (x, y), measured in pixels from the output's top left corner.
Color reference_sample(const PhotorbitTrapSettings *settings, const PhotorbitPhoto *photo, double x,
                       double y);

// The mean of `side` by `side` samples over a pixel.
Color reference_mean(const PhotorbitTrapSettings *settings, const PhotorbitPhoto *photo, int x,
                     int y, int side);

#endif
