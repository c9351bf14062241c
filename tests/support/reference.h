// SPDX-License-Identifier: GPL-3.0-or-later
// The mathematics of docs/how-it-works.md, one sample at a time in plain C99 complex arithmetic.
// It shares no code with the shaders, which are checked against it. Its photos stay within white.
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include "engine/photo.h"
#include "engine/settings.h"

typedef struct {
    double channel[4];
} Color;

// The ungraded colour at (x, y), measured in pixels from the output's top left corner.
Color reference_sample(const PhotorbitSettings *settings, const PhotorbitPhoto *photo, double x,
                       double y);

// The mean of `side` by `side` samples over a pixel.
Color reference_mean(const PhotorbitSettings *settings, const PhotorbitPhoto *photo, int x, int y,
                     int side);

#endif
