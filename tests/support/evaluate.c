// SPDX-License-Identifier: GPL-3.0-or-later
#include "evaluate.h"

#include "engine/genres/trap/genre.h"
#include "engine/genres/trap/plan/choices.h"
#include "engine/scene/editing.h"

double complex *evaluate_grid(const char *formula, double complex center, int side, double spacing,
                              const char *more)
{
    g_autofree char *text =
        g_strconcat("iterations=1 skip=1 trap-mode=final bailout=1e30 quality=draft ", more, NULL);
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    photorbit_use_own_formula(photorbit_setting_find(&photorbit_trap.table, "formula", NULL),
                              formula, settings);
    photorbit_view_of(settings)->center_x = creal(center);
    photorbit_view_of(settings)->center_y = cimag(center);
    photorbit_view_of(settings)->zoom = 2 / (side * spacing);
    g_autoptr(PhotorbitScene) scene = scene_of(settings, &(Picture){.width = side, .height = side});

    photorbit_trap_scene(scene)->needs_double = TRUE;
    int count = side * side;
    g_autofree double *parts = g_new(double, 2 * count);
    photorbit_kernels_for(scene)->trace(scene, (PhotorbitArea){0, 0, side, side}, parts);
    double complex *values = g_new(double complex, count);
    for (int i = 0; i < count; i++)
        values[i] = parts[i] + I * parts[count + i];
    return values;
}

double complex evaluate(const char *formula, double complex z, const char *more)
{
    g_autofree double complex *value = evaluate_grid(formula, z, 1, 1, more);
    return *value;
}
