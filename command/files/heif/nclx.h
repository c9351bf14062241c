// SPDX-License-Identifier: GPL-3.0-or-later
// Colours that are named by the numbers of ITU-T H.273, in place of a profile.
#ifndef NCLX_H
#define NCLX_H

#include "../raster.h"
#include "objects.h"

// Whether its light goes beyond white, and so needs floats.
gboolean nclx_is_hdr(const HeifNclx *nclx);
// Turns such a pixel's stored values into linear light, in which a sheet of paper is 1.
void nclx_expand(const HeifNclx *nclx, float pixel[3]);
// NULL for sRGB. For HDR it describes the expanded light.
GBytes *nclx_profile(const HeifNclx *nclx);

#endif
