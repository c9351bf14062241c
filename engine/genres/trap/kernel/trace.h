// SPDX-License-Identifier: GPL-3.0-or-later
// Follows the orbits of a batch from its positions to the points that the trap keeps.
#ifndef PHOTORBIT_TRACE_H
#define PHOTORBIT_TRACE_H

#include "catch-formula.h"
#include "catch-layers.h"
#include "chase.h"
#include "engine/base/progress.h"
#include "engine/base/scratch.h"
#include "follow.h"

// Starts an orbit at each of the first `count` positions. Those up to a whole group are NaN.
static void frame(Batch *batch, int count)
{
    Swarm *swarm = &batch->swarm;
    swarm->count = count;
    swarm->has_prev = !can_chase(batch->choices);
    swarm->has_own_c = batch->choices->plane != PLANE_JULIA;
    swarm->has_tangent = batch->choices->has_tangent;
    swarm->has_tangent_prev =
        swarm->has_tangent &&
        (batch->choices->has_relief || !PHOTORBIT_HAS_EXACT_TANGENT(batch->choices->fractal));
    swarm->has_rival = batch->choices->has_rival;
    Catch empty = catch_start(batch->choices->mode);

    for (int vector = 0, span = swarm_span(swarm); vector < span / LANES; vector++) {
        Complex position = column_get(&batch->positions, vector);
        Complex p = pixel_to_plane(batch->geometry, position.re, position.im);
        Orbit orbit = orbit_start(batch->choices, batch->geometry, p);
        column_set(&swarm->z, vector, orbit.z);
        column_set(&swarm->prev, vector, orbit.prev);
        column_set(&swarm->c, vector, orbit.c);
        swarm_set_catch(swarm, vector, empty);
        swarm->sample.vector[vector] = lane_numbers(vector * LANES);
        if (swarm->has_rival)
            swarm_set_rival(swarm, vector, rival_start(batch->choices->mode));
        if (keeps_details(batch->choices)) {
            column_set(&batch->kept.light, vector, orbit.prev);
            column_set(&batch->kept.z, vector, orbit.prev);
            column_set(&batch->kept.prev, vector, orbit.prev);
            batch->kept.n.vector[vector] = splat(0);
        }
    }
}

// What is left of orbits, in the order in which they ended.
typedef struct {
    scalar re[BATCH + LANES], im[BATCH + LANES], score[BATCH + LANES], sample[BATCH + LANES];
    int count;
} Ended;

SHADER void note_ended(const Swarm *swarm, int vector, unsigned lanes, Ended *ended)
{
    Packing leaving = packing_of(lanes);
    int done = ended->count;
    pack_into(ended->re + done, swarm->q.re.vector[vector], leaving);
    pack_into(ended->im + done, swarm->q.im.vector[vector], leaving);
    pack_into(ended->score + done, swarm->score.vector[vector], leaving);
    pack_into(ended->sample + done, swarm->sample.vector[vector], leaving);
    ended->count = done + __builtin_popcount(lanes);
}

// `ended` is NULL if nothing is left of them.
static void retire(Swarm *swarm, Ended *ended, int ends_all)
{
    int count = swarm->count, running = 0;
    for (int vector = 0; vector * LANES < count; vector++) {
        unsigned present = ALL_LANES >> MAX((vector + 1) * LANES - count, 0);
        unsigned go_on = ends_all ? 0 : present & lane_bits(is_number(swarm->z.re.vector[vector]));
        if (ended)
            note_ended(swarm, vector, present & ~go_on, ended);
        if (go_on && (go_on != ALL_LANES || running != vector * LANES))
            swarm_pack(swarm, vector, packing_of(go_on), running);
        running += __builtin_popcount(go_on);
    }
    swarm->count = running;
    for (int vector = running / LANES; vector < swarm_span(swarm) / LANES; vector++)
        swarm->z.re.vector[vector] = pick(lane_numbers(vector * LANES) < (scalar)running,
                                          swarm->z.re.vector[vector], splat(NAN));
}

static void keep_results(Batch *batch, const Ended *ended)
{
    int mode = batch->choices->mode;
    for (int i = 0; i < ended->count; i++) {
        int sample = (int)ended->sample[i];
        if (mode_blends(mode)) {
            batch->colors[sample] =
                blend_finish(mode, batch->colors[sample], (float)ended->score[i]);
        } else {
            batch->kept.q.re.lane[sample] = ended->re[i];
            batch->kept.q.im.lane[sample] = ended->im[i];
        }
    }
}

