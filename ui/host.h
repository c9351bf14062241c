// SPDX-License-Identifier: GPL-3.0-or-later
// What a host tells the dialog about its image and its preferences.
#ifndef PHOTORBIT_HOST_H
#define PHOTORBIT_HOST_H

#include <gegl.h>

#include "order.h"

typedef struct {
    const char *name;
    GeglBuffer *pixels; // its extent starts at (0, 0)
} PhotorbitLayer;

typedef struct {
    int width, height;
} PhotorbitSize;

static inline PhotorbitSize photorbit_layer_size(const PhotorbitLayer *layer)
{
    const GeglRectangle *extent = gegl_buffer_get_extent(layer->pixels);
    return (PhotorbitSize){extent->width, extent->height};
}

// For a host that allocated both.
static inline void photorbit_layer_clear(PhotorbitLayer *layer)
{
    g_free((char *)layer->name);
    g_clear_object(&layer->pixels);
}

typedef struct {
    char *name, *stops; // the stops are a value for `palette`
} PhotorbitGradient;

// The photo that a layer was made from, while that is not open.
typedef struct {
    // NULL if there is none such. Makes a file the host's `original`; with no `path`, the photo's
    // own if that is unchanged. Not to be called while buffers are being read.
    gboolean (*open)(gpointer data, const char *path, gboolean *is_the_same, GError **error);
    gpointer data;
} PhotorbitClosedPhoto;

// The dialog reads the buffers from threads of its own, and is done with them when it returns.
typedef struct {
    PhotorbitLayer layer;    // the one that is being filtered
    PhotorbitLayer original; // the photo that Photorbit made `layer` from; no pixels if unknown
    PhotorbitClosedPhoto closed;
    GeglBuffer *selection; // NULL when everything is selected
    int layer_x, layer_y;  // where the layer lies on the selection
    gboolean keeps_alpha;  // the layer's transparency cannot change

    // What the filters on `layer` make of it, which is the photo for one more; no pixels if it has
    // none.
    PhotorbitLayer filtered;
    int filtered_x, filtered_y; // a blur reaches beyond its layer

    gboolean has_filters;                         // that stay editable
    const char *refusals[PHOTORBIT_DESTINATIONS]; // why a destination is ruled out, or NULL
    GPtrArray *remembered; // a titled PhotorbitPreset for each open layer that has one, or NULL
    GArray *gradients;     // the host's own PhotorbitGradients, or NULL
    const char *notice;    // shown at the start, or NULL

    gboolean manages_color;
    gboolean asks_system_for_profile;
    GBytes *monitor_profile; // ICC; NULL for sRGB
    gboolean prefers_dark;
    gulong x11_parent; // the window to stay above, or 0
} PhotorbitHost;

#endif
