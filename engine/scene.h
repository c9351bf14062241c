// SPDX-License-Identifier: GPL-3.0-or-later
// Settings, worked out for one size of photo into the numbers that the kernels read.
#ifndef PHOTORBIT_SCENE_H
#define PHOTORBIT_SCENE_H

#include "photo.h"
#include "settings.h"
#include "shaders/uniforms.h"

enum { PHOTORBIT_MAX_OUTPUT_MEGAPIXELS = 1000 };

typedef struct {
    int width, height; // of the output
    gboolean needs_double;
    PhotorbitChoices choices;
    PhotorbitSingleGeometry single_geometry;
    PhotorbitDoubleGeometry double_geometry;
    PhotorbitLook look;
} PhotorbitScene;

// Refuses bad settings, and sizes beyond the limits, without touching a pixel.
gboolean photorbit_scene_init(PhotorbitScene *scene, const PhotorbitSettings *settings,
                              int photo_width, int photo_height, const PhotorbitSpace *space,
                              GError **error);

#endif
