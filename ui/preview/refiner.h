// SPDX-License-Identifier: GPL-3.0-or-later
// Takes one request through its passes, from the coarsest draft to the final pixels, and keeps what
// the next request may share with it.
#ifndef PHOTORBIT_REFINER_H
#define PHOTORBIT_REFINER_H

#include "preview.h"

typedef struct {
    guint number;
    PhotorbitSettings *settings;
    PhotorbitArea area;
    PhotorbitDestination destination;
    gboolean drops_selection;
} PhotorbitRequest;

typedef struct PhotorbitRefiner PhotorbitRefiner;

// `post` is called on the rendering thread.
PhotorbitRefiner *photorbit_refiner_new(PhotorbitSource *source, const PhotorbitProgress *progress,
                                        PhotorbitShowFrame *post, gpointer data);
void photorbit_refiner_free(PhotorbitRefiner *refiner);

void photorbit_refiner_render(PhotorbitRefiner *refiner, const PhotorbitRequest *request);

#endif
