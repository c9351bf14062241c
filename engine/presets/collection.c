// SPDX-License-Identifier: GPL-3.0-or-later
#include "collection.h"

#include <glib/gstdio.h>

#include "preset.h"

static char *folder_of(const char *collection)
{
    return g_build_filename(g_get_user_config_dir(), "photorbit", collection, NULL);
}

guint photorbit_collection_number(const char *path)
{
    g_autofree char *name = photorbit_preset_name_of(path);
    guint64 number = 0;
    return g_str_has_suffix(path, PHOTORBIT_PRESET_EXTENSION) &&
                   g_ascii_string_to_unsigned(name, 10, 1, G_MAXINT, &number, NULL)
               ? (guint)number
               : 0;
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return (int)photorbit_collection_number(*(char *const *)b) -
           (int)photorbit_collection_number(*(char *const *)a);
}

GPtrArray *photorbit_collection_paths(const char *collection)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *folder = folder_of(collection);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *file = NULL; entries && (file = g_dir_read_name(entries));)
        if (photorbit_collection_number(file) > 0)
            g_ptr_array_add(paths, g_build_filename(folder, file, NULL));
    g_ptr_array_sort(paths, newest_first);
    return paths;
}

gboolean photorbit_collection_add(const char *collection, const PhotorbitPreset *preset,
                                  GError **error)
{
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(collection);
    guint newest = paths->len > 0 ? photorbit_collection_number(paths->pdata[0]) : 0;
    g_autofree char *folder = folder_of(collection);
    g_autofree char *name = g_strdup_printf("%u" PHOTORBIT_PRESET_EXTENSION, newest + 1);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return photorbit_preset_write(preset, path, error);
}

void photorbit_collection_trim(const char *collection, const PhotorbitTable *genre, int count)
{
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(collection);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], NULL);
        if (preset && preset->settings->table == genre && --count < 0)
            g_remove(paths->pdata[i]);
    }
}
