// SPDX-License-Identifier: GPL-3.0-or-later
#include "density.h"

#include "counts.h"
#include "engine/base/threads.h"
#include "grain.h"

enum { LONGEST_ROUND = 100000 }; // microseconds

typedef struct {
    const PhotorbitDensityScene *scene;
    const PhotorbitPhoto *photo;
    const PhotorbitProgress *progress; // of the present round
    PhotorbitSchedule schedule;
    int passes_done, round; // a round is so many passes
    PhotorbitCounts counts;
    guint8 *memories; // by unit
    PhotorbitWeights weights;
} Density;

static void density_free(gpointer sums)
{
    Density *density = sums;
    photorbit_counts_clear(&density->counts);
    g_free(density->memories);
    g_free(density);
}

static gpointer begin(const PhotorbitScene *scene, const PhotorbitPhoto *photo, int threads,
                      GError **error)
{
    Density *density = g_new0(Density, 1);
    density->scene = photorbit_density_scene(scene);
    density->photo = photo;
    density->schedule = density->scene->method->schedule(density->scene);
    density->round = 1;
    density->memories = g_malloc0_n(density->schedule.units, density->scene->method->memory_size);
    if (photorbit_counts_init(&density->counts, density->scene, density->schedule.kinds,
                              CLAMP(threads, 1, density->schedule.units), error))
        return density;
    density_free(density);
    return NULL;
}

static void gather(gpointer sums)
{
    Density *density = sums;
    photorbit_counts_merge(&density->counts);
    density->scene->method->weigh(density->scene, density->counts.histograms,
                                  MAX(density->passes_done, 1) * density->schedule.dots,
                                  density->weights.per_count);
    // Coloured dots scatter as their number does.
    const PhotorbitDensityPlan *plan = &density->scene->plan;
    const PhotorbitHistogram *histogram = density->counts.histograms;
    double *grain = density->weights.grain;
    for (int channel = histogram->channels - 1; channel >= 0; channel--)
        grain[channel] = channel == histogram->channels - 1 || plan->coloring == DOTS_BY_CHANNEL
                             ? photorbit_measure_grain(plan, histogram, channel)
                             : grain[channel + 1];
}

static void run_unit(int unit, int thread, gpointer data)
{
    const Density *density = data;
    const PhotorbitDensityMethod *method = density->scene->method;
    method->kernels[density->scene->base.instruction_set](&(PhotorbitPasses){
        .scene = density->scene,
        .photo = density->photo,
        .progress = density->progress,
        .histogram = density->counts.histograms[thread],
        .unit = unit,
        .first_pass = density->passes_done,
        .count = density->round,
        .size = density->schedule.size,
        .memory = density->memories ? density->memories + unit * method->memory_size : NULL,
    });
}

// The clock only decides when to come back: the passes are the same however they are grouped.
static gboolean advance(gpointer sums, const PhotorbitProgress *progress)
{
    Density *density = sums;
    PhotorbitSchedule *schedule = &density->schedule;
    gint64 start = g_get_monotonic_time();
    density->progress = progress;
    photorbit_share_out(schedule->units, density->counts.threads, run_unit, density, NULL);
    if (photorbit_is_cancelled(progress))
        return FALSE;

    density->passes_done += density->round;
    if (schedule->passes == 0)
        schedule->passes = density->scene->method->count_passes(density->scene, density->memories,
                                                                schedule->units);
    if (g_get_monotonic_time() - start < LONGEST_ROUND / 2)
        density->round *= 2;
    density->round = MIN(density->round, schedule->passes - density->passes_done);
    if (density->round == 0) {
        gather(density);
        photorbit_counts_finish(&density->counts);
    }
    return TRUE;
}

static double done(gconstpointer sums)
{
    const Density *density = sums;
    return (double)density->passes_done / MAX(density->schedule.passes, 1);
}

double photorbit_density_points(gconstpointer sums)
{
    const Density *density = sums;
    return density->passes_done * density->schedule.points;
}

static gboolean is_blank(gconstpointer sums)
{
    const Density *density = sums;
    const PhotorbitHistogram *histogram = density->counts.histograms;
    gsize blank = 0, numbers = density->counts.cell_count * histogram->channels;
    while (blank < numbers && histogram->cells[blank] == 0)
        blank++;
    return blank == numbers;
}

static void develop(gconstpointer sums, const PhotorbitScene *scene, PhotorbitArea area, float *out)
{
    static PhotorbitDevelopKernel *const kernels[] = {PHOTORBIT_BUILDS_OF(photorbit_develop)};
    const Density *density = sums;
    kernels[scene->instruction_set](photorbit_density_scene(scene), density->counts.histograms,
                                    &density->weights, area, out);
}

const PhotorbitAccumulator photorbit_density_accumulator = {begin,  density_free, advance, done,
                                                            gather, is_blank,     develop};
