// SPDX-License-Identifier: GPL-3.0-or-later
// Finding and keeping presets: built in, in the user's folder, or at a path.
#ifndef PHOTORBIT_PRESET_H
#define PHOTORBIT_PRESET_H

#include "preset-file.h"

#define PHOTORBIT_PRESET_EXTENSION ".preset"

// A path has a folder separator in it or ends in ".preset". Anything else is a name, looked up in
// the user's folder first, so that a new built-in never changes what an old script does.
PhotorbitPreset *photorbit_preset_load(const char *name_or_path, GError **error);

PhotorbitPreset *photorbit_preset_read(const char *path, GError **error);

// Writes the whole file or nothing, and makes its folder. A file that is there and cannot be read
// as a preset, being broken or newer, is never replaced.
gboolean photorbit_preset_write(const PhotorbitPreset *preset, const char *path, GError **error);

// The paths of the user's presets, in the order of their names.
GPtrArray *photorbit_own_presets(void);

// The file's name without its extension, in UTF-8.
char *photorbit_preset_name_of(const char *path);

// Where the user's preset with this title is, or would be.
char *photorbit_preset_path_for(const char *title);

// What a dialog opens on: the genre's first built-in still that shows the photo.
PhotorbitSettings *photorbit_first_look(const PhotorbitTable *genre);

#endif
