// SPDX-License-Identifier: GPL-3.0-or-later
#include "preset.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/embedded.h"
#include "engine/base/error.h"
#include "engine/base/folder.h"
#include "engine/base/names.h"
#include "engine/base/text-file.h"
#include "engine/scene/genre.h"

enum { LONGEST_NAME = 50 }; // characters, which fit any file system's limit in bytes

PhotorbitPreset *photorbit_preset_read(const char *path, GError **error)
{
    g_autofree char *text = photorbit_read_text_file(path, error);
    PhotorbitPreset *preset = text ? photorbit_preset_parse(text, error) : NULL;
    if (!preset) {
        g_autofree char *shown = g_filename_display_name(path);
        g_prefix_error(error, _("The preset \"%s\" cannot be used. "), shown);
    }
    return preset;
}

static gboolean check_replaceable(const char *path, GError **error)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return TRUE;
    g_autoptr(PhotorbitPreset) present = photorbit_preset_read(path, error);
    if (!present)
        g_prefix_error(
            error, _("Nothing was saved, since that would replace a file that may be needed. "));
    return present != NULL;
}

gboolean photorbit_preset_write(const PhotorbitPreset *preset, const char *path, GError **error)
{
    if (!check_replaceable(path, error))
        return FALSE;
    g_autofree char *folder = g_path_get_dirname(path);
    if (!photorbit_make_folder(folder, error))
        return FALSE;
    g_autofree char *text = photorbit_preset_format(preset);
    return g_file_set_contents_full(
        path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, 0666, error);
}

static char *own_folder(void)
{
    return g_build_filename(g_get_user_config_dir(), "photorbit", "presets", NULL);
}

char *photorbit_preset_name_of(const char *path)
{
    char *name = g_filename_display_basename(path);
    if (g_str_has_suffix(name, PHOTORBIT_PRESET_EXTENSION))
        *strrchr(name, '.') = '\0';
    return name;
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    g_autofree char *first = photorbit_preset_name_of(*(char *const *)a);
    g_autofree char *second = photorbit_preset_name_of(*(char *const *)b);
    int order = g_ascii_strcasecmp(first, second);
    return order ? order : strcmp(first, second);
}

GPtrArray *photorbit_own_presets(void)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *folder = own_folder();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *file = NULL; entries && (file = g_dir_read_name(entries));)
        if (g_str_has_suffix(file, PHOTORBIT_PRESET_EXTENSION))
            g_ptr_array_add(paths, g_build_filename(folder, file, NULL));
    g_ptr_array_sort(paths, compare_paths);
    return paths;
}

// An exact match comes before one that differs in letter case.
static char *find_own(const char *name)
{
    g_autoptr(GPtrArray) paths = photorbit_own_presets();
    const char *found = NULL;
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *own = photorbit_preset_name_of(paths->pdata[i]);
        if (strcmp(name, own) == 0 || (!found && photorbit_names_match(name, own)))
            found = paths->pdata[i];
    }
    return g_strdup(found);
}

// There, a file of such a name is a device, whatever its extension.
static gboolean is_reserved_here(G_GNUC_UNUSED const char *name)
{
#ifdef G_OS_WIN32
    return g_regex_match_simple("^(con|prn|aux|nul|com[0-9]|lpt[0-9]) *(\\.|$)", name,
                                G_REGEX_CASELESS, 0);
#else
    return FALSE;
#endif
}

char *photorbit_preset_path_for(const char *title)
{
    g_autofree char *name = g_utf8_substring(title, 0, MIN(g_utf8_strlen(title, -1), LONGEST_NAME));
    // Also what Windows forbids, so that presets can be passed round.
    for (char *letter = g_strstrip(name); *letter; letter++)
        if (g_ascii_iscntrl(*letter) || strchr("/\\:*?\"<>|", *letter) ||
            (letter == name && *letter == '.'))
            *letter = '-';
    g_autofree char *allowed = g_strconcat(is_reserved_here(name) ? "_" : "", name, NULL);
    char *present = find_own(allowed);
    g_autofree char *folder = own_folder();
    return present
               ? present
               : g_strconcat(folder, G_DIR_SEPARATOR_S, allowed, PHOTORBIT_PRESET_EXTENSION, NULL);
}

static void refuse_name(const char *name, GError **error)
{
    g_autoptr(GPtrArray) own = photorbit_own_presets();
    PhotorbitSuggestion suggestion = {.typed = name};
    for (guint i = 0; i < own->len; i++) {
        g_autofree char *path = own->pdata[i];
        own->pdata[i] = photorbit_preset_name_of(path);
        photorbit_suggestion_offer(&suggestion, own->pdata[i]);
    }
    for (const PhotorbitEmbedded *builtin = photorbit_builtin_presets; builtin->name; builtin++)
        photorbit_suggestion_offer(&suggestion, builtin->name);
    g_autofree char *typed = photorbit_excerpt(name);
    g_autofree char *nearest = photorbit_excerpt(suggestion.nearest);
    photorbit_fail(error, PHOTORBIT_ERROR_NAME,
                   _("There is no preset \"%s\". Did you mean \"%s\"?"), typed, nearest);
}

PhotorbitPreset *photorbit_preset_load(const char *name_or_path, GError **error)
{
    if (strpbrk(name_or_path, "/" G_DIR_SEPARATOR_S) ||
        g_str_has_suffix(name_or_path, PHOTORBIT_PRESET_EXTENSION))
        return photorbit_preset_read(name_or_path, error);
    g_autofree char *own = find_own(name_or_path);
    if (own)
        return photorbit_preset_read(own, error);
    g_autofree char *plain = photorbit_plain_text(name_or_path);
    for (const PhotorbitEmbedded *builtin = photorbit_builtin_presets; builtin->name; builtin++)
        if (photorbit_names_match(plain, builtin->name))
            return photorbit_preset_parse(builtin->text, error);
    refuse_name(name_or_path, error);
    return NULL;
}

PhotorbitSettings *photorbit_first_look(const PhotorbitTable *genre)
{
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(file->text, NULL);
        if (preset->settings->table == genre && !preset->animation &&
            photorbit_reads_photo(preset->settings))
            return photorbit_settings_copy(preset->settings);
    }
    return photorbit_settings_new(genre);
}
