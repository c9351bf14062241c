// SPDX-License-Identifier: GPL-3.0-or-later
// The sample photos, pasted onto backgrounds.
#ifndef TESTS_MONTAGE_H
#define TESTS_MONTAGE_H

#include "fixtures.h"

// From data/photos.
Picture *sample_photo(const char *name);

// Random greys and colours that vary over `grain` pixels.
Picture *texture(int width, int height, int grain, guint32 seed);

typedef struct {
    double from_x, from_y, to_x, to_y; // this place of the photo comes to that one, in pixels
    double scale, degrees;             // clockwise
    gboolean is_mirrored;
} Placement;

void paste(Picture *background, const Picture *photo, Placement placement);
Picture *scaled(const Picture *photo, double scale);

#endif
