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

// A group of hits as they are worked on.
typedef struct {
    int vector; // the first, among the hits
    Complex q[GROUP], lamp[GROUP];
    Distances distances[GROUP];
    rgba colors[GROUP][LANES];
    unsigned shown[GROUP]; // the lanes whose copy can be seen
} Copies;

static void paint_copies(Batch *batch, Copies *copies, int member)
{
    int vector = copies->vector + member;
    Distances distances = copies->distances[member];
    rgba *colors = copies->colors[member];
    unsigned with_photo = open_lanes(batch, vector) & lane_bits(has_photo(distances));
#pragma GCC unroll 16
    for (int lane = 0; lane < LANES; lane++)
        colors[lane] = TRANSPARENT;
    if (batch->choices->has_paint_formula) {
        EACH_LANE(lane, with_photo)
        colors[lane] = interpreter_color(&batch->paint, member * LANES + (int)lane);
    } else if (with_photo) {
        read_hits(batch, vector, with_photo, colors);
    }
    unsigned with_border = lane_bits(has_border(batch->geometry, distances));
    EACH_LANE(lane, with_border)
    colors[lane] = on_border(batch->geometry, colors[lane]);
    copies->shown[member] = with_photo | with_border;
    for (int lane = 0; isnan(batch->hiding_gauge) && lane < LANES; lane++)
        copies->shown[member] &= ~((unsigned)(alpha_of(colors[lane]) == 0) << lane);
}

// A cut-out's outline is dear to look up, and most of its rectangle has no bevel.
static void probe_bevels(Batch *batch, Copies *copies)
{
    Geometry *geometry = batch->geometry;
    Complex places[GROUP];
    real shapes[GROUP];
    measure_along(batch, copies->q, copies->lamp, geometry->depth.probe, places, shapes);
    for (int member = 0; member < GROUP; member++) {
        Distances *distances = &copies->distances[member];
        if (copies->shown[member] &
            lane_bits(distances->edge > splat(-geometry->depth.bevel_width)))
            distances->ahead = edge_distance(&batch->paints, places[member], shapes[member]);
    }
}

static void probe_shadows(Batch *batch, Copies *copies)
{
    Geometry *geometry = batch->geometry;
    Complex places[GROUP];
    real shapes[GROUP];
    measure_along(batch, copies->q, copies->lamp, geometry->depth.shadow_distance, places, shapes);
    for (int member = 0; member < GROUP; member++) {
        Distances *distances = &copies->distances[member];
        if (lane_bits(distances->edge < splat(geometry->depth.border + geometry->depth.reach)))
            distances->shadowed = edge_distance(&batch->paints, places[member], shapes[member]);
    }
}

static void make_copies(Batch *batch, int vector, Copies *copies)
{
    const Hits *hits = &batch->hits;
    copies->vector = vector;
    for (int member = 0; member < GROUP; member++) {
        Complex q = copies->q[member] = column_get(&hits->q, vector + member);
        real shape = distance_of_gauge(batch->choices, batch->geometry, q,
                                       hits->gauge.vector[vector + member]);
        real edge = edge_distance(&batch->paints, q, shape);
        copies->distances[member] = (Distances){shape, edge, edge, edge};
        copies->lamp[member] = complex_direction(column_get(&hits->tangent, vector + member));
    }
    if (batch->choices->has_paint_formula) {
        tell_hits(batch, &batch->paint, vector);
        run_at(batch, &batch->paint, copies->q);
    }
    for (int member = 0; member < GROUP; member++)
        paint_copies(batch, copies, member);
    if (batch->choices->has_gauge_formula)
        tell_hits(batch, &batch->gauge, vector);
    if (batch->geometry->depth.bevel > 0)
        probe_bevels(batch, copies);
    if (batch->geometry->depth.shadow > 0)
        probe_shadows(batch, copies);
}

SHADER single single_of(real values)
{
    return __builtin_convertvector(values, single);
}

// Whether a lane has a copy, a shadow or neither cannot be foreseen, so all take the same way.
SHADER void lay_vector(int blend, int later_in_front, Batch *restrict batch, const Copies *copies,
                       int member)
{
    const Hits *hits = &batch->hits;
    int vector = copies->vector + member, count = MIN(LANES, hits->count - vector * LANES);
    Coat coat = coat_at(batch->geometry, copies->distances[member]);
    mask is_lit = coat.has_photo | coat.has_border;
    single gain = single_of(pick(is_lit, coat.light.gain, splat(0))),
           shine = single_of(pick(is_lit, coat.light.shine, splat(0))),
           cover = single_of(pick(is_lit, coat.cover, splat(0))), shadow = single_of(coat.shadow);
    whole samples = whole_of(hits->sample.vector[vector]);
    for (int lane = 0; lane < count; lane++) {
        int sample = samples[lane];
        rgba copy = lit_color(copies->colors[member][lane], gain[lane], shine[lane]) * cover[lane];
        batch->colors[sample] = stack_copy(blend, later_in_front, batch->colors[sample],
                                           &batch->shades[sample], copy, shadow[lane]);
    }
    for (int lane = 0; stacking_ends_orbits(batch) && lane < count; lane++)
        if (alpha_of(batch->colors[samples[lane]]) >= 1)
            batch->swarm.z.re.lane[(int)hits->place.vector[vector][lane]] = NAN;
}

static void lay_copies(Batch *batch, const Copies *copies)
{
    Choices *choices = batch->choices;
    for (int member = 0; member < GROUP; member++) {
        if (later_copies_can_be_hidden(choices))
            lay_vector(BLEND_NORMAL, 0, batch, copies, member);
        else
            lay_vector(choices->blend, choices->later_in_front, batch, copies, member);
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
        Copies copies;
        make_copies(batch, vector, &copies);
        lay_copies(batch, &copies);
    }
    hits->count = 0;
}

#endif
