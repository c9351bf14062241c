// SPDX-License-Identifier: GPL-3.0-or-later
// One request for pixels, which either the CPU or an OpenCL device carries out.
#ifndef PHOTORBIT_JOB_H
#define PHOTORBIT_JOB_H

#include <gegl.h>

#include "engine/scene/renderer.h"

typedef struct {
    const PhotorbitRenderer *renderer; // prepared
    PhotorbitArea area;                // measured from the picture's top left corner
    GeglBuffer *output;
    int corner_x, corner_y; // where that corner lies in `output`
    const Babl *format;
    int level; // each of the picture's pixels fills 2^level of the output's along a side
} PhotorbitJob;

// Writes one block of the job's area to its output. `row_length` is in pixels.
void photorbit_job_deliver(const PhotorbitJob *job, PhotorbitArea block, const float *pixels,
                           int row_length);

// Makes it the job of one of GEGL's reduced levels, and returns the scene that it must now draw.
// The genre is one that works pixel by pixel.
PhotorbitScene *photorbit_job_reduce(PhotorbitJob *job, int level);

void photorbit_job_run_on_cpu(const PhotorbitJob *job, const PhotorbitProgress *progress);

#endif
