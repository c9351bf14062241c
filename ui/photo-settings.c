// SPDX-License-Identifier: GPL-3.0-or-later
#include "photo-settings.h"

gboolean photorbit_photo_settings_equal(const PhotorbitSettings *a, const PhotorbitSettings *b)
{
    PHOTORBIT_EACH_SETTING (setting, a->table)
        if (setting->of_photo && !photorbit_setting_equal(setting, a, b))
            return FALSE;
    return TRUE;
}

gboolean photorbit_names_photo_settings(const PhotorbitPreset *preset)
{
    for (guint i = 0; i < preset->named->len; i++)
        if (((const PhotorbitSetting *)preset->named->pdata[i])->of_photo)
            return TRUE;
    return FALSE;
}

void photorbit_order_set_photo_settings(PhotorbitOrder *order, const PhotorbitSettings *from)
{
    photorbit_copy_photo_settings(from, order->settings, NULL);
    for (guint i = 0; i < order->animation->keys->len; i++)
        photorbit_copy_photo_settings(from, photorbit_key(order->animation, i)->settings, NULL);
}

void photorbit_order_find_anew(PhotorbitOrder *order)
{
    g_autoptr(PhotorbitSettings) automatic = photorbit_settings_new(order->settings->table);
    automatic->framing.subject_source = SOURCE_AUTO;
    automatic->framing.fit = FIT_AUTO;
    photorbit_order_set_photo_settings(order, automatic);
}

PhotorbitOrder *photorbit_order_for_any_photo(const PhotorbitOrder *order)
{
    PhotorbitOrder *copy = photorbit_order_copy(order);
    photorbit_order_set_photo_settings(copy, NULL);
    if (!photorbit_photo_settings_equal(copy->settings, order->settings))
        photorbit_order_find_anew(copy);
    return copy;
}
