// SPDX-License-Identifier: GPL-3.0-or-later
// The fractals: how an orbit steps, and when it ends.
#ifndef PHOTORBIT_FRACTALS_H
#define PHOTORBIT_FRACTALS_H

#include "arithmetic.h"

typedef struct {
    Complex z, prev, c;
} Orbit;

// `fractal` and `power_kind` repeat fields of `choices`, so that a hot loop can make them
// constants.
typedef struct {
    int fractal, power_kind;
    Choices *choices;
    Geometry *geometry;
} Law;

SHADER Orbit orbit_start(Choices *choices, Geometry *geometry, Complex p)
{
    Orbit orbit = {p, {splat(0), splat(0)}, p};
    if (choices->plane == PLANE_JULIA)
        orbit.c = make_complex(splat(geometry->c_x), splat(geometry->c_y));
    return orbit;
}

// z^power + c
SHADER Complex power_plus(Law law, Complex z, Complex c)
{
    if (law.power_kind == POWER_SQUARE)
        return make_complex(fused(z.re, z.re, fused(-z.im, z.im, c.re)),
                            fused(z.re + z.re, z.im, c.im));
    if (law.power_kind == POWER_WHOLE)
        return complex_add(complex_whole_power(z, law.choices->whole_power), c);
    return complex_add(complex_real_power(z, law.geometry->power), c);
}

SHADER Complex step_power(Law law, Orbit orbit)
{
    return power_plus(law, orbit.z, orbit.c);
}

SHADER Complex step_ship(Law law, Orbit orbit)
{
    return power_plus(law, make_complex(real_abs(orbit.z.re), real_abs(orbit.z.im)), orbit.c);
}

SHADER Complex step_tricorn(Law law, Orbit orbit)
{
    return power_plus(law, make_complex(orbit.z.re, -orbit.z.im), orbit.c);
}

SHADER Complex step_phoenix(Law law, Orbit orbit)
{
    Complex memory =
        make_complex(fused(orbit.c.im, orbit.prev.re, orbit.c.re), orbit.c.im * orbit.prev.im);
    return power_plus(law, orbit.z, memory);
}

// z - (z^r - 1) / (r z^(r-1)), arranged so that a far-flung z does not overflow.
SHADER Complex step_newton(Law law, Orbit orbit)
{
    int roots = law.choices->roots;
    Complex pull = complex_whole_power(orbit.z, 1 - roots);
    real rest = splat((scalar)(roots - 1));
    scalar share = 1 / (scalar)roots;
    return make_complex(fused(rest, orbit.z.re, pull.re) * share,
                        fused(rest, orbit.z.im, pull.im) * share);
}

SHADER Complex step_sierpinski(Law law, Orbit orbit)
{
    (void)law;
    Complex twice = complex_add(orbit.z, orbit.z);
    mask top = twice.im > splat(1);
    mask right = mask_not(top) & (twice.re > splat(1));
    return make_complex(pick(right, twice.re - 1, twice.re), pick(top, twice.im - 1, twice.im));
}

SHADER Orbit orbit_step(Law law, Orbit orbit)
{
    Orbit next = {orbit.z, orbit.z, orbit.c};
#define STEP_CASE(constant, name, label, step_function, plane) \
    if (law.fractal == (constant))                             \
        next.z = step_function(law, orbit);
    PHOTORBIT_FRACTALS(STEP_CASE)
#undef STEP_CASE
    return next;
}

// Whether orbit.z, the orbit's point number n, has a successor.
SHADER mask orbit_goes_on(Law law, Orbit orbit, int n)
{
    if (law.fractal != FRACTAL_NEWTON)
        return complex_norm(orbit.z) <= splat(law.geometry->bailout_squared);
    scalar settled = n == 0 ? 0 : SCALAR(1e-12);
    return complex_norm(complex_subtract(orbit.z, orbit.prev)) >= splat(settled);
}

// Squaring a point within the bailout's range cannot overflow, which spares the hot loops a test.
SHADER int orbit_can_overflow(Law law)
{
    return law.power_kind != POWER_SQUARE || law.fractal == FRACTAL_NEWTON;
}

#endif
