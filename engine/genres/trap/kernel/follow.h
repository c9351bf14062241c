// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the orbits' tangents along a trail that has just been run.
#ifndef PHOTORBIT_FOLLOW_H
#define PHOTORBIT_FOLLOW_H

#include "advance.h"

SHADER void note_tangent(Tangents *tangents, int member, int step, Tangent tangent)
{
    tangents->z[member][1 + step] = tangent.z;
    tangents->shrink[member][step] = tangent.shrink;
}

SHADER void follow_exactly(int fractal, int squares, Batch *restrict batch, Leg leg,
                           const Trail *trail, Tangent tangents[GROUP])
{
    Law law = {fractal, squares, ESCAPES, batch->choices, batch->geometry};
    Complex of_c = tangent_of_constant(batch->choices, batch->geometry);
    for (int step = 0; step < leg.length; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            note_tangent(&batch->tangents, member, step, tangents[member]);
            tangents[member] =
                tangent_exactly(law, tangents[member], trail->point[member][step], of_c);
        }
    }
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
    for (int step = 0; step < leg.length; step++) {
        Neighbor neighbors[GROUP];
        for (int member = 0; member < GROUP; member++) {
            note_tangent(&batch->tangents, member, step, tangents[member]);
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
    batch->lacks_tangents = 0;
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
        follow_exactly(fractal, 0, batch, leg, trail, tangents);
    else if (fractal == FRACTAL_BURNING_SHIP)
        follow_exactly(FRACTAL_BURNING_SHIP, 1, batch, leg, trail, tangents);
    else if (fractal == FRACTAL_TRICORN)
        follow_exactly(FRACTAL_TRICORN, 1, batch, leg, trail, tangents);
    else
        follow_exactly(FRACTAL_JULIA, 1, batch, leg, trail, tangents);
    for (int member = 0; member < GROUP; member++)
        swarm_set_tangent(&batch->swarm, leg.vector + member, tangents[member]);
}

// Most groups pass the trap by and end, and then nobody asks for their tangents.
SHADER void follow_unless_ended(Batch *batch, Leg leg, const Trail *trail)
{
    mask goes_on = {0};
    for (int member = 0; member < GROUP; member++)
        goes_on |= is_number(batch->swarm.z.re.vector[leg.vector + member]);
    if (lane_bits(goes_on))
        follow(batch, leg, trail);
}

#endif
