// SPDX-License-Identifier: GPL-3.0-or-later
// Presets that are kept without a name. Each is a numbered file in its collection's folder, so that
// one that is broken or newer harms no other.
#ifndef PHOTORBIT_COLLECTION_H
#define PHOTORBIT_COLLECTION_H

#include "preset-file.h"

#define PHOTORBIT_FAVORITES "favorites"
#define PHOTORBIT_CANCELLED "cancelled"

// The newest first.
GPtrArray *photorbit_collection_paths(const char *collection);

// The number in the name of one of those files.
guint photorbit_collection_number(const char *path);

gboolean photorbit_collection_add(const char *collection, const PhotorbitPreset *preset,
                                  GError **error);

// Deletes all but the newest `count` of this genre. What cannot be read stays.
void photorbit_collection_trim(const char *collection, const PhotorbitTable *genre, int count);

#endif
