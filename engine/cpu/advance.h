// SPDX-License-Identifier: GPL-3.0-or-later
// Runs a group of orbits for one leg and records their trail. Trapping is a separate loop over
// that trail, so fractals and traps are each specialised once, not once for every pairing.
#ifndef PHOTORBIT_ADVANCE_H
#define PHOTORBIT_ADVANCE_H

#include "swarm.h"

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
    }
    for (int step = 0; step < leg.length; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            trail->point[member][step] = unless_ended(orbits[member].z, ended[member]);
            ended[member] |= mask_not(orbit_goes_on(law, orbits[member], leg.n + step));
            orbits[member] = orbit_step(law, orbits[member]);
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

typedef void Advance(Choices *choices, Geometry *geometry, Swarm *swarm, Leg leg, Trail *trail);

#define DEFINE_ADVANCE(constant, ...)                                                           \
    static void advance_##constant(Choices *choices, Geometry *geometry, Swarm *swarm, Leg leg, \
                                   Trail *trail)                                                \
    {                                                                                           \
        if (choices->power_kind == POWER_SQUARE)                                                \
            advance_by((Law){constant, POWER_SQUARE, choices, geometry}, swarm, leg, trail);    \
        else if (choices->power_kind == POWER_WHOLE)                                            \
            advance_by((Law){constant, POWER_WHOLE, choices, geometry}, swarm, leg, trail);     \
        else                                                                                    \
            advance_by((Law){constant, POWER_REAL, choices, geometry}, swarm, leg, trail);      \
    }
PHOTORBIT_FRACTALS(DEFINE_ADVANCE)

#define ADVANCE_ROW(constant, ...) [constant] = advance_##constant,
static Advance *const advance_for_fractal[] = {PHOTORBIT_FRACTALS(ADVANCE_ROW)};

#endif
