// SPDX-License-Identifier: GPL-3.0-or-later
// Each stump is asked about all remaining windows in turn, which leaves no branch to mispredict.
#include "cascade.h"

#include <math.h>
#include <string.h>

// In levels of 255. Dividing by less would make faces of noise.
#define LEAST_DEVIATION 5.0F
enum { RUN = 8, HAAR_RUN = 4 };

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

// Stumps are asked about a run of neighbouring windows at once.
typedef struct {
    int count, starts[PHOTORBIT_MOST_WINDOWS];
    int lanes[PHOTORBIT_MOST_WINDOWS]; // for each window, counted through all runs
} Runs;

static void cover_with_runs(const Windows *windows, int length, Runs *runs)
{
    runs->count = 0;
    for (int i = 0, start = -length; i < windows->count; i++) {
        gboolean is_beyond = windows->corners[i] >= start + length;
        start = is_beyond ? windows->corners[i] : start;
        runs->count += is_beyond;
        runs->starts[runs->count - 1] = start;
        runs->lanes[i] = (runs->count - 1) * length + windows->corners[i] - start;
    }
}

typedef guint32 Corners __attribute__((vector_size(4 * HAAR_RUN), aligned(4)));
typedef gint32 Wholes __attribute__((vector_size(4 * HAAR_RUN)));
typedef float Floats __attribute__((vector_size(4 * HAAR_RUN)));

// Floats hold these sums exactly.
static inline Floats box_sums(const guint32 *corner, int across, int down)
{
    Corners sums = *(const Corners *)corner - *(const Corners *)(corner + across) -
                   *(const Corners *)(corner + down) + *(const Corners *)(corner + down + across);
    return __builtin_convertvector((Wholes)sums, Floats);
}

static inline void ask_haar(const PhotorbitHaarStump *stump, int box_count,
                            const PhotorbitSums *sums, const Runs *runs, const Floats *contrasts,
                            Floats *votes)
{
    int starts[3], downs[3];
    for (int box = 0; box < box_count; box++) {
        starts[box] = stump->boxes[box].y * sums->stride + stump->boxes[box].x;
        downs[box] = stump->boxes[box].height * sums->stride;
    }
    Wholes below = (Wholes)(stump->votes[0] - (Floats){0}),
           otherwise = (Wholes)(stump->votes[1] - (Floats){0});
    for (int i = 0; i < runs->count; i++) {
        Floats sum = {0};
        for (int box = 0; box < box_count; box++)
            sum += box_sums(sums->greys + runs->starts[i] + starts[box], stump->boxes[box].width,
                            downs[box]) *
                   (float)stump->boxes[box].weight;
        Wholes is_below = sum < contrasts[i] * stump->threshold;
        votes[i] += (Floats)((is_below & below) | (~is_below & otherwise));
    }
}

static void poll_haar(const PhotorbitHaarStump *stumps, int count, const PhotorbitSums *sums,
                      Windows *windows)
{
    Runs runs;
    cover_with_runs(windows, HAAR_RUN, &runs);
    Floats contrasts[PHOTORBIT_MOST_WINDOWS], votes[PHOTORBIT_MOST_WINDOWS];
    memset(contrasts, 0, runs.count * sizeof *contrasts);
    memset(votes, 0, runs.count * sizeof *votes);
    for (int i = 0; i < windows->count; i++)
        contrasts[runs.lanes[i] / HAAR_RUN][runs.lanes[i] % HAAR_RUN] = windows->contrasts[i];
    for (const PhotorbitHaarStump *stump = stumps; stump < stumps + count; stump++) {
        if (stump->boxes[2].weight)
            ask_haar(stump, 3, sums, &runs, contrasts, votes);
        else
            ask_haar(stump, 2, sums, &runs, contrasts, votes);
    }
    for (int i = 0; i < windows->count; i++)
        windows->votes[i] = votes[runs.lanes[i] / HAAR_RUN][runs.lanes[i] % HAAR_RUN];
}

typedef guint16 Run __attribute__((vector_size(2 * RUN), aligned(2)));
typedef gint16 SignedRun __attribute__((vector_size(2 * RUN)));

// A bit for each cell that is no darker than the middle, clockwise from 128 at the top left.
static inline Run patterns_at(const guint16 *row, const int columns[4], gsize down)
{
    static const int clockwise[8][2] = {{0, 0}, {1, 0}, {2, 0}, {2, 1},
                                        {2, 2}, {1, 2}, {0, 2}, {0, 1}};
    Run strips[4][3], darker = {0};
    // Odd rows flip the top bit of every cell's sum, since SSE2 compares only signed numbers.
    for (int y = 0; y < 4; y++, row += down)
        for (int x = 0; x < 3; x++)
            strips[y][x] =
                (*(const Run *)(row + columns[x + 1]) - *(const Run *)(row + columns[x])) ^
                (guint16)(y % 2 << 15);
    SignedRun middle = (SignedRun)(strips[2][1] - strips[1][1]);
#pragma GCC unroll 8
    for (int cell = 0; cell < 8; cell++) {
        int x = clockwise[cell][0], y = clockwise[cell][1];
        darker += darker - (Run)(middle > (SignedRun)(strips[y + 1][x] - strips[y][x]));
    }
    return darker ^ 255;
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

static void poll_patterns(const PhotorbitPatternStump *stumps, int count, const PhotorbitSums *sums,
                          Windows *windows)
{
    Runs runs;
    cover_with_runs(windows, RUN, &runs);
    for (int i = 0; i < count; i++)
        ask_pattern(&stumps[i], sums, &runs, windows);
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
    Windows left;
    left.count = count;
    left.corners = windows;
    memset(left.votes, 0, count * sizeof *left.votes);
    memset(left.contrasts, 0, count * sizeof *left.contrasts);
    if (cascade->haar_stumps)
        measure_contrasts(cascade, sums, &left);
    for (int stage = 0, stump = 0; stage < stage_count && left.count > 0; stage++) {
        int end = cascade->stages[stage].end;
        if (cascade->haar_stumps)
            poll_haar(cascade->haar_stumps + stump, end - stump, sums, &left);
        else
            poll_patterns(cascade->pattern_stumps + stump, end - stump, sums, &left);
        stump = end;
        keep_passed(&left, cascade->stages[stage].least_votes);
    }
    return left.count;
}
