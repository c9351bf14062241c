// SPDX-License-Identifier: GPL-3.0-or-later
// The entry points of the loadable GEGL module.
#include <gegl-plugin.h>
#include <gmodule.h>

#include "engine/base/translation.h"
#include "engine/genres/genres.h"
#include "fractal.h"
#include "remap.h"

#ifdef G_OS_WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

EXPORTED const char *g_module_check_init(GModule *module);
EXPORTED const GeglModuleInfo *gegl_module_query(GTypeModule *module);
EXPORTED gboolean gegl_module_register(GTypeModule *module);

// GEGL closes a module after registering it, but static types and OpenCL programs must stay.
const char *g_module_check_init(GModule *module)
{
    g_module_make_resident(module);
    return NULL;
}

const GeglModuleInfo *gegl_module_query(G_GNUC_UNUSED GTypeModule *module)
{
    static const GeglModuleInfo info = {GEGL_MODULE_ABI_VERSION};
    return &info;
}

gboolean gegl_module_register(G_GNUC_UNUSED GTypeModule *module)
{
    photorbit_bind_translations(NULL);
    PHOTORBIT_EACH_GENRE (genre)
        photorbit_fractal_register(genre);
    photorbit_map_register("PhotorbitMap", "photorbit:map");
    photorbit_remap_register("PhotorbitRemap", "photorbit:remap");
    return TRUE;
}
