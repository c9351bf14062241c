// SPDX-License-Identifier: GPL-3.0-or-later
// The large preview: where the picture lies in it, and drawing it there.
#ifndef PHOTORBIT_CANVAS_H
#define PHOTORBIT_CANVAS_H

#include <gtk/gtk.h>

#include "engine/scene/genre.h"
#include "ui/document.h"
#include "ui/preview/preview.h"

typedef struct {
    GtkWidget *widget; // the whole, with its scroll bars and progress
    GtkWidget *area;   // the part that shows the picture
    PhotorbitDocument *document;
    const PhotorbitMovable *movable;
    gboolean shows_final_pixels;  // rather than fitting the picture in
    GtkAdjustment *across, *down; // in the screen's pixels, which may be finer than GTK's

    GtkWidget *scroll_bars[2], *progress, *spinner;
    PhotorbitSize room;
    PhotorbitPreview *preview;
    PhotorbitFrame *frame;
    cairo_surface_t *photo; // while that is shown instead
    guint request;
    double moment; // of that request
} PhotorbitCanvas;

// Freed with its widget.
PhotorbitCanvas *photorbit_canvas_new(PhotorbitDocument *document);

void photorbit_canvas_set_movable(PhotorbitCanvas *canvas, const PhotorbitMovable *movable);
void photorbit_canvas_show_final_pixels(PhotorbitCanvas *canvas, gboolean shows_final_pixels);
void photorbit_canvas_show_photo(PhotorbitCanvas *canvas, gboolean shows_photo);

// Where a position in `area` lies in the picture.
PhotorbitPoint photorbit_canvas_locate(const PhotorbitCanvas *canvas, double x, double y);

#endif
