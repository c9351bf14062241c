// SPDX-License-Identifier: GPL-3.0-or-later
// An order's settings that belong to the photo and not to the look: the subject, the fit and a
// Droste picture's hole. They stay when the look changes, and must not reach another photo.
#ifndef PHOTORBIT_PHOTO_SETTINGS_H
#define PHOTORBIT_PHOTO_SETTINGS_H

#include "order.h"

gboolean photorbit_photo_settings_equal(const PhotorbitSettings *a, const PhotorbitSettings *b);
gboolean photorbit_names_photo_settings(const PhotorbitPreset *preset);

// Gives those of `from` to the order and all its keys; with NULL, the defaults.
void photorbit_order_set_photo_settings(PhotorbitOrder *order, const PhotorbitSettings *from);

#endif
