// SPDX-License-Identifier: GPL-3.0-or-later
// The command's errors. Messages are whole sentences, after the name of the file they are about.
#ifndef FAILURE_H
#define FAILURE_H

#include <glib.h>

#define FAILURE (failure_quark())
GQuark failure_quark(void);

// These set `error` and return FALSE.
gboolean fail(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
gboolean fail_with_errno(GError **error);
gboolean fail_for_memory(GError **error);
gboolean fail_as_cancelled(GError **error);
// `detail` is a library's own message, or NULL.
gboolean fail_as_damaged(GError **error, const char *detail);

// Puts the file's name before the message, and returns FALSE.
gboolean blame(GError **error, const char *path);

// One line of UTF-8, in which control characters and stray bytes look like \xE9.
char *printable(const char *text);

#endif
