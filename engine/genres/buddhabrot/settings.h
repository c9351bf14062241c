// SPDX-License-Identifier: GPL-3.0-or-later
// The settings of a Buddhabrot.
#ifndef PHOTORBIT_BUDDHABROT_SETTINGS_H
#define PHOTORBIT_BUDDHABROT_SETTINGS_H

#include "engine/density/settings.h"

#define PHOTORBIT_BUDDHABROT_COLORINGS(X) \
    PHOTORBIT_DOT_COLORINGS(X)            \
    X(DOTS_BY_CHANNEL, "limits", N_("Three limits"), )

#define PHOTORBIT_ORBITS(X)                                   \
    X(ORBITS_ESCAPING, "escaping", N_("Those that escape"), ) \
    X(ORBITS_STAYING, "staying", N_("Those that stay"), )

#define PHOTORBIT_SAMPLINGS(X)                                  \
    X(SAMPLING_AUTO, "auto", N_("Automatic"), )                 \
    X(SAMPLING_IMPORTANCE, "importance", N_("By importance"), ) \
    X(SAMPLING_UNIFORM, "uniform", N_("Uniform"), )

enum { PHOTORBIT_ORBITS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_SAMPLINGS(PHOTORBIT_CONSTANT) };

typedef struct {
    PhotorbitDensitySettings density;
    int orbits, sampling;
    gboolean uses_symmetry;
    int red_limit, green_limit, blue_limit, iterations, shortest;
} PhotorbitBuddhabrotSettings;

extern const PhotorbitSetting photorbit_buddhabrot_rows[];

// Writable if `settings` are.
static inline PhotorbitBuddhabrotSettings *
photorbit_buddhabrot_settings(const PhotorbitSettings *settings)
{
    return (PhotorbitBuddhabrotSettings *)settings;
}

#endif
