// SPDX-License-Identifier: GPL-3.0-or-later
// Ever smaller copies of a photo, for samples that stand for many of its pixels.
#ifndef PHOTORBIT_PYRAMID_H
#define PHOTORBIT_PYRAMID_H

#include "engine/base/progress.h"
#include "photo.h"

// From the photo's present pixels, with a cut-out's distances. No kernel may be reading it.
void photorbit_photo_build_pyramid(PhotorbitPhoto *photo, int threads,
                                   const PhotorbitProgress *progress);

#endif
