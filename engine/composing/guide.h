// SPDX-License-Identifier: GPL-3.0-or-later
// What is drawn over the picture while something that it does not show is moved.
#ifndef PHOTORBIT_GUIDE_H
#define PHOTORBIT_GUIDE_H

#include "engine/scene/genre.h"

enum { PHOTORBIT_GUIDE_MAP_SIDE = 140 };

// The outline, in pixels from the corner of the area that is shown. If it misses that, it is given
// in a small square map instead, in whose middle a rectangle stands for the picture.
typedef struct {
    GArray *segments;
    gboolean is_in_map;
    double picture_width, picture_height; // in the map
} PhotorbitGuide;

// For an area of a picture of this size on the screen. The movable has an outline.
PhotorbitGuide photorbit_guide_to(const PhotorbitMovable *movable,
                                  const PhotorbitSettings *settings, int photo_width,
                                  int photo_height, int width, int height, PhotorbitArea shown);

static inline void photorbit_guide_clear(PhotorbitGuide *guide)
{
    g_array_unref(guide->segments);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PhotorbitGuide, photorbit_guide_clear)

#endif
