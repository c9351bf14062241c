// SPDX-License-Identifier: GPL-3.0-or-later
// Edge enhancement of the photo.
#ifndef PHOTORBIT_EDGES_H
#define PHOTORBIT_EDGES_H

#include "engine/base/progress.h"
#include "photo.h"

typedef struct {
    double amount;
    double radius; // the blur's standard deviation over the photo's shorter side
} PhotorbitEdges;

static inline gboolean photorbit_edges_equal(PhotorbitEdges a, PhotorbitEdges b)
{
    return a.amount == b.amount && (a.amount == 0 || a.radius == b.radius);
}

// An unsharp mask on lightness alone, so edges gain no colour fringes; transparent pixels have no
// say in it. It takes half the photo's memory while it runs, and a time that does not grow with the
// radius. A compact photo becomes one of floats if its edges get too bright for it.
gboolean photorbit_enhance_edges(PhotorbitPhoto *photo, const PhotorbitSpace *space,
                                 PhotorbitEdges edges, int threads,
                                 const PhotorbitProgress *progress, GError **error);

#endif
