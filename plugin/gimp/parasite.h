// SPDX-License-Identifier: GPL-3.0-or-later
// The parasite in which a picture remembers its settings, and the layer that was its photo.
#ifndef PHOTORBIT_PARASITE_H
#define PHOTORBIT_PARASITE_H

#include "engine/presets/preset-file.h"

// Each can be undone. An image that remembered the same as its layer goes on doing so.
void photorbit_remember_in_layer(gint32 layer, const PhotorbitSettings *settings, gint32 photo);
void photorbit_remember_in_image(gint32 image, const PhotorbitSettings *settings, gint32 photo);
void photorbit_remember_animation(gint32 image, const PhotorbitAnimation *animation, gint32 photo);
void photorbit_forget_in_layer(gint32 layer);

// For an image that the plug-in has loaded, of which GIMP 3 does not know the file.
void photorbit_remember_file(gint32 image, const char *uri);

// NULL with no error if the drawable remembers nothing. A frame recalls its image's animation.
PhotorbitPreset *photorbit_recall(gint32 drawable, GError **error);

// A sample of its pixels finds a photo again in any image, even after it was closed and reopened.
char *photorbit_fingerprint_of(gint32 drawable);

// The photo that `picture` was made of, by what it recalled; -1 if that is not open.
gint32 photorbit_find_photo(gint32 picture, const PhotorbitPreset *recalled);

// What all open images and their layers remember, as PhotorbitPresets titled with their names.
GPtrArray *photorbit_recall_all(void);

#endif
