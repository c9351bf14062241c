// SPDX-License-Identifier: GPL-3.0-or-later
// The values of one table's settings, as a whole.
#ifndef PHOTORBIT_SETTINGS_H
#define PHOTORBIT_SETTINGS_H

#include "value.h"

// Settings with the defaults.
PhotorbitSettings *photorbit_settings_new(const PhotorbitTable *table);
PhotorbitSettings *photorbit_settings_copy(const PhotorbitSettings *settings);
void photorbit_settings_free(PhotorbitSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitSettings, photorbit_settings_free)

gboolean photorbit_setting_is_default(const PhotorbitSetting *setting,
                                      const PhotorbitSettings *settings);
gboolean photorbit_settings_equal(const PhotorbitSettings *a, const PhotorbitSettings *b);

// Copies the settings that belong to the photo and not to the look, as far as both tables have
// them, but for the rows in `except`, which may be NULL. With no `from` they get their defaults.
void photorbit_copy_photo_settings(const PhotorbitSettings *from, PhotorbitSettings *to,
                                   GPtrArray *except);

// Brings every number within its range.
void photorbit_settings_clamp(PhotorbitSettings *settings);

// Checks settings whose fields were written directly, but for formulas and the palette, which are
// judged only when a scene uses them.
gboolean photorbit_settings_check(const PhotorbitSettings *settings, GError **error);

#endif
