// SPDX-License-Identifier: GPL-3.0-or-later
#include "last-order.h"

#include "engine/genres/genres.h"
#include "engine/presets/preset.h"
#include "photo-settings.h"

static char *path_of(const PhotorbitTable *slot)
{
    g_autofree char *name =
        slot == &photorbit_default_genre->table
            ? g_strdup("last" PHOTORBIT_PRESET_EXTENSION)
            : g_strconcat("last-", slot->name, PHOTORBIT_PRESET_EXTENSION, NULL);
    return g_build_filename(g_get_user_config_dir(), "photorbit", name, NULL);
}

PhotorbitOrder *photorbit_order_load_last(const PhotorbitTable *slot, GError **error)
{
    g_autofree char *path = path_of(slot);
    if (g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(path, error);
        return preset ? photorbit_order_from_preset(preset) : NULL;
    }
    if (slot == &photorbit_timing)
        return photorbit_order_load_last(&photorbit_default_genre->table, error);
    g_autoptr(PhotorbitSettings) defaults = photorbit_settings_new(slot);
    return photorbit_order_new(defaults);
}

PhotorbitOrder *photorbit_order_load_to_reopen(const PhotorbitTable *slot, GError **error)
{
    g_autofree char *path = path_of(slot);
    g_autoptr(PhotorbitPreset) preset =
        g_file_test(path, G_FILE_TEST_EXISTS) ? photorbit_preset_read(path, error) : NULL;
    PhotorbitOrder *order = preset ? photorbit_order_from_preset(preset) : NULL;
    if (order && !photorbit_names_photo_settings(preset))
        photorbit_order_find_anew(order);
    return order;
}

static gboolean save(const PhotorbitTable *slot, const PhotorbitOrder *order, GError **error)
{
    g_autofree char *path = path_of(slot);
    g_autoptr(PhotorbitOrder) general = photorbit_order_for_any_photo(order);
    g_autoptr(PhotorbitPreset) preset = photorbit_order_to_preset(general);
    return photorbit_preset_write(preset, path, error);
}

gboolean photorbit_order_save_last(const PhotorbitOrder *order, GError **error)
{
    PhotorbitOrder moving = *order;
    moving.destination = PHOTORBIT_TO_ANIMATION;
    if (photorbit_animation_moves(order->animation) && !save(&photorbit_timing, &moving, error))
        return FALSE;
    return order->destination == PHOTORBIT_TO_ANIMATION ||
           save(order->settings->table, order, error);
}

PhotorbitOrder *photorbit_order_to_start_from(const PhotorbitTable *genre, PhotorbitOrder *last)
{
    g_autoptr(PhotorbitSettings) look = last ? NULL : photorbit_first_look(genre);
    PhotorbitOrder *order = last ? last : photorbit_order_new(look);
    if (!last)
        photorbit_order_find_anew(order);
    // A rework replaced a picture. That is no reason to replace the next photo.
    if (!last || (last->uses_original && last->destination == PHOTORBIT_TO_LAYER))
        order->destination = PHOTORBIT_TO_NEW_LAYER;
    return order;
}
