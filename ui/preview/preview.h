// SPDX-License-Identifier: GPL-3.0-or-later
// The live preview: renders off the main thread, coarse to fine, and drops stale work.
#ifndef PHOTORBIT_PREVIEW_H
#define PHOTORBIT_PREVIEW_H

#include <cairo.h>

#include "engine/base/area.h"
#include "source.h"

typedef struct {
    guint request;            // what photorbit_preview_request() returned
    GError *error;            // if set, nothing below is
    cairo_surface_t *surface; // ARGB32, in the monitor's colours
    int width, height;        // of the whole picture
    PhotorbitArea area;       // the part of it that the surface shows
    int step;                 // how many of its pixels lie along one of the surface's
    double refined;           // the share that has final pixels: 0 in a draft, 1 once settled
    gboolean reused_tracing;  // whether its request's draft ran no orbit
} PhotorbitFrame;

void photorbit_frame_free(PhotorbitFrame *frame);

// Called in the default main context, and takes the frame. One that is overtaken is left out.
typedef void PhotorbitShowFrame(PhotorbitFrame *frame, gpointer data);

typedef struct PhotorbitPreview PhotorbitPreview;

PhotorbitPreview *photorbit_preview_new(PhotorbitSource *source, PhotorbitShowFrame *show,
                                        gpointer data);
// Waits a moment for the rendering to stop.
void photorbit_preview_free(PhotorbitPreview *preview);

// Asks for `area` of the picture that these settings give, and returns at once.
guint photorbit_preview_request(PhotorbitPreview *preview, const PhotorbitSettings *settings,
                                PhotorbitArea area, PhotorbitDestination destination,
                                gboolean drops_selection);

#endif
