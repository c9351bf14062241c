// SPDX-License-Identifier: GPL-3.0-or-later
// How near good and best come to the true mean over each pixel, on the sample photos.
#ifndef TESTS_QUALITY_H
#define TESTS_QUALITY_H

#include "graph.h"

typedef struct {
    const char *name, *photo, *settings;
} Scene;

// Of the sampler's numbers, only its margin was chosen on these. Ends with a NULL name.
extern const Scene varied_scenes[];

// From data/photos, in 8 bits.
GeglBuffer *load_sample(const char *name);

// The mean of `side` by `side` even samples in each pixel, read with the linear filter.
Picture *render_on_grid(const Scene *scene, int width, int height, int side);
// Only every `step`th row of it.
Picture *render_rows_on_grid(const Scene *scene, int width, int height, int side, int step);
// Through the operation, with the linear filter.
Picture *render_at_quality(const Scene *scene, int width, int height, const char *quality);

// In decibels, of sRGB values over middle grey.
double psnr(const Picture *picture, const Picture *truth);

#endif
