// SPDX-License-Identifier: GPL-3.0-or-later
#include "last-order.h"

#include <string.h>

#include "session.h"
#include "ui/last-order.h"

static char *key_of(const PhotorbitTable *slot)
{
    return g_strconcat("photorbit-last-", slot->name, NULL);
}

PhotorbitOrder *photorbit_last_order(const PhotorbitTable *slot, GError **error)
{
    g_autofree char *key = key_of(slot);
    g_autoptr(GBytes) kept = photorbit_session_get(key);
    if (!kept)
        return photorbit_order_load_last(slot, error);
    g_autofree char *text = g_strndup(g_bytes_get_data(kept, NULL), g_bytes_get_size(kept));
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(text, error);
    return preset ? photorbit_order_from_preset(preset) : NULL;
}

gboolean photorbit_has_last_order(const PhotorbitTable *slot)
{
    g_autofree char *key = key_of(slot);
    g_autoptr(GBytes) kept = photorbit_session_get(key);
    return kept || photorbit_order_has_last(slot);
}

void photorbit_keep_last_order(const PhotorbitTable *slot, const PhotorbitOrder *order)
{
    g_autofree char *key = key_of(slot);
    g_autoptr(PhotorbitPreset) preset = photorbit_order_to_preset(order);
    g_autofree char *text = photorbit_preset_format(preset);
    photorbit_session_set(key, text, strlen(text));
}
