// SPDX-License-Identifier: GPL-3.0-or-later
// The preset file format, which docs/presets.md describes.
#ifndef PHOTORBIT_PRESET_FILE_H
#define PHOTORBIT_PRESET_FILE_H

#include "settings.h"

// Fails with the line and the cause. `text` is UTF-8.
PhotorbitSettings *photorbit_preset_parse(const char *text, GError **error);

#endif
