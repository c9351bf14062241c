// SPDX-License-Identifier: GPL-3.0-or-later
// The command line.
#ifndef CALL_H
#define CALL_H

#include <glib.h>

typedef struct {
    gboolean wants_help, wants_version, wants_presets, wants_settings, wants_sheet, wants_subject;
    char *map, *map_format; // NULL unless given
    GStrv more_photos;      // likewise
    GStrv words;            // the arguments that are no options
    const char *in, *out;
    char *settings; // text
} Call;

// Fails for a wrong call.
gboolean call_parse(Call *call, const char *const *arguments, GError **error);
void call_clear(Call *call);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, call_clear)

void call_print_help(void);

#endif
