// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each pixel as many quads as it needs. shaders/quads.h has the method.
#ifndef PHOTORBIT_ADAPTIVE_SAMPLING_H
#define PHOTORBIT_ADAPTIVE_SAMPLING_H

#include "engine/base/area.h"
#include "paint.h"
#include "shaders/grade.h"

enum { TILE = 64, ROW = TILE + 2, QUADS = BATCH / 4, SURVEYED = 4096 };
#define MOST_SURVEYED_STEPS 1e7
#define GOLDEN_SECTION 0.6180339887498949
// For each first quad: the four of the even grid that is to be matched, and a margin. One first
// quad tells less of a pixel than several, and needs the wider.
#define RIVAL_QUADS(first_quads) ((first_quads) > 1 ? 4.7 : 5.4)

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
    sampler->weight[at] = weight / ((float)quad + weight);
    sampler->owner[at] = owner;
    if (sampler->count == QUADS)
        flush_quads(sampler);
}

SHADER void add_first_quads(Sampler *sampler, int owner, int x, int y, float quads)
{
    sampler->mean[owner] = TRANSPARENT;
    sampler->variance[owner] = 0;
    for (int quad = 0; quad < sampler->batch.choices->first_quads; quad++)
        add_quad(sampler, owner, x, y, quad, 1, quads);
}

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

// Means over pixels that are scattered across the picture.
typedef struct {
    double spread, variance;
} Survey;

static Survey survey_pixels(Sampler *sampler, int width, int height, float quads)
{
    G_STATIC_ASSERT(SURVEYED <= ROW * ROW);
    // No pixel can be shown before this is done, so long orbits get a smaller survey.
    double affordable = MOST_SURVEYED_STEPS / (sampler->batch.choices->iterations + 1);
    int pixels = (int)CLAMP(fmin((double)width * height / 8, affordable), 256, SURVEYED);
    sampler->is_refining = 0;
    for (int i = 0; i < pixels; i++)
        add_first_quads(sampler, i, (int)(fmod(0.5 + i * GOLDEN_SECTION, 1) * width),
                        (int)((i + 0.5) / pixels * height), quads);
    flush_quads(sampler);
    // In a picture that is all but flat, no pixel needs more.
    Survey survey = {1e-4, 1e-6};
    for (int i = 0; i < pixels; i++) {
        survey.spread += sqrtf(sampler->variance[i]) / (float)pixels;
        survey.variance += sampler->variance[i] / (float)pixels;
    }
    return survey;
}

// With quads in proportion to each pixel's spread (Neyman's allocation), spread / variance leaves
// the error that the same number in every pixel would. The two tuned factors take some credit for
// the prefilter, and give more to detail so sparse that first quads often miss it.
static float find_eagerness(Sampler *sampler, int width, int height)
{
    Choices *choices = sampler->batch.choices;
    Survey found = survey_pixels(sampler, width, height, (float)choices->first_quads);
    Survey unblurred =
        choices->prefilters ? survey_pixels(sampler, width, height, INFINITY) : found;
    double evenness = found.spread * found.spread / found.variance;
    return (float)(RIVAL_QUADS(choices->first_quads) * choices->first_quads * found.spread /
                   found.variance * pow(found.variance / unblurred.variance, 0.6) *
                   pow(evenness / 0.4, -0.1));
}

#endif
