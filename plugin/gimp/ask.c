// SPDX-License-Identifier: GPL-3.0-or-later
#include "ask.h"

#include <glib/gi18n-lib.h>

#include "adapter.h"
#include "apply.h"
#include "create.h"
#include "drawable.h"
#include "engine/genres/genres.h"
#include "filters.h"
#include "last-order.h"
#include "parasite.h"
#include "preferences.h"
#include "reopen.h"
#include "ui/dialog.h"
#include "ui/last-order.h"
#include "ui/photo-settings.h"

static PhotorbitLayer layer_of(gint32 drawable)
{
    return (PhotorbitLayer){gimp_item_get_name(drawable), photorbit_drawable_buffer(drawable)};
}

static void describe_image(PhotorbitHost *host, gint32 drawable)
{
    gint32 image = gimp_item_get_image(drawable);
    host->layer = layer_of(drawable);
    if (!gimp_selection_is_empty(image))
        host->selection = gimp_drawable_get_buffer(gimp_image_get_selection(image));
    gimp_drawable_offsets(drawable, &host->layer_x, &host->layer_y);
    host->keeps_alpha = !photorbit_alpha_can_change(drawable);
    host->refusals[PHOTORBIT_TO_LAYER] = photorbit_edit_refusal(drawable);
    host->refusals[PHOTORBIT_TO_NEW_LAYER] = photorbit_new_layer_refusal(drawable);
    host->has_filters = photorbit_filters != NULL;
    host->refusals[PHOTORBIT_TO_FILTER] =
        photorbit_filters ? photorbit_filters->refusal(drawable) : NULL;
    if (photorbit_filters)
        host->filtered.pixels =
            photorbit_filters->read_input(drawable, &host->filtered_x, &host->filtered_y);
    host->remembered = photorbit_recall_all();
    host->gradients = photorbit_read_gradients();
}

static void copy_here(GeglBuffer **buffer)
{
    g_autoptr(GeglBuffer) in_gimp = *buffer;
    *buffer = in_gimp ? gegl_buffer_dup(in_gimp) : NULL;
}

// The user may turn to the other layer at any time. If its image were closed by then, GIMP would
// answer the read by killing the plug-in.
static void offer_original(PhotorbitHost *host, gint32 original)
{
    host->original = layer_of(original);
    copy_here(&host->original.pixels);
    copy_here(&host->layer.pixels);
    copy_here(&host->selection);
}

typedef struct {
    PhotorbitHost *host;
    gint32 picture, photo; // the second is -1 until it is opened
    const PhotorbitPreset *recalled;
} Reopening;

static gboolean reopen(gpointer data, const char *path, gboolean *is_the_same, GError **error)
{
    Reopening *self = data;
    if (!photorbit_check_photo(self->picture, error))
        return FALSE;
    self->photo = photorbit_reopen_photo(self->picture, self->recalled, path, is_the_same, error);
    if (self->photo != -1)
        offer_original(self->host, self->photo);
    return self->photo != -1;
}

static void host_clear(PhotorbitHost *host)
{
    photorbit_layer_clear(&host->layer);
    photorbit_layer_clear(&host->original);
    photorbit_layer_clear(&host->filtered);
    g_clear_object(&host->selection);
    g_ptr_array_unref(host->remembered);
    g_array_unref(host->gradients);
    g_bytes_unref(host->monitor_profile);
    g_free((char *)host->notice);
}

static PhotorbitOrder *first_still(const PhotorbitTable *genre, const PhotorbitPreset *recalled,
                                   GError **error)
{
    if (recalled)
        return photorbit_order_new(recalled->settings);
    return photorbit_order_to_start_from(genre, photorbit_last_order_to_reopen(genre, error));
}

// The last one, unless it would hide the layer's own picture or open the dialog of another genre.
static PhotorbitOrder *first_animation(const PhotorbitPreset *recalled, GError **error)
{
    g_autoptr(PhotorbitOrder) last = photorbit_order_load_to_reopen(&photorbit_timing, error);
    const PhotorbitTable *genre =
        recalled ? recalled->settings->table : &photorbit_default_genre->table;
    if (last && last->settings->table == genre &&
        (!recalled || photorbit_order_shows(last, recalled->settings)))
        return g_steal_pointer(&last);
    return first_still(genre, recalled, NULL);
}

