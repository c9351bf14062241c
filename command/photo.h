// SPDX-License-Identifier: GPL-3.0-or-later
// A photo's file, made ready for the library.
#ifndef PHOTO_H
#define PHOTO_H

#include "files/space.h"
#include "library.h"

typedef struct {
    Raster *raster;
    Space *space;
    PhotorbitImage *image;
} Photo;

// Only the pixels as they are stored, upright.
Raster *load_raster(const char *path, GError **error);

// Says so on the console if it leaves pages out, or has to guess at colours.
Photo *photo_load(const char *path, GError **error);
// Frees the pixels as they were stored, which only an animation's fingerprint needs.
void photo_drop_stored_pixels(Photo *photo);
void photo_free(Photo *photo);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Photo, photo_free)

#endif
