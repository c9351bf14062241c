// SPDX-License-Identifier: GPL-3.0-or-later
// photorbit [OPTION...] IN OUT [SETTINGS...]; docs/command.md is its manual.
#include <glib/gi18n-lib.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "console.h"
#include "files/failure.h"
#include "jobs.h"
#include "library.h"
#include "lists.h"

enum { EXIT_WRONG_CALL = 2 };

// One that is still to be made ends in a slash, or has no extension.
static gboolean names_folder(const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    return g_file_test(path, G_FILE_TEST_IS_DIR) || G_IS_DIR_SEPARATOR(path[strlen(path) - 1]) ||
           !strchr(name, '.');
}

static void say_warnings(const char *settings)
{
    char *warnings = photorbit_text_warnings(settings);
    g_auto(GStrv) lines = g_strsplit(warnings ? warnings : "", "\n", -1);
    for (int i = 0; lines[i]; i++)
        console_say(NULL, "%s", lines[i]);
    photorbit_free(warnings);
}

static gboolean run_job(const Call *call, GError **error)
{
    say_warnings(call->settings);
    if (call->wants_sheet) {
#ifdef HAS_SHEET
        return make_sheet(call, error);
#else
        return fail(error, _("This photorbit was built without Pango, which --sheet needs."));
#endif
    }
    if (g_file_test(call->in, G_FILE_TEST_IS_DIR))
        return convert_folder(call, error);
    return names_folder(call->out) ? make_frames(call, error) : make_picture(call, error);
}

static gboolean run(const Call *call, GError **error)
{
    if (call->wants_help)
        call_print_help();
    else if (call->wants_version)
        g_print("photorbit %s\n", VERSION);
    else if (call->wants_presets)
        list_presets();
    else if (call->wants_settings)
        list_settings();
    else if (!call->wants_subject)
        return run_job(call, error);
    else if (!print_subject(call, error))
        return FALSE;
    return (fflush(stdout) == 0 && !ferror(stdout)) || fail_with_errno(error);
}

int main(G_GNUC_UNUSED int argc, G_GNUC_UNUSED char **argv)
{
    setlocale(LC_ALL, "");
    console_init();
    photorbit_use_translations(NULL);
#ifdef G_OS_WIN32
    g_auto(GStrv) arguments = g_win32_get_command_line(); // in UTF-8, which argv is not
#else
    char **arguments = argv;
#endif
    g_auto(Call) call = {0};
    g_autoptr(GError) error = NULL;
    if (!call_parse(&call, (const char *const *)arguments, &error)) {
        console_say(NULL, "%s\n%s", error->message,
                    _("Usage: photorbit [OPTION...] IN OUT [SETTINGS...]; see photorbit --help."));
        return EXIT_WRONG_CALL;
    }
    if (!run(&call, &error)) {
        console_say(NULL, "%s", error->message);
        return EXIT_FAILURE;
    }
    console_clear_bar();
    return EXIT_SUCCESS;
}
