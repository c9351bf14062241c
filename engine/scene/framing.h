// SPDX-License-Identifier: GPL-3.0-or-later
// Making a look suit a photo: its subject, and the picture's shape.
#ifndef PHOTORBIT_FRAMING_H
#define PHOTORBIT_FRAMING_H

#include "genre.h"

// Whether a setting is left for the photo to decide, as by subject=auto.
gboolean photorbit_awaits_photo(const PhotorbitSettings *settings);

// Turns all such settings into numbers. The photo has not been sharpened.
void photorbit_settle(PhotorbitSettings *settings, const PhotorbitPhoto *photo,
                      const PhotorbitSpace *space);

// The output's size, in which a side of 0 stands for the photo's.
PhotorbitArea photorbit_picture_area(const PhotorbitSettings *settings, int photo_width,
                                     int photo_height);

// Settings that give the same picture of such a photo with no `fit`.
PhotorbitSettings *photorbit_fitted(const PhotorbitSettings *settings, int photo_width,
                                    int photo_height);

// Follows a motion on the picture, whose size the settings and the photo's give.
void photorbit_move(const PhotorbitMovable *movable, PhotorbitSettings *settings,
                    PhotorbitMotion motion, int photo_width, int photo_height);

#endif
