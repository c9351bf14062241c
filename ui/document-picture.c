// SPDX-License-Identifier: GPL-3.0-or-later
// What follows from a document's order: sizes, what is shown, the result, and its limits.
#include <math.h>

#include "document.h"
#include "engine/animation/sweeps.h"
#include "engine/animation/tween.h"
#include "frames/sequence.h"
#include "gegl-ops/xcf-numbers.h"
#include "photo-settings.h"

PhotorbitSize photorbit_document_photo_size(const PhotorbitDocument *document)
{
    return photorbit_layer_size(photorbit_document_photo(document));
}

PhotorbitSize photorbit_document_picture_size(const PhotorbitDocument *document)
{
    const PhotorbitSettings *settings = document->order->settings;
    if (photorbit_leaves_image(document->order->destination))
        return (PhotorbitSize){settings->output_width, settings->output_height};
    if (document->order->destination == PHOTORBIT_TO_FILTER)
        return photorbit_document_photo_size(document);
    return photorbit_layer_size(&document->host->layer);
}

double photorbit_document_shape(const PhotorbitDocument *document)
{
    PhotorbitSize size = photorbit_document_picture_size(document);
    return (double)size.width / size.height;
}

PhotorbitSettings *photorbit_document_settings_at(const PhotorbitDocument *document,
                                                  PhotorbitSize size)
{
    PhotorbitSettings *settings = photorbit_settings_copy(document->order->settings);
    settings->output_width = size.width;
    settings->output_height = size.height;
    return settings;
}

const PhotorbitSettings *photorbit_document_values(const PhotorbitDocument *document,
                                                   const PhotorbitTable *table)
{
    return table == &photorbit_timing ? &document->order->animation->timing->base
                                      : document->order->settings;
}

double photorbit_document_shown_moment(const PhotorbitDocument *document)
{
    return isnan(document->played) ? document->order->moment : document->played;
}

PhotorbitSettings *photorbit_document_shown_at(const PhotorbitDocument *document,
                                               PhotorbitSize size)
{
    if (!photorbit_document_is_animating(document)) {
        PhotorbitSettings *still = photorbit_document_settings_at(document, size);
        if (document->order->destination == PHOTORBIT_TO_FILTER)
            photorbit_round_for_xcf(still);
        return still;
    }
    PhotorbitSize photo = photorbit_document_photo_size(document);
    PhotorbitSettings *settings =
        photorbit_picture_at(document->order->animation, photorbit_document_shown_moment(document),
                             (double)photo.width / photo.height);
    settings->output_width = size.width;
    settings->output_height = size.height;
    return settings;
}

static PhotorbitOrder *without_size(const PhotorbitDocument *document)
{
    PhotorbitOrder *order = photorbit_order_copy(document->order);
    order->settings->output_width = order->settings->output_height = 0;
    if (photorbit_document_is_animating(document))
        photorbit_order_key_changes(order, TRUE);
    return order;
}

PhotorbitPreset *photorbit_document_to_preset(const PhotorbitDocument *document)
{
    g_autoptr(PhotorbitOrder) order = without_size(document);
    photorbit_order_set_photo_settings(order, NULL);
    return photorbit_document_is_animating(document)
               ? photorbit_preset_of_animation(order->animation)
               : photorbit_preset_new(order->settings);
}

PhotorbitOrder *photorbit_document_result(const PhotorbitDocument *document)
{
    const PhotorbitSettings *settings = document->order->settings;
    PhotorbitSize photo = photorbit_document_photo_size(document);
    gboolean has_own_size = photorbit_document_is_animating(document) ||
                            settings->output_width != photo.width ||
                            settings->output_height != photo.height;
    PhotorbitOrder *order =
        has_own_size ? photorbit_order_copy(document->order) : without_size(document);
    photorbit_document_settle(document, order->settings);
    for (guint i = 0; i < order->animation->keys->len; i++)
        photorbit_document_settle(document, photorbit_key(order->animation, i)->settings);
    return order;
}

gboolean photorbit_document_check(const PhotorbitDocument *document, gboolean is_final,
                                  GError **error)
{
    const PhotorbitOrder *order = document->order;
    PhotorbitSize photo = photorbit_document_photo_size(document);
    g_autoptr(PhotorbitScene) scene =
        photorbit_scene_new(order->settings, photo.width, photo.height, &photorbit_srgb, error);
    if (!scene)
        return FALSE;
    if (!photorbit_document_is_animating(document))
        return TRUE;
    int first = 0, last = 0;
    if (!photorbit_check_sweeps(order->animation->timing, order->settings, error))
        return FALSE;
    if (!photorbit_animation_check(order->animation, &first, &last, is_final ? error : NULL))
        return !is_final;
    if (!order->folder)
        return photorbit_check_layers(last - first + 1, scene->width, scene->height, error);
    PhotorbitBufferAnimation frames = {.animation = order->animation,
                                       .source = photorbit_document_photo(document)->pixels,
                                       .width = scene->width,
                                       .height = scene->height};
    return !is_final || document->is_reading ||
           photorbit_check_folder(&frames, order->folder, error);
}
