// SPDX-License-Identifier: GPL-3.0-or-later
// Running the kernels of shaders/kernels.cl on one block of pixels after another.
#ifndef PHOTORBIT_OPENCL_LAUNCHER_H
#define PHOTORBIT_OPENCL_LAUNCHER_H

#include "engine/base/area.h"
#include "opencl-program.h"
#include "pace.h"

// What the tracing kernel counts. Both only ever grow, and wrap round.
typedef struct {
    cl_uint unfinished, work;
} PhotorbitTally;

// What a job holds on the device.
typedef struct {
    const PhotorbitDeviceScene *scene;
    PhotorbitPace *pace;
    cl_mem photo; // borrowed
    cl_kernel trace, sample, judge, plan, finish;
    cl_mem means, variances, wanted, scout_weights;
    cl_mem tracings, lists[2], tally;
    cl_mem choices, geometry, layout, grade, palette, numbers;
    size_t work_group;
    PhotorbitTally counted; // the host's copy of `tally`
    float *pixels;          // and of `means`
} PhotorbitLauncher;

// How many a pixel takes in one launch.
static inline int photorbit_samples_at_once(const PhotorbitDeviceScene *scene)
{
    return scene->uniforms->choices.first_quads > 0 ? 4 : 1;
}

// Leaves the area in the launcher's `pixels`.
gboolean photorbit_launcher_render(PhotorbitLauncher *launcher, PhotorbitArea area, GError **error);

#endif
