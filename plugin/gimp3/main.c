// SPDX-License-Identifier: GPL-3.0-or-later
// The plug-in, as GIMP 3 calls it.
#include "engine/base/error.h"
#include "engine/base/translation.h"
#include "plugin/gimp/batch/batch.h"
#include "plugin/gimp/procedures.h"

G_DECLARE_FINAL_TYPE(PhotorbitPlugIn, photorbit_plug_in, PHOTORBIT, PLUG_IN, GimpPlugIn)

struct _PhotorbitPlugIn {
    GimpPlugIn parent;
};

G_DEFINE_TYPE(PhotorbitPlugIn, photorbit_plug_in, GIMP_TYPE_PLUG_IN)

static GimpPDBStatusType answer(const PhotorbitProcedure *which, PhotorbitCall call,
                                GimpProcedureConfig *config, gint32 *image, GError **error)
{
    g_autofree char *settings = NULL, *folder = NULL, *map_format = NULL;
    g_object_get(config, "settings", &settings, NULL);
    // GIMP hands an interactive call the last call's arguments, where the dialog has its own.
    call.settings = call.mode == GIMP_RUN_NONINTERACTIVE ? settings : NULL;
    if (which->table == &photorbit_timing)
        g_object_get(config, "folder", &folder, NULL);
    call.folder = folder;
    if (which != &photorbit_remap_procedure)
        return photorbit_run_picture(which->table, call, image, error);
    GObject **objects = NULL;
    g_object_get(config, "photos", &objects, "map-format", &map_format, NULL);
    g_autofree gint32 *photos = photorbit_ids_of(objects, &call.photo_count);
    call.photos = photos;
    call.map_format = map_format;
    return photorbit_run_remap(call, error);
}

static GimpValueArray *run(GimpProcedure *procedure, GimpRunMode mode,
                           G_GNUC_UNUSED GimpImage *image, GimpDrawable **drawables,
                           GimpProcedureConfig *config, gpointer which)
{
    GError *error = NULL;
    GimpPDBStatusType status = GIMP_PDB_CALLING_ERROR;
    gint32 made = -1;
    gegl_init(NULL, NULL);
    if (drawables && drawables[0] && !drawables[1])
        status = answer(which, (PhotorbitCall){.mode = mode, .drawable = ITEM_ID(drawables[0])},
                        config, &made, &error);
    else
        photorbit_fail(&error, PHOTORBIT_ERROR_HOST,
                       _("Photorbit works on one layer or channel at a time."));
    if (mode != GIMP_RUN_NONINTERACTIVE)
        gimp_displays_flush();
    GimpValueArray *results = gimp_procedure_new_return_values(procedure, status, error);
    if (made != -1 && gimp_value_array_length(results) > 1)
        GIMP_VALUES_SET_IMAGE(results, 1, AS_IMAGE(made));
    return results;
}

static GimpValueArray *run_batch(GimpProcedure *procedure, GimpProcedureConfig *config,
                                 gpointer which)
{
    const PhotorbitBatch *batch = which;
    g_auto(GStrv) texts = g_new0(char *, PHOTORBIT_BATCH_ARGUMENTS + 1);
    for (int i = 0; i < PHOTORBIT_BATCH_ARGUMENTS; i++)
        g_object_get(config, batch->arguments[i].name, &texts[i], NULL);
    GError *error = NULL;
    gegl_init(NULL, NULL);
    gboolean done = photorbit_run_batch(batch, (const char *const *)texts, &error);
    return gimp_procedure_new_return_values(
        procedure, done ? GIMP_PDB_SUCCESS : GIMP_PDB_EXECUTION_ERROR, error);
}

