// SPDX-License-Identifier: GPL-3.0-or-later
// The map on which the constant c is picked. Places are in pixels from its middle, with y down.
#ifndef PHOTORBIT_C_MAP_H
#define PHOTORBIT_C_MAP_H

#include "engine/scene/genre.h"

enum { PHOTORBIT_DEEPEST_C_MAP = 8 };

typedef struct {
    PhotorbitSettings *chart; // for the genre's PhotorbitChart; the caller sets its output size
    int level;
} PhotorbitCMap;

// Takes the formula. Level 0 shows the whole set, and the others ever less of it, round c.
void photorbit_c_map_frame(PhotorbitCMap *map, const PhotorbitSettings *settings, int level);

// FALSE if it needs framing again: the formula is another, or c has left a magnified map.
gboolean photorbit_c_map_suits(const PhotorbitCMap *map, const PhotorbitSettings *settings);

void photorbit_c_map_locate(const PhotorbitCMap *map, const PhotorbitSettings *settings, double *x,
                            double *y);
void photorbit_c_map_place(const PhotorbitCMap *map, PhotorbitSettings *settings, double x,
                           double y);

#endif
