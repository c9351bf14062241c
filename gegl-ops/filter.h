// SPDX-License-Identifier: GPL-3.0-or-later
// Filtering a buffer as the operations do, for programs that link this code.
#ifndef PHOTORBIT_FILTER_H
#define PHOTORBIT_FILTER_H

#include <gegl.h>

#include "engine/base/progress.h"
#include "engine/scene/maps.h"
#include "remap.h"

// Fills the extent of `picture` with that part of the fractal of `photo`. It needs none of GEGL's
// modules. FALSE with no error if cancelled.
gboolean photorbit_filter(GeglBuffer *photo, const PhotorbitSettings *settings, GeglBuffer *picture,
                          const PhotorbitProgress *progress, GError **error);
typedef struct {
    GeglBuffer *map;
    PhotorbitMapFormat format;
    GeglBuffer *photos[PHOTORBIT_MOST_PHOTOS]; // at least one, and NULL after the last
    const PhotorbitSettings *settings;
} PhotorbitRemapping;

// The same for photorbit:remap, which needs GEGL's own modules. Cancelling takes effect between
// chunks.
gboolean photorbit_filter_through_map(const PhotorbitRemapping *remapping, GeglBuffer *picture,
                                      const PhotorbitProgress *progress, GError **error);

#endif