// Most orbits end early and the rest tend to run long, so legs start short and grow. Then they
// fall into step with the orbit's end.
static int leg_length(int n, int iterations)
{
    int left = iterations + 1 - n;
    return n < 2 * LONGEST_LEG ? MIN(MAX(n / 2, 8), left) : (left - 1) % LONGEST_LEG + 1;
}

// Whether an orbit that is exactly back where it was can bring the trap nothing new.
static int may_stop_on_cycles(const Batch *batch)
{
    int mode = batch->choices->mode;
    Geometry *geometry = batch->geometry;
    if (batch->choices->is_extended &&
        (!batch->choices->is_layered || batch->choices->pause > 0 || geometry->trap_step.x != 0 ||
         geometry->trap_step.y != 0 || geometry->trap_step.re != 1 || geometry->trap_step.im != 0))
        return 0;
    unsigned read = batch->step.program->inputs_read | batch->gauge.program->inputs_read;
    if (mode == MODE_LAST || mode == MODE_FINAL)
        read |= batch->paint.program->inputs_read;
    return (!mode_blends(mode) || batch->choices->is_layered) && !(read & 1U << INPUT_N);
}

// All later legs would repeat this one, whose length is a multiple of the common periods.
SHADER void stop_on_cycles(Batch *batch, Leg leg, const Trail *trail)
{
    Swarm *swarm = &batch->swarm;
    for (int member = 0; member < GROUP; member++) {
        Orbit now = swarm_get_orbit(swarm, leg.vector + member);
        Complex first = trail->point[member][0], before = trail->before[member];
        mask is_back = (now.z.re == first.re) & (now.z.im == first.im) &
                       (now.prev.re == before.re) & (now.prev.im == before.im);
        if (batch->choices->is_layered)
            is_back &= mask_not(batch->was_near[member]);
        column_set(&swarm->z, leg.vector + member, unless_ended(now.z, is_back));
    }
}

static CatchTrail *catcher_for(Choices *choices)
{
    if (choices->is_layered)
        return choices->has_gauge_formula ? catch_layers_by_formula
                                          : catch_layers_for_shape[choices->shape];
    return choices->has_gauge_formula || choices->has_paint_formula || choices->is_extended
               ? catch_for_formulas
               : catch_for_shape[choices->shape];
}

static void run_leg(Batch *batch, Leg leg)
{
    Choices *choices = batch->choices;
    Advance *advance = can_chase(choices) ? chase : advance_for_fractal[choices->fractal];
    CatchTrail *catch_trail = can_chase(choices) ? NULL : catcher_for(choices);
    int may_stop = leg.length == LONGEST_LEG && leg.n >= MAX(choices->skip, 2 * LONGEST_LEG) &&
                   may_stop_on_cycles(batch);
    Trail trail;
    if (catch_trail)
        steer(batch, leg);
    for (leg.vector = 0; leg.vector * LANES < batch->swarm.count; leg.vector += GROUP) {
        advance(batch, leg, &trail);
        if (choices->has_relief && !choices->is_layered)
            follow(batch, leg, &trail);
        if (catch_trail)
            catch_trail(batch, leg, &trail);
        if (may_stop)
            stop_on_cycles(batch, leg, &trail);
    }
    if (choices->is_layered && stacking_ends_orbits(batch))
        stack_hits(batch);
}

static void trace(Batch *batch, const PhotorbitProgress *progress)
{
    Choices *choices = batch->choices;
    Swarm *swarm = &batch->swarm;
    int span = swarm_span(swarm);
    PHOTORBIT_SCRATCH(Ended, ended, 1);
    ended->count = 0;

    if (mode_blends(choices->mode))
        for (int sample = 0; sample < swarm->count; sample++)
            batch->colors[sample] = TRANSPARENT;
    if (choices->is_layered)
        start_layers(batch);
    for (Leg leg = {0}; swarm->count > 0; leg.n += leg.length) {
        leg.length = leg_length(leg.n, choices->iterations);
        run_leg(batch, leg);
        // Many orbits end on the first leg, when each is still in its sample's lane.
        int is_in_place = leg.n == 0 && !mode_blends(choices->mode);
        for (int vector = 0; is_in_place && vector < span / LANES; vector++)
            column_set(&batch->kept.q, vector, column_get(&swarm->q, vector));
        retire(swarm, choices->is_layered || is_in_place ? NULL : ended,
               leg.n + leg.length > choices->iterations || photorbit_is_cancelled(progress));
    }
    if (choices->is_layered)
        stack_hits(batch);
    keep_results(batch, ended);
    if (can_chase(choices))
        finish_chase(batch, span);
}

#endif
