// SPDX-License-Identifier: GPL-3.0-or-later
// How many samples a scene takes, and of what kind.
#ifndef PHOTORBIT_TRAP_SAMPLING_H
#define PHOTORBIT_TRAP_SAMPLING_H

#include "engine/scene/scene.h"
#include "settings.h"

// The settings' quality, or draft where more samples would do harm.
int photorbit_quality_needed(const PhotorbitChoices *choices, const PhotorbitTrapSettings *settings,
                             const PhotorbitScene *scene);

// Once all other choices are made.
void photorbit_spend_samples(PhotorbitChoices *choices, const PhotorbitTrapSettings *settings,
                             int quality, const PhotorbitScene *scene);
// Then gives every pixel the same number.
void photorbit_spend_evenly(PhotorbitChoices *choices, int quality);

// In the even grid whose quality adaptive sampling aims at, with a margin.
float photorbit_rival_quads(const PhotorbitChoices *choices, int quality,
                            const PhotorbitScene *scene, const PhotorbitPhoto *photo);

#endif
