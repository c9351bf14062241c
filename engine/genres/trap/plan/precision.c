// SPDX-License-Identifier: GPL-3.0-or-later
#include "precision.h"

#include <float.h>
#include <math.h>

#include "extension.h"

#define TOLERANCE 0.01 // pixels

// An orbit's rounding errors act like a shift of its sample by a few roundings, and by more when it
// passes close to zero. This is the allowance for that.
#define ROUNDINGS 64

enum { LONGEST_SINGLE_ORBIT = 1000 };
#define WIDEST_SINGLE_BAILOUT 1e3

// Higher powers flatten a wide area round zero into one float, and an orbit settles at a step of
// only eight roundings.
static gboolean formula_suits_single(const PhotorbitChoices *choices)
{
    switch (choices->fractal) {
    case FRACTAL_JULIA:
    case FRACTAL_MANDELBROT:
    case FRACTAL_BURNING_SHIP:
    case FRACTAL_TRICORN:
        return choices->squares;
    case FRACTAL_CUSTOM:
        return choices->ending == ESCAPES && choices->squares;
    default:
        return choices->fractal == FRACTAL_SIERPINSKI;
    }
}

// Nothing is known of how these magnify errors. The points of a cycle have the same q but not the
// same n, so the last digits would choose it.
static gboolean has_delicate_colors(const PhotorbitTrapSettings *settings,
                                    const PhotorbitChoices *choices,
                                    const PhotorbitPrograms *programs)
{
    int mode = choices->mode;
    gboolean reads_n = (programs->paint.inputs_read & 1U << INPUT_N) != 0;
    return choices->has_gauge_formula || settings->coloring == COLORING_CUSTOM ||
           settings->coloring == COLORING_MAP || *settings->warp ||
           (reads_n && (mode == MODE_CLOSEST || mode == MODE_FARTHEST));
}

// The points of a cycle can tie for closest, and the last digits then pick the winner: those of a
// 2-cycle always lie equally far from the real axis. Only their distances from zero stay apart.
static gboolean invites_ties(const PhotorbitTrapSettings *settings)
{
    gboolean is_round = settings->trap_shape == SHAPE_POINT || settings->trap_shape == SHAPE_DISC;
    is_round &= settings->trap_aspect == 1;
    return settings->trap_mode == MODE_SECOND ||
           ((settings->trap_mode == MODE_CLOSEST || settings->trap_mode == MODE_FARTHEST) &&
            !(is_round && settings->trap.x == 0 && settings->trap.y == 0));
}

// A moving trap's errors add up. Relief would show which of a cycle's equal points was kept.
static gboolean extension_suits_single(const PhotorbitTrapSettings *settings,
                                       const PhotorbitChoices *choices)
{
    return !photorbit_trap_moves(settings) &&
           (!choices->has_relief || choices->mode == MODE_FINAL) &&
           (!choices->has_tangent || PHOTORBIT_HAS_EXACT_TANGENT(choices->fractal));
}

static gboolean view_suits_single(const PhotorbitDoubleGeometry *geometry)
{
    double pixel = hypot(geometry->view.re, geometry->view.im);
    double magnitude = fmax(1, fmax(hypot(geometry->center_x, geometry->center_y),
                                    hypot(geometry->c_x, geometry->c_y)));
    // In a very long picture, the ends' own positions are too large for a float.
    double corner = hypot(geometry->view.x, geometry->view.y);
    return ROUNDINGS * (FLT_EPSILON / 2) * magnitude <= TOLERANCE * pixel &&
           4 * FLT_EPSILON * corner <= TOLERANCE;
}

// Where orbits converge no shift of the sample excuses an error, so the kept point itself must be
// good to a fraction of the photo's pixel.
static gboolean placement_suits_single(const PhotorbitTrapSettings *settings,
                                       const PhotorbitDoubleGeometry *geometry)
{
    double magnitude = 2 + hypot(settings->trap.x, settings->trap.y) +
                       (hypot(settings->image.x, settings->image.y) +
                        hypot(geometry->middle_x, geometry->middle_y) * settings->image.scale) *
                           settings->trap.scale;
    double photo_pixel = settings->trap.scale * settings->image.scale / geometry->photo_unit;
    return FLT_EPSILON * magnitude <= TOLERANCE * fmin(photo_pixel, settings->trap.scale / 100);
}

gboolean photorbit_needs_double(const PhotorbitTrapSettings *settings,
                                const PhotorbitUniforms *uniforms,
                                const PhotorbitPrograms *programs)
{
    // With no iterations doubles cost nothing, and a plain copy of the photo is then exact.
    if (settings->iterations == 0 || settings->iterations > LONGEST_SINGLE_ORBIT ||
        settings->bailout > WIDEST_SINGLE_BAILOUT)
        return TRUE;
    return !formula_suits_single(&uniforms->choices) ||
           !extension_suits_single(settings, &uniforms->choices) ||
           has_delicate_colors(settings, &uniforms->choices, programs) || invites_ties(settings) ||
           !view_suits_single(&uniforms->double_geometry) ||
           !placement_suits_single(settings, &uniforms->double_geometry);
}
