// SPDX-License-Identifier: GPL-3.0-or-later
// A folder of photos into a folder of pictures, by the rules of photorbit-folder in GIMP.
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#include "console.h"
#include "files/failure.h"
#include "files/paths.h"
#include "jobs.h"
#include "recipe.h"

// Version 1's photorbit-folder kept this beside a picture until it was whole.
#define MARKER ".unfinished"

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static GPtrArray *list_files(const char *folder, GError **error)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, error);
    if (!entries)
        return NULL;
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(entries));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            console_say(path, _("Left out, since it is a folder."));
        else
            g_ptr_array_add(names, g_strdup(name));
    }
    g_ptr_array_sort(names, compare_names);
    return names;
}

static gboolean convert(const Recipe *recipe, const char *photo, const char *namesake,
                        GError **error)
{
    // A format that cannot be written adds an extension, so that a.xcf and a.png stay apart.
    const Format *stored = format_by_content(photo, NULL);
    gboolean becomes_png = stored && !stored->write && !format_by_extension(namesake, NULL);
    g_autofree char *picture = g_strconcat(namesake, becomes_png ? ".png" : "", NULL);
    g_autofree char *marker = g_strconcat(picture, MARKER, NULL);
    if (g_file_test(picture, G_FILE_TEST_EXISTS) && !g_file_test(marker, G_FILE_TEST_EXISTS)) {
        console_say(picture, _("Kept, since it exists."));
        return TRUE;
    }
    const Format *named = format_by_extension(picture, NULL);
    Destination destination = {picture, .format = named ? named : stored};
    if (!format_by_content(photo, error) || !recipe_check(recipe, photo, &destination, error) ||
        !recipe_make(recipe, photo, &destination, error))
        return FALSE;
    g_remove(marker);
    return TRUE;
}

gboolean convert_folder(const Call *call, GError **error)
{
    if (paths_are_same(call->in, call->out)) {
        fail(error, _("The pictures need another folder than the photos'."));
        return blame(error, call->out);
    }
    if (format_by_extension(call->out, NULL) && !g_file_test(call->out, G_FILE_TEST_IS_DIR)) {
        fail(error, _("A folder of photos needs a folder for its pictures, not a file."));
        return blame(error, call->out);
    }
    g_autoptr(Recipe) recipe = recipe_new(call, error);
    g_autoptr(GPtrArray) names = recipe ? list_files(call->in, error) : NULL;
    if (!names || !recipe_load(recipe, error) || !make_folder(call->out, error))
        return FALSE;
    int count = (int)names->len, skipped = 0;
    if (count == 0)
        console_say(call->in, _("There are no files in this folder."));
    for (int i = 0; i < count; i++) {
        g_autofree char *photo = g_build_filename(call->in, names->pdata[i], NULL),
                        *picture = g_build_filename(call->out, names->pdata[i], NULL);
        g_autoptr(GError) failure = NULL;
        console_begin_part(i, count);
        if (!convert(recipe, photo, picture, &failure)) {
            console_say(NULL, "%s", failure->message);
            skipped++;
        }
    }
    return skipped == 0 || fail(error, _("Files skipped: %d of %d."), skipped, count);
}
