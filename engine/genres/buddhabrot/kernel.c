// SPDX-License-Identifier: GPL-3.0-or-later
// Melinda Green's Buddhabrot. Built in double precision for each instruction set.
#include "engine/base/scratch.h"
#include "engine/simd/wide-registers.h"
#include "importance.h"
#include "uniform.h"

void PHOTORBIT_KERNEL(const PhotorbitPasses *passes)
{
    PhotorbitSearchMemory *memory = passes->memory;
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Drawing, drawing, 1);
    drawing_begin(drawing, passes);
    const PhotorbitOrbitRules *rules = drawing->rules;
    Trial trial = {drawing->plotter.viewport, photorbit_longest_orbit(rules),
                   .seeks_window = rules->sampling == SAMPLING_IMPORTANCE,
                   .needs_staying = rules->orbits == ORBITS_STAYING, .progress = passes->progress};
    if (trial.seeks_window) {
        PHOTORBIT_SCRATCH(Search, search, 1);
        search->chains = &memory->chains;
        search->drawing = drawing;
        search->trial = trial;
        sample_by_importance(search, passes);
    } else {
        PHOTORBIT_SCRATCH(Sowing, sowing, 1);
        sowing->drawing = drawing;
        sowing->trial = trial;
        sample_uniformly(sowing, passes);
    }
    drawing_finish(drawing);
    memory->effort = drawing->effort;
}
