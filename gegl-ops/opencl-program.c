// SPDX-License-Identifier: GPL-3.0-or-later
#include "opencl-program.h"

#include "engine/embedded.h"
#include "engine/error.h"

gboolean photorbit_opencl_check(cl_int status, const char *action, GError **error)
{
    return status == CL_SUCCESS || photorbit_fail(error, PHOTORBIT_ERROR_HOST, "%s failed: %s",
                                                  action, gegl_cl_errstring(status));
}

static char *build_log(cl_program program)
{
    size_t size = 0;
    gegl_clGetProgramBuildInfo(program, gegl_cl_get_device(), CL_PROGRAM_BUILD_LOG, 0, NULL, &size);
    char *log = g_malloc0(size + 1);
    gegl_clGetProgramBuildInfo(program, gegl_cl_get_device(), CL_PROGRAM_BUILD_LOG, size, log,
                               NULL);
    return log;
}

// gegl_cl_compile_and_build() would retry a failed build on every call, with a warning each time,
// and would share one kernel's arguments among all threads.
static cl_program build(gboolean needs_double, GError **error)
{
    const char *source = photorbit_opencl_sources[0].text;
    cl_int status = CL_SUCCESS;
    cl_program program =
        gegl_clCreateProgramWithSource(gegl_cl_get_context(), 1, &source, NULL, &status);
    if (!photorbit_opencl_check(status, "creating the program", error))
        return NULL;

    const char *options = needs_double ? "-DPHOTORBIT_DOUBLE=1" : "-DPHOTORBIT_DOUBLE=0";
    status = gegl_clBuildProgram(program, 0, NULL, options, NULL, NULL);
    if (status == CL_SUCCESS)
        return program;
    g_autofree char *log = build_log(program);
    photorbit_fail(error, PHOTORBIT_ERROR_HOST, "building the program failed: %s\n%s",
                   gegl_cl_errstring(status), log);
    gegl_clReleaseProgram(program);
    return NULL;
}

cl_program photorbit_opencl_program(gboolean needs_double, GError **error)
{
    static GMutex lock;
    static struct {
        cl_program program;
        GError *error;
    } builds[2];

    if (needs_double && !gegl_cl_has_extension("cl_khr_fp64")) {
        photorbit_fail(error, PHOTORBIT_ERROR_HOST,
                       "these settings need doubles, and the device has none");
        return NULL;
    }
    g_mutex_lock(&lock);
    __auto_type outcome = &builds[needs_double ? 1 : 0];
    if (!outcome->program && !outcome->error)
        outcome->program = build(needs_double, &outcome->error);
    g_mutex_unlock(&lock);
    if (outcome->error)
        g_propagate_error(error, g_error_copy(outcome->error));
    return outcome->program;
}
