// SPDX-License-Identifier: GPL-3.0-or-later
#include "formulas.h"

#include <complex.h>
#include <math.h>
#include <string.h>

#include "choices.h"
#include "droste.h"
#include "engine/scene/assembly.h"
#include "engine/simd/uniforms.h"
#include "shaders/catalog.h"

static const PhotorbitTrapSettings *settings_of(const PhotorbitAssembly *assembly)
{
    return photorbit_trap_settings(assembly->settings);
}

static PhotorbitValue known_pair(const PhotorbitAssembly *assembly, double re, double im)
{
    return photorbit_complex(photorbit_known(assembly, re).re, photorbit_known(assembly, im).re);
}

static void bind_numbers(PhotorbitAssembly *assembly)
{
    const PhotorbitTrapSettings *s = settings_of(assembly);
    const struct {
        const char *name;
        double value;
        gboolean is_public;
    } numbers[] = {
        {"has_fixed_c", photorbit_plane_of(s) == PLANE_JULIA, FALSE},
        {"escapes", (photorbit_ending_of(s) & ESCAPES) != 0, FALSE},
        {"settles", (photorbit_ending_of(s) & SETTLES) != 0, FALSE},
        {"shading", s->shading, FALSE},
        {"palette_repeat", s->palette.repeat, FALSE},
        {"palette_shift", s->palette.shift, FALSE},
        {"power", s->power, TRUE},
        {"roots", s->roots, TRUE},
        {"bailout", s->bailout, TRUE},
        {"width", s->trap_width, TRUE},
        {"count", s->trap_count, TRUE},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        photorbit_define(assembly, numbers[i].name, photorbit_known(assembly, numbers[i].value),
                         numbers[i].is_public);
}

static void bind_photo(PhotorbitAssembly *assembly, int width, int height,
                       const PhotorbitSpace *space)
{
    const PhotorbitTrapSettings *s = settings_of(assembly);
    PhotorbitUniforms uniforms;
    photorbit_uniforms_init(&uniforms, s->image, s->base.framing.subject, width, height);
    const PhotorbitDoubleGeometry *placed = &uniforms.double_geometry;
    photorbit_define(assembly, "image_center", known_pair(assembly, s->image.x, s->image.y), FALSE);
    photorbit_define(assembly, "image_turn",
                     known_pair(assembly, placed->image.re, placed->image.im), FALSE);
    photorbit_define(assembly, "stretch",
                     known_pair(assembly, 1 / sqrt(s->trap_aspect), sqrt(s->trap_aspect)), FALSE);
    photorbit_define(assembly, "flips",
                     known_pair(assembly, s->flip_x ? -1 : 1, s->flip_y ? -1 : 1), FALSE);
    photorbit_define(assembly, "aspect", known_pair(assembly, placed->aspect_x, placed->aspect_y),
                     TRUE);
    photorbit_define(assembly, "photo_center",
                     known_pair(assembly, placed->middle_x, placed->middle_y), TRUE);
    PhotorbitValue luminance;
    for (int i = 0; i < 4; i++)
        luminance.parts[i] =
            photorbit_known(assembly, i < PHOTORBIT_ALPHA ? space->luminance[i] : 1).re;
    photorbit_define(assembly, "luminance", luminance, FALSE);
}

static void bind_droste(PhotorbitAssembly *assembly, int width, int height)
{
    const PhotorbitTrapSettings *s = settings_of(assembly);
    PhotorbitDroste droste = photorbit_droste_of(s, width, height);
    const struct {
        const char *name;
        double complex value;
    } numbers[] = {
        {"hole_corner", droste.corner},
        {"droste_center", droste.center},
        {"droste_twist", droste.twist},
        // The subject stays where it is.
        {"droste_anchor", cabs(droste.subject - droste.center) > s->hole.size
                              ? clog(droste.subject - droste.center)
                              : 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        photorbit_define(assembly, numbers[i].name,
                         known_pair(assembly, creal(numbers[i].value), cimag(numbers[i].value)),
                         FALSE);
    photorbit_define(assembly, "hole_size", photorbit_known(assembly, s->hole.size), FALSE);
    photorbit_define(assembly, "droste_core", photorbit_known(assembly, log(droste.core)), FALSE);
    // Straight copies begin with the photo itself, and a spiral has no beginning.
    photorbit_define(assembly, "droste_outermost",
                     photorbit_known(assembly, s->twist ? G_MAXINT : 0), FALSE);
}

// Colours in formulas are sRGB. Each primary is bound as a colour in the other space.
static void bind_primaries(PhotorbitAssembly *assembly, const PhotorbitSpace *space)
{
    static const char *const names[2][3] = {{"srgb_red", "srgb_green", "srgb_blue"},
                                            {"own_red", "own_green", "own_blue"}};
    double to_srgb[3][3];
    photorbit_space_to_srgb(space, to_srgb);
    for (int primary = 0; primary < 3; primary++) {
        PhotorbitValue srgb, own;
        for (int i = 0; i < 4; i++) {
            srgb.parts[i] =
                photorbit_literal(assembly->graph, i < 3 ? space->from_srgb[i][primary] : 1);
            own.parts[i] = photorbit_literal(assembly->graph, i < 3 ? to_srgb[i][primary] : 1);
        }
        photorbit_define(assembly, names[0][primary], srgb, FALSE);
        photorbit_define(assembly, names[1][primary], own, FALSE);
    }
}

static PhotorbitValue read_own(PhotorbitAssembly *assembly, const char *text)
{
    PhotorbitScope scope = assembly->scope;
    return photorbit_compile(assembly->compiler, &scope, text, PHOTORBIT_TRUSTED);
}

static PhotorbitScope with_z(const PhotorbitAssembly *assembly, PhotorbitValue z)
{
    return photorbit_bind(assembly->compiler, assembly->scope, "z", z, TRUE);
}

static gboolean needs_gauge(const PhotorbitTrapSettings *settings)
{
    int shape = settings->trap_shape;
    return shape == SHAPE_CUSTOM || shape == SHAPE_OUTLINE ||
           (shape == SHAPE_IMAGE && photorbit_has_warp(settings));
}

static PhotorbitValue read_trap(PhotorbitAssembly *assembly, PhotorbitScope *scope)
{
    const PhotorbitTrapSettings *settings = settings_of(assembly);
    if (settings->fractal != FRACTAL_DROSTE)
        return photorbit_read_formula(assembly, "trap-formula", scope, PHOTORBIT_GIVES_NUMBER);
    // A photo that has its own hole is all inside.
    if (settings->hole_source == HOLE_TRANSPARENT)
        return photorbit_known(assembly, -1000);
    return read_own(assembly,
                    settings->hole_shape == HOLE_ROUND ? "droste_round" : "droste_rectangle");
}

// Binds q, m, d and depth for the paint.
static void assemble_trap(PhotorbitAssembly *assembly, PhotorbitProgram *gauge)
{
    const PhotorbitTrapSettings *settings = settings_of(assembly);
    PhotorbitValue q = photorbit_point_input(assembly, INPUT_Q);
    photorbit_define(assembly, "q", q, FALSE);
    PhotorbitValue m = read_own(assembly, "placed");
    PhotorbitScope scope = with_z(assembly, m);
    if (photorbit_has_warp(settings))
        m = photorbit_read_formula(assembly, "warp", &scope, PHOTORBIT_GIVES_NUMBER);
    photorbit_define(assembly, "m", m, TRUE);
    photorbit_define(assembly, "outline", read_own(assembly, "real_silhouette(m)"), TRUE);

    scope =
        with_z(assembly, settings->trap_aspect == 1 ? q : read_own(assembly, "vmul(q, stretch)"));
    PhotorbitValue d = read_trap(assembly, &scope);
    if (needs_gauge(settings))
        photorbit_emit(assembly, gauge, d, 1);
    PhotorbitScope depth = photorbit_find_binding(scope, "depth");
    photorbit_define(assembly, "depth",
                     (depth ? depth : photorbit_find_binding(assembly->scope, "width"))->value,
                     TRUE);
    photorbit_define(assembly, "d", photorbit_real_value(assembly->graph, d.re), TRUE);
    photorbit_define(assembly, "q", q, TRUE);
}

static void assemble_paint(PhotorbitAssembly *assembly, PhotorbitProgram *paint)
{
    PhotorbitScope scope = assembly->scope;
    PhotorbitValue color =
        photorbit_read_formula(assembly, "color-formula", &scope, PHOTORBIT_GIVES_COLOR);
    photorbit_define(assembly, "color", color, FALSE);
    if (photorbit_is_shaded(settings_of(assembly)))
        color = read_own(assembly, settings_of(assembly)->shading_style == SHADING_BRIGHTNESS
                                       ? "shaded_by_brightness"
                                       : "shaded_by_saturation");
    photorbit_emit(assembly, paint, color, 4);
}

static gboolean needs_paint(const PhotorbitTrapSettings *settings)
{
    return !photorbit_shows_plain_photo(settings) || photorbit_is_shaded(settings);
}

static void assemble_orbit_trap(PhotorbitAssembly *assembly, PhotorbitPrograms *programs)
{
    bind_numbers(assembly);
    const PhotorbitTrapSettings *settings = settings_of(assembly);
    photorbit_define_common(assembly, settings->numbers, settings->iterations, settings->seed,
                            INPUT_C);
    if (settings->fractal == FRACTAL_CUSTOM) {
        PhotorbitScope scope = assembly->scope;
        photorbit_emit(assembly, &programs->step,
                       photorbit_read_formula(assembly, "formula", &scope, PHOTORBIT_GIVES_NUMBER),
                       2);
    }
    if (settings->fractal == FRACTAL_DROSTE)
        photorbit_emit(assembly, &programs->step, read_own(assembly, "droste_step"), 2);
    assemble_trap(assembly, &programs->gauge);
    if (needs_paint(settings))
        assemble_paint(assembly, &programs->paint);
}

static PhotorbitMistake assemble(PhotorbitPrograms *programs, const PhotorbitTrapSettings *settings,
                                 int photo_width, int photo_height, const PhotorbitSpace *space,
                                 GPtrArray *warnings, const char **culprit)
{
    memset(programs, 0, sizeof *programs);

    if (!needs_paint(settings) && settings->fractal != FRACTAL_CUSTOM && !needs_gauge(settings))
        return (PhotorbitMistake){0};

    PhotorbitAssembly assembly = photorbit_assembly_begin(&settings->base, warnings);
    bind_photo(&assembly, photo_width, photo_height, space);
    bind_primaries(&assembly, space);
    if (settings->fractal == FRACTAL_DROSTE)
        bind_droste(&assembly, photo_width, photo_height);
    assemble_orbit_trap(&assembly, programs);
    *culprit = assembly.culprit;
    return photorbit_assembly_end(&assembly);
}

gboolean photorbit_programs_init(PhotorbitPrograms *programs, const PhotorbitTrapSettings *settings,
                                 int photo_width, int photo_height, const PhotorbitSpace *space,
                                 GError **error)
{
    const char *culprit = NULL;
    g_auto(PhotorbitMistake) mistake =
        assemble(programs, settings, photo_width, photo_height, space, NULL, &culprit);
    return photorbit_report_mistake(&mistake, culprit, error);
}

PhotorbitMistake photorbit_trap_find_mistake(const PhotorbitSettings *settings, GPtrArray *warnings)
{
    g_autofree PhotorbitPrograms *programs = g_new(PhotorbitPrograms, 1);
    const char *culprit = NULL;
    return assemble(programs, photorbit_trap_settings(settings), 1, 1, &photorbit_srgb, warnings,
                    &culprit);
}
