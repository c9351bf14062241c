// SPDX-License-Identifier: GPL-3.0-or-later
#include "mutation.h"

#include <complex.h>
#include <math.h>

#include "engine/base/number.h"
#include "engine/genres/trap/plan/extension.h"
#include "engine/settings/complex-value.h"
#include "engine/settings/motion.h"
#include "engine/settings/relevance.h"
#include "shaders/catalog.h"

#define PICK(random, ...) \
    ((const int[]){       \
        __VA_ARGS__}[g_rand_int_range(random, 0, G_N_ELEMENTS(((const int[]){__VA_ARGS__})))])

static double within(GRand *random, double reach)
{
    return g_rand_double_range(random, -reach, reach);
}

static void nudge(double *value, GRand *random, double reach)
{
    *value = photorbit_round_to_grain(*value + within(random, reach), reach / 10);
}

static void rescale(double *value, GRand *random, double octaves)
{
    *value = photorbit_round_to_grain(*value * exp2(within(random, octaves)), *value / 50);
}

static void nudge_fractal(PhotorbitTrapSettings *settings, double reach, GRand *random)
{
    if (photorbit_matters("c-x", &settings->base)) {
        nudge(&settings->c_x, random, 0.12 * reach * reach);
        nudge(&settings->c_y, random, 0.12 * reach * reach);
    }
    if (settings->iterations < 30)
        settings->iterations = MAX(1, settings->iterations + (int)round(within(random, 4 * reach)));
}

static void nudge_trap(PhotorbitTrapSettings *settings, double reach, GRand *random)
{
    nudge(&settings->trap.x, random, 0.5 * reach);
    nudge(&settings->trap.y, random, 0.5 * reach);
    rescale(&settings->trap.scale, random, reach);
    if (photorbit_matters("trap-width", &settings->base))
        rescale(&settings->trap_width, random, reach);
}

static void nudge_photo(PhotorbitTrapSettings *settings, double reach, GRand *random)
{
    nudge(&settings->image.x, random, 0.5 * reach * settings->image.scale);
    nudge(&settings->image.y, random, 0.5 * reach * settings->image.scale);
    rescale(&settings->image.scale, random, reach);
    nudge(&settings->image.angle, random, 90 * reach);
}

static void nudge_view(PhotorbitTrapSettings *settings, double reach, GRand *random)
{
    PhotorbitPoint focus = {within(random, 0.8), within(random, 0.6)};
    PhotorbitMotion motion = {focus, focus, exp2(reach * g_rand_double_range(random, -0.5, 2)),
                              within(random, 45 * reach)};
    photorbit_move_view(&settings->base, motion);
}

// Just outside the main lobe of the power's Mandelbrot set, where Julia sets are richest.
static void pick_constant(PhotorbitTrapSettings *settings, GRand *random)
{
    double power = settings->power;
    double complex multiplier =
        g_rand_double_range(random, 1.005, 1.06) * cexp(I * within(random, G_PI));
    double complex fixed = cpow(multiplier / power, 1 / (power - 1));
    double complex c = fixed * (1 - multiplier / power);
    settings->c_x = photorbit_round_to_grain(creal(c), 1e-4);
    settings->c_y = photorbit_round_to_grain(cimag(c), 1e-4);
    photorbit_set_complex(&settings->base, "c-origin", 0);
}

static void replace_fractal(PhotorbitTrapSettings *settings, GRand *random)
{
    settings->fractal = PICK(random, FRACTAL_JULIA, FRACTAL_JULIA, FRACTAL_JULIA, FRACTAL_NEWTON,
                             FRACTAL_PHOENIX, FRACTAL_TRICORN, FRACTAL_BURNING_SHIP);
    settings->plane =
        settings->fractal == FRACTAL_TRICORN || settings->fractal == FRACTAL_BURNING_SHIP
            ? PLANE_JULIA
            : PLANE_AUTO;
    settings->power = PICK(random, 2, 2, 2, 3, 4, 5);
    settings->roots = g_rand_int_range(random, 3, 8);
    pick_constant(settings, random);
    photorbit_set_complex(&settings->base, "origin", 0);
    settings->view.center_x = settings->view.center_y = 0;
    settings->view.zoom = 0.9;
    if (settings->trap_mode != MODE_AVERAGE)
        settings->iterations = MAX(settings->iterations, 100);
}

