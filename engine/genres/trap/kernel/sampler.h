// SPDX-License-Identifier: GPL-3.0-or-later
// Shades quads a batch at a time, and adds each to the mean of its pixel.
#ifndef PHOTORBIT_SAMPLER_H
#define PHOTORBIT_SAMPLER_H

#include "engine/scene/cells.h"
#include "paint.h"

enum { TILE = 64, ROW = TILE + PHOTORBIT_WIDEST_BORDERS, QUADS = BATCH / 4 };

typedef struct {
    Batch batch;
    const PhotorbitProgress *progress;
    int is_refining;

    // The quads that wait for a full batch.
    Column pixel_x, pixel_y, corner_x, corner_y;
    Column quads; // how many its pixel has, which sets the blur
    float weight[QUADS];
    int owner[QUADS];
    int count;

    // By pixel of a tile with its border.
    rgba mean[ROW * ROW];
    float variance[ROW * ROW];
    float scout_weight[ROW * ROW]; // 0 without scouts
} Sampler;

// The four vectors of a group are the corners of its quads.
// Returns the number of samples.
static int place_corners(Sampler *sampler)
{
    G_STATIC_ASSERT(GROUP == 4);
    for (int quad = sampler->count; quad % LANES; quad++) {
        sampler->pixel_x.lane[quad] = sampler->pixel_y.lane[quad] = NAN;
        sampler->corner_x.lane[quad] = sampler->corner_y.lane[quad] = sampler->quads.lane[quad] = 1;
    }
    for (int group = 0; group * LANES < sampler->count; group++) {
        Complex first =
            make_complex(sampler->corner_x.vector[group], sampler->corner_y.vector[group]);
        sampler->batch.blur.vector[group] = quad_blur(first, sampler->quads.vector[group]);
        for (int corner = 0; corner < 4; corner++) {
            if (sampler->batch.choices->is_layered)
                sampler->batch.copy_blur.vector[group * GROUP + corner] =
                    blur_of_copies(corner, sampler->quads.vector[group]);
            Complex offset = quad_corner(first, corner);
            column_set(&sampler->batch.positions, group * GROUP + corner,
                       make_complex(sampler->pixel_x.vector[group] + offset.re,
                                    sampler->pixel_y.vector[group] + offset.im));
        }
    }
    return (sampler->count + LANES - 1) / LANES * GROUP_LANES;
}

SHADER void get_quad_colors(const Batch *batch, int quad, rgba colors[4])
{
    for (int corner = 0; corner < 4; corner++)
        colors[corner] = batch->colors[quad / LANES * GROUP_LANES + corner * LANES + quad % LANES];
}

static void flush_quads(Sampler *sampler)
{
    shade(&sampler->batch, place_corners(sampler), sampler->progress);
    for (int quad = 0; quad < sampler->count; quad++) {
        rgba colors[4];
        get_quad_colors(&sampler->batch, quad, colors);
        int owner = sampler->owner[quad];
        sampler->mean[owner] =
            linear_between(sampler->mean[owner], quad_mean(colors), sampler->weight[quad]);
        if (!sampler->is_refining)
            sampler->variance[owner] +=
                (quad_variance(colors) - sampler->variance[owner]) * sampler->weight[quad];
    }
    sampler->count = 0;
}

SHADER int list_quad(Sampler *sampler, int x, int y, int quad, float quads)
{
    int at = sampler->count++;
    sampler->pixel_x.lane[at] = (scalar)x + 0.5F;
    sampler->pixel_y.lane[at] = (scalar)y + 0.5F;
    sampler->corner_x.lane[at] = sampler->batch.geometry->quad_x[quad];
    sampler->corner_y.lane[at] = sampler->batch.geometry->quad_y[quad];
    sampler->quads.lane[at] = quads;
    return at;
}

// `weight` is 1 but for a pixel's last quad.
SHADER void add_quad(Sampler *sampler, int owner, int x, int y, int quad, float weight, float quads)
{
    int at = list_quad(sampler, x, y, quad, quads);
    sampler->weight[at] = quad_share(weight, quad, sampler->scout_weight[owner]);
    sampler->owner[at] = owner;
    if (sampler->count == QUADS)
        flush_quads(sampler);
}

SHADER void forget_pixel(Sampler *sampler, int owner)
{
    sampler->mean[owner] = TRANSPARENT;
    sampler->variance[owner] = sampler->scout_weight[owner] = 0;
}

#endif
