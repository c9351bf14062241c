// SPDX-License-Identifier: GPL-3.0-or-later
// How much each part of a photo stands out from the background.
#ifndef PHOTORBIT_SALIENCY_H
#define PHOTORBIT_SALIENCY_H

#include "miniature.h"

// A coarse map of the whole photo.
typedef struct {
    int width, height;
    float values[]; // differences of colour, in levels of 255
} PhotorbitSaliency;

// Free it with g_free().
PhotorbitSaliency *photorbit_saliency_new(const PhotorbitMiniature *miniature);

#endif
