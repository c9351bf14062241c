// SPDX-License-Identifier: GPL-3.0-or-later
#include "settings.h"

#include "engine/settings/row.h"

// clang-format off
#define SETTINGS PhotorbitBuddhabrotSettings
#define SHARED(field) density.field
#define FIRST_CENTER_X "-0.45"
#define FIRST_ZOOM "0.68"
#define FIRST_ROTATION "-90"
#define ZOOMS REAL(1e-6, 1e6), LOG_SLIDER(0.3, 1000)
#define COLORINGS PHOTORBIT_BUDDHABROT_COLORINGS
#define FIRST_PHOTO_X "-0.5"
#define FIRST_PHOTO_SCALE "1"
#define FIRST_COLORING "limits"
#define FIRST_INK "#ffe8c0"
#define FIRST_BACKGROUND "black"
#define FIRST_STRENGTH "0.2"
#define FIRST_FALLOFF "2"
#define FIRST_SAMPLES "200"

#define LIMIT WHOLE(1, 100000), LOG_SLIDER(10, 20000), UP_FRONT

const PhotorbitSetting photorbit_buddhabrot_rows[] = {
#define GROUP N_("Buddhabrot")
    ROW("orbits", orbits, "escaping", N_("Orbits"),
        N_("Which orbits of the Mandelbrot formula are drawn"),
        CHOICES(PHOTORBIT_ORBITS), UP_FRONT),
    ROW("red-limit", red_limit, "2000", N_("Red limit"),
        N_("The most steps that an orbit takes in the red picture"),
        LIMIT, .visible = "coloring {limits}"),
    ROW("green-limit", green_limit, "300", N_("Green limit"),
        N_("The most steps that an orbit takes in the green picture"),
        LIMIT, .visible = "coloring {limits}"),
    ROW("blue-limit", blue_limit, "50", N_("Blue limit"),
        N_("The most steps that an orbit takes in the blue picture"),
        LIMIT, .visible = "coloring {limits}"),
    ROW("iterations", iterations, "1000", N_("Iterations"),
        N_("The most steps that an orbit takes; more draw finer threads"),
        LIMIT, .visible = "!coloring {limits}"),
    ROW("shortest", shortest, "0", N_("Shortest orbit"),
        N_("Orbits of fewer steps are left out, which clears the haze"),
        WHOLE(0, 100000), LOG_SLIDER(0, 2000), UP_FRONT, .visible = "orbits {escaping}"),
    ROW("sampling", sampling, "auto", N_("Sampling"),
        N_("Importance seeks out the orbits that cross the view, as a zoomed picture needs"),
        CHOICES(PHOTORBIT_SAMPLINGS)),
    ROW("symmetry", uses_symmetry, "false", N_("Use symmetry"),
        N_("Halves the time of a level or upright view that is centred on the axis, and mirrors the grain"),
        SWITCH, .visible = "!coloring {image}"),
#undef GROUP

#define GROUP N_("View")
#include "engine/settings/view-rows.h"
#undef GROUP

#include "engine/density/density-rows.h"
    {0},
};
// clang-format on
