// SPDX-License-Identifier: GPL-3.0-or-later
// How many samples a scene takes, and of what kind.
#ifndef PHOTORBIT_TRAP_SAMPLING_H
#define PHOTORBIT_TRAP_SAMPLING_H

#include "scene.h"

// Once all else is planned.
void photorbit_plan_sampling(PhotorbitTrapScene *self, const PhotorbitTrapSettings *settings);

gboolean photorbit_measures_silhouette(const PhotorbitTrapScene *scene);

#endif
