// SPDX-License-Identifier: GPL-3.0-or-later
// The numbers that shaders read, in both precisions.
#ifndef PHOTORBIT_SIMD_UNIFORMS_H
#define PHOTORBIT_SIMD_UNIFORMS_H

#include <math.h>

#include "engine/settings/parts.h"
#include "shaders/uniforms.h"

typedef struct {
    PhotorbitChoices choices;
    PhotorbitSingleGeometry single_geometry;
    PhotorbitDoubleGeometry double_geometry;
} PhotorbitUniforms;

// Shifts by -(x + iy), turns clockwise by `degrees`, and shrinks by `size`.
#define PHOTORBIT_PLACED(x, y, degrees, size)                                                 \
    {                                                                                         \
        x, y, cos((degrees) * (G_PI / 180)) / (size), -sin((degrees) * (G_PI / 180)) / (size) \
    }

// All that reading a photo needs: unflipped, mirrored beyond its edges, and with the linear filter.
void photorbit_uniforms_init(PhotorbitUniforms *uniforms, PhotorbitPlacement image,
                             PhotorbitSubject subject, int photo_width, int photo_height);

// The points of the formulas' discs().
void photorbit_place_discs(PhotorbitUniforms *uniforms, int count);

// Call after changing the double geometry.
void photorbit_narrow_geometry(PhotorbitUniforms *uniforms);

#endif
