// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each pixel as many quads as it needs. shaders/quads.h has the method.
#ifndef PHOTORBIT_ADAPTIVE_SAMPLING_H
#define PHOTORBIT_ADAPTIVE_SAMPLING_H

#include "scouting.h"
#include "shaders/grade.h"

// `first` is where the sampler holds the tile's first pixel.
static void add_first_quads(Sampler *sampler, PhotorbitArea tile, int first)
{
    Choices *choices = sampler->batch.choices;
    sampler->is_refining = 0;
    for (int y = -1; y <= tile.height; y++) {
        for (int x = -1, at = first + y * ROW - 1; x <= tile.width; x++, at++) {
            if (!choices->has_scouts)
                forget_pixel(sampler, at);
            if (sampler->scout_weight[at] == INFINITY)
                continue;
            for (int quad = 0; quad < choices->first_quads; quad++)
                add_quad(sampler, at, tile.x + x, tile.y + y, quad, 1, (float)choices->first_quads);
        }
    }
    flush_quads(sampler);
}

static void add_wanted_quads(Sampler *sampler, PhotorbitArea tile, int first, float eagerness)
{
    Choices *choices = sampler->batch.choices;
    float wanted[TILE][TILE];
    for (int y = 0; y < tile.height; y++)
        for (int x = 0, at = first + y * ROW; x < tile.width; x++, at++)
            wanted[y][x] = sampler->scout_weight[at] == INFINITY
                               ? 0
                               : quads_wanted(choices, eagerness, sampler->mean + at,
                                              sampler->variance + at, ROW);
    sampler->is_refining = 1;
    for (int y = 0; y < tile.height; y++) {
        for (int x = 0, at = first + y * ROW; x < tile.width; x++, at++) {
            for (int quad = choices->first_quads; quad_weight(wanted[y][x], quad) > 0; quad++)
                add_quad(sampler, at, tile.x + x, tile.y + y, quad, quad_weight(wanted[y][x], quad),
                         wanted[y][x]);
        }
    }
    flush_quads(sampler);
}

// Returns the means, in rows that are ROW long.
static const rgba *sample_tile(Sampler *sampler, PhotorbitArea tile, float eagerness)
{
    PhotorbitArea cells = photorbit_cells_round(tile);
    int first = (tile.y - cells.y) * ROW + tile.x - cells.x;
    if (sampler->batch.choices->has_scouts)
        scout(sampler, cells, eagerness);
    add_first_quads(sampler, tile, first);
    add_wanted_quads(sampler, tile, first, eagerness);
    return sampler->mean + first;
}

static void sample_area(Sampler *sampler, const PhotorbitScene *scene, PhotorbitArea area,
                        rgba *out)
{
    PhotorbitBlocks tiles = {area, TILE, TILE};
    for (int index = 0;
         index < photorbit_blocks_count(tiles) && !photorbit_is_cancelled(scene->progress);
         index++) {
        PhotorbitArea tile = photorbit_blocks_get(tiles, index);
        const rgba *means = sample_tile(sampler, tile, photorbit_trap_scene(scene)->eagerness);
        rgba *row = out + (gsize)(tile.y - area.y) * area.width + (tile.x - area.x);
        for (int y = 0; y < tile.height; y++, row += area.width)
            for (int x = 0; x < tile.width; x++)
                row[x] = finish_pixel(&scene->grade, means[y * ROW + x]);
    }
}

#endif
