// SPDX-License-Identifier: GPL-3.0-or-later
// The trap shapes. A shape's gauge is any measure that grows with the signed distance from it, and
// equals Geometry's trap_edge on its outline. All but the round ones are that distance itself.
#ifndef PHOTORBIT_SHAPES_H
#define PHOTORBIT_SHAPES_H

#include "mapping.h"

typedef struct {
    Choices *choices;
    Geometry *geometry;
} Outline;

// The squared distance from the centre spares the commonest trap a square root.
SHADER real gauge_round(Outline outline, Complex q)
{
    (void)outline;
    return complex_norm(q);
}

SHADER real gauge_ring(Outline outline, Complex q)
{
    return real_abs(real_sqrt(complex_norm(q)) - 1) - outline.geometry->trap_width;
}

SHADER real gauge_line(Outline outline, Complex q)
{
    return real_abs(q.im) - outline.geometry->trap_width;
}

// Clifford Pickover's stalks.
SHADER real gauge_cross(Outline outline, Complex q)
{
    return real_min(real_abs(q.re), real_abs(q.im)) - outline.geometry->trap_width;
}

SHADER real gauge_square(Outline outline, Complex q)
{
    (void)outline;
    return real_max(real_abs(q.re), real_abs(q.im)) - 1;
}

SHADER real gauge_frame(Outline outline, Complex q)
{
    return real_abs(gauge_square(outline, q)) - outline.geometry->trap_width;
}

SHADER real distance_squared_to_disc(Outline outline, Complex q, int disc)
{
    return complex_norm(
        make_complex(q.re - outline.geometry->disc_x[disc], q.im - outline.geometry->disc_y[disc]));
}

SHADER real gauge_discs(Outline outline, Complex q)
{
    real nearest = distance_squared_to_disc(outline, q, 0);
    for (int disc = 1; disc < outline.choices->disc_count; disc++)
        nearest = real_min(nearest, distance_squared_to_disc(outline, q, disc));
    return real_sqrt(nearest) - outline.geometry->trap_width;
}

SHADER real gauge_image(Outline outline, Complex q)
{
    Complex m = trap_to_photo(outline.geometry, q);
    return gauge_square(outline, make_complex(m.re * outline.geometry->aspect_x,
                                              m.im * outline.geometry->aspect_y));
}

SHADER real shape_gauge(int shape, Outline outline, Complex q)
{
#define GAUGE_CASE(constant, name, label, gauge_function) \
    if (shape == (constant))                              \
        return gauge_function(outline, q);
    PHOTORBIT_SHAPES(GAUGE_CASE)
#undef GAUGE_CASE
    return splat(NAN);
}

#endif
