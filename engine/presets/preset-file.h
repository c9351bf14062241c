// SPDX-License-Identifier: GPL-3.0-or-later
// The preset file format, which docs/presets.md describes. Parasites and last values use it too.
#ifndef PHOTORBIT_PRESET_FILE_H
#define PHOTORBIT_PRESET_FILE_H

#include "engine/animation/animation.h"

typedef struct {
    PhotorbitSettings *settings;
    GTree *notes;                  // the header's entries, such as "title", by names in lower case
    GPtrArray *warnings;           // of the text that it was read from
    GPtrArray *named;              // the rows of the settings that that text has
    PhotorbitAnimation *animation; // NULL, or one whose first key has those settings
} PhotorbitPreset;

// Copies the settings.
PhotorbitPreset *photorbit_preset_new(const PhotorbitSettings *settings);
// Copies all but the range of frames, which belongs to one run.
PhotorbitPreset *photorbit_preset_of_animation(const PhotorbitAnimation *animation);
void photorbit_preset_free(PhotorbitPreset *preset);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitPreset, photorbit_preset_free)

// Gives it what `current` has of the settings that belong to the photo, unless it names them.
void photorbit_preset_keep_photo_settings(PhotorbitPreset *preset,
                                          const PhotorbitSettings *current);

// NULL if there is no such note, or it is empty.
const char *photorbit_preset_get_note(const PhotorbitPreset *preset, const char *name);
// A note is one line: control characters become spaces.
void photorbit_preset_set_note(PhotorbitPreset *preset, const char *name, const char *text);

// Fails with the line and the cause. `text` is UTF-8.
PhotorbitPreset *photorbit_preset_parse(const char *text, GError **error);
char *photorbit_preset_format(const PhotorbitPreset *preset);

#endif
