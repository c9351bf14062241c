// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the orbits' tangents along a trail that has just been run.
#ifndef PHOTORBIT_FOLLOW_H
#define PHOTORBIT_FOLLOW_H

#include "advance.h"

// An exact derivative can take this many steps without leaving the range of numbers.
enum { STEPS_AT_ONE_SCALE = 4 };

SHADER real shrink_at(const Tangents *tangents, int member, int step)
{
    return tangents->shrink[member][step & -tangents->steps_at_one_scale];
}

// `whole_power` is the fractal's, or 0 if that is not known to be whole.
SHADER Complex slope_at(Law law, int whole_power, Complex z)
{
    if (law.squares || !whole_power)
        return slope_of_power(law, z);
    return complex_scale(complex_whole_power(raised_point(law.fractal, z), whole_power - 1),
                         splat((scalar)whole_power));
}

SHADER void follow_exactly(int fractal, int whole_power, Batch *restrict batch, Leg leg,
                           const Trail *trail, Tangent tangents[GROUP])
{
    Law law = {fractal, whole_power == 2, ESCAPES, batch->choices, batch->geometry};
    Complex of_c = tangent_of_constant(batch->choices, batch->geometry);
    batch->tangents.steps_at_one_scale = STEPS_AT_ONE_SCALE;
    for (int step = 0; step < leg.length;) {
        Complex ways[GROUP], pushes[GROUP];
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            batch->tangents.shrink[member][step] = tangents[member].shrink;
            ways[member] = tangents[member].z;
            pushes[member] = complex_scale(of_c, tangents[member].shrink);
        }
        for (int end = MIN(step + STEPS_AT_ONE_SCALE, leg.length); step < end; step++) {
#pragma GCC unroll 4
            for (int member = 0; member < GROUP; member++) {
                Complex z = trail->point[member][step];
                batch->tangents.z[member][1 + step] = ways[member];
                ways[member] = way_after(fractal, ways[member], z, slope_at(law, whole_power, z),
                                         pushes[member]);
            }
        }
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            tangents[member].z = batch->tangents.z[member][step];
            tangents[member] = tangent_next(tangents[member], ways[member]);
        }
    }
}

// Each of the common powers gets a loop without branches.
static void follow_power(Batch *batch, Leg leg, const Trail *trail, Tangent tangents[GROUP])
{
    int fractal = batch->choices->fractal;
    int is_plain = fractal != FRACTAL_BURNING_SHIP && fractal != FRACTAL_TRICORN;
#define POWER_CASE(whole)                                                  \
    if (is_plain && batch->geometry->power == (whole)) {                   \
        follow_exactly(FRACTAL_JULIA, whole, batch, leg, trail, tangents); \
        return;                                                            \
    }
    POWER_CASE(3);
    POWER_CASE(4);
    POWER_CASE(5);
    POWER_CASE(6);
    POWER_CASE(7);
    POWER_CASE(8);
#undef POWER_CASE
    follow_exactly(fractal, 0, batch, leg, trail, tangents);
}

static void step_neighbors(Batch *batch, const Neighbor neighbors[GROUP], int n,
                           Complex next[GROUP])
{
    Choices *choices = batch->choices;
    Interpreter *interpreter = &batch->step;
    Law law = {choices->fractal, choices->squares, choices->ending, choices, batch->geometry};
    if (law.fractal != FRACTAL_CUSTOM) {
        for (int member = 0; member < GROUP; member++)
            next[member] = orbit_step(law, neighbors[member].orbit, n).z;
        return;
    }
    for (int member = 0; member < GROUP; member++) {
        const Orbit *orbit = &neighbors[member].orbit;
        interpreter_set_point(interpreter, member, orbit->z, orbit->prev, splat((scalar)n));
        interpreter_set(interpreter, INPUT_C, member, orbit->c);
        interpreter_set(interpreter, INPUT_P, member, neighbors[member].p);
    }
    interpreter_run(interpreter, &batch->paints);
    const guint8 *results = interpreter->program->results;
    for (int member = 0; member < GROUP; member++)
        next[member] = make_complex(interpreter->registers[results[0]][member],
                                    interpreter->registers[results[1]][member]);
}

// A formula that reads p has just been told it.
static void follow_neighbors(Batch *batch, Leg leg, const Trail *trail, Tangent tangents[GROUP])
{
    Complex p[GROUP], beside[GROUP];
    for (int member = 0; member < GROUP; member++)
        p[member] = batch->step.program->inputs_read & 3U << INPUT_P
                        ? interpreter_get(&batch->step, INPUT_P, member)
                        : trail->before[member];
    batch->tangents.steps_at_one_scale = 1;
    for (int step = 0; step < leg.length; step++) {
        Neighbor neighbors[GROUP];
        for (int member = 0; member < GROUP; member++) {
            batch->tangents.z[member][1 + step] = tangents[member].z;
            batch->tangents.shrink[member][step] = tangents[member].shrink;
            Orbit orbit = {trail->point[member][step], point_before(trail, member, step),
                           column_get(&batch->swarm.c, leg.vector + member)};
            neighbors[member] =
                neighbor_of(batch->choices, batch->geometry, orbit, p[member], tangents[member]);
        }
        step_neighbors(batch, neighbors, leg.n + step, beside);
        for (int member = 0; member < GROUP; member++) {
            Complex next = step + 1 < leg.length ? trail->point[member][step + 1]
                                                 : column_get(&batch->swarm.z, leg.vector + member);
            tangents[member] =
                tangent_across(tangents[member], next, beside[member], neighbors[member].apart);
        }
    }
}

static void follow(Batch *batch, Leg leg, const Trail *trail)
{
    int fractal = batch->choices->fractal;
    Tangent tangents[GROUP];
    for (int member = 0; member < GROUP; member++) {
        tangents[member] = leg.n == 0 ? tangent_start(batch->geometry)
                                      : swarm_get_tangent(&batch->swarm, leg.vector + member);
        batch->tangents.z[member][0] = tangents[member].prev;
    }
    if (PHOTORBIT_DOUBLE && !PHOTORBIT_HAS_EXACT_TANGENT(fractal))
        follow_neighbors(batch, leg, trail, tangents);
    else if (PHOTORBIT_DOUBLE && !batch->choices->squares)
        follow_power(batch, leg, trail, tangents);
    else if (fractal == FRACTAL_BURNING_SHIP)
        follow_exactly(FRACTAL_BURNING_SHIP, 2, batch, leg, trail, tangents);
    else if (fractal == FRACTAL_TRICORN)
        follow_exactly(FRACTAL_TRICORN, 2, batch, leg, trail, tangents);
    else
        follow_exactly(FRACTAL_JULIA, 2, batch, leg, trail, tangents);
    for (int member = 0; member < GROUP; member++)
        swarm_set_tangent(&batch->swarm, leg.vector + member, tangents[member]);
}

// Most groups pass the trap by and end, and then only the tangents of `wanted` steps are read.
SHADER void follow_as_needed(Batch *batch, Leg leg, const Trail *trail, int wanted)
{
    mask goes_on = {0};
    for (int member = 0; member < GROUP; member++)
        goes_on |= is_number(batch->swarm.z.re.vector[leg.vector + member]);
    if (!lane_bits(goes_on))
        leg.length = wanted;
    if (leg.length > 0)
        follow(batch, leg, trail);
}

#endif
