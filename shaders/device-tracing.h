// SPDX-License-Identifier: GPL-3.0-or-later
// Following one orbit on an OpenCL device, a leg at a time.
#ifndef PHOTORBIT_DEVICE_TRACING_H
#define PHOTORBIT_DEVICE_TRACING_H

#include "device-extras.h"

// One sample's orbit, and what the trap has made of it so far.
typedef struct {
    rgba gathered;
    Orbit orbit; // at point number n, which the trap has yet to see
    Complex kept_z, kept_prev;
    Catch caught;
    int n, kept_n;
#if IS_EXTENDED
    Extras extras;
#endif
} Tracing;
typedef char
    TracingFits[sizeof(Tracing) <= PHOTORBIT_TRACING_BYTES(sizeof(scalar), IS_EXTENDED) ? 1 : -1];

SHADER Tracing tracing_start(Sample sample)
{
    Choices *choices = sample.paints.of.choices;
    Orbit orbit = orbit_start(choices, sample.paints.of.geometry, sample.p);
    Tracing tracing = {TRANSPARENT, orbit, orbit.z, orbit.prev, catch_start(choices->mode), 0, 0};
#if IS_EXTENDED
    tracing.extras = extras_start(choices, sample.paints.of.geometry);
#endif
    return tracing;
}

// Keeps the present point, which the trap has taken. Returns whether no later one can count.
SHADER int take(Sample sample, Tracing *tracing, Complex q, float share)
{
    int mode = sample.paints.of.choices->mode;
    tracing->kept_z = tracing->orbit.z;
    tracing->kept_prev = tracing->orbit.prev;
    tracing->kept_n = tracing->n;
    if (mode_blends(mode))
        tracing->gathered = blend_add(mode, tracing->gathered,
                                      color_at(sample, tracing->orbit, q, tracing->n), share);
    return mode == MODE_FIRST || blend_is_complete(mode, tracing->gathered);
}

#if IS_EXTENDED

SHADER int rank(Tracing *tracing, Complex q, real gauge, Complex light)
{
    Extras *extras = &tracing->extras;
    Rank rank = rank_offer(&tracing->caught, &extras->rival, q, gauge);
    if (rank.leads) {
        tracing->kept_z = extras->rival_z;
        tracing->kept_prev = extras->rival_prev;
        tracing->kept_n = extras->rival_n;
        extras->kept_light = extras->rival_light;
        extras->rival_z = tracing->orbit.z;
        extras->rival_prev = tracing->orbit.prev;
        extras->rival_n = tracing->n;
        extras->rival_light = light;
    }
    return rank.is_second;
}

// Shows the trap the present point, and adds a colour's cost if it needed one. Returns whether no
// later point can count.
SHADER int offer(Sample sample, Tracing *tracing, int paint_cost, int *spent)
{
    Choices *choices = sample.paints.of.choices;
    Geometry *geometry = sample.paints.of.geometry;
    Extras *extras = &tracing->extras;
    if (!trap_sees(choices, tracing->n))
        return 0;
    Complex z = tracing->orbit.z, q = PLACE(z, extras->pose),
            light = light_at(choices, geometry, extras, z);
    real gauge = gauge_at(sample, tracing->orbit, q, tracing->n), share = 0;
    int is_taken = 0;
    if (choices->is_layered) {
        is_taken = gauge <= geometry->depth.near_gauge;
    } else if (choices->mode == MODE_WEIGHTED) {
        real distance = distance_of_gauge(choices, geometry, q, gauge);
        is_taken = has_weight(geometry, tracing->caught, distance);
        if (is_taken)
            share = weigh_offer(&tracing->caught, &extras->rival, geometry, distance, is_taken);
    } else {
        is_taken = choices->mode == MODE_SECOND ? rank(tracing, q, gauge, light)
                                                : catch_offer(&tracing->caught, choices->mode,
                                                              geometry->trap_edge, z, q, gauge);
    }
    if (!is_taken)
        return 0;
    *spent += mode_blends(choices->mode) ? paint_cost : 0;
    extras->kept_light = light;
    if (!choices->is_layered)
        return take(sample, tracing, q, (float)share);
    tracing->gathered = stack_at(sample, extras, tracing->gathered, tracing->orbit, q, tracing->n);
    return later_copies_can_be_hidden(choices) && alpha_of(tracing->gathered) >= 1;
}

#else

SHADER int offer(Sample sample, Tracing *tracing, int paint_cost, int *spent)
{
    int mode = sample.paints.of.choices->mode;
    Geometry *geometry = sample.paints.of.geometry;
    Complex q = plane_to_trap(geometry, tracing->orbit.z);
    if (!catch_offer(&tracing->caught, mode, geometry->trap_edge, tracing->orbit.z, q,
                     gauge_at(sample, tracing->orbit, q, tracing->n)))
        return 0;
    *spent += mode_blends(mode) ? paint_cost : 0;
    return take(sample, tracing, q, 0);
}

#endif

// `costs` are those of a step, a gauge and a colour, and then the most to spend. Returns whether
// the orbit has further to go.
SHADER int trace(Sample sample, Tracing *tracing, int4 costs, int *spent)
{
    Choices *choices = sample.paints.of.choices;
    Geometry *geometry = sample.paints.of.geometry;
    Law law = {choices->fractal, choices->squares, choices->ending, choices, geometry};
    for (; complex_is_finite(tracing->orbit.z); tracing->n++) {
        if (*spent >= costs.w)
            return 1;
        Orbit orbit = tracing->orbit;
        int n = tracing->n;
        *spent += costs.x + (n >= choices->skip ? costs.y : 0);
        if (n >= choices->skip && offer(sample, tracing, costs.z, spent))
            break;
        if (n == choices->iterations || !orbit_goes_on(law, orbit, n))
            break;
        tracing->orbit = step_at(sample, law, orbit, n);
#if IS_EXTENDED
        extras_step(sample, law, &tracing->extras, orbit, tracing->orbit.z, n);
#endif
    }
    return 0;
}

SHADER rgba traced_color(Sample sample, __global const Tracing *tracing)
{
    int mode = sample.paints.of.choices->mode;
    if (mode_blends(mode))
        return blend_finish(mode, tracing->gathered, (float)tracing->caught.score);
    Orbit kept = {tracing->kept_z, tracing->kept_prev, tracing->orbit.c};
    rgba color = color_at(sample, kept, tracing->caught.q, tracing->kept_n);
#if IS_EXTENDED
    if (sample.paints.of.choices->has_relief)
        return with_relief(sample, color, kept, tracing->caught.q, tracing->extras.kept_light,
                           tracing->kept_n);
#endif
    return color;
}

#endif
