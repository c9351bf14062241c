// SPDX-License-Identifier: GPL-3.0-or-later
#include "console.h"

#include <stdio.h>
#include <string.h>

#include "files/failure.h"

#ifdef G_OS_WIN32
#include <io.h>
#include <windows.h>
#endif

enum { BAR_WIDTH = 30 };

static int part, parts = 1;
static char shown[80]; // the bar that is on the screen, if any

#ifdef G_OS_WIN32
// GLib would put text into a code page, which lacks most letters. Files and pipes get UTF-8.
static void print_to(FILE *stream, const char *text)
{
    HANDLE console = (HANDLE)_get_osfhandle(fileno(stream));
    glong length = 0;
    g_autofree gunichar2 *wide = g_utf8_to_utf16(text, -1, NULL, &length, NULL);
    DWORD mode = 0, written = 0;
    if (!wide || !GetConsoleMode(console, &mode) ||
        !WriteConsoleW(console, wide, length, &written, NULL))
        fputs(text, stream);
    fflush(stream);
}

static void print_output(const char *text)
{
    print_to(stdout, text);
}

static void print_error(const char *text)
{
    print_to(stderr, text);
}
#endif

void console_init(void)
{
#ifdef G_OS_WIN32
    g_set_print_handler(print_output);
    g_set_printerr_handler(print_error);
#endif
}

void console_say(const char *path, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *name = path ? printable(path) : NULL;
    console_clear_bar();
    g_printerr("photorbit: %s%s%s\n", name ? name : "", name ? ": " : "", message);
}

void console_begin_part(int index, int count)
{
    part = index;
    parts = count;
}

void console_report(double done, G_GNUC_UNUSED void *unused)
{
    // This is GLib's portable test for a terminal.
    if (!g_log_writer_supports_color(fileno(stderr)))
        return;
    double whole = (part + CLAMP(done, 0, 1)) / parts;
    char bar[BAR_WIDTH + 1] = "", line[sizeof shown];
    memset(bar, '#', (gsize)(whole * BAR_WIDTH));
    int length = g_snprintf(line, sizeof line, "[%-*s] %3d%%", BAR_WIDTH, bar, (int)(100 * whole));
    if (parts > 1)
        g_snprintf(line + length, sizeof line - length, "  %d/%d", part + 1, parts);
    if (g_str_equal(line, shown))
        return;
    g_strlcpy(shown, line, sizeof shown);
    g_printerr("\r%s", shown);
}

void console_clear_bar(void)
{
    if (shown[0])
        g_printerr("\r%*s\r", (int)strlen(shown), "");
    shown[0] = 0;
}
