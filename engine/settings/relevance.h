// SPDX-License-Identifier: GPL-3.0-or-later
// Which settings matter to a picture, so that dialogs can hide the rest.
#ifndef PHOTORBIT_RELEVANCE_H
#define PHOTORBIT_RELEVANCE_H

#include "settings.h"

gboolean photorbit_setting_has_effect(const PhotorbitSetting *setting,
                                      const PhotorbitSettings *settings);

// The same by name; FALSE if the genre has no such setting.
gboolean photorbit_matters(const char *name, const PhotorbitSettings *settings);

// Whether one of the user's formulas that has an effect names this variable.
gboolean photorbit_is_in_a_formula(const char *variable, const PhotorbitSettings *settings);

// A copy in which each setting that lapses, and is hidden, has its default.
PhotorbitSettings *photorbit_settings_in_force(const PhotorbitSettings *settings);

#endif
