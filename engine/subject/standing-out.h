// SPDX-License-Identifier: GPL-3.0-or-later
// The thing that stands out most in a photo.
#ifndef PHOTORBIT_STANDING_OUT_H
#define PHOTORBIT_STANDING_OUT_H

#include "miniature.h"

// A circle round it. FALSE if nothing does, as in a flat picture or an even texture.
gboolean photorbit_find_standing_out(const PhotorbitMiniature *miniature, PhotorbitCircle *circle);

#endif
