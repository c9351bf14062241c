// SPDX-License-Identifier: GPL-3.0-or-later
#include "failure.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

GQuark failure_quark(void)
{
    return g_quark_from_static_string("photorbit-command");
}

gboolean fail(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(FAILURE, 0, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean fail_with_errno(GError **error)
{
    return fail(error, "%s.", g_strerror(errno));
}

gboolean fail_for_memory(GError **error)
{
    return fail(error, _("There is not enough memory."));
}

// Nobody sees it, since the command then ends by its signal.
gboolean fail_as_cancelled(GError **error)
{
    return fail(error, "Cancelled.");
}

gboolean fail_as_damaged(GError **error, const char *detail)
{
    if (!detail || !*detail)
        return fail(error, _("The file is damaged or cut short."));
    g_autofree char *shown = printable(detail);
    return fail(error, _("The file is damaged or cut short (%s)."), shown);
}

gboolean blame(GError **error, const char *path)
{
    g_autofree char *shown = printable(path);
    g_prefix_error(error, "%s: ", shown);
    return FALSE;
}

char *printable(const char *text)
{
    GString *shown = g_string_new(NULL);
    while (*text) {
        gunichar character = g_utf8_get_char_validated(text, -1);
        if (g_unichar_validate(character) && !g_unichar_iscntrl(character)) {
            g_string_append_unichar(shown, character);
            text = g_utf8_next_char(text);
        } else {
            g_string_append_printf(shown, "\\x%02X", (guchar)*text++);
        }
    }
    return g_string_free(shown, FALSE);
}
