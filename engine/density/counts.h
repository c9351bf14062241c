// SPDX-License-Identifier: GPL-3.0-or-later
// The memory in which threads count dots, and bringing their counts together.
#ifndef PHOTORBIT_COUNTS_H
#define PHOTORBIT_COUNTS_H

#include "method.h"

typedef struct {
    int threads;
    PhotorbitHistogram *histograms; // one for each; they may have their cells in common
    gsize cell_count;
} PhotorbitCounts;

// It may have room for fewer threads than were asked for. Fails for want of memory, and must be
// cleared either way.
gboolean photorbit_counts_init(PhotorbitCounts *counts, const PhotorbitDensityScene *scene,
                               PhotorbitDotKinds kinds, int threads, GError **error);
void photorbit_counts_clear(PhotorbitCounts *counts);

// Moves all that has been counted into the first histogram's cells.
void photorbit_counts_merge(PhotorbitCounts *counts);

// Frees all but those cells, after which no more can be counted.
void photorbit_counts_finish(PhotorbitCounts *counts);

#endif
