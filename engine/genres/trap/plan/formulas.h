// SPDX-License-Identifier: GPL-3.0-or-later
// The formulas that settings hold or name, compiled for a scene.
#ifndef PHOTORBIT_FORMULAS_H
#define PHOTORBIT_FORMULAS_H

#include "engine/language/compiler.h"
#include "engine/language/program.h"
#include "engine/photo/photo.h"
#include "settings.h"

// Each is empty where the kernels' own code does the job.
typedef struct {
    PhotorbitProgram step;  // the next z
    PhotorbitProgram gauge; // the distance from the trap
    PhotorbitProgram paint; // a point's colour, with the warp and the shading
} PhotorbitPrograms;

// Fails with the setting's name, the line, the column and the cause.
gboolean photorbit_programs_init(PhotorbitPrograms *programs, const PhotorbitTrapSettings *settings,
                                 int photo_width, int photo_height, const PhotorbitSpace *space,
                                 GError **error);

PhotorbitMistake photorbit_trap_find_mistake(const PhotorbitSettings *settings,
                                             GPtrArray *warnings);

#endif
