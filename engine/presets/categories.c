// SPDX-License-Identifier: GPL-3.0-or-later
#include "categories.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/base/names.h"

const PhotorbitChoice photorbit_categories[] = {
    {"depth", N_("Shadows and depth")},
    {"spirals", N_("Spirals")},
    {"frames", N_("Wreaths and frames")},
    {"droste", N_("Picture in a picture")},
    {"branches", N_("Beads and branches")},
    {"patterns", N_("Patterns")},
    {"blends", N_("Melted and blended")},
    {"light", N_("Light and smoke")},
    {"ink", N_("Ink on paper")},
    {"plants", N_("Plants")},
    {"abstract", N_("Pure colour")},
    {"classics", N_("Classics")},
    {"animations", N_("Animations")},
    {0},
};

const PhotorbitChoice *photorbit_category_of(const PhotorbitPreset *preset)
{
    const char *name = photorbit_preset_get_note(preset, "category");
    for (const PhotorbitChoice *category = photorbit_categories; name && category->name; category++)
        if (photorbit_names_match(name, category->name))
            return category;
    return NULL;
}

// In lower case and without accents, with a space for whatever is no letter or digit.
static char *searchable(const char *text)
{
    g_autofree char *folded = g_utf8_casefold(text, -1);
    g_autofree char *spelled_out = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
    GString *plain = g_string_new(NULL);
    for (const char *next = spelled_out; next && *next; next = g_utf8_next_char(next)) {
        gunichar letter = g_utf8_get_char(next);
        if (!g_unichar_ismark(letter))
            g_string_append_unichar(plain, g_unichar_isalnum(letter) ? letter : ' ');
    }
    return g_string_free(plain, FALSE);
}

gboolean photorbit_search_finds(const char *search, const char *text)
{
    g_autofree char *wanted = searchable(search), *plain = searchable(text);
    g_auto(GStrv) words = g_strsplit(wanted, " ", -1);
    for (char **word = words; *word; word++)
        if (!strstr(plain, *word))
            return FALSE;
    return TRUE;
}
