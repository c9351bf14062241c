// SPDX-License-Identifier: GPL-3.0-or-later
// How many samples a scene takes, and of what kind.
#ifndef PHOTORBIT_TRAP_SAMPLING_H
#define PHOTORBIT_TRAP_SAMPLING_H

#include "scene.h"

// Once all else is planned.
void photorbit_plan_sampling(PhotorbitTrapScene *self, const PhotorbitTrapSettings *settings);

// In the even grid whose quality adaptive sampling aims at, with a margin.
float photorbit_rival_quads(const PhotorbitTrapScene *scene, const PhotorbitPhoto *photo);

gboolean photorbit_measures_silhouette(const PhotorbitTrapScene *scene);

#endif
