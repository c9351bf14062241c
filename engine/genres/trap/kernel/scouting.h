// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the pixels of a tile that need quads. shaders/scouts.h has the method.
#ifndef PHOTORBIT_SCOUTING_H
#define PHOTORBIT_SCOUTING_H

#include "engine/base/area.h"
#include "sampler.h"
#include "shaders/scouts.h"

static void flush_scouts(Sampler *sampler)
{
    shade(&sampler->batch, place_corners(sampler), sampler->progress);
    for (int cell = 0; cell < sampler->count; cell++) {
        rgba colors[4];
        get_quad_colors(&sampler->batch, cell, colors);
        for (int corner = 0; corner < 4; corner++)
            sampler->mean[sampler->owner[cell] + scout_offset(corner, ROW)] = colors[corner];
    }
    sampler->count = 0;
}

// Makes each pixel's mean its scout. `cells` starts at the sampler's first pixel.
static void send_scouts(Sampler *sampler, PhotorbitArea cells)
{
    for (int y = 0; y < cells.height; y += 2) {
        for (int x = 0; x < cells.width; x += 2) {
            int at = sampler->count++;
            sampler->pixel_x.lane[at] = (scalar)(cells.x + x + 1);
            sampler->pixel_y.lane[at] = (scalar)(cells.y + y + 1);
            sampler->corner_x.lane[at] = sampler->corner_y.lane[at] = SCOUT_CORNER;
            sampler->quads.lane[at] = SCOUT_QUADS;
            sampler->owner[at] = y * ROW + x;
            if (sampler->count == QUADS)
                flush_scouts(sampler);
        }
    }
    flush_scouts(sampler);
}

static void scout(Sampler *sampler, PhotorbitArea cells, float eagerness)
{
    send_scouts(sampler, cells);
    for (int y = 1; y < cells.height - 1; y++) {
        for (int at = y * ROW + 1; at < y * ROW + cells.width - 1; at++) {
            sampler->scout_weight[at] =
                scout_weight(eagerness, scouts_doubt(sampler->mean + at, ROW));
            sampler->variance[at] = 0;
        }
    }
}

#endif
