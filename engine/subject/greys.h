// SPDX-License-Identifier: GPL-3.0-or-later
// A miniature in grey, to be looked at from any distance and angle.
#ifndef PHOTORBIT_GREYS_H
#define PHOTORBIT_GREYS_H

#include "cascade.h"
#include "miniature.h"

typedef struct PhotorbitGreys PhotorbitGreys;

PhotorbitGreys *photorbit_greys_new(const PhotorbitMiniature *miniature);
void photorbit_greys_free(PhotorbitGreys *greys);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitGreys, photorbit_greys_free)

// A grid of pixels laid over the miniature, whose edges go on for ever.
typedef struct {
    int width, height;
    double x, y;               // its middle, in the miniature
    double across[2], down[2]; // the steps to a pixel's neighbours
} PhotorbitGrid;

// The sums of what the grid sees, as the cascade needs them. They last until the next call.
PhotorbitSums photorbit_greys_sum(PhotorbitGreys *greys, const PhotorbitGrid *grid,
                                  const PhotorbitCascade *cascade, int spacing);

#endif
