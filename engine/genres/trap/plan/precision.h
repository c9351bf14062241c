// SPDX-License-Identifier: GPL-3.0-or-later
// Choosing between single and double precision.
#ifndef PHOTORBIT_PRECISION_H
#define PHOTORBIT_PRECISION_H

#include "engine/simd/uniforms.h"
#include "formulas.h"

// FALSE where single precision gives what double precision would within 1/100 pixel of a sample.
// The answer holds for the whole picture, so it cannot differ between tiles.
gboolean photorbit_needs_double(const PhotorbitTrapSettings *settings,
                                const PhotorbitUniforms *uniforms,
                                const PhotorbitPrograms *programs);

#endif
