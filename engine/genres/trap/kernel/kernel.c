// SPDX-License-Identifier: GPL-3.0-or-later
// The CPU renderer, built once for each instruction set and precision. A batch of samples goes
// through three stages: frame, trace, paint.

#include "adaptive-sampling.h"
#include "engine/genres/trap/kernels.h"
#include "engine/simd/wide-registers.h"
#include "fixed-sampling.h"
#include "survey.h"

static Choices *choices_of(const PhotorbitScene *scene)
{
    return &photorbit_trap_scene(scene)->uniforms.choices;
}

static void batch_init(Batch *batch, const PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    const PhotorbitTrapScene *own = photorbit_trap_scene(scene);
    batch->paints = paints_for(&own->uniforms, scene->palette, photo);
    batch->choices = batch->paints.choices;
    batch->geometry = batch->paints.geometry;
    interpreter_load(&batch->step, &own->programs.step);
    interpreter_load(&batch->gauge, &own->programs.gauge);
    interpreter_load(&batch->paint, &own->programs.paint);
}

static void sampler_init(Sampler *sampler, const PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    batch_init(&sampler->batch, scene, photo);
    sampler->progress = scene->progress;
    sampler->count = 0;
}

static void render_area(const PhotorbitScene *scene, const PhotorbitPhoto *photo,
                        PhotorbitArea area, float *out)
{
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Sampler, sampler, 1);
    sampler_init(sampler, scene, photo);
    if (!photorbit_has_fixed_samples(choices_of(scene))) {
        sample_area(sampler, scene, area, (rgba *)out);
        return;
    }
    int total = area.width * area.height, most = pixels_in_a_batch(choices_of(scene));
    for (int done = 0; done < total && !photorbit_is_cancelled(scene->progress); done += most) {
        int pixels = MIN(most, total - done);
        shade(&sampler->batch, list_samples(sampler, area, done, pixels), scene->progress);
        finish_samples(&sampler->batch, &scene->grade, pixels, out + 4 * (gsize)done);
    }
}

static float survey(const PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Sampler, sampler, 1);
    sampler_init(sampler, scene, photo);
    return find_eagerness(sampler, scene->width, scene->height);
}

G_STATIC_ASSERT(sizeof(Kept) == PHOTORBIT_MOST_TRAPPED_COLUMNS * sizeof(Column));

static void trace_area(const PhotorbitScene *scene, PhotorbitArea area, void *trapped)
{
    g_return_if_fail(!mode_blends(choices_of(scene)->mode) &&
                     photorbit_has_fixed_samples(choices_of(scene)));
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Sampler, sampler, 1);
    sampler_init(sampler, scene, NULL);
    Batch *batch = &sampler->batch;
    int total = area.width * area.height, most = pixels_in_a_batch(choices_of(scene));
    gsize stride = photorbit_samples_in(choices_of(scene), total);
    scalar *next = trapped;
    for (int done = 0; done < total; done += most, next += BATCH) {
        int count = list_samples(sampler, area, done, MIN(most, total - done));
        frame(batch, count);
        trace(batch, scene->progress);
        for (int column = 0; column < photorbit_trapped_columns(choices_of(scene)); column++)
            memcpy(next + column * stride, (Column *)&batch->kept + column, count * sizeof(scalar));
    }
}

static void paint_trapped(const PhotorbitScene *scene, const PhotorbitPhoto *photo,
                          const void *trapped, PhotorbitArea area, float *out)
{
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Sampler, sampler, 1);
    sampler_init(sampler, scene, photo);
    Batch *batch = &sampler->batch;
    int total = area.width * area.height, most = pixels_in_a_batch(choices_of(scene));
    gsize stride = photorbit_samples_in(choices_of(scene), total);
    const scalar *next = trapped;
    for (int done = 0; done < total; done += most, next += BATCH) {
        int pixels = MIN(most, total - done);
        int count = keeps_details(choices_of(scene)) || choices_of(scene)->first_quads > 0
                        ? list_samples(sampler, area, done, pixels)
                        : pixels;
        for (int column = 0; column < photorbit_trapped_columns(choices_of(scene)); column++) {
            Column *into = (Column *)&batch->kept + column;
            memcpy(into, next + column * stride, count * sizeof(scalar));
            memset(into->lane + count, 0, (BATCH - count) % GROUP_LANES * sizeof(scalar));
        }
        paint(batch, count);
        finish_samples(batch, &scene->grade, pixels, out + 4 * (gsize)done);
    }
}

static void measure_area(const PhotorbitScene *scene, PhotorbitArea area, double *out)
{
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Batch, batch, 1);
    batch_init(batch, scene, NULL);
    steer(batch, (Leg){.length = 1});
    int total = area.width * area.height;
    for (int done = 0; done < total; done += BATCH) {
        int count = MIN(BATCH, total - done);
        list_centers(batch, area, done, count);
        frame(batch, count);
        for (Leg leg = {.length = 1}; leg.vector * LANES < count; leg.vector += GROUP) {
            Trail trail;
            for (int member = 0; member < GROUP; member++) {
                trail.point[member][0] = column_get(&batch->swarm.z, leg.vector + member);
                trail.before[member] = column_get(&batch->swarm.prev, leg.vector + member);
            }
            introduce_in_order(batch, &batch->gauge, leg.vector * LANES);
            Sighting seen = sight(batch, leg, &trail, 0);
            for (int lane = 0, at = leg.vector * LANES; lane < GROUP_LANES && at < count;
                 lane++, at++)
                out[done + at] =
                    seen.gauge[lane / LANES][lane % LANES] - batch->geometry->trap_edge;
        }
    }
}

const PhotorbitKernels PHOTORBIT_KERNEL = {render_area, survey, trace_area, paint_trapped,
                                           measure_area};
