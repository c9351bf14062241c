// SPDX-License-Identifier: GPL-3.0-or-later
// A small copy of a photo in 8-bit sRGB, which is alike at any resolution, depth or colour space.
#ifndef PHOTORBIT_MINIATURE_H
#define PHOTORBIT_MINIATURE_H

#include "engine/photo/photo.h"

typedef struct {
    int width, height;
    guint8 (*pixels)[4]; // red, green and blue over a middle grey, and alpha
} PhotorbitMiniature;

// Its time does not grow with the photo, of which it reads at most 16 pixels for each of its own.
PhotorbitMiniature *photorbit_miniature_new(const PhotorbitPhoto *photo,
                                            const PhotorbitSpace *space);
void photorbit_miniature_free(PhotorbitMiniature *miniature);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitMiniature, photorbit_miniature_free)

// In a miniature's pixels, from its top left corner.
typedef struct {
    double x, y, diameter;
} PhotorbitCircle;

#endif
