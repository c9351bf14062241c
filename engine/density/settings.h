// SPDX-License-Identifier: GPL-3.0-or-later
// The settings that all density pictures have, and what their rows do alike with them.
#ifndef PHOTORBIT_DENSITY_SETTINGS_H
#define PHOTORBIT_DENSITY_SETTINGS_H

#include "engine/scene/editing.h"

#define PHOTORBIT_DOT_COLORINGS(X)        \
    X(DOTS_INK, "ink", N_("Ink"), )       \
    X(DOTS_IMAGE, "image", N_("Photo"), ) \
    X(DOTS_PALETTE, "palette", N_("Palette"), )

// With the last, a genre has a picture of its own in each of red, green and blue.
enum { PHOTORBIT_DOT_COLORINGS(PHOTORBIT_CONSTANT) DOTS_BY_CHANNEL };

// A genre's struct begins with this, under the name `density`.
typedef struct {
    PhotorbitSettings base;
    PhotorbitView view;
    PhotorbitPlacement image;
    int coloring;
    PhotorbitColor ink;
    PhotorbitPaletteSettings palette;
    double strength, falloff, smoothing;
    int samples, seed;
} PhotorbitDensitySettings;

// Writable if `settings` are.
static inline PhotorbitDensitySettings *
photorbit_density_settings(const PhotorbitSettings *settings)
{
    return (PhotorbitDensitySettings *)settings;
}

gboolean photorbit_density_reads_photo(const PhotorbitSettings *settings);
int photorbit_density_photo_period(const PhotorbitSettings *settings);
void photorbit_density_adapt(PhotorbitSettings *settings, PhotorbitPurpose purpose);
extern const PhotorbitMovable *const photorbit_density_movables[];

#endif
