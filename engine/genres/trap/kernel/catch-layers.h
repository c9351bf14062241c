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

// One vector of a trail.
typedef struct {
    Leg leg;
    const Trail *trail;
    int member;
} Track;

static __attribute__((noinline)) void note_hits(Batch *batch, const Track *track, int step,
                                                real gauge, unsigned lanes)
{
    if (batch->lacks_tangents)
        follow(batch, track->leg, track->trail);
    Hits *hits = &batch->hits;
    int member = track->member, vector = track->leg.vector + member, to = hits->count;
    Packing chosen = packing_of(lanes);
    Complex z = track->trail->point[member][step];
    int has_tangent = batch->choices->has_tangent;
    pack_complex(&hits->q, to, PLACE(z, batch->poses[step]), chosen);
    pack_complex(&hits->tangent, to,
                 has_tangent ? TURN(batch->tangents.z[member][1 + step], batch->poses[step]) : z,
                 chosen);
    pack_into(hits->shrink.lane + to, has_tangent ? batch->tangents.shrink[member][step] : splat(1),
              chosen);
    pack_into(hits->gauge.lane + to, gauge, chosen);
    pack_into(hits->sample.lane + to, batch->swarm.sample.vector[vector], chosen);
    pack_into(hits->place.lane + to, lane_numbers(vector * LANES), chosen);
    if (batch->choices->has_gauge_formula || batch->choices->has_paint_formula) {
        pack_complex(&hits->z, to, z, chosen);
        pack_complex(&hits->prev, to, point_before(track->trail, member, step), chosen);
        pack_into(hits->n.lane + to, splat((scalar)(track->leg.n + step)), chosen);
    }
    hits->count += __builtin_popcount(lanes);
    if (hits->count >= BATCH - LANES)
        stack_hits(batch);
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

SHADER void catch_layers_by(int shape, Batch *batch, Leg leg, const Trail *trail)
{
    Choices *choices = batch->choices;
    Geometry *geometry = batch->geometry;

    for (Track track = {leg, trail, 0}; track.member < GROUP; track.member++) {
        mask is_hidden = {0}, was_near = {0};
        for (int step = 0; step < leg.length; step++) {
            if (!trap_sees(choices, leg.n + step))
                continue;
            Complex q = PLACE(trail->point[track.member][step], batch->poses[step]);
            real gauge = shape_gauge(shape, choices, geometry, unstretched(geometry, q));
            mask is_near = (gauge <= splat(geometry->depth.near_gauge)) & mask_not(is_hidden);
            if (!lane_bits(is_near))
                continue;
            note_hits(batch, &track, step, gauge, lane_bits(is_near));
            is_hidden |= gauge < splat(batch->hiding_gauge);
            was_near |= is_near;
        }
        batch->was_near[track.member] = was_near;
        int vector = leg.vector + track.member;
        column_set(&batch->swarm.z, vector,
                   unless_ended(column_get(&batch->swarm.z, vector), is_hidden));
    }
}

static void catch_layers_by_formula(Batch *batch, Leg leg, const Trail *trail)
{
    memset(batch->was_near, 0, sizeof batch->was_near);
    for (int step = 0; step < leg.length; step++) {
        if (!trap_sees(batch->choices, leg.n + step))
            continue;
        // Stacking the hits tells it of other samples.
        batch_introduce(batch, &batch->gauge, batch->swarm.sample.lane + leg.vector * LANES);
        Sighting seen = sight(batch, leg, trail, step);
        for (Track track = {leg, trail, 0}; track.member < GROUP; track.member++) {
            mask is_near = seen.gauge[track.member] <= splat(batch->geometry->depth.near_gauge);
            batch->was_near[track.member] |= is_near;
            if (lane_bits(is_near))
                note_hits(batch, &track, step, seen.gauge[track.member], lane_bits(is_near));
        }
    }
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
