// SPDX-License-Identifier: GPL-3.0-or-later
#include "order.h"

#include "engine/animation/keying.h"
#include "engine/animation/tween.h"
#include "engine/base/names.h"
#include "engine/base/number.h"
#include "engine/composing/keeping.h"
#include "engine/scene/genre.h"
#include "photo-settings.h"

enum { PRINT_RESOLUTION = 300 };

static const char *const destination_names[] = {
    [PHOTORBIT_TO_LAYER] = "layer",
    [PHOTORBIT_TO_NEW_LAYER] = "new-layer",
    [PHOTORBIT_TO_NEW_IMAGE] = PHOTORBIT_NEW_IMAGE_NOTE,
    [PHOTORBIT_TO_FILTER] = "filter",
    [PHOTORBIT_TO_ANIMATION] = "animation",
};

struct PhotorbitBasis {
    PhotorbitAnimation *animation; // with one key for a still
};

static void basis_clear(gpointer basis)
{
    photorbit_animation_free(((PhotorbitBasis *)basis)->animation);
}

static void release_basis(PhotorbitOrder *order)
{
    if (order->basis)
        g_rc_box_release_full(order->basis, basis_clear);
}

static void set_basis(PhotorbitOrder *order, PhotorbitAnimation *taken)
{
    release_basis(order);
    order->basis = g_rc_box_new(PhotorbitBasis);
    order->basis->animation = taken;
}

PhotorbitOrder *photorbit_order_new(const PhotorbitSettings *settings)
{
    PhotorbitOrder order = {.settings = photorbit_settings_copy(settings),
                            .resolution = PRINT_RESOLUTION,
                            .animation = photorbit_animation_new(settings)};
    set_basis(&order, photorbit_animation_new(settings));
    return g_memdup2(&order, sizeof order);
}

PhotorbitOrder *photorbit_order_copy(const PhotorbitOrder *order)
{
    PhotorbitOrder *copy = g_memdup2(order, sizeof *order);
    copy->settings = photorbit_settings_copy(order->settings);
    copy->animation = photorbit_animation_copy(order->animation);
    copy->folder = g_strdup(order->folder);
    copy->basis = g_rc_box_acquire(order->basis);
    return copy;
}

gboolean photorbit_order_equal(const PhotorbitOrder *a, const PhotorbitOrder *b)
{
    return a->destination == b->destination && a->resolution == b->resolution &&
           a->uses_original == b->uses_original && a->drops_selection == b->drops_selection &&
           photorbit_settings_equal(a->settings, b->settings) &&
           (a->destination != PHOTORBIT_TO_ANIMATION ||
            (g_strcmp0(a->folder, b->folder) == 0 && a->moment == b->moment &&
             photorbit_animations_equal(a->animation, b->animation)));
}

void photorbit_order_free(PhotorbitOrder *order)
{
    photorbit_settings_free(order->settings);
    photorbit_animation_free(order->animation);
    release_basis(order);
    g_free(order->folder);
    g_free(order);
}

void photorbit_order_set_animation(PhotorbitOrder *order, const PhotorbitAnimation *animation)
{
    photorbit_animation_free(order->animation);
    order->animation = photorbit_animation_copy(animation);
    order->destination = PHOTORBIT_TO_ANIMATION;
    photorbit_order_seek(order, 0);
}

void photorbit_order_seek(PhotorbitOrder *order, double moment)
{
    order->moment = moment;
    photorbit_settings_free(order->settings);
    order->settings = photorbit_pose_at(order->animation, moment);
}

void photorbit_order_set_timing(PhotorbitOrder *order, const PhotorbitTiming *timing)
{
    photorbit_order_seek(order, order->moment * photorbit_set_timing(order->animation, timing));
}

void photorbit_order_key_changes(PhotorbitOrder *order, gboolean edits_all_keys)
{
    photorbit_key_changes(order->animation, order->moment, order->settings, edits_all_keys);
    photorbit_order_seek(order, order->moment);
}

static gboolean shapes_the_picture(const PhotorbitSetting *setting)
{
    return !g_str_equal(setting->group, PHOTORBIT_OUTPUT_GROUP);
}

void photorbit_order_adopt(PhotorbitOrder *order, const PhotorbitSettings *settings)
{
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (!setting->of_photo &&
            (shapes_the_picture(setting) || !photorbit_setting_is_default(setting, settings)))
            photorbit_setting_copy(setting, settings, order->settings);
    if ((settings->output_width || settings->output_height) &&
        !photorbit_leaves_image(order->destination))
        order->destination = PHOTORBIT_TO_NEW_IMAGE;
    set_basis(order, photorbit_animation_new(settings));
}

