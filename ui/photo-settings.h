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

// subject=auto and fit=auto, as the dialog begins with any photo.
void photorbit_order_find_anew(PhotorbitOrder *order);

// A copy for the next photo, which finds its own, unless the order has made no use of them.
PhotorbitOrder *photorbit_order_for_any_photo(const PhotorbitOrder *order);

#endif
