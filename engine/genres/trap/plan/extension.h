// SPDX-License-Identifier: GPL-3.0-or-later
// What a scene needs beyond the plain kernels: a steered trap, two of the modes, layers and relief.
#ifndef PHOTORBIT_EXTENSION_H
#define PHOTORBIT_EXTENSION_H

#include "engine/color/space.h"
#include "engine/simd/uniforms.h"
#include "settings.h"

// Adds to uniforms that have been planned for these settings, which are those in force.
void photorbit_plan_extension(PhotorbitUniforms *uniforms, const PhotorbitTrapSettings *settings,
                              const PhotorbitSpace *space);

// Whether copies are lit, framed, faded or blended, which makes any mode that shows them a stack.
gboolean photorbit_is_layered(const PhotorbitTrapSettings *settings);

gboolean photorbit_trap_moves(const PhotorbitTrapSettings *settings);

#endif
