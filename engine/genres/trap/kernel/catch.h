// SPDX-License-Identifier: GPL-3.0-or-later
// Offers the trap the points of a group's trail.
#ifndef PHOTORBIT_CATCH_H
#define PHOTORBIT_CATCH_H

#include "advance.h"

// `place` is a lane of the swarm.
SHADER void blend_into(Batch *batch, int place, rgba color, float share)
{
    int mode = batch->choices->mode;
    rgba *gathered = &batch->colors[(int)batch->swarm.sample.lane[place]];
    if (!blend_is_complete(mode, *gathered))
        *gathered = blend_add(mode, *gathered, color, share);
    if (blend_is_complete(mode, *gathered))
        batch->swarm.z.re.lane[place] = NAN;
}

// Blends the photo at q into the samples of the `taken` lanes.
static void gather(Batch *batch, int vector, Complex q, unsigned taken, const real *shares)
{
    rgba colors[LANES];
    read_lanes(&batch->paints, trap_to_photo(batch->geometry, q), taken, colors);
    EACH_LANE(lane, taken)
    blend_into(batch, vector * LANES + (int)lane, colors[lane],
               shares ? (float)(*shares)[lane] : 0);
}

SHADER int skipped_in(const Batch *batch, Leg leg)
{
    return batch->choices->skip > leg.n ? batch->choices->skip - leg.n : 0;
}

SHADER void finish_catching(Swarm *swarm, int mode, int vector, Catch caught)
{
    swarm_set_catch(swarm, vector, caught);
    if (mode == MODE_FIRST)
        column_set(&swarm->z, vector,
                   unless_ended(column_get(&swarm->z, vector), is_number(caught.q.re)));
}

SHADER void catch_by(int mode, int shape, Batch *batch, Leg leg, const Trail *trail)
{
    Choices *choices = batch->choices;
    Geometry *geometry = batch->geometry;
    for (int member = 0; member < GROUP; member++) {
        int vector = leg.vector + member;
        Catch caught = swarm_get_catch(&batch->swarm, vector);
        for (int step = skipped_in(batch, leg); step < leg.length; step++) {
            Complex z = trail->point[member][step], q = plane_to_trap(geometry, z);
            mask taken = catch_offer(&caught, mode, geometry->trap_edge, z, q,
                                     shape_gauge(shape, choices, geometry, q));
            if (mode_blends(mode) && lane_bits(taken))
                gather(batch, vector, caught.q, lane_bits(taken), NULL);
        }
        finish_catching(&batch->swarm, mode, vector, caught);
    }
}

// The later modes need an extended scene.
SHADER void catch_by_shape(int shape, Batch *batch, Leg leg, const Trail *trail)
{
#define MODE_CASE(constant, ...)                                        \
    if ((constant) <= MODE_STACK && batch->choices->mode == (constant)) \
        catch_by(constant, shape, batch, leg, trail);
    PHOTORBIT_MODES(MODE_CASE)
#undef MODE_CASE
}

typedef void CatchTrail(Batch *batch, Leg leg, const Trail *trail);

#define DEFINE_CATCH(constant, ...)                                         \
    static void catch_##constant(Batch *batch, Leg leg, const Trail *trail) \
    {                                                                       \
        catch_by_shape(constant, batch, leg, trail);                        \
    }
PHOTORBIT_SHAPES(DEFINE_CATCH)

#define CATCH_ROW(constant, ...) [constant] = catch_##constant,
static CatchTrail *const catch_for_shape[] = {PHOTORBIT_SHAPES(CATCH_ROW)};

#endif
