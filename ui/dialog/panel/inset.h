// SPDX-License-Identifier: GPL-3.0-or-later
// The whole photo, small, with its marks to drag and resize.
#ifndef PHOTORBIT_INSET_H
#define PHOTORBIT_INSET_H

#include <gtk/gtk.h>

#include "ui/marks.h"

// `picked` is told when the pointer takes hold of a mark.
GtkWidget *photorbit_inset_new(PhotorbitDocument *document,
                               void (*picked)(gpointer data, PhotorbitMarkKind kind),
                               gpointer data);
// The mark that stands out, and that the keys move.
void photorbit_inset_choose(GtkWidget *inset, PhotorbitMarkKind kind);

#endif
