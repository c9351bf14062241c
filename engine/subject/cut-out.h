// SPDX-License-Identifier: GPL-3.0-or-later
// A subject that has been cut out of its background.
#ifndef PHOTORBIT_CUT_OUT_H
#define PHOTORBIT_CUT_OUT_H

#include "miniature.h"

// The smallest circle round what is opaque, stray specks aside. FALSE if transparency does not
// outline a shape, as with a hole or a border.
gboolean photorbit_find_cut_out(const PhotorbitMiniature *miniature, PhotorbitCircle *circle);

#endif
