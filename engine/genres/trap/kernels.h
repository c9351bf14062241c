// SPDX-License-Identifier: GPL-3.0-or-later
// An orbit trap's CPU kernels. The folder kernel/ has their source.
#ifndef PHOTORBIT_KERNELS_H
#define PHOTORBIT_KERNELS_H

#include "engine/genres/trap/plan/scene.h"

// For one instruction set and precision. PhotorbitPixelwise says what most of them do.
typedef struct {
    PhotorbitKernel *render;
    // The scene's eagerness, for each of its rival quads.
    float (*survey)(const PhotorbitScene *scene, const PhotorbitPhoto *photo);
    // Keeps the point that each sample's trap caught: Re q for every sample and then Im q, in the
    // scene's precision. For a paint formula, z, prev and n follow, and for relief the light too.
    void (*trace)(const PhotorbitScene *scene, PhotorbitArea area, void *trapped);
    void (*paint)(const PhotorbitScene *scene, const PhotorbitPhoto *photo, const void *trapped,
                  PhotorbitArea area, float *out);
    // For each pixel, a number that is negative where the trap would take its orbit's start.
    void (*measure)(const PhotorbitScene *scene, PhotorbitArea area, double *out);
} PhotorbitKernels;

PHOTORBIT_DECLARE_KERNEL(const PhotorbitKernels, photorbit_trap_single);
PHOTORBIT_DECLARE_KERNEL(const PhotorbitKernels, photorbit_trap_double);

enum { PHOTORBIT_MOST_TRAPPED_COLUMNS = 9 };

static inline int photorbit_trapped_columns(const PhotorbitChoices *choices)
{
    return choices->has_relief          ? PHOTORBIT_MOST_TRAPPED_COLUMNS
           : choices->has_paint_formula ? 7
                                        : 2;
}

// With fixed samples. Quads are rounded up to whole groups of the widest vectors.
static inline int photorbit_samples_in(const PhotorbitChoices *choices, int pixels)
{
    return choices->first_quads ? (4 * choices->first_quads * pixels + 63) / 64 * 64 : pixels;
}

const PhotorbitKernels *photorbit_kernels_for(const PhotorbitScene *scene);

extern const PhotorbitPixelwise photorbit_trap_pixelwise;

#endif
