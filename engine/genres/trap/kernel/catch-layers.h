// SPDX-License-Identifier: GPL-3.0-or-later
// Catching for a layered scene. Few points come near the trap, so those are gathered into full
// vectors before they are lit.
#ifndef PHOTORBIT_CATCH_LAYERS_H
#define PHOTORBIT_CATCH_LAYERS_H

#include "catch.h"
#include "follow.h"
#include "stack-hits.h"

SHADER void pack_complex(ComplexColumn *column, int to, Complex values, Packing chosen)
{
    pack_into(column->re.lane + to, values.re, chosen);
    pack_into(column->im.lane + to, values.im, chosen);
}

// Where a group's trail came near the trap.
typedef struct {
    real gauge[GROUP][LONGEST_LEG];
    unsigned lanes[GROUP][LONGEST_LEG];
    unsigned steps[GROUP]; // a bit for each that has lanes
} Approaches;
G_STATIC_ASSERT(LONGEST_LEG < 32);

SHADER void note_approach(Approaches *near, int member, int step, real gauge, unsigned lanes)
{
    near->gauge[member][step] = gauge;
    near->lanes[member][step] = lanes;
    near->steps[member] |= (unsigned)(lanes != 0) << step;
}

SHADER void note_hits(Batch *batch, Leg leg, const Trail *trail, const Approaches *near, int member,
                      int step)
{
    Hits *hits = &batch->hits;
    int vector = leg.vector + member, to = hits->count;
    Packing chosen = packing_of(near->lanes[member][step]);
    Complex z = trail->point[member][step];
    int has_tangent = batch->choices->has_tangent;
    pack_complex(&hits->q, to, PLACE(z, batch->poses[step]), chosen);
    pack_complex(&hits->tangent, to,
                 has_tangent ? TURN(batch->tangents.z[member][1 + step], batch->poses[step]) : z,
                 chosen);
    pack_into(hits->shrink.lane + to,
              has_tangent ? shrink_at(&batch->tangents, member, step) : splat(1), chosen);
    pack_into(hits->gauge.lane + to, near->gauge[member][step], chosen);
    pack_into(hits->sample.lane + to, batch->swarm.sample.vector[vector], chosen);
    if (stacking_ends_orbits(batch))
        pack_into(hits->place.lane + to, lane_numbers(vector * LANES), chosen);
    if (batch->choices->has_gauge_formula || batch->choices->has_paint_formula) {
        pack_complex(&hits->z, to, z, chosen);
        pack_complex(&hits->prev, to, point_before(trail, member, step), chosen);
        pack_into(hits->n.lane + to, splat((scalar)(leg.n + step)), chosen);
    }
    hits->count = to + __builtin_popcount(near->lanes[member][step]);
}

static void take_approaches(Batch *batch, Leg leg, const Trail *trail, const Approaches *near)
{
    unsigned steps = 0;
    for (int member = 0; member < GROUP; member++)
        steps |= near->steps[member];
    if (batch->choices->has_tangent)
        follow_as_needed(batch, leg, trail, steps ? (int)g_bit_storage(steps) : 0);
    for (int member = 0; steps && member < GROUP; member++) {
        EACH_LANE(step, near->steps[member])
        {
            note_hits(batch, leg, trail, near, member, (int)step);
            if (batch->hits.count >= BATCH - LANES)
                stack_hits(batch);
        }
    }
}

static void start_layers(Batch *batch)
{
    Choices *choices = batch->choices;
    Geometry *geometry = batch->geometry;
    int is_opaque = !choices->has_paint_formula && !choices->has_gauge_formula &&
                    batch->paints.layout->is_opaque && choices->wrap != WRAP_NONE &&
                    geometry->depth.opacity == 1 && geometry->depth.soft_edge == 0;
    batch->hiding_gauge =
        is_opaque && later_copies_can_be_hidden(choices) ? geometry->trap_edge : NAN;
    batch->hits.count = 0;
    memset(batch->shades, 0, sizeof batch->shades);
}

SHADER void catch_layers_by(int shape, Batch *restrict batch, Leg leg, const Trail *trail)
{
    Choices *choices = batch->choices;
    Geometry *geometry = batch->geometry;
    real near_gauge = splat(geometry->depth.near_gauge), hiding_gauge = splat(batch->hiding_gauge);
    Approaches near;
    real least[GROUP];
    for (int member = 0; member < GROUP; member++) {
        near.steps[member] = 0;
        least[member] = splat(INFINITY);
    }
    EACH_LANE(step, batch->seen_steps)
    {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            Complex q = PLACE(trail->point[member][step], batch->poses[step]);
            real gauge = shape_gauge(shape, choices, geometry, unstretched(geometry, q));
            note_approach(&near, member, (int)step, gauge,
                          lane_bits(gauge <= near_gauge) &
                              ~lane_bits(least[member] < hiding_gauge));
            least[member] = real_min(gauge, least[member]);
        }
    }
    for (int member = 0, vector = leg.vector; member < GROUP; member++, vector++) {
        batch->was_near[member] = least[member] <= near_gauge;
        column_set(&batch->swarm.z, vector,
                   unless_ended(column_get(&batch->swarm.z, vector), least[member] < hiding_gauge));
    }
    take_approaches(batch, leg, trail, &near);
}

static void catch_layers_by_formula(Batch *batch, Leg leg, const Trail *trail)
{
    Approaches near;
    memset(near.steps, 0, sizeof near.steps);
    memset(batch->was_near, 0, sizeof batch->was_near);
    batch_introduce(batch, &batch->gauge, batch->swarm.sample.lane + leg.vector * LANES);
    EACH_LANE(step, batch->seen_steps)
    {
        Sighting seen = sight(batch, leg, trail, (int)step);
        for (int member = 0; member < GROUP; member++) {
            mask is_near = seen.gauge[member] <= splat(batch->geometry->depth.near_gauge);
            batch->was_near[member] |= is_near;
            note_approach(&near, member, (int)step, seen.gauge[member], lane_bits(is_near));
        }
    }
    take_approaches(batch, leg, trail, &near);
}

#define DEFINE_LAYER_CATCH(constant, ...)                                          \
    static void catch_layers_##constant(Batch *batch, Leg leg, const Trail *trail) \
    {                                                                              \
        catch_layers_by(constant, batch, leg, trail);                              \
    }
PHOTORBIT_SHAPES(DEFINE_LAYER_CATCH)

#define LAYER_CATCH_ROW(constant, ...) [constant] = catch_layers_##constant,
static CatchTrail *const catch_layers_for_shape[] = {PHOTORBIT_SHAPES(LAYER_CATCH_ROW)};

#endif
