// SPDX-License-Identifier: GPL-3.0-or-later
// A grid of thumbnails of the user's photo. Clicking one adopts its settings.
#ifndef PHOTORBIT_GALLERY_H
#define PHOTORBIT_GALLERY_H

#include <gtk/gtk.h>

#include "ui/document.h"

typedef struct {
    const char *name;        // for screen readers
    const char *caption;     // or NULL
    const char *description; // or NULL; without settings, why there are none
    const PhotorbitSettings *settings;
    const PhotorbitAnimation *animation; // that begins with them, or NULL
    GtkWidget *button;                   // shown beside the caption, or NULL
} PhotorbitTile;

GtkWidget *photorbit_gallery_new(PhotorbitDocument *document);
// Copies what it needs of `tile`.
void photorbit_gallery_add(GtkWidget *gallery, const PhotorbitTile *tile);
void photorbit_gallery_clear(GtkWidget *gallery);

// Whether the document has the look of one of the thumbnails.
gboolean photorbit_gallery_has_current(GtkWidget *gallery);

#endif
