// SPDX-License-Identifier: GPL-3.0-or-later
// Fitting a picture's transparency to its drawable. Pictures are in the drawable's coordinates.
#ifndef PHOTORBIT_ALPHA_H
#define PHOTORBIT_ALPHA_H

#include <gegl.h>

// Whether `picture`, which has alpha, is less than opaque at any selected pixel.
gboolean photorbit_shows_through_selection(gint32 drawable, GeglBuffer *picture);

// Gives `picture` the alpha of `original`, filling with black what it does not cover of that.
void photorbit_keep_alpha(GeglBuffer *picture, GeglBuffer *original);

#endif
