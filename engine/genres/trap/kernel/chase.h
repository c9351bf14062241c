// SPDX-License-Identifier: GPL-3.0-or-later
// Runs and traps in one loop, with no trail, for the commonest pairing: z^2 + c with a round trap
// that keeps one point.
#ifndef PHOTORBIT_CHASE_H
#define PHOTORBIT_CHASE_H

#include "catch.h"

SHADER int can_chase(Choices *choices)
{
    return (choices->fractal == FRACTAL_JULIA || choices->fractal == FRACTAL_MANDELBROT) &&
           choices->squares && !choices->has_gauge_formula && !choices->has_paint_formula &&
           !choices->is_extended && !mode_blends(choices->mode) &&
           (choices->shape == SHAPE_POINT || choices->shape == SHAPE_DISC);
}

// The trap is offered points of the plane, and their squared distances from its centre there. A
// trap at zero shares those with the bailout.
typedef struct {
    int mode, is_at_zero;
    Geometry *geometry;
    scalar edge;
} Chase;

SHADER void chase_step(Chase chase, int is_seen, Complex c, Complex *z, mask *ended, Catch *caught)
{
    real norm = complex_norm(*z);
    if (is_seen) {
        Complex away = make_complex(z->re - chase.geometry->trap.x, z->im - chase.geometry->trap.y);
        real gauge = (real)((mask)(chase.is_at_zero ? norm : complex_norm(away)) | *ended);
        catch_offer(caught, chase.mode, chase.edge, make_complex(gauge, gauge), *z, gauge);
    }
    *ended |= norm > splat(chase.geometry->bailout_squared);
    *z = complex_square_plus(z->re, z->im, c.re, c.im);
}

// As many of a group's vectors as the registers hold.
enum { CHASED = VECTOR_BYTES == 64 ? GROUP : GROUP / 2 };

SHADER void chase_vectors(Chase chase, Swarm *swarm, int first, int skipped, int steps)
{
    Complex z[CHASED];
    Catch caught[CHASED];
    mask ended[CHASED] = {0};
    for (int i = 0; i < CHASED; i++) {
        z[i] = column_get(&swarm->z, first + i);
        caught[i] = swarm_get_catch(swarm, first + i);
    }
    for (int step = 0; step < skipped; step++)
        for (int i = 0; i < CHASED; i++)
            chase_step(chase, 0, column_get(&swarm->c, first + i), &z[i], &ended[i], &caught[i]);
    for (int step = skipped; step < steps; step++) {
#pragma GCC unroll 4
        for (int i = 0; i < CHASED; i++)
            chase_step(chase, 1, column_get(&swarm->c, first + i), &z[i], &ended[i], &caught[i]);
    }
    for (int i = 0; i < CHASED; i++) {
        column_set(&swarm->z, first + i, unless_ended(z[i], ended[i]));
        finish_catching(swarm, chase.mode, first + i, caught[i]);
    }
}

SHADER void chase_by(Chase chase, Batch *batch, Leg leg)
{
    for (int vector = leg.vector; vector < leg.vector + GROUP; vector += CHASED)
        chase_vectors(chase, &batch->swarm, vector, MIN(skipped_in(batch, leg), leg.length),
                      leg.length);
}

// Leaves points of the plane in the catches, for finish_chase.
static void chase(Batch *batch, Leg leg, Trail *trail)
{
    Geometry *geometry = batch->geometry;
    scalar edge = geometry->trap_edge /
                  (geometry->trap.re * geometry->trap.re + geometry->trap.im * geometry->trap.im);
    // All that stop_on_cycles reads.
    for (int member = 0; leg.length == LONGEST_LEG && member < GROUP; member++) {
        trail->point[member][0] = column_get(&batch->swarm.z, leg.vector + member);
        trail->before[member] = column_get(&batch->swarm.prev, leg.vector + member);
    }
    int mode = batch->choices->mode;
    int is_at_zero = (geometry->trap.x == 0 && geometry->trap.y == 0) || mode == MODE_FINAL;
#define MODE_CASE(constant, ...)                                      \
    if ((constant) <= MODE_FINAL && mode == (constant) && is_at_zero) \
        chase_by((Chase){constant, 1, geometry, edge}, batch, leg);   \
    else if ((constant) < MODE_FINAL && mode == (constant))           \
        chase_by((Chase){constant, 0, geometry, edge}, batch, leg);
    PHOTORBIT_MODES(MODE_CASE)
#undef MODE_CASE
}

static void finish_chase(Batch *batch, int span)
{
    for (int vector = 0; vector < span / LANES; vector++)
        column_set(&batch->kept.q, vector,
                   plane_to_trap(batch->geometry, column_get(&batch->kept.q, vector)));
}

#endif
