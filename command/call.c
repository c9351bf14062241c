// SPDX-License-Identifier: GPL-3.0-or-later
#include "call.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "files/failure.h"
#include "files/format.h"
#include "words.h"

static gboolean parse_options(Call *call, const char *const *arguments, GError **error)
{
    // As file names, GLib leaves the bytes alone, whatever the locale.
    const GOptionEntry entries[] = {
        {"help", 'h', .arg = G_OPTION_ARG_NONE, &call->wants_help},
        {"version", .arg = G_OPTION_ARG_NONE, &call->wants_version},
        {"presets", .arg = G_OPTION_ARG_NONE, &call->wants_presets},
        {"settings", .arg = G_OPTION_ARG_NONE, &call->wants_settings},
        {"sheet", .arg = G_OPTION_ARG_NONE, &call->wants_sheet},
        {"subject", .arg = G_OPTION_ARG_NONE, &call->wants_subject},
        {"map", .arg = G_OPTION_ARG_FILENAME, &call->map},
        {"map-format", .arg = G_OPTION_ARG_FILENAME, &call->map_format},
        {"photo", .arg = G_OPTION_ARG_FILENAME_ARRAY, &call->more_photos},
        {G_OPTION_REMAINING, .arg = G_OPTION_ARG_FILENAME_ARRAY, &call->words},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    g_auto(GStrv) rest = g_strdupv((char **)arguments);
    g_autoptr(GError) failure = NULL;
    if (g_option_context_parse_strv(context, &rest, &failure))
        return TRUE;
    g_autofree char *shown = printable(failure->message);
    return fail(error, "%s.", shown);
}

// As in "photorbit photo.jpg preset=spiral zoom=1.5", where OUT was forgotten.
static gboolean looks_like_setting(const char *word)
{
    return g_regex_match_simple("^[a-z][-_a-z0-9]*=(?!.*/$)", word, G_REGEX_RAW, 0) &&
           !format_by_extension(word, NULL) && !g_file_test(word, G_FILE_TEST_EXISTS);
}

gboolean call_parse(Call *call, const char *const *arguments, GError **error)
{
    if (!parse_options(call, arguments, error))
        return FALSE;
    if (call->wants_help || call->wants_version)
        return TRUE;
    guint count = call->words ? g_strv_length(call->words) : 0;
    if (!call->map && (call->map_format || call->more_photos))
        return fail(error, _("--photo and --map-format need --map."));
    int lists = call->wants_presets + call->wants_settings;
    if (call->wants_subject) {
        call->in = count == 1 ? call->words[0] : "";
        return (*call->in && lists == 0 && !call->wants_sheet && !call->map) ||
               fail(error, _("--subject takes only a photo."));
    }
    if (lists > 0)
        return (lists == 1 && count == 0 && !call->wants_sheet && !call->map) ||
               fail(error, _("--presets and --settings each stand alone."));
    if (count < 2 || !*call->words[0] || !*call->words[1] || looks_like_setting(call->words[1]))
        return fail(error, _("Name a photo and then a picture, before any settings."));
    if (call->wants_sheet && call->map)
        return fail(error, _("--sheet takes no map."));
    call->in = call->words[0];
    call->out = call->words[1];
    call->settings = settings_from_words((const char *const *)call->words + 2);
    return TRUE;
}

void call_clear(Call *call)
{
    g_free(call->map);
    g_free(call->map_format);
    g_strfreev(call->more_photos);
    g_strfreev(call->words);
    g_free(call->settings);
}

void call_print_help(void)
{
    g_autofree char *formats = format_names();
    // TRANSLATORS: The whole help has to fit 23 lines of 79 characters.
    g_print(_("Usage: photorbit [OPTION...] IN OUT [SETTINGS...]\n"
              "Turns the photo IN into the fractal OUT.\n"
              "Two folders convert a folder; a photo and a folder make an animation's frames.\n"
              "Formats: %s.\n"),
            formats);
    g_print("%s\n", _("  --presets          list the presets\n"
                      "  --settings         list the settings, with their defaults and choices\n"
                      "  --sheet            make OUT a contact sheet of every preset on IN\n"
                      "  --subject          print where the subject of IN is, and take no OUT\n"
                      "  --map=FILE         paint IN through a map that coloring=map made\n"
                      "  --map-format=NAME  the map's format: photorbit, or mitchell\n"
                      "  --photo=FILE       one more photo to paint through the map\n"
                      "  --help, --version  show this help, or the version\n"));
    g_print("%s\n"
            "  photorbit --sheet me.jpg sheet.jpg\n"
            "  photorbit me.jpg out.jpg preset=spiral\n"
            "  photorbit me.jpg print.tif preset=lace output-width=6000 output-height=4000\n"
            "  photorbit me.jpg out.png fractal=custom formula='z^3 + c'\n"
            "  photorbit photos/ fractals/ preset=cameo\n"
            "  photorbit me.jpg frames/ preset=dive output-width=960 output-height=540\n"
            "  photorbit me.jpg map.tif preset=spiral coloring=map\n"
            "  photorbit --map=map.tif you.jpg out.jpg\n"
            "%s\n",
            _("Examples:"), _("The manual is \"man photorbit\"."));
}