// The depth needs solid copies that lie on each other.
static void replace_copies(PhotorbitTrapSettings *settings, GRand *random)
{
    settings->trap_shape =
        PICK(random, SHAPE_DISC, SHAPE_DISC, SHAPE_SQUARE, SHAPE_FLOWER, SHAPE_DIAMOND);
    settings->trap_count = PICK(random, 8, 12);
    settings->trap.scale = photorbit_round_to_grain(g_rand_double_range(random, 0.2, 0.5), 0.01);
    settings->image.scale = 1;
}

static void replace_trap(PhotorbitTrapSettings *settings, GRand *random)
{
    settings->trap_shape = PICK(random, SHAPE_POINT, SHAPE_DISC, SHAPE_DISC, SHAPE_RING,
                                SHAPE_CROSS, SHAPE_SQUARE, SHAPE_FRAME, SHAPE_DISCS, SHAPE_IMAGE);
    settings->trap_mode =
        PICK(random, MODE_CLOSEST, MODE_CLOSEST, MODE_FIRST, MODE_FIRST, MODE_LAST);
    settings->trap.scale = photorbit_round_to_grain(g_rand_double_range(random, 0.2, 0.8), 0.01);
    settings->trap_width = photorbit_round_to_grain(g_rand_double_range(random, 0.1, 0.45), 0.01);
    // The closest point lies anywhere, and a photo as small as the trap would tile the picture.
    settings->image.scale = settings->trap_mode == MODE_CLOSEST
                                ? photorbit_round_to_grain(0.65 / settings->trap.scale, 0.01)
                                : 1;
}

static void vary_orbits(PhotorbitTrapSettings *child, double strength, GRand *random)
{
    static void (*const nudges[])(PhotorbitTrapSettings *, double,
                                  GRand *) = {nudge_fractal, nudge_trap, nudge_photo, nudge_view};
    double leap = strength * strength * 0.6;
    if (g_rand_double(random) < leap)
        replace_fractal(child, random);
    // An average is dim, and the grade that makes up for that would burn out any other mode.
    if (g_rand_double(random) < leap && child->trap_mode != MODE_AVERAGE) {
        g_autoptr(PhotorbitSettings) shown = photorbit_settings_in_force(&child->base);
        if (photorbit_is_layered(photorbit_trap_settings(shown)))
            replace_copies(child, random);
        else
            replace_trap(child, random);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(nudges); i++)
        if (g_rand_boolean(random))
            nudges[i](child, 0.15 + 0.85 * strength, random);
}

// The hole's place and size belong to the photo, and stay.
static void vary_droste(PhotorbitTrapSettings *child, double strength, GRand *random)
{
    child->twist += (int)round(within(random, 1 + 2 * strength));
    child->hole_shape = PICK(random, child->hole_shape, HOLE_ROUND, HOLE_RECTANGLE);
    rescale(&child->depth.border, random, 2 * strength);
    if (g_rand_boolean(random))
        nudge_view(child, 0.15 + 0.5 * strength, random);
}

PhotorbitSettings *photorbit_mutate(const PhotorbitSettings *parent, double strength, GRand *random)
{
    PhotorbitTrapSettings *child = photorbit_trap_settings(photorbit_settings_copy(parent));
    if (child->fractal == FRACTAL_DROSTE)
        vary_droste(child, strength, random);
    else
        vary_orbits(child, strength, random);
    photorbit_settings_clamp(&child->base);
    return &child->base;
}
