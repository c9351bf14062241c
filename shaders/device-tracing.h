// SPDX-License-Identifier: GPL-3.0-or-later
// Following one orbit on an OpenCL device, a leg at a time.
#ifndef PHOTORBIT_DEVICE_TRACING_H
#define PHOTORBIT_DEVICE_TRACING_H

#include "device-sample.h"
#include "trap.h"

// One sample's orbit, and what the trap has made of it so far.
typedef struct {
    rgba gathered;
    Orbit orbit; // at point number n, which the trap has yet to see
    Complex kept_z, kept_prev;
    Catch caught;
    int n, kept_n;
} Tracing;
typedef char TracingFits[sizeof(Tracing) <= PHOTORBIT_TRACING_BYTES(sizeof(scalar), 0) ? 1 : -1];

SHADER Tracing tracing_start(Sample sample)
{
    Choices *choices = sample.paints.of.choices;
    Orbit orbit = orbit_start(choices, sample.paints.of.geometry, sample.p);
    Tracing tracing = {TRANSPARENT, orbit, orbit.z, orbit.prev, catch_start(choices->mode), 0, 0};
    return tracing;
}

// `costs` are those of a step, a gauge and a colour, and then the most to spend. Returns whether
// the orbit has further to go.
SHADER int trace(Sample sample, Tracing *tracing, int4 costs, int *spent)
{
    Choices *choices = sample.paints.of.choices;
    Geometry *geometry = sample.paints.of.geometry;
    Law law = {choices->fractal, choices->squares, choices->ending, choices, geometry};
    int mode = choices->mode;
    for (; complex_is_finite(tracing->orbit.z); tracing->n++) {
        if (*spent >= costs.w)
            return 1;
        Orbit orbit = tracing->orbit;
        int n = tracing->n;
        Complex q = plane_to_trap(geometry, orbit.z);
        *spent += costs.x + (n >= choices->skip ? costs.y : 0);
        if (n >= choices->skip && catch_offer(&tracing->caught, mode, geometry, orbit.z, q,
                                              gauge_at(sample, orbit, q, n))) {
            tracing->kept_z = orbit.z;
            tracing->kept_prev = orbit.prev;
            tracing->kept_n = n;
            if (mode_blends(mode)) {
                tracing->gathered =
                    blend_add(mode, tracing->gathered, color_at(sample, orbit, q, n));
                *spent += costs.z;
            }
            if (mode == MODE_FIRST || blend_is_complete(mode, tracing->gathered))
                break;
        }
        if (n == choices->iterations || !orbit_goes_on(law, orbit, n))
            break;
        tracing->orbit = step_at(sample, law, orbit, n);
    }
    return 0;
}

SHADER rgba traced_color(Sample sample, __global const Tracing *tracing)
{
    int mode = sample.paints.of.choices->mode;
    if (mode_blends(mode))
        return blend_finish(mode, tracing->gathered, (float)tracing->caught.score);
    Orbit kept = {tracing->kept_z, tracing->kept_prev, tracing->orbit.c};
    return color_at(sample, kept, tracing->caught.q, tracing->kept_n);
}

#endif
