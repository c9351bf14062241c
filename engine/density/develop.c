// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a histogram's counts into pixels. Built in single precision for each instruction set.
#include <string.h>

#include "engine/base/scratch.h"
#include "engine/simd/wide-registers.h"
#include "patch.h"
#include "shaders/grade.h"

SHADER real coverage(const PhotorbitTone *tone, real density)
{
    real depth = density * tone->strength;
    if (tone->falloff == 2)
        depth *= depth;
    else if (tone->falloff != 1)
        depth = real_exp(real_log(depth) * tone->falloff);
    return 1 - real_exp(-depth);
}

// The colours of a vector of cells.
SHADER void develop_cells(const PhotorbitDensityScene *scene, const Patch *patch, int at,
                          const float density[4], rgba colors[LANES])
{
    real sums[4] = {{0}};
    for (int channel = 0; channel < patch->channels; channel++)
        memcpy(&sums[channel], patch->counts[channel] + at, sizeof(real));
    const PhotorbitTone *tone = &scene->tone;
    real parts[4];
    if (scene->plan.coloring == DOTS_INK) {
        real covered = coverage(tone, sums[0] * density[0]);
        for (int channel = 0; channel < 4; channel++)
            parts[channel] = covered * tone->ink[channel];
    } else if (scene->plan.coloring == DOTS_BY_CHANNEL) {
        for (int channel = 0; channel < 3; channel++)
            parts[channel] = coverage(tone, sums[channel] * density[channel]);
        parts[3] = real_max(parts[0], real_max(parts[1], parts[2]));
    } else {
        parts[3] = coverage(tone, sums[3] * density[3]);
        for (int channel = 0; channel < 3; channel++)
            parts[channel] = sums[channel] / real_max(sums[3], splat(1)) * parts[3];
    }
    for (int lane = 0; lane < LANES; lane++)
        colors[lane] = make_rgba(parts[0][lane], parts[1][lane], parts[2][lane], parts[3][lane]);
}

// Adds the colours of some cells to the pixels of `area` that they lie in.
static void add_patch(const PhotorbitDensityScene *scene, const PhotorbitHistogram *histogram,
                      const PhotorbitWeights *weights, PhotorbitArea cells, PhotorbitArea area,
                      rgba *pixels)
{
    PHOTORBIT_SCRATCH(Patch, patch, 1);
    int margin = scene->tone.smoothing > 0 ? SMOOTHING_REACH : 0, fineness = scene->plan.fineness;
    patch_read(patch, &scene->plan, histogram,
               (PhotorbitArea){cells.x - margin, cells.y - margin, cells.width + 2 * margin,
                               cells.height + 2 * margin});
    if (margin > 0)
        patch_smooth(patch, weights->grain, scene->tone.smoothing);

    float density[4];
    for (int channel = 0; channel < 4; channel++)
        density[channel] = (float)weights->per_count[channel];
    for (int y = 0; y < cells.height; y++) {
        rgba *pixel = pixels + (gsize)((cells.y + y) / fineness - area.y) * area.width +
                      (cells.x / fineness - area.x);
        for (int x = 0, taken = cells.x % fineness; x < cells.width; x += LANES) {
            rgba colors[LANES];
            develop_cells(scene, patch, (y + margin) * patch->width + x + margin, density, colors);
            for (int lane = 0; lane < MIN(LANES, cells.width - x); lane++) {
                *pixel += colors[lane];
                if (++taken == fineness) {
                    taken = 0;
                    pixel++;
                }
            }
        }
    }
}

// A patch holds whole pixels or a part of one, so each is summed in one order whatever the area.
static int patch_side_from(int cell, int end, int fineness)
{
    return fineness <= PATCH_SIDE ? MIN(PATCH_SIDE / fineness * fineness, end - cell)
                                  : MIN(PATCH_SIDE, fineness - cell % fineness);
}

void PHOTORBIT_KERNEL(const PhotorbitDensityScene *scene, const PhotorbitHistogram *histogram,
                      const PhotorbitWeights *weights, PhotorbitArea area, float *out)
{
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    int fineness = scene->plan.fineness;
    int right = (area.x + area.width) * fineness, bottom = (area.y + area.height) * fineness;
    gsize count = (gsize)area.width * area.height;
    rgba *pixels = (rgba *)out;
    memset(pixels, 0, count * sizeof *pixels);
    PhotorbitArea cells;
    for (cells.y = area.y * fineness; cells.y < bottom; cells.y += cells.height) {
        cells.height = patch_side_from(cells.y, bottom, fineness);
        for (cells.x = area.x * fineness; cells.x < right; cells.x += cells.width) {
            cells.width = patch_side_from(cells.x, right, fineness);
            add_patch(scene, histogram, weights, cells, area, pixels);
        }
    }
    for (gsize i = 0; i < count; i++)
        pixels[i] = finish_pixel(&scene->base.grade, pixels[i] / (float)(fineness * fineness));
}