static GimpProcedure *create_batch(GimpPlugIn *plug_in, const PhotorbitBatch *batch)
{
    GimpProcedure *procedure = gimp_procedure_new(plug_in, batch->name, GIMP_PDB_PROC_TYPE_PLUGIN,
                                                  run_batch, (gpointer)batch, NULL);
    gimp_procedure_set_documentation(procedure, batch->blurb, batch->blurb, batch->name);
    gimp_procedure_set_attribution(procedure, PHOTORBIT_CREDITS);
    gimp_procedure_add_enum_argument(procedure, "run-mode", "Run mode", "The run mode",
                                     GIMP_TYPE_RUN_MODE, GIMP_RUN_NONINTERACTIVE,
                                     G_PARAM_READWRITE);
    for (int i = 0; i < PHOTORBIT_BATCH_ARGUMENTS; i++)
        gimp_procedure_add_string_argument(procedure, batch->arguments[i].name,
                                           batch->arguments[i].name, batch->arguments[i].help, "",
                                           G_PARAM_READWRITE);
    return procedure;
}

static GimpProcedure *create_procedure(GimpPlugIn *plug_in, const char *name)
{
    photorbit_bind_translations(NULL);
    if (photorbit_find_batch(name))
        return create_batch(plug_in, photorbit_find_batch(name));
    const PhotorbitProcedure *which = photorbit_find_procedure(name);
    GimpProcedure *procedure = gimp_image_procedure_new(plug_in, name, GIMP_PDB_PROC_TYPE_PLUGIN,
                                                        run, (gpointer)which, NULL);
    gimp_procedure_set_image_types(procedure, which->image_types);
    gimp_procedure_set_sensitivity_mask(procedure, GIMP_PROCEDURE_SENSITIVE_DRAWABLE);
    gimp_procedure_set_menu_label(procedure, _(which->label));
    gimp_procedure_add_menu_path(procedure, PHOTORBIT_MENU);
    gimp_procedure_set_documentation(procedure, _(which->blurb), which->help, name);
    gimp_procedure_set_attribution(procedure, PHOTORBIT_CREDITS);
    if (which == &photorbit_remap_procedure) {
        gimp_procedure_add_core_object_array_argument(procedure, "photos", "Photos",
                                                      PHOTORBIT_PHOTOS_HELP, GIMP_TYPE_DRAWABLE,
                                                      G_PARAM_READWRITE | GIMP_PARAM_NO_VALIDATE);
        gimp_procedure_add_string_argument(procedure, "map-format", "Map format",
                                           PHOTORBIT_MAP_FORMAT_HELP, "photorbit",
                                           G_PARAM_READWRITE);
    }
    gimp_procedure_add_string_argument(procedure, "settings", "Settings", which->settings, "",
                                       G_PARAM_READWRITE);
    if (which->table == &photorbit_timing) {
        gimp_procedure_add_string_argument(procedure, "folder", "Folder", PHOTORBIT_FOLDER_HELP, "",
                                           G_PARAM_READWRITE);
        gimp_procedure_add_image_return_value(procedure, "new-image", "New image",
                                              PHOTORBIT_NEW_IMAGE_HELP, TRUE, G_PARAM_READWRITE);
    }
    return procedure;
}

static GList *query_procedures(G_GNUC_UNUSED GimpPlugIn *plug_in)
{
    GList *names = NULL;
    for (int i = 0; photorbit_procedures()[i]; i++)
        names = g_list_append(names, g_strdup(photorbit_procedures()[i]->name));
    for (const PhotorbitBatch *batch = photorbit_batches; batch->name; batch++)
        names = g_list_append(names, g_strdup(batch->name));
    return names;
}

// GIMP would look for the catalogues only beside the plug-in.
static gboolean set_i18n(G_GNUC_UNUSED GimpPlugIn *plug_in, G_GNUC_UNUSED const char *name,
                         G_GNUC_UNUSED char **domain, G_GNUC_UNUSED char **folder)
{
    return FALSE;
}

static void photorbit_plug_in_class_init(PhotorbitPlugInClass *class)
{
    GIMP_PLUG_IN_CLASS(class)->query_procedures = query_procedures;
    GIMP_PLUG_IN_CLASS(class)->create_procedure = create_procedure;
    GIMP_PLUG_IN_CLASS(class)->set_i18n = set_i18n;
}

static void photorbit_plug_in_init(G_GNUC_UNUSED PhotorbitPlugIn *plug_in)
{
}

GIMP_MAIN(photorbit_plug_in_get_type())
