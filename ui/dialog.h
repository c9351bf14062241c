// SPDX-License-Identifier: GPL-3.0-or-later
// The dialogs, as a host sees them.
#ifndef PHOTORBIT_DIALOG_H
#define PHOTORBIT_DIALOG_H

#include "gegl-ops/filter.h"
#include "host.h"

// Whether a window can be opened. Call it once, before the next.
gboolean photorbit_dialog_connect(void);

// Lets the user work from `start`. Returns the order that was accepted, or NULL. Cancelled work is
// kept, or `error` says why not.
PhotorbitOrder *photorbit_dialog_run(const PhotorbitHost *host, const PhotorbitOrder *start,
                                     GError **error);

// Which photos to paint through a coordinate map.
typedef struct {
    PhotorbitMapFormat format;
    int count;
    int photos[PHOTORBIT_MOST_PHOTOS]; // places among the candidates, in turn
} PhotorbitRemapChoice;

// The host's layer is the map, and `candidates` are PhotorbitLayers; small copies will do for all.
// Changes `choice`, and returns whether it was accepted.
gboolean photorbit_remap_dialog_run(const PhotorbitHost *host, const GArray *candidates,
                                    PhotorbitRemapChoice *choice);

#endif
