// SPDX-License-Identifier: GPL-3.0-or-later
// Runs a group of orbits for one leg and records their trail. Trapping is a separate loop over
// that trail, so fractals and traps are each specialised once, not once for every pairing. chase.h
// is the one exception.
#ifndef PHOTORBIT_ADVANCE_H
#define PHOTORBIT_ADVANCE_H

#include "batch.h"

typedef struct {
    int vector; // the group's first in the swarm
    int n;      // the number of the leg's first point
    int length;
} Leg;

// All bits set is a NaN.
SHADER Complex unless_ended(Complex z, mask ended)
{
    return make_complex((real)((mask)z.re | ended), z.im);
}

// Ended orbits run on unseen: masking only what is recorded keeps the test off the critical path.
SHADER void advance_by(Law law, Swarm *swarm, Leg leg, Trail *restrict trail)
{
    Orbit orbits[GROUP];
    mask ended[GROUP];
    for (int member = 0; member < GROUP; member++) {
        orbits[member] = swarm_get_orbit(swarm, leg.vector + member);
        ended[member] = mask_not(is_number(orbits[member].z.re));
        trail->before[member] = orbits[member].prev;
    }
    for (int step = 0; step < leg.length; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            trail->point[member][step] = unless_ended(orbits[member].z, ended[member]);
            ended[member] |= mask_not(orbit_goes_on(law, orbits[member], leg.n + step));
            orbits[member] = orbit_step(law, orbits[member], leg.n + step);
            if (orbit_can_overflow(law))
                ended[member] |= mask_not(complex_is_finite(orbits[member].z));
        }
    }
    for (int member = 0; member < GROUP; member++) {
        column_set(&swarm->z, leg.vector + member, unless_ended(orbits[member].z, ended[member]));
        // From the trail, so that a loop that never reads `prev` need not carry it.
        column_set(&swarm->prev, leg.vector + member, trail->point[member][leg.length - 1]);
    }
}

// Infinity times 0 is NaN.
SHADER Complex unless_infinite(Complex z)
{
    return make_complex(fused(z.re, splat(0), fused(z.im, splat(0), z.re)), z.im);
}

// The orbits live in the interpreter's input registers. A quadratic formula reads neither prev nor
// n.
SHADER void advance_by_formula(Law law, Batch *batch, Leg leg, Trail *restrict trail)
{
    Swarm *swarm = &batch->swarm;
    Interpreter *interpreter = &batch->step;
    const guint8 *results = interpreter->program->results;
    int is_in_place = results[0] == INPUT_Z && results[1] == INPUT_Z + 1;
    mask ended[GROUP];
    if (interpreter->program->inputs_read & (3U << INPUT_P | 3U << INPUT_SAMPLE))
        batch_introduce(batch, interpreter, swarm->sample.lane + leg.vector * LANES);
    for (int member = 0; member < GROUP; member++) {
        Orbit orbit = swarm_get_orbit(swarm, leg.vector + member);
        interpreter_set_point(interpreter, member, orbit.z, orbit.prev, splat((scalar)leg.n));
        interpreter_set(interpreter, INPUT_C, member, orbit.c);
        trail->before[member] = orbit.prev;
        ended[member] = mask_not(is_number(orbit.z.re));
    }
    for (int step = 0; step < leg.length; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            Orbit orbit = {.z = interpreter_get(interpreter, INPUT_Z, member),
                           .prev = interpreter_get(interpreter, INPUT_PREV, member)};
            if (orbit_can_overflow(law))
                orbit.z = unless_infinite(orbit.z);
            trail->point[member][step] = unless_ended(orbit.z, ended[member]);
            ended[member] |= mask_not(orbit_goes_on(law, orbit, leg.n + step));
        }
        interpreter_run(interpreter, &batch->paints);
        for (int member = 0; !is_in_place && member < GROUP; member++)
            interpreter_set(interpreter, INPUT_Z, member,
                            make_complex(interpreter->registers[results[0]][member],
                                         interpreter->registers[results[1]][member]));
        for (int member = 0; orbit_can_overflow(law) && member < GROUP; member++) {
            interpreter_set(interpreter, INPUT_PREV, member, trail->point[member][step]);
            interpreter->registers[INPUT_N][member] += 1;
        }
    }
    for (int member = 0; member < GROUP; member++) {
        column_set(&swarm->z, leg.vector + member,
                   unless_ended(interpreter_get(interpreter, INPUT_Z, member), ended[member]));
        column_set(&swarm->prev, leg.vector + member, trail->point[member][leg.length - 1]);
    }
}

SHADER void advance_fractal(int fractal, int ending, Batch *batch, Leg leg, Trail *trail)
{
    Choices *choices = batch->choices;
    Geometry *geometry = batch->geometry;
    if (fractal == FRACTAL_CUSTOM && choices->squares && choices->ending == ESCAPES)
        advance_by_formula((Law){fractal, 1, ESCAPES, choices, geometry}, batch, leg, trail);
    else if (fractal == FRACTAL_CUSTOM)
        advance_by_formula((Law){fractal, 0, choices->ending, choices, geometry}, batch, leg,
                           trail);
    else if (choices->squares)
        advance_by((Law){fractal, 1, ending, choices, geometry}, &batch->swarm, leg, trail);
    else
        advance_by((Law){fractal, 0, ending, choices, geometry}, &batch->swarm, leg, trail);
}

typedef void Advance(Batch *batch, Leg leg, Trail *trail);

#define DEFINE_ADVANCE(constant, name, label, plane, ending)            \
    static void advance_##constant(Batch *batch, Leg leg, Trail *trail) \
    {                                                                   \
        advance_fractal(constant, ending, batch, leg, trail);           \
    }
PHOTORBIT_FRACTALS(DEFINE_ADVANCE)

#define ADVANCE_ROW(constant, ...) [constant] = advance_##constant,
static Advance *const advance_for_fractal[] = {PHOTORBIT_FRACTALS(ADVANCE_ROW)};

#endif
