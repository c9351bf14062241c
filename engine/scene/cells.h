// SPDX-License-Identifier: GPL-3.0-or-later
// The pixels that must be sampled for an area to be rendered.
#ifndef PHOTORBIT_CELLS_H
#define PHOTORBIT_CELLS_H

#include "engine/base/area.h"

enum { PHOTORBIT_WIDEST_BORDERS = 6 }; // on two opposite sides together

// A pixel looks at its neighbours' quads, and those at their neighbours' scouts, which come in
// cells of 2 x 2 pixels. shaders/scouts.h has the method.
static inline PhotorbitArea photorbit_cells_round(PhotorbitArea area)
{
    int left = (area.x - 2) & ~1, right = (area.x + area.width + 3) & ~1;
    int top = (area.y - 2) & ~1, bottom = (area.y + area.height + 3) & ~1;
    return (PhotorbitArea){left, top, right - left, bottom - top};
}

#endif
