// SPDX-License-Identifier: GPL-3.0-or-later
#include "settings.h"

static void take_defaults(PhotorbitSettings *settings, const PhotorbitTable *table)
{
    settings->table = table;
    PHOTORBIT_EACH_SETTING (setting, table) {
        // Checking a formula would need these very defaults.
        if (photorbit_holds_text(setting))
            PHOTORBIT_FIELD(const char *, settings, setting) = setting->initial;
        else if (!photorbit_setting_parse(setting, setting->initial, settings, NULL))
            g_critical("The default of %s is not valid", setting->name);
    }
}

static const PhotorbitSettings *defaults(const PhotorbitTable *table)
{
    static GMutex lock;
    static GHashTable *by_table;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (!by_table)
        by_table = g_hash_table_new(NULL, NULL);
    PhotorbitSettings *settings = g_hash_table_lookup(by_table, table);
    if (!settings) {
        settings = g_malloc0(table->size);

        take_defaults(settings, table);
        g_hash_table_insert(by_table, (gpointer)table, settings);
    }
    return settings;
}

PhotorbitSettings *photorbit_settings_new(const PhotorbitTable *table)
{
    return photorbit_settings_copy(defaults(table));
}

PhotorbitSettings *photorbit_settings_copy(const PhotorbitSettings *settings)
{
    PhotorbitSettings *copy = g_memdup2(settings, settings->table->size);
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (photorbit_holds_text(setting))
            PHOTORBIT_FIELD(char *, copy, setting) =
                g_strdup(PHOTORBIT_FIELD(char *, settings, setting));
    return copy;
}

void photorbit_settings_free(PhotorbitSettings *settings)
{
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (photorbit_holds_text(setting))
            g_free(PHOTORBIT_FIELD(char *, settings, setting));
    g_free(settings);
}

void photorbit_copy_photo_settings(const PhotorbitSettings *from, PhotorbitSettings *to,
                                   GPtrArray *except)
{
    from = from ? from : defaults(to->table);
    PHOTORBIT_EACH_SETTING (setting, to->table) {
        if (!setting->of_photo || (except && g_ptr_array_find(except, setting, NULL)))
            continue;
        const PhotorbitSetting *same = photorbit_setting_find(from->table, setting->name, NULL);
        g_autofree char *value = same ? photorbit_setting_format(same, from) : NULL;
        if (value)
            photorbit_setting_parse(setting, value, to, NULL);
    }
}

void photorbit_settings_clamp(PhotorbitSettings *settings)
{
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (photorbit_is_number(setting))
            photorbit_setting_set_number(setting, settings,
                                         photorbit_setting_get_number(setting, settings));
}

gboolean photorbit_setting_is_default(const PhotorbitSetting *setting,
                                      const PhotorbitSettings *settings)
{
    return photorbit_setting_equal(setting, settings, defaults(settings->table));
}

gboolean photorbit_settings_equal(const PhotorbitSettings *a, const PhotorbitSettings *b)
{
    PHOTORBIT_EACH_SETTING (setting, a->table)
        if (a->table != b->table || !photorbit_setting_equal(setting, a, b))
            return FALSE;
    return TRUE;
}

gboolean photorbit_settings_check(const PhotorbitSettings *settings, GError **error)
{
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (!photorbit_setting_check(setting, settings, error))
            return FALSE;
    return TRUE;
}
