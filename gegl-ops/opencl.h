// SPDX-License-Identifier: GPL-3.0-or-later
// Carrying out a job on GEGL's OpenCL device.
#ifndef PHOTORBIT_OPENCL_H
#define PHOTORBIT_OPENCL_H

#include "job.h"
#include "opencl-program.h"
#include "pace.h"

// The device's copy of one photo. Starts zeroed.
typedef struct {
    cl_mem pixels;
    gboolean failed; // the device let this photo down once, and is not asked again
} PhotorbitDevicePhoto;

void photorbit_device_photo_clear(PhotorbitDevicePhoto *photo);

static inline gboolean photorbit_runs_on_devices(const PhotorbitGenre *genre)
{
    return genre->pixelwise && genre->pixelwise->for_device;
}

// Uploads the job's photo unless `photo` already holds it. FALSE leaves the whole job to the CPU.
gboolean photorbit_job_run_on_device(const PhotorbitJob *job, PhotorbitDevicePhoto *photo,
                                     PhotorbitPace *pace);

#endif
