// SPDX-License-Identifier: GPL-3.0-or-later
// The orbit's derivative along the light: where its point would go if the sample moved by one pixel
// towards the light. It tells every copy which way the light is, and how small that copy is.
#ifndef PHOTORBIT_TANGENT_H
#define PHOTORBIT_TANGENT_H

#include "fractals.h"
#include "mapping.h"

#define TIGHTEST_SHRINK SCALAR(1e-30)

// The derivatives of z and prev, both times `shrink`, which keeps that of z about one long.
typedef struct {
    Complex z, prev;
    real shrink;
} Tangent;

// The derivative of p.
SHADER Complex tangent_of_pixel(Geometry *geometry)
{
    return TURN(make_complex(splat(geometry->depth.light_x), splat(geometry->depth.light_y)),
                geometry->view);
}

SHADER Tangent tangent_next(Tangent before, Complex z)
{
    real factor = complex_rescaler(z);
    Tangent next = {complex_scale(z, factor), complex_scale(before.z, factor),
                    real_min(real_max(before.shrink * factor, splat(TIGHTEST_SHRINK)),
                             splat(1 / TIGHTEST_SHRINK))};
    return next;
}

SHADER Tangent tangent_start(Geometry *geometry)
{
    Tangent none = {{splat(0), splat(0)}, {splat(0), splat(0)}, splat(1)};
    return tangent_next(none, tangent_of_pixel(geometry));
}

// The point that a fractal raises to its power.
SHADER Complex raised_point(int fractal, Complex z)
{
    return fractal == FRACTAL_BURNING_SHIP ? make_complex(real_abs(z.re), real_abs(z.im)) : z;
}

// The derivative of that power.
SHADER Complex slope_of_power(Law law, Complex z)
{
    real power = splat(law.geometry->power);
    z = raised_point(law.fractal, z);
    return law.squares ? make_complex(z.re + z.re, z.im + z.im)
                       : complex_scale(complex_power(z.re, z.im, power - 1), power);
}

// From the derivative of z to that of the next point, for the fractals that
// PHOTORBIT_HAS_EXACT_TANGENT. `of_c` is that of c, at the same scale.
SHADER Complex way_after(int fractal, Complex way, Complex z, Complex slope, Complex of_c)
{
    if (fractal == FRACTAL_BURNING_SHIP)
        way = make_complex(way.re * real_copysign(splat(1), z.re),
                           way.im * real_copysign(splat(1), z.im));
    if (fractal == FRACTAL_TRICORN) {
        way.im = -way.im;
        slope.im = -slope.im;
    }
    return make_complex(fused(slope.re, way.re, fused(-slope.im, way.im, of_c.re)),
                        fused(slope.re, way.im, fused(slope.im, way.re, of_c.im)));
}

SHADER Tangent tangent_exactly(Law law, Tangent tangent, Complex z, Complex of_c)
{
    return tangent_next(tangent, way_after(law.fractal, tangent.z, z, slope_of_power(law, z),
                                           complex_scale(of_c, tangent.shrink)));
}

SHADER Complex tangent_of_constant(Choices *choices, Geometry *geometry)
{
    return choices->plane == PLANE_JULIA ? make_complex(splat(0), splat(0))
                                         : tangent_of_pixel(geometry);
}

// An orbit a little to the side, and how far that is along the tangent.
typedef struct {
    Orbit orbit;
    Complex p;
    real apart;
} Neighbor;

SHADER Neighbor neighbor_of(Choices *choices, Geometry *geometry, Orbit orbit, Complex p,
                            Tangent tangent)
{
    real apart = (real_abs(orbit.z.re) + real_abs(orbit.z.im) + 1) * SCALAR(0x1p-26);
    Neighbor neighbor = {
        {complex_along(orbit.z, tangent.z, apart), complex_along(orbit.prev, tangent.prev, apart),
         complex_along(orbit.c, tangent_of_constant(choices, geometry), apart * tangent.shrink)},
        complex_along(p, tangent_of_pixel(geometry), apart * tangent.shrink),
        apart};
    return neighbor;
}

// From the next points of the orbit and of its neighbour.
SHADER Tangent tangent_across(Tangent tangent, Complex next, Complex beside, real apart)
{
    return tangent_next(tangent, complex_scale(complex_subtract(beside, next), splat(1) / apart));
}

#endif
