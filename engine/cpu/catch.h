// SPDX-License-Identifier: GPL-3.0-or-later
// Offers the trap the points of a group's trail.
#ifndef PHOTORBIT_CATCH_H
#define PHOTORBIT_CATCH_H

#include "advance.h"
#include "batch.h"

// Blends the photo at q into the samples of the `taken` lanes.
static void gather(Batch *batch, int vector, Complex q, unsigned taken)
{
    int mode = batch->choices->mode;
    Spots spots = batch_locate(batch, q);
    for (; taken; taken &= taken - 1) {
        int lane = __builtin_ctz(taken), place = vector * LANES + lane;
        rgba *gathered = &batch->colors[batch->swarm.sample[place]];
        if (!blend_is_complete(mode, *gathered))
            *gathered =
                blend_add(mode, *gathered,
                          spots_read(&spots, lane, batch->texture, batch->choices->interpolation));
        if (blend_is_complete(mode, *gathered))
            batch->swarm.z.re.lane[place] = NAN;
    }
}

SHADER void catch_by(int mode, int shape, Batch *batch, Leg leg, const Trail *trail)
{
    Outline outline = {batch->choices, batch->geometry};
    int skipped = batch->choices->skip > leg.n ? batch->choices->skip - leg.n : 0;
    for (int member = 0; member < GROUP; member++) {
        int vector = leg.vector + member;
        Catch caught = swarm_get_catch(&batch->swarm, vector);
        for (int step = skipped; step < leg.length; step++) {
            mask taken = catch_offer(&caught, mode, shape, outline, trail->point[member][step]);
            if (mode_blends(mode) && lane_bits(taken))
                gather(batch, vector, caught.q, lane_bits(taken));
        }
        swarm_set_catch(&batch->swarm, vector, caught);
        if (mode == MODE_FIRST)
            column_set(&batch->swarm.z, vector,
                       unless_ended(column_get(&batch->swarm.z, vector), is_number(caught.q.re)));
    }
}

SHADER void catch_by_shape(int shape, Batch *batch, Leg leg, const Trail *trail)
{
#define MODE_CASE(constant, ...)            \
    if (batch->choices->mode == (constant)) \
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
