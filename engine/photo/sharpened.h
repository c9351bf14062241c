// SPDX-License-Identifier: GPL-3.0-or-later
// A photo with its edges enhanced, kept for as long as those edges stay.
#ifndef PHOTORBIT_SHARPENED_H
#define PHOTORBIT_SHARPENED_H

#include "edges.h"

// Starts zeroed, and serves one photo.
typedef struct {
    PhotorbitPhoto *photo;
    PhotorbitEdges edges;
} PhotorbitSharpened;

// `plain` itself if the edges are left alone. NULL with no error if cancelled.
const PhotorbitPhoto *photorbit_sharpened_get(PhotorbitSharpened *kept, const PhotorbitPhoto *plain,
                                              const PhotorbitSpace *space, PhotorbitEdges edges,
                                              int threads, const PhotorbitProgress *progress,
                                              GError **error);

void photorbit_sharpened_clear(PhotorbitSharpened *kept);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PhotorbitSharpened, photorbit_sharpened_clear)

#endif
