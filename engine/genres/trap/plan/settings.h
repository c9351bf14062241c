// SPDX-License-Identifier: GPL-3.0-or-later
// The settings of an orbit trap.
#ifndef PHOTORBIT_TRAP_SETTINGS_H
#define PHOTORBIT_TRAP_SETTINGS_H

#include "engine/photo/edges.h"
#include "engine/settings/settings.h"

#define PHOTORBIT_HOLE_SOURCES(X)             \
    X(HOLE_AUTO, "auto", N_("Automatic"), )   \
    X(HOLE_MANUAL, "manual", N_("By hand"), ) \
    X(HOLE_TRANSPARENT, "transparent", N_("Where the photo is transparent"), )

#define PHOTORBIT_HOLE_SHAPES(X)          \
    X(HOLE_ROUND, "round", N_("Round"), ) \
    X(HOLE_RECTANGLE, "rectangle", N_("The photo's rectangle"), )

enum { PHOTORBIT_HOLE_SOURCES(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_HOLE_SHAPES(PHOTORBIT_CONSTANT) };

typedef struct {
    double shadow, shadow_distance, shadow_blur;
    double bevel, bevel_width, relief, relief_width, gloss, light_angle;
    double border;
    PhotorbitColor border_color;
    double opacity, soft_edge;
    int in_front, blend;
} PhotorbitDepth;

// Choices are the constants of shaders/catalog.h.
typedef struct {
    PhotorbitSettings base;

    int fractal, plane;
    double c_x, c_y;
    char *c_origin;
    double power;
    int roots, iterations;
    double bailout;
    int skip;

    int twist, hole_source, hole_shape;
    PhotorbitSubject hole;

    PhotorbitView view;

    int trap_shape, trap_mode;
    PhotorbitPlacement trap;
    double trap_width;
    int trap_count;
    double trap_aspect, trap_softness;
    int trap_until, trap_every;
    PhotorbitPlacement trap_step; // what each step adds to its place and angle, and its growth

    PhotorbitPlacement image;
    gboolean flip_x, flip_y;
    int wrap;

    int coloring;
    PhotorbitPaletteSettings palette;
    double shading;
    int shading_style;
    PhotorbitEdges edges;

    char *formula, *trap_formula, *warp, *color_formula;
    PhotorbitFormulaNumbers numbers;
    int seed;
    gboolean settle;

    PhotorbitDepth depth;

    int quality, interpolation;
} PhotorbitTrapSettings;

extern const PhotorbitSetting photorbit_trap_rows[];

// Writable if `settings` are.
static inline PhotorbitTrapSettings *photorbit_trap_settings(const PhotorbitSettings *settings)
{
    return (PhotorbitTrapSettings *)settings;
}

#endif
