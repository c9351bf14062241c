// SPDX-License-Identifier: GPL-3.0-or-later
#include "cancelled.h"

#include "engine/presets/collection.h"
#include "photo-settings.h"

// More than one, so that a quick look and Escape do not push out yesterday's work.
enum { KEPT = 2 };

gboolean photorbit_keep_cancelled(const PhotorbitDocument *document, GError **error)
{
    if (document->history.past.length == 0)
        return TRUE;
    g_autoptr(PhotorbitOrder) order = photorbit_document_result(document);
    photorbit_order_set_photo_settings(order, NULL);
    g_autoptr(PhotorbitPreset) preset = photorbit_order_to_preset(order);
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%FT%TZ");
    photorbit_preset_set_note(preset, "date", time);
    if (!photorbit_collection_add(PHOTORBIT_CANCELLED, preset, error))
        return FALSE;
    photorbit_collection_trim(PHOTORBIT_CANCELLED, order->settings->table, KEPT);
    return TRUE;
}

void photorbit_resume_cancelled(PhotorbitDocument *document, const PhotorbitPreset *preset)
{
    g_autoptr(PhotorbitOrder) kept = photorbit_order_from_preset(preset);
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    order->settings->output_width = order->settings->output_height = 0;
    if (preset->animation)
        photorbit_order_adopt_animation(order, preset->animation);
    else
        photorbit_order_adopt(order, preset->settings);
    // That it once was to replace a layer is no reason to replace this one.
    if (kept->destination != PHOTORBIT_TO_LAYER)
        order->destination = kept->destination;
    else if (photorbit_leaves_image(order->destination))
        order->destination = PHOTORBIT_TO_NEW_LAYER;
    order->resolution = kept->resolution;
    g_free(order->folder);
    order->folder = g_steal_pointer(&kept->folder);
    photorbit_document_set_order(document, order, NULL);
}
