// SPDX-License-Identifier: GPL-3.0-or-later
// The OpenCL program, built in GEGL's context.
#ifndef PHOTORBIT_OPENCL_PROGRAM_H
#define PHOTORBIT_OPENCL_PROGRAM_H

#include <gegl.h>
#include <opencl/gegl-cl.h>

// Settings reach the kernels as arguments, so there are only two programs, each built on first use
// and kept. A failure to build is kept too. Safe on any thread.
cl_program photorbit_opencl_program(gboolean needs_double, GError **error);

// Turns an OpenCL status into an error that says what was being done.
gboolean photorbit_opencl_check(cl_int status, const char *action, GError **error);

#endif
