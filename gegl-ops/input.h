// SPDX-License-Identifier: GPL-3.0-or-later
// Turning a GEGL buffer into the engine's photo.
#ifndef PHOTORBIT_INPUT_H
#define PHOTORBIT_INPUT_H

#include <gegl.h>

#include "engine/base/progress.h"
#include "engine/photo/edges.h"

// Everything that a prepared photo depends on, but for the input's pixels.
typedef struct {
    GeglRectangle area;
    const Babl *format; // from photorbit_working_format()
    PhotorbitEdges edges;
    gboolean may_be_compact;
    gboolean needs_subject; // which must be found before the photo is sharpened
} PhotorbitRecipe;

// Premultiplied linear RGBA in `space`, which may be NULL.
const Babl *photorbit_working_format(const Babl *space);
PhotorbitSpace photorbit_space_of(const Babl *format);

// As many as GEGL is configured for.
int photorbit_thread_count(void);

gboolean photorbit_recipe_equal(const PhotorbitRecipe *a, const PhotorbitRecipe *b);
PhotorbitPhoto *photorbit_photo_from_buffer(GeglBuffer *buffer, const PhotorbitRecipe *recipe,
                                            const PhotorbitProgress *progress, GError **error);

#endif
