// SPDX-License-Identifier: GPL-3.0-or-later
// The plug-in, as GIMP 2.10 calls it.
#include "engine/base/translation.h"
#include "plugin/gimp/batch/batch.h"
#include "plugin/gimp/filters.h"
#include "plugin/gimp/procedures.h"

enum { RUN_MODE, IMAGE, DRAWABLE, SETTINGS, PICTURE_ARGUMENTS };
enum { FOLDER = SETTINGS + 1, ANIMATION_ARGUMENTS };
enum { PHOTO_COUNT = DRAWABLE + 1, PHOTOS, MAP_FORMAT, REMAP_SETTINGS, REMAP_ARGUMENTS };

const PhotorbitFilters *const photorbit_filters = NULL;

// Fills in the arguments after the image, and returns the number of all.
static int describe(const PhotorbitProcedure *procedure, GimpParamDef *arguments)
{
    GimpParamDef settings = {GIMP_PDB_STRING, "settings", (char *)procedure->settings};
    if (procedure != &photorbit_remap_procedure) {
        arguments[DRAWABLE] =
            (GimpParamDef){GIMP_PDB_DRAWABLE, "drawable", "The layer, mask or channel to filter"};
        arguments[SETTINGS] = settings;
        arguments[FOLDER] = (GimpParamDef){GIMP_PDB_STRING, "folder", PHOTORBIT_FOLDER_HELP};
        return procedure->table == &photorbit_timing ? ANIMATION_ARGUMENTS : PICTURE_ARGUMENTS;
    }
    arguments[DRAWABLE] =
        (GimpParamDef){GIMP_PDB_DRAWABLE, "map", "The layer that holds the coordinate map"};
    arguments[PHOTO_COUNT] = (GimpParamDef){GIMP_PDB_INT32, "num-photos",
                                            "How many photos there are (1 <= num-photos <= 8)"};
    arguments[PHOTOS] = (GimpParamDef){GIMP_PDB_INT32ARRAY, "photos", PHOTORBIT_PHOTOS_HELP};
    arguments[MAP_FORMAT] =
        (GimpParamDef){GIMP_PDB_STRING, "map-format", PHOTORBIT_MAP_FORMAT_HELP};
    arguments[REMAP_SETTINGS] = settings;
    return REMAP_ARGUMENTS;
}

static void install(const PhotorbitProcedure *procedure)
{
    GimpParamDef arguments[REMAP_ARGUMENTS] = {
        [RUN_MODE] = {GIMP_PDB_INT32, "run-mode",
                      "The run mode { RUN-INTERACTIVE (0), RUN-NONINTERACTIVE (1), "
                      "RUN-WITH-LAST-VALS (2) }"},
        [IMAGE] = {GIMP_PDB_IMAGE, "image", "The image"},
    };
    GimpParamDef result = {GIMP_PDB_IMAGE, "new-image", PHOTORBIT_NEW_IMAGE_HELP};
    int count = describe(procedure, arguments);
    gboolean has_result = procedure->table == &photorbit_timing;
    gimp_install_procedure(procedure->name, procedure->blurb, procedure->help, PHOTORBIT_CREDITS,
                           procedure->label, procedure->image_types, GIMP_PLUGIN, count, has_result,
                           arguments, has_result ? &result : NULL);
    gimp_plugin_menu_register(procedure->name, PHOTORBIT_MENU);
}

static void install_batch(const PhotorbitBatch *batch)
{
    GimpParamDef arguments[1 + PHOTORBIT_BATCH_ARGUMENTS] = {
        {GIMP_PDB_INT32, "run-mode", "The run mode { RUN-NONINTERACTIVE (1) }"}};
    for (int i = 0; i < PHOTORBIT_BATCH_ARGUMENTS; i++)
        arguments[1 + i] = (GimpParamDef){GIMP_PDB_STRING, (char *)batch->arguments[i].name,
                                          (char *)batch->arguments[i].help};
    gimp_install_procedure(batch->name, batch->blurb, batch->blurb, PHOTORBIT_CREDITS, NULL, NULL,
                           GIMP_PLUGIN, G_N_ELEMENTS(arguments), 0, arguments, NULL);
}

