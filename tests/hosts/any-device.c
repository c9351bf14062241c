// SPDX-License-Identifier: GPL-3.0-or-later
// Preloaded into GIMP. Its OpenCL preference looks only for a GPU, and GEGL_USE_OPENCL=cpu would
// override the preference under test; this lets the preference itself find PoCL.
#include <gegl.h>
#include <opencl/gegl-cl.h>

__attribute__((constructor)) static void accept_any_device(void)
{
    gegl_cl_set_default_device_type(CL_DEVICE_TYPE_ALL);
}
