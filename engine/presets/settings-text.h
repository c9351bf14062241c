// SPDX-License-Identifier: GPL-3.0-or-later
// Settings as one line of text: fractal=mandelbrot zoom=2.5 origin='-0.7 + 0.1i'.
#ifndef PHOTORBIT_SETTINGS_TEXT_H
#define PHOTORBIT_SETTINGS_TEXT_H

#include "preset-file.h"

// Whether it is all of a preset file, which the functions below take in place of settings text.
gboolean photorbit_is_preset_file(const char *text);

// The defaults, then the text's preset if it names one, then the text's other values. The
// picture is an orbit trap unless the preset or genre= says otherwise.
PhotorbitSettings *photorbit_settings_from_text(const char *text, GError **error);

// The same for a caller that has use for only one genre.
PhotorbitSettings *photorbit_settings_from_text_as(const PhotorbitTable *table, const char *text,
                                                   GError **error);

// The same with a preset's keys, and with the timing's settings. `genre` is the one to assume.
PhotorbitAnimation *photorbit_animation_from_text(const PhotorbitTable *table, const char *text,
                                                  GError **error);

// The same for text that takes the place of `current`, which has the genre to assume. The settings
// that belong to the photo stay, unless the text or its preset names them.
PhotorbitAnimation *photorbit_animation_from_text_over(const PhotorbitSettings *current,
                                                       const char *text, GError **error);

// What works, but was probably not meant, a line each. NULL if there is nothing, or if the text is
// refused. `table` is the one to assume.
char *photorbit_warnings_of_text(const PhotorbitTable *table, const char *text);
char *photorbit_warnings_of_preset(const PhotorbitPreset *preset);

// The settings that differ from their defaults.
char *photorbit_settings_to_text(const PhotorbitSettings *settings);

#endif