static PhotorbitOrder *animation_of(gint32 frame, const PhotorbitPreset *recalled)
{
    PhotorbitOrder *order = photorbit_order_from_preset(recalled);
    order->settings->output_width = gimp_drawable_width(frame);
    order->settings->output_height = gimp_drawable_height(frame);
    return order;
}

static PhotorbitOrder *first_order(const PhotorbitTable *slot, gint32 drawable,
                                   const PhotorbitPreset *recalled, GError **error)
{
    if (recalled && recalled->animation)
        return animation_of(drawable, recalled);
    PhotorbitOrder *order = slot == &photorbit_timing ? first_animation(recalled, error)
                                                      : first_still(slot, recalled, error);
    if (recalled)
        photorbit_order_set_photo_settings(order, recalled->settings);
    else
        photorbit_restore_photo_settings(order, drawable);
    // A range that was left over would cut the next film short, and is folded out of sight.
    order->animation->timing->first_frame = 1;
    order->animation->timing->last_frame = 0;
    return order;
}

// A picture of another genre is a photo like any other.
static PhotorbitPreset *recall_for(const PhotorbitTable *slot, gint32 drawable, GError **error)
{
    g_autoptr(PhotorbitPreset) recalled = photorbit_recall(drawable, error);
    return recalled && (slot == &photorbit_timing || slot == recalled->settings->table)
               ? g_steal_pointer(&recalled)
               : NULL;
}

static char *find_notice(gint32 drawable, const PhotorbitPreset *recalled, gint32 original)
{
    int x = 0, y = 0, width = 0, height = 0;
    if (!gimp_drawable_mask_intersect(drawable, &x, &y, &width, &height))
        return g_strdup(_("No part of this layer is selected."));
    const char *photo_name = recalled ? photorbit_preset_get_note(recalled, "photo-name") : NULL;
    if (photo_name && original == -1)
        return g_strdup_printf(
            _("This picture was made of \"%s\". Press Open the Photo to rework it; "
              "until then the picture itself is the photo."),
            photo_name);
    return NULL;
}

PhotorbitOrder *photorbit_ask(const PhotorbitTable *slot, gint32 drawable,
                              const PhotorbitOrder *given, gint32 *photo, gint32 *reopened)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitPreset) recalled = recall_for(slot, drawable, &error);
    g_autoptr(PhotorbitOrder) start =
        given ? photorbit_order_copy(given)
              : first_order(slot, drawable, recalled, error ? NULL : &error);
    if (slot == &photorbit_timing && start->destination != PHOTORBIT_TO_ANIMATION) {
        start->destination = PHOTORBIT_TO_ANIMATION;
        start->settings->output_width = start->settings->output_height = 0;
    }
    gint32 original = recalled ? photorbit_find_photo(drawable, recalled) : -1;
    start->uses_original = original != -1 && !given;
    // Without its photo, a picture that is replaced could not be made again.
    if (recalled && original == -1 && !given && start->destination == PHOTORBIT_TO_LAYER)
        start->destination = PHOTORBIT_TO_NEW_LAYER;

    PhotorbitHost host = {.notice = error ? g_strdup(error->message)
                                          : find_notice(drawable, recalled, original)};
    describe_image(&host, drawable);
    photorbit_read_preferences(&host);
    if (original != -1)
        offer_original(&host, original);
    Reopening reopening = {&host, drawable, -1, recalled};
    if (recalled && original == -1)
        host.closed = (PhotorbitClosedPhoto){reopen, &reopening};
    // The dialog's threads have the line to GIMP to themselves while they read.
    g_autoptr(GError) unsaved = NULL;
    PhotorbitOrder *order = photorbit_dialog_run(&host, start, &unsaved);
    if (unsaved)
        gimp_message(unsaved->message);
    host_clear(&host);
    *reopened = reopening.photo != -1 ? gimp_item_get_image(reopening.photo) : -1;
    original = reopening.photo != -1 ? reopening.photo : original;
    *photo = order && order->uses_original ? original : drawable;
    return order;
}
