// SPDX-License-Identifier: GPL-3.0-or-later
// Settings as one line of text: fractal=mandelbrot zoom=2.5 origin='-0.7 + 0.1i'.
#ifndef PHOTORBIT_SETTINGS_TEXT_H
#define PHOTORBIT_SETTINGS_TEXT_H

#include "settings.h"

// The defaults, then the text's preset if it names one, then the text's other values.
PhotorbitSettings *photorbit_settings_from_text(const char *text, GError **error);

// The settings that differ from their defaults.
char *photorbit_settings_to_text(const PhotorbitSettings *settings);

#endif
