// SPDX-License-Identifier: GPL-3.0-or-later
#include "counts.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/base/error.h"
#include "engine/base/threads.h"

// Threads that count by themselves need no atomic additions, and are several times as fast.
#define MOST_BYTES_FOR_THREADS 2e9

enum { CELLS_IN_A_PART = 1 << 16, CELLS_IN_A_RUN = 256 };

static gpointer try_zeroed(gsize count, gsize each)
{
    gpointer memory = g_try_malloc0_n(count, each);
    if (memory)
        photorbit_prefer_large_pages(memory, count * each);
    return memory;
}

// Returns how many threads have got them.
static int add_tallies(PhotorbitCounts *counts, gsize bytes)
{
    int wanted = photorbit_whole_within(MOST_BYTES_FOR_THREADS / (double)bytes, 1, counts->threads);
    for (int thread = 0; thread < wanted; thread++) {
        counts->histograms[thread].tallies = try_zeroed(bytes, 1);
        if (!counts->histograms[thread].tallies)
            return thread;
    }
    return wanted;
}

// A thread for which there is no room adds to the first one's.
static void add_own_cells(PhotorbitCounts *counts, gsize bytes)
{
    gboolean is_affordable = (double)bytes * counts->threads <= MOST_BYTES_FOR_THREADS;
    for (int thread = 1; thread < counts->threads; thread++) {
        gint64 *cells = is_affordable ? try_zeroed(bytes, 1) : NULL;
        if (cells)
            counts->histograms[thread].cells = cells;
        else
            counts->histograms[thread].is_shared = counts->histograms[0].is_shared = TRUE;
    }
}

gboolean photorbit_counts_init(PhotorbitCounts *counts, const PhotorbitDensityScene *scene,
                               PhotorbitDotKinds kinds, int threads, GError **error)
{
    int channels = scene->plan.coloring == DOTS_INK ? 1 : 4;
    gsize cell_count = (gsize)scene->plan.width * scene->plan.height,
          cell_size = channels * sizeof(gint64);
    gint64 *cells = try_zeroed(cell_count, cell_size);
    *counts = (PhotorbitCounts){threads, g_new(PhotorbitHistogram, threads), cell_count};
    for (int thread = 0; thread < threads; thread++)
        counts->histograms[thread] = (PhotorbitHistogram){cells, channels, .kinds = kinds};

    if (cells && kinds.count > 0)
        counts->threads = add_tallies(counts, cell_count * kinds.count);
    else if (cells)
        add_own_cells(counts, cell_count * cell_size);
    if (cells && counts->threads > 0)
        return TRUE;
    g_autofree char *size = g_format_size((guint64)cell_count * (cell_size + kinds.count));
    return photorbit_fail(error, PHOTORBIT_ERROR_MEMORY,
                          _("There is not enough memory: a picture of %d x %d pixels needs %s."),
                          scene->base.width, scene->base.height, size);
}

void photorbit_counts_finish(PhotorbitCounts *counts)
{
    for (int thread = 0; thread < counts->threads; thread++) {
        PhotorbitHistogram *histogram = &counts->histograms[thread];
        g_clear_pointer(&histogram->tallies, g_free);
        if (histogram->cells != counts->histograms[0].cells)
            g_free(histogram->cells);
    }
    counts->threads = 1;
}

void photorbit_counts_clear(PhotorbitCounts *counts)
{
    photorbit_counts_finish(counts);
    g_free(counts->histograms[0].cells);
    g_free(counts->histograms);
}

static void merge_cells(const PhotorbitCounts *counts, gsize first, int count)
{
    int channels = counts->histograms[0].channels;
    for (int thread = 1; thread < counts->threads; thread++) {
        if (counts->histograms[thread].is_shared)
            continue;
        gint64 *restrict sums = counts->histograms[0].cells + first * channels;
        gint64 *restrict more = counts->histograms[thread].cells + first * channels;
        for (int i = 0; i < count * channels; i++)
            sums[i] += more[i];
        memset(more, 0, sizeof *more * count * channels);
    }
}

static void merge_tallies(const PhotorbitCounts *counts, int kind, gsize first, int count)
{
    int dots[CELLS_IN_A_RUN] = {0};
    for (int thread = 0; thread < counts->threads; thread++) {
        guint8 *tallies = counts->histograms[thread].tallies + kind * counts->cell_count + first;
        for (int i = 0; i < count; i++)
            dots[i] += tallies[i];
        memset(tallies, 0, count);
    }
    const PhotorbitHistogram sums = counts->histograms[0];
    for (int channel = 0; channel < sums.channels; channel++)
        if (sums.kinds.channels[kind] >> channel & 1)
            for (int i = 0; i < count; i++)
                sums.cells[(first + i) * sums.channels + channel] +=
                    (gint64)dots[i] * PHOTORBIT_WHOLE_DOT;
}

static void merge_part(int part, G_GNUC_UNUSED int thread, gpointer data)
{
    const PhotorbitCounts *counts = data;
    int kinds = counts->histograms[0].kinds.count;
    gsize end = MIN((gsize)(part + 1) * CELLS_IN_A_PART, counts->cell_count);
    for (gsize first = (gsize)part * CELLS_IN_A_PART; first < end; first += CELLS_IN_A_RUN) {
        int count = (int)MIN(CELLS_IN_A_RUN, end - first);
        if (kinds == 0)
            merge_cells(counts, first, count);
        for (int kind = 0; kind < kinds; kind++)
            merge_tallies(counts, kind, first, count);
    }
}

void photorbit_counts_merge(PhotorbitCounts *counts)
{
    photorbit_share_out((int)((counts->cell_count + CELLS_IN_A_PART - 1) / CELLS_IN_A_PART),
                        counts->threads, merge_part, counts, NULL);
}
