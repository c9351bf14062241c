// SPDX-License-Identifier: GPL-3.0-or-later
// The photo within a hole in itself, as an orbit trap: the orbit goes from copy to copy, and the
// trap is all but the hole.
#ifndef PHOTORBIT_DROSTE_H
#define PHOTORBIT_DROSTE_H

#include "engine/scene/genre.h"
#include "settings.h"

// Places are from the photo's centre, with y up, in halves of its shorter side.
typedef struct {
    double _Complex corner; // the photo's top right one
    double _Complex subject, hole;
    double _Complex center; // in which the copies vanish
    double _Complex twist;  // the power to which the way from there is raised
    double core;            // a radius round it that is well inside the hole
} PhotorbitDroste;

PhotorbitDroste photorbit_droste_of(const PhotorbitTrapSettings *settings, int photo_width,
                                    int photo_height);

// The subject and the hole, for the genre's row.
gboolean photorbit_find_droste_focus(const PhotorbitSettings *settings, int photo_width,
                                     int photo_height, PhotorbitFocus *focus);

// Gives the orbit, the trap and the photo's place what a Droste picture implies.
void photorbit_spell_out_droste(PhotorbitTrapSettings *settings, int photo_width, int photo_height);

#endif
