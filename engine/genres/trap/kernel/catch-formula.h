// SPDX-License-Identifier: GPL-3.0-or-later
// Catching for a scene whose trap or paint is a formula, or that is extended. It takes a whole
// group at each step, and keeps more of a point than its q.
#ifndef PHOTORBIT_CATCH_FORMULA_H
#define PHOTORBIT_CATCH_FORMULA_H

#include "catch.h"
#include "shaders/lighting.h"
#include "sighting.h"

// Which point of this leg a lane has kept, if any.
#define NO_STEP (-1)
#define EARLIER_CLOSEST (-2) // the one that led before this leg

typedef struct {
    Catch caught[GROUP], rival[GROUP];
    real steps[GROUP], rival_steps[GROUP];
    real shares[GROUP];
} Catches;

SHADER int keeps_details(Choices *choices)
{
    return (choices->has_paint_formula || choices->has_relief) && !mode_blends(choices->mode);
}

// `taken` has a bit for each of the group's lanes.
static void gather_group(Batch *batch, Leg leg, const Trail *trail, int step, const Sighting *seen,
                         const real shares[GROUP], uint64_t taken)
{
    if (!batch->choices->has_paint_formula) {
        for (int member = 0; member < GROUP; member++, taken >>= LANES)
            gather(batch, leg.vector + member, seen->q[member], taken & ALL_LANES, &shares[member]);
        return;
    }
    tell_step(&batch->paint, leg, trail, step);
    run_at(batch, &batch->paint, seen->q);
    for (; taken; taken &= taken - 1) {
        int lane = __builtin_ctzll(taken);
        blend_into(batch, leg.vector * LANES + lane, interpreter_color(&batch->paint, lane),
                   (float)shares[lane / LANES][lane % LANES]);
    }
}

static void keep_light(const Batch *batch, Kept *kept, int sample, const Complex *tangent, int step,
                       int lane)
{
    Pose turn = batch->poses[step];
    if (batch->choices->mode == MODE_FINAL) {
        scalar x = kept->z.re.lane[sample], y = kept->z.im.lane[sample];
        tangent -= !RELIEF_IS_BY_LAST(batch->choices, batch->geometry, x * x + y * y);
        turn = (Pose){.re = 1};
    }
    kept->light.re.lane[sample] = tangent->re[lane] * turn.re - tangent->im[lane] * turn.im;
    kept->light.im.lane[sample] = tangent->re[lane] * turn.im + tangent->im[lane] * turn.re;
}

static void keep_details(Batch *batch, Kept *kept, Leg leg, const Trail *trail, int member,
                         real steps)
{
    EACH_LANE(lane, lane_bits(steps >= splat(0)))
    {
        int step = (int)steps[lane],
            sample = (int)batch->swarm.sample.vector[leg.vector + member][lane];
        const Complex *z = &trail->point[member][step],
                      *prev = step > 0 ? z - 1 : &trail->before[member];
        kept->z.re.lane[sample] = z->re[lane];
        kept->z.im.lane[sample] = z->im[lane];
        kept->prev.re.lane[sample] = prev->re[lane];
        kept->prev.im.lane[sample] = prev->im[lane];
        kept->n.lane[sample] = (scalar)(leg.n + step);
        if (batch->choices->has_relief)
            keep_light(batch, kept, sample, &batch->tangents.z[member][1 + step], step, (int)lane);
    }
}

static void keep_catches(Batch *batch, Leg leg, const Trail *trail, int member,
                         const Catches *catches)
{
    EACH_LANE(lane, lane_bits(catches->steps[member] == splat(EARLIER_CLOSEST)))
    {
        int sample = (int)batch->swarm.sample.vector[leg.vector + member][lane];
        for (size_t column = offsetof(Kept, z) / sizeof(Column);
             column < sizeof(Kept) / sizeof(Column); column++)
            ((Column *)&batch->kept)[column].lane[sample] =
                ((Column *)&batch->closest)[column].lane[sample];
    }
    keep_details(batch, &batch->kept, leg, trail, member, catches->steps[member]);
    keep_details(batch, &batch->closest, leg, trail, member, catches->rival_steps[member]);
}

// Returns the lanes that took the point.
SHADER mask offer(Batch *batch, Catches *catches, int member, int step, Complex z,
                  const Sighting *seen)
{
    Catch *caught = &catches->caught[member], *rival = &catches->rival[member];
    Complex q = seen->q[member];
    real gauge = seen->gauge[member];
    if (batch->choices->mode == MODE_WEIGHTED) {
        real distance = distance_of_gauge(batch->choices, batch->geometry, q, gauge);
        mask taken = has_weight(batch->geometry, *caught, distance);
        if (lane_bits(taken))
            catches->shares[member] = weigh_offer(caught, rival, batch->geometry, distance, taken);
        return taken;
    }
    if (batch->choices->mode != MODE_SECOND)
        return catch_offer(caught, batch->choices->mode, batch->geometry->trap_edge, z, q, gauge);
    mask had_leader = is_number(rival->q.re);
    Rank rank = rank_offer(caught, rival, q, gauge);
    catches->steps[member] =
        pick(rank.leads & had_leader, catches->rival_steps[member], catches->steps[member]);
    catches->rival_steps[member] =
        pick(rank.leads, splat((scalar)step), catches->rival_steps[member]);
    return rank.is_second;
}

static void catch_for_formulas(Batch *batch, Leg leg, const Trail *trail)
{
    Choices *choices = batch->choices;
    Swarm *swarm = &batch->swarm;
    const scalar *samples = swarm->sample.lane + leg.vector * LANES;
    batch_introduce(batch, &batch->gauge, samples);
    if (mode_blends(choices->mode))
        batch_introduce(batch, &batch->paint, samples);
    Catches catches;
    for (int member = 0; member < GROUP; member++) {
        catches.caught[member] = swarm_get_catch(swarm, leg.vector + member);
        catches.rival[member] = choices->has_rival ? swarm_get_rival(swarm, leg.vector + member)
                                                   : catches.caught[member];
        catches.steps[member] = splat(NO_STEP);
        catches.rival_steps[member] = splat(EARLIER_CLOSEST);
        catches.shares[member] = splat(0);
    }
    for (int step = 0; step < leg.length; step++) {
        if (!(batch->seen_steps >> step & 1))
            continue;
        Sighting seen = sight(batch, leg, trail, step);
        uint64_t all_taken = 0;
        for (int member = 0; member < GROUP; member++) {
            mask taken = offer(batch, &catches, member, step, trail->point[member][step], &seen);
            catches.steps[member] = pick(taken, splat((scalar)step), catches.steps[member]);
            all_taken |= (uint64_t)lane_bits(taken) << member * LANES;
        }
        if (mode_blends(choices->mode) && all_taken)
            gather_group(batch, leg, trail, step, &seen, catches.shares, all_taken);
    }
    for (int member = 0; member < GROUP; member++) {
        if (keeps_details(choices))
            keep_catches(batch, leg, trail, member, &catches);
        if (choices->has_rival)
            swarm_set_rival(swarm, leg.vector + member, catches.rival[member]);
        finish_catching(swarm, choices->mode, leg.vector + member, catches.caught[member]);
    }
}

#endif
