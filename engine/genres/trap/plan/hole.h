// SPDX-License-Identifier: GPL-3.0-or-later
// Finding the hole of a Droste picture.
#ifndef PHOTORBIT_HOLE_H
#define PHOTORBIT_HOLE_H

#include "engine/photo/photo.h"
#include "settings.h"

// For the genre's row. The subject has been settled.
gboolean photorbit_awaits_hole(const PhotorbitSettings *settings);
void photorbit_settle_hole(PhotorbitSettings *settings, const PhotorbitPhoto *photo);

#endif
