// SPDX-License-Identifier: GPL-3.0-or-later
// Running the console of an installed GIMP.
#ifndef GIMP_H
#define GIMP_H

#include <glib.h>

typedef struct {
    char *program;
    int version; // 2 or 3
} Gimp;

// The newest on the PATH. The caller frees the program, which is NULL if there is none.
Gimp gimp_find(void);

// Runs Script-Fu in `folder`, where GIMP also keeps its own temporary files. Returns what GIMP
// printed, in English, once it and its plug-ins have ended.
char *gimp_run(Gimp gimp, const char *script, const char *folder, gboolean (*is_cancelled)(void),
               GError **error);

#endif
