// SPDX-License-Identifier: GPL-3.0-or-later
#include "last-order.h"

#include <string.h>

#include "adapter.h"
#include "parasite.h"
#include "session.h"
#include "ui/last-order.h"
#include "ui/photo-settings.h"

#define PHOTO_KEY "photorbit-last-photo"

static char *key_of(const PhotorbitTable *slot)
{
    return g_strconcat("photorbit-last-", slot->name, NULL);
}

static PhotorbitPreset *get_kept(const char *key)
{
    g_autoptr(GBytes) kept = photorbit_session_get(key);
    if (!kept)
        return NULL;
    g_autofree char *text = g_strndup(g_bytes_get_data(kept, NULL), g_bytes_get_size(kept));
    return photorbit_preset_parse(text, NULL);
}

static void keep(const char *key, const PhotorbitPreset *preset)
{
    g_autofree char *text = photorbit_preset_format(preset);
    photorbit_session_set(key, text, strlen(text));
}

PhotorbitOrder *photorbit_last_order(const PhotorbitTable *slot, GError **error)
{
    g_autofree char *key = key_of(slot);
    g_autoptr(PhotorbitPreset) preset = get_kept(key);
    return preset ? photorbit_order_from_preset(preset) : photorbit_order_load_last(slot, error);
}

PhotorbitOrder *photorbit_last_order_to_reopen(const PhotorbitTable *slot, GError **error)
{
    g_autofree char *key = key_of(slot);
    g_autoptr(PhotorbitPreset) preset = get_kept(key);
    if (!preset)
        return photorbit_order_load_to_reopen(slot, error);
    PhotorbitOrder *order = photorbit_order_from_preset(preset);
    photorbit_order_find_anew(order);
    return order;
}

// With no fingerprint, they are no photo's.
static void keep_photo_settings(const PhotorbitSettings *settings, const char *fingerprint)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(settings);
    photorbit_preset_set_note(preset, "photo-fingerprint", fingerprint);
    keep(PHOTO_KEY, preset);
}

void photorbit_keep_last_order(const PhotorbitTable *slot, const PhotorbitOrder *order)
{
    g_autofree char *key = key_of(slot);
    g_autoptr(PhotorbitPreset) preset = photorbit_order_to_preset(order);
    keep(key, preset);
    keep_photo_settings(order->settings, "");
}

void photorbit_keep_dialogs_order(const PhotorbitTable *slot, const PhotorbitOrder *order,
                                  gint32 photo)
{
    g_autoptr(PhotorbitOrder) general = photorbit_order_for_any_photo(order);
    photorbit_keep_last_order(slot, general);
    // It may have been closed while the dialog was open.
    if (!gimp_item_is_valid(photo))
        return;
    g_autofree char *fingerprint = photorbit_fingerprint_of(photo);
    keep_photo_settings(order->settings, fingerprint);
}

void photorbit_restore_photo_settings(PhotorbitOrder *order, gint32 photo)
{
    g_autoptr(PhotorbitPreset) kept = get_kept(PHOTO_KEY);
    const char *its = kept ? photorbit_preset_get_note(kept, "photo-fingerprint") : NULL;
    g_autofree char *fingerprint =
        its && gimp_item_is_valid(photo) ? photorbit_fingerprint_of(photo) : NULL;
    if (its && g_strcmp0(its, fingerprint) == 0)
        photorbit_order_set_photo_settings(order, kept->settings);
}
