// SPDX-License-Identifier: GPL-3.0-or-later
// Grids of thumbnails of the user's photo, under headings. Clicking one adopts its preset.
#ifndef PHOTORBIT_GALLERY_H
#define PHOTORBIT_GALLERY_H

#include <gtk/gtk.h>

#include "ui/document.h"

typedef struct {
    const char *name;              // for screen readers
    const char *caption;           // or NULL
    const char *description;       // or NULL; without a preset, why there is none
    const PhotorbitPreset *preset; // must last as long as the tile
    GtkWidget *button;             // shown beside the caption, or NULL
    gboolean was_cancelled;        // see photorbit_resume_cancelled()
    gconstpointer tag;             // for the filter
} PhotorbitTile;

GtkWidget *photorbit_gallery_new(PhotorbitDocument *document);
// A section shows while any of its tiles does. `heading` may be NULL.
GtkWidget *photorbit_gallery_add_section(GtkWidget *gallery, const char *heading);
void photorbit_gallery_add(GtkWidget *section, const PhotorbitTile *tile);
void photorbit_gallery_clear(GtkWidget *section);

// Shows only the tiles that `keeps` accepts, and returns whether there are any.
gboolean photorbit_gallery_filter(GtkWidget *gallery,
                                  gboolean (*keeps)(gconstpointer tag, gpointer data),
                                  gpointer data);
// As a click on the first tile that shows.
void photorbit_gallery_choose_first(GtkWidget *gallery);

// Whether the document has the look of one of the thumbnails.
gboolean photorbit_gallery_has_current(GtkWidget *gallery);

#endif
