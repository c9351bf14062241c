// SPDX-License-Identifier: GPL-3.0-or-later
// The shelves on which dialogs show the built-in presets, and searching among presets.
#ifndef PHOTORBIT_CATEGORIES_H
#define PHOTORBIT_CATEGORIES_H

#include "preset-file.h"

// In the order of display. Ends with a NULL name.
extern const PhotorbitChoice photorbit_categories[];

// The one that its note `category` names, or NULL.
const PhotorbitChoice *photorbit_category_of(const PhotorbitPreset *preset);

// Whether each word of `search` is somewhere in `text`, whatever their case and accents. Both are
// UTF-8.
gboolean photorbit_search_finds(const char *search, const char *text);

#endif
