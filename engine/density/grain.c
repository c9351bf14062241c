// SPDX-License-Identifier: GPL-3.0-or-later
#include "grain.h"

#include <stdlib.h>

enum { SPOTS_ACROSS = 24, SPOT_SIDE = 8 };

// From the differences between the diagonals of 2 x 2 cells, to which a slope adds nothing.
// Negative for a spot with no dots.
static double grain_in(const gint64 *corner, gsize across, gsize down)
{
    double squares = 0, sum = 0;
    for (int y = 0; y < SPOT_SIDE; y += 2) {
        for (int x = 0; x < SPOT_SIDE; x += 2) {
            const gint64 *cell = corner + y * down + x * across;
            double one = (double)cell[0] + (double)cell[down + across],
                   other = (double)cell[across] + (double)cell[down];
            squares += (one - other) * (one - other);
            sum += one + other;
        }
    }
    return sum > 0 ? squares / sum : -1;
}

static int compare(const void *a, const void *b)
{
    double one = *(const double *)a, other = *(const double *)b;
    return (one > other) - (one < other);
}

// The median over a lattice of spots, since some of them hold detail.
double photorbit_measure_grain(const PhotorbitDensityPlan *plan,
                               const PhotorbitHistogram *histogram, int channel)
{
    if (MIN(plan->width, plan->height) < SPOT_SIDE)
        return PHOTORBIT_WHOLE_DOT;
    double grains[SPOTS_ACROSS * SPOTS_ACROSS];
    int count = 0;
    gsize across = histogram->channels, down = across * plan->width;
    for (int spot = 0; spot < SPOTS_ACROSS * SPOTS_ACROSS; spot++) {
        int x = spot % SPOTS_ACROSS * (plan->width - SPOT_SIDE) / (SPOTS_ACROSS - 1),
            y = spot / SPOTS_ACROSS * (plan->height - SPOT_SIDE) / (SPOTS_ACROSS - 1);
        grains[count] = grain_in(histogram->cells + y * down + x * across + channel, across, down);
        count += grains[count] >= 0;
    }
    qsort(grains, count, sizeof *grains, compare);
    return count > 0 ? CLAMP(grains[count / 2], 1, PHOTORBIT_WHOLE_DOT) : PHOTORBIT_WHOLE_DOT;
}
