// SPDX-License-Identifier: GPL-3.0-or-later
#include "gimp.h"

#include <gio/gio.h>
#include <stdatomic.h>
#include <string.h>

#include "../failure.h"

enum { POLL_TIME = 10000 }; // microseconds

// In place of the user's, which may keep profiles out of files.
static const char preferences[] = "(temp-path \"${PHOTORBIT_SCRATCH}\")\n"
                                  "(swap-path \"${PHOTORBIT_SCRATCH}\")\n"
                                  "(export-color-profile yes)\n"
                                  "(export-metadata-exif no)\n"
                                  "(export-metadata-xmp no)\n"
                                  "(export-metadata-iptc no)\n"
                                  "(save-document-history no)\n"
                                  "(thumbnail-size none)\n";

Gimp gimp_find(void)
{
    char *program = g_find_program_in_path("gimp-console-3");
    return program ? (Gimp){program, 3} : (Gimp){g_find_program_in_path("gimp-console-2.10"), 2};
}

static GSubprocess *start(Gimp gimp, const char *script, const char *folder, GError **error)
{
    g_autofree char *gimprc = g_build_filename(folder, "gimprc", NULL);
    if (!g_file_set_contents_full(gimprc, preferences, -1, G_FILE_SET_CONTENTS_NONE, 0600, error))
        return NULL;
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
    g_subprocess_launcher_set_cwd(launcher, folder);
    g_subprocess_launcher_setenv(launcher, "PHOTORBIT_SCRATCH", folder, TRUE);
    g_subprocess_launcher_setenv(launcher, "LANGUAGE", "en", TRUE);
    // After a mistake in one command, GIMP 2.10 goes on to the next; GIMP 3 needs --quit.
    return g_subprocess_launcher_spawn(
        launcher, error, gimp.program, "--no-interface", "--no-data", "--no-fonts", "--no-shm",
        "--stack-trace-mode=never", "--gimprc", gimprc,
        "--batch-interpreter=plug-in-script-fu-eval", "--batch", script,
        gimp.version == 2 ? "--batch=(gimp-quit 1)" : "--quit", NULL);
}

typedef struct {
    GSubprocess *process;
    gboolean (*is_cancelled)(void);
    atomic_bool has_ended;
} Watch;

static gpointer end_if_cancelled(gpointer data)
{
    const Watch *watch = data;
    while (!watch->has_ended && !watch->is_cancelled())
        g_usleep(POLL_TIME);
    if (!watch->has_ended)
        g_subprocess_force_exit(watch->process);
    return NULL;
}

// The plug-ins share GIMP's output, so its end shows that none of them can still write a file.
static char *read_to_the_end(GSubprocess *process)
{
    GString *output = g_string_new(NULL);
    g_autoptr(GDataInputStream) lines =
        g_data_input_stream_new(g_subprocess_get_stdout_pipe(process));
    for (char *line; (line = g_data_input_stream_read_line(lines, NULL, NULL, NULL));
         g_free(line)) {
        g_string_append_printf(output, "%s\n", line);
        // Without Script-Fu, GIMP 2.10 would wait for ever.
        if (strstr(line, "Batch mode disabled"))
            g_subprocess_force_exit(process);
    }
    return g_string_free(output, FALSE);
}

char *gimp_run(Gimp gimp, const char *script, const char *folder, gboolean (*is_cancelled)(void),
               GError **error)
{
    g_autoptr(GSubprocess) process = start(gimp, script, folder, error);
    if (!process)
        return NULL;
    Watch watch = {process, is_cancelled, FALSE};
    GThread *watcher = g_thread_new("watcher", end_if_cancelled, &watch);
    g_autofree char *output = read_to_the_end(process);
    g_subprocess_wait(process, NULL, NULL);
    watch.has_ended = TRUE;
    g_thread_join(watcher);
    return !is_cancelled() || fail_as_cancelled(error) ? g_steal_pointer(&output) : NULL;
}
