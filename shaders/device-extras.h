// SPDX-License-Identifier: GPL-3.0-or-later
// What an extended scene adds to tracing on an OpenCL device.
#ifndef PHOTORBIT_DEVICE_EXTRAS_H
#define PHOTORBIT_DEVICE_EXTRAS_H

#include "blending.h"
#include "device-sample.h"
#include "layers.h"
#include "steering.h"
#include "tangent.h"
#include "trap.h"

typedef struct {
    Tangent tangent;
    Pose pose;
    Catch rival;
    Complex kept_light; // the tangent of q, or at an orbit's end that of z or prev
    Complex rival_z, rival_prev, rival_light;
    int rival_n;
    float shade;
} Extras;

SHADER Extras extras_start(Choices *choices, Geometry *geometry)
{
    Complex none = {0, 0};
    Extras extras = {tangent_start(geometry),
                     pose_start(geometry),
                     rival_start(choices->mode),
                     none,
                     none,
                     none,
                     none,
                     0,
                     0};
    return extras;
}

// From point number n of `orbit` to `next`.
SHADER void extras_step(Sample sample, Law law, Extras *extras, Orbit orbit, Complex next, int n)
{
    if (n >= law.choices->skip)
        extras->pose = pose_next(law.geometry, extras->pose);
    if (!law.choices->has_tangent)
        return;
    if (PHOTORBIT_HAS_EXACT_TANGENT(law.fractal)) {
        extras->tangent = tangent_exactly(law, extras->tangent, orbit.z,
                                          tangent_of_constant(law.choices, law.geometry));
    } else if (PHOTORBIT_DOUBLE) {
        Neighbor neighbor =
            neighbor_of(law.choices, law.geometry, orbit, sample.p, extras->tangent);
        sample.p = neighbor.p;
        extras->tangent = tangent_across(extras->tangent, next,
                                         step_at(sample, law, neighbor.orbit, n).z, neighbor.apart);
    }
}

SHADER Complex light_at(Choices *choices, Geometry *geometry, const Extras *extras, Complex z)
{
    if (choices->mode != MODE_FINAL)
        return TURN(extras->tangent.z, extras->pose);
    return RELIEF_IS_BY_LAST(choices, geometry, complex_norm(z)) ? extras->tangent.z
                                                                 : extras->tangent.prev;
}

SHADER real distance_at(Sample sample, Orbit orbit, Complex q, int n)
{
    return distance_of_gauge(sample.paints.of.choices, sample.paints.of.geometry, q,
                             gauge_at(sample, orbit, q, n));
}

SHADER rgba with_relief(Sample sample, rgba color, Orbit kept, Complex q, Complex tangent, int n)
{
    Choices *choices = sample.paints.of.choices;
    Geometry *geometry = sample.paints.of.geometry;
    Complex lamp = complex_direction(tangent);
    Light light =
        choices->mode == MODE_FINAL
            ? relief_by_end(choices, geometry, kept.z, kept.prev, lamp)
            : relief_by_trap(
                  geometry, complex_subtract(kept.z, kept.prev), distance_at(sample, kept, q, n),
                  distance_at(sample, kept, complex_along(q, lamp, geometry->depth.probe), n));
    return lit_color(color, (float)light.gain, (float)light.shine);
}

// Lays the copy at q, whose gauge is near enough, on the stack.
SHADER rgba stack_at(Sample sample, Extras *extras, rgba stack, Orbit orbit, Complex q, int n)
{
    const Paints *paints = &sample.paints.of;
    Geometry *geometry = paints->geometry;
    Complex tangent = TURN(extras->tangent.z, extras->pose), lamp = complex_direction(tangent);
    real lengths[3] = {geometry->depth.probe, geometry->depth.shadow_distance, 0}, edges[3],
         shape = 0;
    for (int i = 0; i < 3; i++) {
        Complex place = complex_along(q, lamp, lengths[i]);
        shape = distance_at(sample, orbit, place, n);
        edges[i] = edge_distance(paints, place, shape);
    }
    Distances distances = {shape, edges[2], edges[0], edges[1]};
    Coat coat = coat_at(geometry, distances);
    if (paints->choices->prefilters)
        sample.paints.level = level_of_copy(
            paints, place_in_photo(paints->choices, geometry, trap_to_photo(geometry, q)), tangent,
            extras->tangent.shrink, sample.paints.copy_blur);
    rgba copy = coat.has_photo ? color_at(sample, orbit, q, n) : TRANSPARENT;
    if (coat.has_border)
        copy = on_border(geometry, copy);
    copy = lit_color(copy, (float)coat.light.gain, (float)coat.light.shine) * (float)coat.cover;
    return stack_copy(paints->choices->blend, paints->choices->later_in_front, stack,
                      &extras->shade, copy, (float)coat.shadow);
}

#endif
