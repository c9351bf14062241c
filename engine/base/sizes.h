// SPDX-License-Identifier: GPL-3.0-or-later
// Lengths as people type them.
#ifndef PHOTORBIT_SIZES_H
#define PHOTORBIT_SIZES_H

#include <glib.h>

#define PHOTORBIT_CENTIMETRES_AN_INCH 2.54

// Reads a whole number of pixels, or a length such as 30cm, 297 mm, 8in or 8,5" at this many pixels
// an inch. `pixels` is not rounded.
gboolean photorbit_parse_side(const char *text, int resolution, double *pixels);

#endif
