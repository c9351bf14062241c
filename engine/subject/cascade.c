// SPDX-License-Identifier: GPL-3.0-or-later
// Each stump is asked about all remaining windows in turn, which leaves no branch to mispredict.
#include "cascade.h"

#include <math.h>

// In levels of 255. Dividing by less would make faces of noise.
#define LEAST_DEVIATION 5.0F
enum { RUN = 8 };

typedef struct {
    int count;
    int *corners;
    float votes[PHOTORBIT_MOST_WINDOWS], contrasts[PHOTORBIT_MOST_WINDOWS];
} Windows;

static inline int box_sum(const guint32 *corner, int across, int down)
{
    return (int)(corner[0] - corner[across] - corner[down] + corner[down + across]);
}

// The deviation of the greys within a window's outermost pixels, times their number.
static void measure_contrasts(const PhotorbitCascade *cascade, const PhotorbitSums *sums,
                              Windows *windows)
{
    int across = cascade->width - 2, down = (cascade->height - 2) * sums->stride, kept = 0;
    double area = across * (cascade->height - 2);
    for (int i = 0; i < windows->count; i++) {
        int inside = windows->corners[i] + sums->stride + 1;
        double sum = box_sum(sums->greys + inside, across, down);
        double contrast = sqrt(area * box_sum(sums->squares + inside, across, down) - sum * sum);
        windows->corners[kept] = windows->corners[i];
        windows->contrasts[kept] = (float)contrast;
        kept += contrast >= LEAST_DEVIATION * area;
    }
    windows->count = kept;
}

static void ask_haar(const PhotorbitHaarStump *stump, const PhotorbitSums *sums, Windows *windows)
{
    int starts[3], downs[3];
    for (int box = 0; box < 3; box++) {
        starts[box] = stump->boxes[box].y * sums->stride + stump->boxes[box].x;
        downs[box] = stump->boxes[box].height * sums->stride;
    }
    int box_count = stump->boxes[2].weight ? 3 : 2;
    for (int i = 0; i < windows->count; i++) {
        const guint32 *corner = sums->greys + windows->corners[i];
        int sum = 0;
        for (int box = 0; box < box_count; box++)
            sum += stump->boxes[box].weight *
                   box_sum(corner + starts[box], stump->boxes[box].width, downs[box]);
        windows->votes[i] += stump->votes[(float)sum >= stump->threshold * windows->contrasts[i]];
    }
}

// Patterns are found for a run of neighbouring windows at once.
typedef guint16 Run __attribute__((vector_size(2 * RUN), aligned(2)));

typedef struct {
    int count, starts[PHOTORBIT_MOST_WINDOWS];
    int lanes[PHOTORBIT_MOST_WINDOWS]; // for each window, counted through all runs
} Runs;

static void cover_with_runs(const Windows *windows, Runs *runs)
{
    runs->count = 0;
    for (int i = 0, start = -RUN; i < windows->count; i++) {
        gboolean is_beyond = windows->corners[i] >= start + RUN;
        start = is_beyond ? windows->corners[i] : start;
        runs->count += is_beyond;
        runs->starts[runs->count - 1] = start;
        runs->lanes[i] = (runs->count - 1) * RUN + windows->corners[i] - start;
    }
}

// A bit for each cell that is no darker than the middle, clockwise from 128 at the top left.
static inline Run patterns_at(const guint16 *row, const int columns[4], gsize down)
{
    static const guint16 bits[3][3] = {{128, 64, 32}, {1, 0, 16}, {2, 4, 8}};
    Run strips[4][3], patterns = {0};
    for (int y = 0; y < 4; y++, row += down)
        for (int x = 0; x < 3; x++)
            strips[y][x] = *(const Run *)(row + columns[x + 1]) - *(const Run *)(row + columns[x]);
    Run middle = strips[2][1] - strips[1][1];
    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 3; x++)
            patterns |= (Run)(strips[y + 1][x] - strips[y][x] >= middle) & bits[y][x];
    return patterns;
}

static void ask_pattern(const PhotorbitPatternStump *stump, const PhotorbitSums *sums,
                        const Runs *runs, Windows *windows)
{
    int columns[4];
    for (int i = 0; i < 4; i++)
        columns[i] = photorbit_corner_index(sums, stump->first_cell.x + i * stump->first_cell.width,
                                            stump->first_cell.y);
    guint16 patterns[PHOTORBIT_MOST_WINDOWS * RUN];
    for (int i = 0; i < runs->count; i++)
        ((Run *)patterns)[i] = patterns_at(sums->low_bits + runs->starts[i], columns,
                                           (gsize)stump->first_cell.height * sums->stride);
    for (int i = 0; i < windows->count; i++) {
        int pattern = patterns[runs->lanes[i]];
        windows->votes[i] += stump->votes[~stump->patterns[pattern >> 5] >> (pattern & 31) & 1];
    }
}

static void keep_passed(Windows *windows, float least_votes)
{
    int kept = 0;
    for (int i = 0; i < windows->count; i++) {
        // Thresholds were trained on sums with other roundings.
        gboolean has_passed = windows->votes[i] >= least_votes - 1e-5F;
        windows->votes[i] = 0;
        windows->corners[kept] = windows->corners[i];
        windows->contrasts[kept] = windows->contrasts[i];
        kept += has_passed;
    }
    windows->count = kept;
}

int photorbit_cascade_sift(const PhotorbitCascade *cascade, int stage_count,
                           const PhotorbitSums *sums, int *windows, int count)
{
    Windows left = {.count = count};
    left.corners = windows;
    if (cascade->haar_stumps)
        measure_contrasts(cascade, sums, &left);
    for (int stage = 0, stump = 0; stage < stage_count && left.count > 0; stage++) {
        Runs runs;
        cover_with_runs(&left, &runs);
        for (; stump < cascade->stages[stage].end; stump++) {
            if (cascade->haar_stumps)
                ask_haar(&cascade->haar_stumps[stump], sums, &left);
            else
                ask_pattern(&cascade->pattern_stumps[stump], sums, &runs, &left);
        }
        keep_passed(&left, cascade->stages[stage].least_votes);
    }
    return left.count;
}
