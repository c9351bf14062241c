// SPDX-License-Identifier: GPL-3.0-or-later
// Everything that previews read of the host's image. It never changes, so threads share it freely.
#ifndef PHOTORBIT_SOURCE_H
#define PHOTORBIT_SOURCE_H

#include "engine/base/progress.h"
#include "engine/composing/marks.h"
#include "engine/photo/photo.h"
#include "engine/scene/scene.h"
#include "screen.h"
#include "ui/host.h"

typedef struct {
    PhotorbitPhoto *photo;
    PhotorbitPhoto *reduced; // for drafts, small enough to stay near the processor; may be `photo`
    PhotorbitPhoto *small;   // for thumbnails
    PhotorbitSpace space;
    PhotorbitScreen screen;

    PhotorbitPhoto *layer; // what the picture replaces; may be `photo`, or NULL if it cannot show
    guint8 *selection;     // a byte for each pixel of `layer`, or NULL
    PhotorbitSelected selected;
    gboolean keeps_alpha;
} PhotorbitSource;

// `photo` is one of the host's layers. NULL with no error if cancelled.
PhotorbitSource *photorbit_source_read(const PhotorbitHost *host, const PhotorbitLayer *photo,
                                       const Babl *monitor_space, const PhotorbitProgress *progress,
                                       GError **error);

PhotorbitSource *photorbit_source_ref(PhotorbitSource *source);
void photorbit_source_unref(PhotorbitSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitSource, photorbit_source_unref)

// Does to a row of pixels what the selection and a locked alpha channel will. The first lies at
// (x, y) and the next `stride` to its right, in shares of the layer's width and height.
void photorbit_source_merge(const PhotorbitSource *source, PhotorbitDestination destination,
                            gboolean drops_selection, double x, double y, double stride,
                            float *pixels, int count);

#endif
