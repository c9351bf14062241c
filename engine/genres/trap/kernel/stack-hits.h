// SPDX-License-Identifier: GPL-3.0-or-later
// Turns the points that came near a layered trap into copies, and lays them on their samples.
#ifndef PHOTORBIT_STACK_HITS_H
#define PHOTORBIT_STACK_HITS_H

#include "shaders/blending.h"
#include "shaders/layers.h"
#include "sighting.h"

static void tell_hits(Batch *batch, Interpreter *interpreter, int vector)
{
    const Hits *hits = &batch->hits;
    batch_introduce(batch, interpreter, hits->sample.lane + vector * LANES);
    for (int member = 0; member < GROUP; member++, vector++)
        interpreter_set_point(interpreter, member, column_get(&hits->z, vector),
                              column_get(&hits->prev, vector), hits->n.vector[vector]);
}

static void edges_along(Batch *batch, const Complex q[GROUP], const Complex lamp[GROUP],
                        scalar length, real edges[GROUP])
{
    Complex places[GROUP];
    measure_along(batch, q, lamp, length, places, edges);
    for (int member = 0; member < GROUP; member++)
        edges[member] = edge_distance(&batch->paints, places[member], edges[member]);
}

static void coat_hits(Batch *batch, int vector, const Complex q[GROUP], Coat coats[GROUP])
{
    Geometry *geometry = batch->geometry;
    Complex lamp[GROUP];
    real ahead[GROUP] = {0}, shadowed[GROUP] = {0};
    if (batch->choices->has_gauge_formula)
        tell_hits(batch, &batch->gauge, vector);
    for (int member = 0; member < GROUP; member++)
        lamp[member] = complex_direction(column_get(&batch->hits.tangent, vector + member));
    if (geometry->depth.bevel > 0)
        edges_along(batch, q, lamp, geometry->depth.probe, ahead);
    if (geometry->depth.shadow > 0)
        edges_along(batch, q, lamp, geometry->depth.shadow_distance, shadowed);
    for (int member = 0; member < GROUP; member++) {
        real shape = distance_of_gauge(batch->choices, geometry, q[member],
                                       batch->hits.gauge.vector[vector + member]);
        coats[member] =
            coat_at(geometry, (Distances){shape, edge_distance(&batch->paints, q[member], shape),
                                          ahead[member], shadowed[member]});
    }
}

static void read_hits(Batch *batch, int vector, unsigned lanes, rgba colors[LANES])
{
    const Hits *hits = &batch->hits;
    Place place = place_in_photo(batch->choices, batch->geometry,
                                 trap_to_photo(batch->geometry, column_get(&hits->q, vector)));
    whole level = whole_splat(-1);
    if (batch->choices->prefilters) {
        real blur;
        for (int lane = 0; lane < LANES; lane++)
            blur[lane] = batch->copy_blur.lane[(int)hits->sample.vector[vector][lane]];
        level = level_of_copy(&batch->paints, place, column_get(&hits->tangent, vector),
                              hits->shrink.vector[vector], blur);
    }
    read_places(&batch->paints, &place, level, lanes, colors);
}

// Whether only stacking can tell that a sample is covered, and its orbit may end.
SHADER int stacking_ends_orbits(const Batch *batch)
{
    return later_copies_can_be_hidden(batch->choices) && isnan(batch->hiding_gauge);
}

// The lanes that are hits, and whose samples can still change.
SHADER unsigned open_lanes(const Batch *batch, int vector)
{
    unsigned lanes = lane_bits(is_number(batch->hits.gauge.vector[vector]));
    if (stacking_ends_orbits(batch))
        for (int lane = 0; lane < LANES; lane++)
            lanes &=
                ~((unsigned)(alpha_of(
                                 batch->colors[(int)batch->hits.sample.vector[vector][lane]]) >= 1)
                  << lane);
    return lanes;
}

// A paint formula has been run.
static void stack_vector(Batch *batch, int vector, int member, const Coat *coat)
{
    Choices *choices = batch->choices;
    unsigned lanes = open_lanes(batch, vector), with_photo = lanes & lane_bits(coat->has_photo),
             with_border = lane_bits(coat->has_border);
    int ends_orbits = stacking_ends_orbits(batch);
    rgba colors[LANES];
    if (choices->has_paint_formula) {
        EACH_LANE(lane, with_photo)
        colors[lane] = interpreter_color(&batch->paint, member * LANES + (int)lane);
    } else if (with_photo) {
        read_hits(batch, vector, with_photo, colors);
    }
    EACH_LANE(lane, lanes & (with_photo | with_border | lane_bits(coat->shadow > splat(0))))
    {
        rgba copy = with_photo >> lane & 1 ? colors[lane] : TRANSPARENT;
        if (with_border >> lane & 1)
            copy = on_border(batch->geometry, copy);
        copy = lit_color(copy, (float)coat->light.gain[lane], (float)coat->light.shine[lane]) *
               (float)coat->cover[lane];
        int sample = (int)batch->hits.sample.vector[vector][lane];
        batch->colors[sample] = stack_copy(choices, batch->colors[sample], &batch->shades[sample],
                                           copy, (float)coat->shadow[lane]);
        if (ends_orbits && alpha_of(batch->colors[sample]) >= 1)
            batch->swarm.z.re.lane[(int)batch->hits.place.vector[vector][lane]] = NAN;
    }
}

// If it ends orbits, call it before the swarm is packed.
static void stack_hits(Batch *batch)
{
    Hits *hits = &batch->hits;
    // Up to a whole group: the first hit again, with no gauge.
    for (int vector = hits->count / LANES;
         vector < (hits->count + GROUP_LANES - 1) / GROUP_LANES * GROUP; vector++) {
        mask is_hit = lane_numbers(vector * LANES) < (scalar)hits->count;
        for (Column *column = (Column *)hits; column <= &hits->n; column++)
            column->vector[vector] = pick(is_hit, column->vector[vector],
                                          splat(column == &hits->gauge ? NAN : column->lane[0]));
    }
    for (int vector = 0; vector * LANES < hits->count; vector += GROUP) {
        Complex q[GROUP];
        Coat coats[GROUP];
        for (int member = 0; member < GROUP; member++)
            q[member] = column_get(&hits->q, vector + member);
        coat_hits(batch, vector, q, coats);
        if (batch->choices->has_paint_formula) {
            tell_hits(batch, &batch->paint, vector);
            run_at(batch, &batch->paint, q);
        }
        for (int member = 0; member < GROUP; member++)
            stack_vector(batch, vector + member, member, &coats[member]);
    }
    hits->count = 0;
}

#endif
