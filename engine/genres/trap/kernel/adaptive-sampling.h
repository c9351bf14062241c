// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each pixel as many quads as it needs. shaders/quads.h has the method.
#ifndef PHOTORBIT_ADAPTIVE_SAMPLING_H
#define PHOTORBIT_ADAPTIVE_SAMPLING_H

#include "engine/base/area.h"
#include "sampler.h"
#include "shaders/grade.h"

static void sample_tile(Sampler *sampler, PhotorbitArea tile, float eagerness)
{
    Choices *choices = sampler->batch.choices;
    float wanted[TILE][TILE];
    sampler->is_refining = 0;
    for (int y = 0; y < tile.height + 2; y++)
        for (int x = 0; x < tile.width + 2; x++)
            add_first_quads(sampler, y * ROW + x, tile.x + x - 1, tile.y + y - 1,
                            (float)choices->first_quads);
    flush_quads(sampler);

    for (int y = 0; y < tile.height; y++)
        for (int x = 0, at = (y + 1) * ROW + 1; x < tile.width; x++, at++)
            wanted[y][x] =
                quads_wanted(choices, eagerness, sampler->mean + at, sampler->variance + at, ROW);
    sampler->is_refining = 1;
    for (int y = 0; y < tile.height; y++) {
        for (int x = 0, at = (y + 1) * ROW + 1; x < tile.width; x++, at++) {
            for (int quad = choices->first_quads; quad_weight(wanted[y][x], quad) > 0; quad++)
                add_quad(sampler, at, tile.x + x, tile.y + y, quad, quad_weight(wanted[y][x], quad),
                         wanted[y][x]);
        }
    }
    flush_quads(sampler);
}

static void sample_area(Sampler *sampler, const PhotorbitScene *scene, PhotorbitArea area,
                        rgba *out)
{
    PhotorbitBlocks tiles = {area, TILE, TILE};
    for (int index = 0;
         index < photorbit_blocks_count(tiles) && !photorbit_is_cancelled(scene->progress);
         index++) {
        PhotorbitArea tile = photorbit_blocks_get(tiles, index);
        sample_tile(sampler, tile, photorbit_trap_scene(scene)->eagerness);
        rgba *row = out + (gsize)(tile.y - area.y) * area.width + (tile.x - area.x);
        for (int y = 0; y < tile.height; y++, row += area.width)
            for (int x = 0; x < tile.width; x++)
                row[x] = finish_pixel(&scene->grade, sampler->mean[(y + 1) * ROW + x + 1]);
    }
}

#endif
