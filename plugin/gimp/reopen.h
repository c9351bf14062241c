// SPDX-License-Identifier: GPL-3.0-or-later
// Reading the closed photo that a picture was made of.
#ifndef PHOTORBIT_REOPEN_H
#define PHOTORBIT_REOPEN_H

#include "engine/presets/preset-file.h"

// The photo, in an image with no window that the caller deletes; or -1. With no `path` it takes the
// file that `picture` recalled, and fails with no error unless that still holds the photo.
gint32 photorbit_reopen_photo(gint32 picture, const PhotorbitPreset *recalled, const char *path,
                              gboolean *is_the_same, GError **error);

#endif
