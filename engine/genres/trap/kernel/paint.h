// SPDX-License-Identifier: GPL-3.0-or-later
// Turns the points that the trap kept into colours.
#ifndef PHOTORBIT_PAINT_H
#define PHOTORBIT_PAINT_H

#include "trace.h"

static void introduce_in_order(const Batch *batch, Interpreter *interpreter, int first)
{
    real samples[GROUP];
    for (int member = 0; member < GROUP; member++)
        samples[member] = lane_numbers(first + member * LANES);
    batch_introduce(batch, interpreter, (const scalar *)samples);
}

static void paint_photo(Batch *batch, int first, const real *blur)
{
    Complex m[GROUP];
    for (int member = 0; member < GROUP; member++)
        m[member] =
            trap_to_photo(batch->geometry, column_get(&batch->kept.q, first / LANES + member));
    read_group(&batch->paints, m, blur, batch->colors + first);
}

static void tell_kept(Batch *batch, Interpreter *interpreter, int first)
{
    const Kept *kept = &batch->kept;
    introduce_in_order(batch, interpreter, first);
    for (int member = 0, vector = first / LANES; member < GROUP; member++, vector++) {
        interpreter_set_point(interpreter, member, column_get(&kept->z, vector),
                              column_get(&kept->prev, vector), kept->n.vector[vector]);
        interpreter_set(interpreter, INPUT_Q, member, column_get(&kept->q, vector));
    }
}

static void paint_by_formula(Batch *batch, int first, const real *blur)
{
    Interpreter *interpreter = &batch->paint;
    const Kept *kept = &batch->kept;
    tell_kept(batch, interpreter, first);
    interpreter->blur = blur;
    interpreter_run(interpreter, &batch->paints);
    for (int lane = 0; lane < GROUP_LANES; lane++)
        batch->colors[first + lane] = isnan(kept->q.re.lane[first + lane])
                                          ? TRANSPARENT
                                          : interpreter_color(interpreter, lane);
}

static void add_relief(Batch *batch, int first)
{
    const Kept *kept = &batch->kept;
    int is_by_end = batch->choices->mode == MODE_FINAL, vector = first / LANES;
    Complex q[GROUP], lamp[GROUP], places[GROUP];
    real here[GROUP], ahead[GROUP];
    for (int member = 0; member < GROUP; member++) {
        q[member] = column_get(&kept->q, vector + member);
        lamp[member] = complex_direction(column_get(&kept->light, vector + member));
    }
    if (!is_by_end) {
        tell_kept(batch, &batch->gauge, first);
        measure_along(batch, q, lamp, 0, places, here);
        measure_along(batch, q, lamp, batch->geometry->depth.probe, places, ahead);
    }
    for (int member = 0; member < GROUP; member++, vector++) {
        Complex z = column_get(&kept->z, vector), prev = column_get(&kept->prev, vector);
        Light light = is_by_end
                          ? relief_by_end(batch->choices, batch->geometry, z, prev, lamp[member])
                          : relief_by_trap(batch->geometry, complex_subtract(z, prev), here[member],
                                           ahead[member]);
        rgba *colors = batch->colors + vector * LANES;
        for (int lane = 0; lane < LANES; lane++)
            colors[lane] =
                lit_color(colors[lane], (float)light.gain[lane], (float)light.shine[lane]);
    }
}

static void paint(Batch *batch, int samples)
{
    for (int first = 0; first < samples; first += GROUP_LANES) {
        (batch->choices->has_paint_formula ? paint_by_formula : paint_photo)(
            batch, first,
            batch->choices->prefilters ? &batch->blur.vector[first / GROUP_LANES] : NULL);
        if (batch->choices->has_relief)
            add_relief(batch, first);
    }
}

// From the first `samples` positions to their colours.
static void shade(Batch *batch, int samples, const PhotorbitProgress *progress)
{
    frame(batch, samples);
    trace(batch, progress);
    if (!mode_blends(batch->choices->mode))
        paint(batch, samples);
}

#endif
