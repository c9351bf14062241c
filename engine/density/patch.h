// SPDX-License-Identifier: GPL-3.0-or-later
// A small part of a histogram as planes of floats, and taking the grain out of it.
//
// Smoothing blurs three times, each twice as wide as the last. Counts scatter by a known amount, so
// it is known how much a blur changes an even density. Where it changes more there is detail, and
// that share of the change is undone, as in Lee's filter.
#ifndef PHOTORBIT_PATCH_H
#define PHOTORBIT_PATCH_H

#include <float.h>
#include <string.h>

#include "method.h"
#include "shaders/sampling.h"

enum {
    PATCH_SIDE = 64,      // in cells, at most
    SMOOTHING_REACH = 16, // of all its blurs together
    PLANE_SIZE = (PATCH_SIDE + 2 * SMOOTHING_REACH) * (PATCH_SIDE + 2 * SMOOTHING_REACH) + LANES,
};

typedef struct {
    float counts[4][PLANE_SIZE];
    float blurred[4][PLANE_SIZE], detail[PLANE_SIZE], spare[PLANE_SIZE];
    int channels, width, height; // the margin included
} Patch;

SHADER const gint64 *cell_at(const PhotorbitDensityPlan *plan, const PhotorbitHistogram *histogram,
                             gsize x, gsize y)
{
    return histogram->cells + (y * plan->width + x) * histogram->channels;
}

// Beyond its ends a histogram goes on as its mirror image.
static void patch_read(Patch *patch, const PhotorbitDensityPlan *plan,
                       const PhotorbitHistogram *histogram, PhotorbitArea cells)
{
    static const gint64 nothing[4];
    int channels = plan->coloring == DOTS_BY_CHANNEL ? 3 : histogram->channels, at = 0;
    for (int row = cells.y; row < cells.y + cells.height; row++) {
        gsize y = wrap_index(row, plan->height, WRAP_MIRROR);
        for (int column = cells.x; column < cells.x + cells.width; column++, at++) {
            gsize x = wrap_index(column, plan->width, WRAP_MIRROR);
            const gint64 *cell = cell_at(plan, histogram, x, y), *opposite = nothing;
            if (plan->mirror == PHOTORBIT_MIRROR_ROWS)
                opposite = cell_at(plan, histogram, x, plan->height - 1 - y);
            else if (plan->mirror == PHOTORBIT_MIRROR_COLUMNS)
                opposite = cell_at(plan, histogram, plan->width - 1 - x, y);
            for (int channel = 0; channel < channels; channel++)
                patch->counts[channel][at] = (float)(cell[channel] + opposite[channel]);
        }
    }
    for (int channel = 0; channel < channels; channel++)
        memset(patch->counts[channel] + at, 0, sizeof(real));
    patch->channels = channels;
    patch->width = cells.width;
    patch->height = cells.height;
}

// A plane is taken as one long row. What runs over an edge spoils only the margin.
SHADER void blur_line(const float *restrict from, float *restrict to, int count, int gap)
{
    memcpy(to, from, gap * sizeof *to);
    for (int at = gap; at < count - gap; at++)
        to[at] = (from[at - gap] + from[at + gap]) * 0.25F + from[at] * 0.5F;
    memcpy(to + count - gap, from + count - gap, gap * sizeof *to);
}

// By weights of 1, 2 and 1, `gap` cells apart. It may be in place.
static void patch_blur(Patch *patch, const float *from, float *to, int gap)
{
    blur_line(from, patch->spare, patch->width * patch->height, gap);
    blur_line(patch->spare, to, patch->width * patch->height, gap * patch->width);
}

// A dark dot makes less grain in red, green and blue than a white one.
static void patch_allow_for_colors(Patch *patch)
{
    for (int at = 0; at < patch->width * patch->height; at++) {
        float amount = patch->blurred[3][at] + 1, all = amount;
        for (int channel = 0; channel < 3; channel++)
            all += fabsf(patch->blurred[channel][at]);
        patch->detail[at] *= 4 * amount / all;
    }
}

// Leaves the square of what the blur changes, over the variance of an even density's counts.
static void patch_find_detail(Patch *patch, const double grain[4], int gap)
{
    int count = patch->width * patch->height;
    memset(patch->detail, 0, count * sizeof(float));
    for (int channel = 0; channel < patch->channels; channel++) {
        patch_blur(patch, patch->counts[channel], patch->blurred[channel], gap);
        float share = (float)(1 / (grain[channel] * patch->channels));
        for (int at = 0; at < count; at++) {
            float mean = patch->blurred[channel][at], change = patch->counts[channel][at] - mean;
            patch->detail[at] += change / (fabsf(mean) + 1) * change * share;
        }
    }
    if (patch->channels == 4)
        patch_allow_for_colors(patch);
    patch_blur(patch, patch->detail, patch->detail, 1);
    patch_blur(patch, patch->detail, patch->detail, 2);
}

// All channels are blurred alike, so no colour is made up.
static void patch_smooth(Patch *patch, const double grain[4], float smoothing)
{
    // The detail that each blur finds in grain alone: the sum of the squares of its change to a
    // dot.
    static const float in_grain[] = {0.6406F, 0.07446F, 0.01435F};
    int count = patch->width * patch->height;
    for (int level = 0; level < (int)G_N_ELEMENTS(in_grain); level++) {
        patch_find_detail(patch, grain, 1 << level);
        float least = fmaxf(2.2F * smoothing * in_grain[level], FLT_MIN), *blurring = patch->detail;
        // It lets go gently, or chance would leave specks, and then wholly, or a line would glow.
        for (int at = 0; at < count; at++) {
            float grain_share = least / (patch->detail[at] > least ? patch->detail[at] : least);
            float cube = grain_share * grain_share * grain_share;
            blurring[at] = cube * (4 - 3 * grain_share);
        }
        for (int channel = 0; channel < patch->channels; channel++)
            for (int at = 0; at < count; at++)
                patch->counts[channel][at] +=
                    blurring[at] * (patch->blurred[channel][at] - patch->counts[channel][at]);
    }
}

#endif
