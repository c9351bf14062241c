// SPDX-License-Identifier: GPL-3.0-or-later
// The GIMP 2.10 procedure plug-in-photorbit.
#include <glib/gi18n-lib.h>
#include <libgimp/gimp.h>
#include <string.h>

#include "apply.h"
#include "engine/settings-text.h"

#define PROCEDURE "plug-in-photorbit"

enum { RUN_MODE, IMAGE, DRAWABLE, SETTINGS, ARGUMENT_COUNT };

static void query(void)
{
    static const GimpParamDef arguments[ARGUMENT_COUNT] = {
        [RUN_MODE] = {GIMP_PDB_INT32, "run-mode",
                      "The run mode { RUN-INTERACTIVE (0), RUN-NONINTERACTIVE (1), "
                      "RUN-WITH-LAST-VALS (2) }"},
        [IMAGE] = {GIMP_PDB_IMAGE, "image", "The image"},
        [DRAWABLE] = {GIMP_PDB_DRAWABLE, "drawable", "The layer, mask or channel to filter"},
        [SETTINGS] = {GIMP_PDB_STRING, "settings",
                      "Settings such as \"fractal=mandelbrot zoom=2.5\"; empty for the defaults"},
    };
    gimp_install_procedure(PROCEDURE, N_("Turn the photo into a fractal"),
                           "Iterates a formula from each pixel, catches a point of the orbit in a "
                           "trap, and paints the pixel with the drawable's colour at that point.",
                           "The Photorbit authors", "The Photorbit authors", "2026",
                           N_("Orbit Trap (Photorbit)..."), "RGB*, GRAY*", GIMP_PLUGIN,
                           ARGUMENT_COUNT, 0, arguments, NULL);
    gimp_plugin_menu_register(PROCEDURE, "<Image>/Filters/Map");
}

static char *last_settings(void)
{
    char *text = g_malloc0((gsize)gimp_get_data_size(PROCEDURE) + 1);
    gimp_get_data(PROCEDURE, text);
    return text;
}

static void remember(const PhotorbitSettings *settings)
{
    g_autofree char *text = photorbit_settings_to_text(settings);
    gimp_set_data(PROCEDURE, text, (guint32)strlen(text) + 1);
}

static char *requested_settings(int count, const GimpParam *arguments)
{
    GimpRunMode run_mode = arguments[RUN_MODE].data.d_int32;
    const char *given = count > SETTINGS ? arguments[SETTINGS].data.d_string : NULL;
    if (run_mode == GIMP_RUN_NONINTERACTIVE ||
        (run_mode == GIMP_RUN_INTERACTIVE && given && *given))
        return g_strdup(given ? given : "");
    return last_settings();
}

static gboolean apply(gint32 drawable, const PhotorbitSettings *settings, GError **error)
{
    gegl_init(NULL, NULL);
    gimp_plugin_enable_precision();
    gboolean applied = photorbit_apply_to_drawable(drawable, settings, error);
    gegl_exit();
    return applied;
}

static void run(G_GNUC_UNUSED const char *name, int count, const GimpParam *arguments,
                int *result_count, GimpParam **results)
{
    // GIMP reads these after this function has returned.
    static GimpParam outcome[2] = {{.type = GIMP_PDB_STATUS}, {.type = GIMP_PDB_STRING}};
    static GError *error;
    *results = outcome;

    g_autofree char *text = requested_settings(count, arguments);
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_from_text(text, &error);
    if (settings && apply(arguments[DRAWABLE].data.d_drawable, settings, &error)) {
        remember(settings);
        if (arguments[RUN_MODE].data.d_int32 != GIMP_RUN_NONINTERACTIVE)
            gimp_displays_flush();
        outcome[0].data.d_status = GIMP_PDB_SUCCESS;
        *result_count = 1;
    } else {
        outcome[0].data.d_status = settings ? GIMP_PDB_EXECUTION_ERROR : GIMP_PDB_CALLING_ERROR;
        outcome[1].data.d_string = error->message;
        *result_count = 2;
    }
}

const GimpPlugInInfo PLUG_IN_INFO = {.query_proc = query, .run_proc = run};

MAIN()
