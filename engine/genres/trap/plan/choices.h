// SPDX-License-Identifier: GPL-3.0-or-later
// What the settings' choices come to, once "auto" and the colouring have had their say.
#ifndef PHOTORBIT_CHOICES_H
#define PHOTORBIT_CHOICES_H

#include "settings.h"

int photorbit_plane_of(const PhotorbitTrapSettings *settings);
int photorbit_ending_of(const PhotorbitTrapSettings *settings);
int photorbit_mode_of(const PhotorbitTrapSettings *settings);
gboolean photorbit_is_shaded(const PhotorbitTrapSettings *settings);
gboolean photorbit_has_warp(const PhotorbitTrapSettings *settings);
// Its copies are the photo at m, perhaps shaded.
gboolean photorbit_shows_plain_photo(const PhotorbitTrapSettings *settings);

// For the genre's row: a fractal, shape or colouring hands over to its formula as "custom".
const char *photorbit_trap_stand_in(const PhotorbitSetting *setting,
                                    const PhotorbitSettings *settings);
void photorbit_trap_put_in_force(const PhotorbitSetting *setting, PhotorbitSettings *settings);

// Takes back what was spelled out, if the user has turned from their own formula to a built-in.
void photorbit_trap_follow_edit(const PhotorbitSettings *before, PhotorbitSettings *after);

#endif
