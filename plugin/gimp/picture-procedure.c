// SPDX-License-Identifier: GPL-3.0-or-later
// The procedures that make a picture or an animation.
#include "adapter.h"
#include "animate.h"
#include "apply.h"
#include "ask.h"
#include "create.h"
#include "drawable.h"
#include "engine/genres/genres.h"
#include "engine/presets/settings-text.h"
#include "filters.h"
#include "last-order.h"
#include "parasite.h"
#include "procedures.h"
#include "ui/dialog.h"
#include "ui/last-order.h"

static gboolean carry_out(const PhotorbitOrder *order, gint32 drawable, gint32 photo, gint32 *image,
                          GError **error)
{
    // Either may have been closed while the dialog was open.
    if (!photorbit_check_photo(drawable, error) || !photorbit_check_photo(photo, error))
        return FALSE;
    if (order->destination == PHOTORBIT_TO_ANIMATION)
        return photorbit_animate(drawable, photo, order, image, error);
    if (order->destination == PHOTORBIT_TO_NEW_IMAGE)
        return photorbit_create_image(drawable, photo, order, error);
    if (order->drops_selection)
        gimp_selection_none(gimp_item_get_image(drawable));
    if (order->destination == PHOTORBIT_TO_NEW_LAYER)
        return photorbit_create_layer(drawable, photo, order->settings, error);
    if (order->destination == PHOTORBIT_TO_FILTER && photorbit_filters)
        return photorbit_filters->append(drawable, order->settings, error);
    return photorbit_apply_to_drawable(drawable, photo, order->settings, error);
}

static GimpPDBStatusType obey(const PhotorbitTable *slot, const PhotorbitOrder *order,
                              gint32 drawable, gint32 photo, gint32 *image, GError **error)
{
    // Kept first, so that a render that fails or is cancelled does not lose the user's work.
    photorbit_keep_dialogs_order(slot, order, photo);
    g_autoptr(GError) unsaved = NULL;
    if (!photorbit_order_save_last(order, &unsaved))
        gimp_message(unsaved->message);
    return carry_out(order, drawable, photo, image, error) ? GIMP_PDB_SUCCESS
                                                           : GIMP_PDB_EXECUTION_ERROR;
}

static GimpPDBStatusType run_dialog(const PhotorbitTable *slot, gint32 drawable,
                                    const PhotorbitOrder *given, gint32 *image, GError **error)
{
    if (!photorbit_check_photo(drawable, error))
        return GIMP_PDB_EXECUTION_ERROR;
    gint32 photo = -1, reopened = -1;
    g_autoptr(PhotorbitOrder) order = photorbit_ask(slot, drawable, given, &photo, &reopened);
    GimpPDBStatusType status =
        order ? obey(slot, order, drawable, photo, image, error) : GIMP_PDB_CANCEL;
    if (reopened != -1)
        gimp_image_delete(reopened);
    return status;
}

// Repeating a rework reworks, where the drawable has a photo to go back to.
static gint32 photo_for(const PhotorbitOrder *order, gint32 drawable)
{
    g_autoptr(PhotorbitPreset) recalled = order->uses_original && gimp_item_is_valid(drawable)
                                              ? photorbit_recall(drawable, NULL)
                                              : NULL;
    gint32 original = recalled ? photorbit_find_photo(drawable, recalled) : -1;
    return original != -1 ? original : drawable;
}

static gboolean repeat(const PhotorbitTable *slot, gint32 drawable, gint32 *image, GError **error)
{
    g_autoptr(PhotorbitOrder) order = photorbit_last_order(slot, error);
    if (!order)
        return FALSE;
    gint32 photo = photo_for(order, drawable);
    photorbit_restore_photo_settings(order, photo);
    return carry_out(order, drawable, photo, image, error);
}

// plug-in-photorbit takes any picture's settings, so that the batch scripts serve for all.
static PhotorbitOrder *order_from_text(const PhotorbitTable *table, const char *text,
                                       const char *folder, GError **error)
{
    if (table != &photorbit_timing) {
        g_autoptr(PhotorbitSettings) settings =
            table == &photorbit_default_genre->table
                ? photorbit_settings_from_text(text, error)
                : photorbit_settings_from_text_as(table, text, error);
        return settings ? photorbit_order_new(settings) : NULL;
    }
    g_autoptr(PhotorbitAnimation) animation =
        photorbit_animation_from_text(&photorbit_default_genre->table, text, error);
    if (!animation)
        return NULL;
    PhotorbitOrder *order = photorbit_order_new(photorbit_key(animation, 0)->settings);
    photorbit_order_set_animation(order, animation);
    order->folder = folder && *folder ? g_strdup(folder) : NULL;
    return order;
}

GimpPDBStatusType photorbit_run_picture(const PhotorbitTable *table, PhotorbitCall call,
                                        gint32 *image, GError **error)
{
    const char *text = call.settings ? call.settings : "";
    gboolean is_interactive = call.mode == GIMP_RUN_INTERACTIVE;
    g_autoptr(PhotorbitOrder) order = NULL;
    *image = -1;
    if (call.mode == GIMP_RUN_NONINTERACTIVE || (is_interactive && *text)) {
        order = order_from_text(table, text, call.folder, error);
        if (!order)
            return GIMP_PDB_CALLING_ERROR;
        g_autofree char *warnings = photorbit_warnings_of_text(order->settings->table, text);
        if (warnings)
            gimp_message(warnings);
    }
    const PhotorbitTable *slot =
        order && table != &photorbit_timing ? order->settings->table : table;
    if (is_interactive && photorbit_gimp_has_windows() && photorbit_dialog_connect())
        return run_dialog(slot, call.drawable, order, image, error);
    if (!order)
        return repeat(slot, call.drawable, image, error) ? GIMP_PDB_SUCCESS
                                                         : GIMP_PDB_EXECUTION_ERROR;
    if (!carry_out(order, call.drawable, call.drawable, image, error))
        return GIMP_PDB_EXECUTION_ERROR;
    photorbit_keep_last_order(slot, order);
    return GIMP_PDB_SUCCESS;
}
