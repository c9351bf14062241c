// SPDX-License-Identifier: GPL-3.0-or-later
#include "cancelled.h"

#include "engine/composing/keeping.h"
#include "photo-settings.h"

gboolean photorbit_keep_cancelled(const PhotorbitDocument *document, GError **error)
{
    if (document->history.past.length == 0)
        return TRUE;
    g_autoptr(PhotorbitOrder) order = photorbit_document_result(document);
    photorbit_order_set_photo_settings(order, NULL);
    g_autoptr(PhotorbitPreset) preset = photorbit_order_to_preset(order);
    return photorbit_add_cancelled(preset, error);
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
