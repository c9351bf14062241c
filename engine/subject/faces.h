// SPDX-License-Identifier: GPL-3.0-or-later
// The main face of a photo.
#ifndef PHOTORBIT_FACES_H
#define PHOTORBIT_FACES_H

#include "miniature.h"

// The circle round the whole head of a person or a cat. FALSE if there is none.
gboolean photorbit_find_head(const PhotorbitMiniature *miniature, PhotorbitCircle *head);

#endif
