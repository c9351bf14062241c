// SPDX-License-Identifier: GPL-3.0-or-later
#include "preset.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "embedded.h"
#include "error.h"
#include "names.h"
#include "preset-file.h"
#include "text-file.h"

#define EXTENSION ".preset"

static PhotorbitSettings *load_file(const char *path, GError **error)
{
    g_autofree char *text = photorbit_read_text_file(path, error);
    PhotorbitSettings *settings = text ? photorbit_preset_parse(text, error) : NULL;
    if (!settings) {
        g_autofree char *shown = g_filename_display_name(path);
        g_prefix_error(error, _("The preset \"%s\" cannot be used. "), shown);
    }
    return settings;
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static GPtrArray *list_names(const char *folder)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *file = NULL; entries && (file = g_dir_read_name(entries));)
        if (g_str_has_suffix(file, EXTENSION))
            g_ptr_array_add(names, g_strndup(file, strlen(file) - strlen(EXTENSION)));
    g_ptr_array_sort(names, compare_names);
    return names;
}

static PhotorbitSettings *load_named(const char *name, GError **error)
{
    g_autofree char *folder =
        g_build_filename(g_get_user_config_dir(), "photorbit", "presets", NULL);
    g_autoptr(GPtrArray) own_names = list_names(folder);
    PhotorbitSuggestion suggestion = {.typed = name};
    const char *own_match = NULL;

    for (guint i = 0; i < own_names->len; i++) {
        const char *own = own_names->pdata[i];
        if (strcmp(name, own) == 0 || (!own_match && photorbit_names_match(name, own)))
            own_match = own;
        photorbit_suggestion_offer(&suggestion, own);
    }
    if (own_match) {
        g_autofree char *path = g_strconcat(folder, G_DIR_SEPARATOR_S, own_match, EXTENSION, NULL);
        return load_file(path, error);
    }
    for (const PhotorbitEmbedded *builtin = photorbit_builtin_presets; builtin->name; builtin++) {
        if (photorbit_names_match(name, builtin->name))
            return photorbit_preset_parse(builtin->text, error);
        photorbit_suggestion_offer(&suggestion, builtin->name);
    }
    g_autofree char *typed = photorbit_excerpt(name);
    g_autofree char *nearest = photorbit_excerpt(suggestion.nearest);
    photorbit_fail(error, PHOTORBIT_ERROR_NAME,
                   _("There is no preset \"%s\". Did you mean \"%s\"?"), typed, nearest);
    return NULL;
}

PhotorbitSettings *photorbit_preset_load(const char *name_or_path, GError **error)
{
    if (strpbrk(name_or_path, "/" G_DIR_SEPARATOR_S) || g_str_has_suffix(name_or_path, EXTENSION))
        return load_file(name_or_path, error);
    return load_named(name_or_path, error);
}
