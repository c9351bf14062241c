// SPDX-License-Identifier: GPL-3.0-or-later
// Finding presets: built in, in the user's folder, or at a path.
#ifndef PHOTORBIT_PRESET_H
#define PHOTORBIT_PRESET_H

#include "settings.h"

// A path has a folder separator in it or ends in ".preset". Anything else is a name, looked up in
// the user's folder first, so that a new built-in never changes what an old script does.
PhotorbitSettings *photorbit_preset_load(const char *name_or_path, GError **error);

#endif
