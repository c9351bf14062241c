// SPDX-License-Identifier: GPL-3.0-or-later
// Rendering on the CPU.
#ifndef PHOTORBIT_RENDER_H
#define PHOTORBIT_RENDER_H

#include "area.h"
#include "scene.h"

// Writes `area`, measured from the output's top left corner, to `out` as premultiplied linear RGBA
// with no padding. The photo has the size that the scene was made for. A kernel runs on the calling
// thread, shares nothing, and allocates nothing: it needs about 128 KiB of stack.
typedef void PhotorbitKernel(const PhotorbitScene *scene, const PhotorbitPhoto *photo,
                             PhotorbitArea area, float *out);

// Runs the fastest kernel that suits this processor and the scene.
PhotorbitKernel photorbit_render;

typedef struct {
    const char *name;
    PhotorbitKernel *single_kernel, *double_kernel;
} PhotorbitInstructionSet;

// Those that this processor has, fastest first. Ends with a NULL name.
const PhotorbitInstructionSet *photorbit_instruction_sets(void);

#endif
