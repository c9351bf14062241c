// SPDX-License-Identifier: GPL-3.0-or-later
// One sample on an OpenCL device: its step, its gauge and its colour, built in or by a formula.
#ifndef PHOTORBIT_DEVICE_SAMPLE_H
#define PHOTORBIT_DEVICE_SAMPLE_H

#include "fractals.h"
#include "instructions.h"
#include "paints.h"
#include "shapes.h"
#include "silhouette.h"

// A quad is painted twice: once to learn where its corners read the photo, and then to read it.
typedef struct {
    Paints of;
    Complex *asked; // where the first time notes the place; else 0
    int level;
    real copy_blur; // for layers that prefilter
} Brush;

SHADER rgba photo_at(Brush brush, real x, real y)
{
    Choices *choices = brush.of.choices;
    if (brush.asked)
        *brush.asked = make_complex(x, y);
    Place place = place_in_photo(choices, brush.of.geometry, make_complex(x, y));
    if (brush.asked || !place.readable)
        return TRANSPARENT;
    if (brush.level < 0 && choices->interpolation != INTERPOLATION_LINEAR) {
        Spot spot = spot_at(choices, place);
        return read_photo(brush.of.texture, choices->interpolation, spot.across.index,
                          spot.down.index, (float)spot.across.way, (float)spot.down.way);
    }
    Square square = square_at(choices, place, max(brush.level, 0), choices->wrap);
    int start = brush.of.layout->level_start[max(brush.level, 0)];
    return read_square(brush.of.texture, start + square.texels[0], start + square.texels[1],
                       start + square.texels[2], start + square.texels[3], (float)square.across,
                       (float)square.down);
}

SHADER real silhouette_at(Brush brush, real x, real y)
{
    return silhouette_distance(&brush.of, x, y);
}

SHADER rgba palette_at(Brush brush, real position)
{
    return read_palette(brush.of.palette, (float)wrap_palette(position));
}

// The host appends these three, written from the scene's programs. Their numbers are arguments, so
// moving a slider builds nothing anew.
#define FORMULA(name)                                                                             \
    SHADER void name(Brush paints, Choices *choices, Geometry *geometry, UNIFORM scalar *numbers, \
                     const real *in, real *out)
FORMULA(formula_step);
FORMULA(formula_gauge);
FORMULA(formula_paint);

typedef struct {
    Brush paints;
    UNIFORM scalar *numbers;
    Complex position, p;
} Sample;

// Declares `out`, and leaves the formula's results in it.
#define RUN(formula, sample, orbit, q, n)                                                        \
    real out[4], in[] = {(orbit).z.re, (orbit).z.im, (orbit).prev.re,      (orbit).prev.im,      \
                         (orbit).c.re, (orbit).c.im, (sample).p.re,        (sample).p.im,        \
                         (q).re,       (q).im,       (sample).position.re, (sample).position.im, \
                         (real)(n)};                                                             \
    formula((sample).paints, (sample).paints.of.choices, (sample).paints.of.geometry,            \
            (sample).numbers, in, out)

SHADER Orbit step_at(Sample sample, Law law, Orbit orbit, int n)
{
    if (!HAS_STEP_FORMULA)
        return orbit_step(law, orbit, n);
    RUN(formula_step, sample, orbit, orbit.z, n);
    Orbit next = {{out[0], out[1]}, orbit.z, orbit.c};
    return next;
}

SHADER real gauge_at(Sample sample, Orbit orbit, Complex q, int n)
{
    if (!HAS_GAUGE_FORMULA)
        return shape_gauge(sample.paints.of.choices->shape, sample.paints.of.choices,
                           sample.paints.of.geometry,
                           IS_EXTENDED ? unstretched(sample.paints.of.geometry, q) : q);
    RUN(formula_gauge, sample, orbit, q, n);
    return out[0];
}

SHADER rgba color_at(Sample sample, Orbit orbit, Complex q, int n)
{
    if (!HAS_PAINT_FORMULA) {
        Complex m = trap_to_photo(sample.paints.of.geometry, q);
        return photo_at(sample.paints, m.re, m.im);
    }
    RUN(formula_paint, sample, orbit, q, n);
    return is_number(q.re) ? tame_color(out[0], out[1], out[2], out[3]) : TRANSPARENT;
}

#endif