static void query(void)
{
    gimp_plugin_domain_register(GETTEXT_PACKAGE, photorbit_bind_translations(NULL));
    for (int i = 0; photorbit_procedures()[i]; i++)
        install(photorbit_procedures()[i]);
    for (const PhotorbitBatch *batch = photorbit_batches; batch->name; batch++)
        install_batch(batch);
}

static GimpPDBStatusType answer_batch(const PhotorbitBatch *batch, int count,
                                      const GimpParam *arguments, GError **error)
{
    const char *texts[PHOTORBIT_BATCH_ARGUMENTS] = {0};
    for (int i = 0; i < MIN(count - 1, PHOTORBIT_BATCH_ARGUMENTS); i++)
        texts[i] = arguments[1 + i].data.d_string;
    return photorbit_run_batch(batch, texts, error) ? GIMP_PDB_SUCCESS : GIMP_PDB_EXECUTION_ERROR;
}

static GimpPDBStatusType answer(const PhotorbitProcedure *procedure, int count,
                                const GimpParam *arguments, gint32 *image, GError **error)
{
    PhotorbitCall call = {.mode = arguments[RUN_MODE].data.d_int32,
                          .drawable = arguments[DRAWABLE].data.d_drawable};
    if (procedure != &photorbit_remap_procedure) {
        call.settings = count > SETTINGS ? arguments[SETTINGS].data.d_string : NULL;
        call.folder = count > FOLDER ? arguments[FOLDER].data.d_string : NULL;
        return photorbit_run_picture(procedure->table, call, image, error);
    }
    if (count == REMAP_ARGUMENTS) {
        call.photo_count = arguments[PHOTO_COUNT].data.d_int32;
        call.photos = arguments[PHOTOS].data.d_int32array;
        call.map_format = arguments[MAP_FORMAT].data.d_string;
        call.settings = arguments[REMAP_SETTINGS].data.d_string;
    }
    return photorbit_run_remap(call, error);
}

// Sets a variable for the length of one call: programs that the dialog starts must not inherit it.
static void call_with(const char *variable, const char *value, void (*function)(void))
{
    g_autofree char *before = g_strdup(g_getenv(variable));
    g_setenv(variable, value, TRUE);
    function();
    if (before)
        g_setenv(variable, before, TRUE);
    else
        g_unsetenv(variable);
}

static void init_gegl(void)
{
    gegl_init(NULL, NULL);
}

// Loading GEGL's modules takes a quarter of a second, and only painting through a map needs one.
// Loading babl's cache makes it time its tables for half a second, which is more than the cache
// saves. This first use of babl is never ended, since it would then write over that cache.
static void start_gegl(gboolean needs_modules)
{
    call_with("BABL_INHIBIT_CACHE", "1", babl_init);
    if (needs_modules)
        init_gegl();
    else
        call_with("GEGL_PATH", "no such folder", init_gegl);
}

static void run(const char *name, int count, const GimpParam *arguments, int *result_count,
                GimpParam **results)
{
    // GIMP reads these after this function has returned.
    static GimpParam outcome[2] = {{.type = GIMP_PDB_STATUS}, {.type = GIMP_PDB_IMAGE}};
    static GError *error;
    const PhotorbitProcedure *procedure = photorbit_find_procedure(name);
    const PhotorbitBatch *batch = photorbit_find_batch(name);
    photorbit_bind_translations(NULL);
    start_gegl(procedure == &photorbit_remap_procedure);
    gimp_plugin_enable_precision();
    outcome[0].data.d_status =
        batch ? answer_batch(batch, count, arguments, &error)
              : answer(procedure, count, arguments, &outcome[1].data.d_image, &error);
    gegl_exit();
    if (arguments[RUN_MODE].data.d_int32 != GIMP_RUN_NONINTERACTIVE)
        gimp_displays_flush();
    if (error)
        outcome[1] = (GimpParam){GIMP_PDB_STRING, {.d_string = error->message}};
    gboolean has_image =
        procedure->table == &photorbit_timing && outcome[0].data.d_status == GIMP_PDB_SUCCESS;
    *results = outcome;
    *result_count = error || has_image ? 2 : 1;
}

const GimpPlugInInfo PLUG_IN_INFO = {.query_proc = query, .run_proc = run};

MAIN()
