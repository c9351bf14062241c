// SPDX-License-Identifier: GPL-3.0-or-later
// Decoding a TIFF page's pixels, in whichever of the many ways they are stored.
#ifndef TIFF_PIXELS_H
#define TIFF_PIXELS_H

#include "../raster.h"
#include "tiff-stream.h"

// Of the page that `tiff` is at. Gives the raster its size, model, alpha and depth too.
gboolean tiff_read_pixels(TIFF *tiff, Raster *raster, GError **error);

#endif
