// SPDX-License-Identifier: GPL-3.0-or-later
// Each stump is asked about all remaining windows in turn, which leaves no branch to mispredict.
#include "cascade.h"

#include <math.h>

// In levels of 255. Dividing by less would make faces of noise.
#define LEAST_DEVIATION 5.0F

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

typedef guint32 Corners __attribute__((vector_size(16)));
typedef gint32 Cells __attribute__((vector_size(16)));

static inline Corners corners_along(const guint32 *row, gsize step)
{
    return (Corners){row[0], row[step], row[2 * step], row[3 * step]};
}

// The three cells between two rows of corners.
static inline Cells cells_between(Corners above, Corners below)
{
    Corners strips = below - above;
    return (Cells)((Corners){strips[1], strips[2], strips[3], strips[3]} - strips);
}

// A bit for each cell that is no darker than the middle, clockwise from 128 at the top left.
static inline int pattern_at(const guint32 *corner, gsize across, gsize down)
{
    Corners first = corners_along(corner, across), second = corners_along(corner + down, across),
            third = corners_along(corner + 2 * down, across),
            fourth = corners_along(corner + 3 * down, across);
    Cells middle = cells_between(second, third);
    Cells bits = ((cells_between(first, second) >= middle[1]) & (Cells){128, 64, 32}) |
                 ((middle >= middle[1]) & (Cells){1, 0, 16}) |
                 ((cells_between(third, fourth) >= middle[1]) & (Cells){2, 4, 8});
    return bits[0] | bits[1] | bits[2];
}

static void ask_pattern(const PhotorbitPatternStump *stump, const PhotorbitSums *sums,
                        Windows *windows)
{
    gsize stride = sums->stride;
    const guint32 *first = sums->greys + stump->first_cell.y * stride + stump->first_cell.x;
    gsize across = stump->first_cell.width, down = stump->first_cell.height * stride;
    for (int i = 0; i < windows->count; i++) {
        int pattern = pattern_at(first + windows->corners[i], across, down);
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
        for (; stump < cascade->stages[stage].end; stump++) {
            if (cascade->haar_stumps)
                ask_haar(&cascade->haar_stumps[stump], sums, &left);
            else
                ask_pattern(&cascade->pattern_stumps[stump], sums, &left);
        }
        keep_passed(&left, cascade->stages[stage].least_votes);
    }
    return left.count;
}