void photorbit_order_adopt_animation(PhotorbitOrder *order, const PhotorbitAnimation *animation)
{
    g_autoptr(PhotorbitSettings) output = photorbit_settings_copy(order->settings);
    if (order->destination != PHOTORBIT_TO_ANIMATION)
        output->output_width = output->output_height = 0;
    photorbit_order_set_animation(order, animation);
    photorbit_order_set_photo_settings(order, output);
    photorbit_keep_output(order->animation, output);
    photorbit_order_seek(order, 0);
    set_basis(order, photorbit_animation_copy(animation));
}

PhotorbitSettings *photorbit_order_reset_group(const PhotorbitOrder *order,
                                               const PhotorbitTable *table, const char *group)
{
    gboolean is_timing = table == &photorbit_timing;
    g_autoptr(PhotorbitSettings) basis = NULL;
    if (is_timing)
        basis = photorbit_settings_copy(&order->basis->animation->timing->base);
    else
        basis = photorbit_pose_at(order->basis->animation, order->moment);
    PhotorbitSettings *settings =
        photorbit_settings_copy(is_timing ? &order->animation->timing->base : order->settings);
    PHOTORBIT_EACH_SETTING (setting, table)
        if (g_str_equal(setting->group, group) && !setting->of_photo &&
            !g_str_has_prefix(setting->name, "output-"))
            photorbit_setting_copy(setting, basis, settings);
    return settings;
}

gboolean photorbit_order_shows(const PhotorbitOrder *order, const PhotorbitSettings *settings)
{
    return photorbit_looks_equal(settings, order->settings);
}

gboolean photorbit_order_shows_preset(const PhotorbitOrder *order, const PhotorbitPreset *preset)
{
    if (!preset->animation)
        return photorbit_order_shows(order, preset->settings);
    if (order->destination != PHOTORBIT_TO_ANIMATION ||
        order->animation->keys->len != preset->animation->keys->len)
        return FALSE;
    g_autoptr(PhotorbitOrder) adopted = photorbit_order_copy(order);
    photorbit_order_adopt_animation(adopted, preset->animation);
    return photorbit_animations_equal(adopted->animation, order->animation);
}

gboolean photorbit_order_needs_new_image(const PhotorbitOrder *order)
{
    return photorbit_is_map(order->settings);
}

PhotorbitPreset *photorbit_order_to_preset(const PhotorbitOrder *order)
{
    gboolean moves = order->destination == PHOTORBIT_TO_ANIMATION;
    PhotorbitPreset *preset = moves ? photorbit_preset_of_animation(order->animation)
                                    : photorbit_preset_new(order->settings);
    g_autofree char *folder =
        moves && order->folder ? g_filename_to_uri(order->folder, NULL, NULL) : NULL;
    if (folder)
        photorbit_preset_set_note(preset, "folder", folder);
    if (moves)
        *preset->animation->timing = *order->animation->timing;
    photorbit_preset_set_note(preset, "destination", destination_names[order->destination]);
    photorbit_preset_set_note(preset, "resolution", photorbit_format_real(order->resolution).text);
    if (order->uses_original)
        photorbit_preset_set_note(preset, "photo", "original");
    return preset;
}

PhotorbitOrder *photorbit_order_from_preset(const PhotorbitPreset *preset)
{
    PhotorbitOrder *order = photorbit_order_new(preset->settings);
    if (preset->animation) {
        photorbit_order_set_animation(order, preset->animation);
        set_basis(order, photorbit_animation_copy(preset->animation));
    }
    const char *folder = photorbit_preset_get_note(preset, "folder");
    order->folder = folder ? g_filename_from_uri(folder, NULL, NULL) : NULL;
    const char *destination = photorbit_preset_get_note(preset, "destination");
    for (int i = 0; destination && i < PHOTORBIT_DESTINATIONS; i++)
        if (photorbit_names_match(destination, destination_names[i]))
            order->destination = i;
    order->uses_original = g_strcmp0(photorbit_preset_get_note(preset, "photo"), "original") == 0;
    const char *resolution = photorbit_preset_get_note(preset, "resolution");
    double pixels_an_inch = 0;
    if (resolution && photorbit_parse_real(resolution, &pixels_an_inch))
        order->resolution =
            (int)CLAMP(pixels_an_inch, PHOTORBIT_MIN_RESOLUTION, PHOTORBIT_MAX_RESOLUTION);
    return order;
}
