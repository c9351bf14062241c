// SPDX-License-Identifier: GPL-3.0-or-later
#include "scene.h"

#include <complex.h>
#include <math.h>

#include "choices.h"
#include "droste.h"
#include "engine/photo/silhouette.h"
#include "engine/settings/complex-value.h"
#include "engine/settings/relevance.h"
#include "extension.h"
#include "precision.h"
#include "sample-pattern.h"
#include "sampling.h"

static double trap_edge(const PhotorbitTrapSettings *settings)
{
    if (settings->trap_shape == SHAPE_POINT)
        return settings->trap_width * settings->trap_width;
    return settings->trap_shape == SHAPE_DISC ? 1 : 0;
}

static void choose(PhotorbitChoices *choices, const PhotorbitTrapSettings *settings,
                   const PhotorbitPrograms *programs)
{
    choices->fractal = programs->step.result_count > 0 ? FRACTAL_CUSTOM : settings->fractal;
    choices->plane = photorbit_plane_of(settings);
    choices->ending = photorbit_ending_of(settings);
    choices->squares = choices->fractal == FRACTAL_CUSTOM
                           ? photorbit_program_is_quadratic(&programs->step)
                           : settings->power == 2;
    choices->has_gauge_formula = programs->gauge.result_count > 0;
    choices->has_paint_formula = programs->paint.result_count > 0;
    choices->roots = settings->roots;
    choices->iterations = settings->iterations;
    choices->skip = settings->skip;
    choices->shape = settings->trap_shape;
    choices->mode = photorbit_mode_of(settings);
    choices->wrap = settings->wrap == WRAP_AUTO ? WRAP_MIRROR : settings->wrap;
    choices->interpolation = settings->interpolation;
}

static void measure(PhotorbitDoubleGeometry *geometry, const PhotorbitTrapSettings *settings,
                    int width, int height)
{
    const PhotorbitPlacement *trap = &settings->trap;
    double pixels_per_unit = settings->view.zoom * MIN(width, height) / 2;
    geometry->view = (typeof(geometry->view))PHOTORBIT_PLACED(
        width / 2.0, -height / 2.0, settings->view.rotation, pixels_per_unit);
    double complex center = photorbit_view_position(&settings->view);
    geometry->center_x = creal(center);
    geometry->center_y = cimag(center);
    // Adding zero would turn -0 into 0, which lies across a branch cut from it.
    double complex origin = photorbit_get_complex(&settings->base, "c-origin");
    geometry->c_x = creal(origin) != 0 ? creal(origin) + settings->c_x : settings->c_x;
    geometry->c_y = cimag(origin) != 0 ? cimag(origin) + settings->c_y : settings->c_y;
    geometry->power = settings->power;
    geometry->bailout_squared = settings->bailout * settings->bailout;
    geometry->trap =
        (typeof(geometry->trap))PHOTORBIT_PLACED(trap->x, trap->y, trap->angle, trap->scale);
    geometry->trap_width = settings->trap_width;
    geometry->trap_edge = trap_edge(settings);
    geometry->flip_x = settings->flip_x ? -1 : 1;
    geometry->flip_y = settings->flip_y ? -1 : 1;
    photorbit_place_quads(geometry);
}

static gboolean measures_silhouette(const PhotorbitTrapScene *scene)
{
    return scene->uniforms.choices.follows_alpha ||
           photorbit_program_has(&scene->programs.gauge, OP_SILHOUETTE) ||
           photorbit_program_has(&scene->programs.paint, OP_SILHOUETTE);
}

static void spend_samples(PhotorbitTrapScene *scene, const PhotorbitTrapSettings *settings,
                          int quality)
{
    scene->quality = quality;
    photorbit_spend_samples(&scene->uniforms.choices, settings, quality, &scene->base);
    scene->base.needs_pyramid = scene->uniforms.choices.prefilters || measures_silhouette(scene);
}

// The same picture, in settings that imply nothing.
static PhotorbitSettings *spelled_out(const PhotorbitSettings *settings,
                                      const PhotorbitScene *scene)
{
    PhotorbitTrapSettings *own = photorbit_trap_settings(photorbit_settings_in_force(settings));
    if (own->fractal == FRACTAL_DROSTE)
        photorbit_spell_out_droste(own, scene->photo_width, scene->photo_height);
    // Layers follow the photo's own alpha, which is finer than its distances.
    if (own->trap_shape == SHAPE_OUTLINE && photorbit_is_layered(own) &&
        photorbit_shows_plain_photo(own) && !photorbit_is_shaded(own)) {
        own->trap_shape = SHAPE_IMAGE;
        own->wrap = WRAP_NONE;
    }
    return &own->base;
}

gboolean photorbit_trap_plan(PhotorbitScene *scene, const PhotorbitSettings *settings,
                             GError **error)
{
    PhotorbitTrapScene *self = photorbit_trap_scene(scene);
    g_autoptr(PhotorbitSettings) spelled = spelled_out(settings, scene);
    const PhotorbitTrapSettings *own = photorbit_trap_settings(spelled);
    if (!photorbit_programs_init(&self->programs, own, scene->photo_width, scene->photo_height,
                                 &scene->space, error) ||
        (photorbit_program_has(&self->programs.paint, OP_PALETTE) &&
         !photorbit_scene_use_palette(scene, own->palette.stops, error)))
        return FALSE;
    scene->edges = own->edges;
    self->photo_decides_wrap = own->wrap == WRAP_AUTO;

    PhotorbitUniforms *uniforms = &self->uniforms;
    photorbit_uniforms_init(uniforms, own->image, settings->framing.subject, scene->photo_width,
                            scene->photo_height);
    photorbit_place_discs(uniforms, own->trap_count);
    choose(&uniforms->choices, own, &self->programs);
    measure(&uniforms->double_geometry, own, scene->width, scene->height);
    photorbit_plan_extension(uniforms, own, &scene->space);
    photorbit_narrow_geometry(uniforms);

    spend_samples(self, own, photorbit_quality_needed(&uniforms->choices, own, scene));
    self->needs_double = photorbit_needs_double(own, uniforms, &self->programs);
    return TRUE;
}

void photorbit_trap_decide_wrap(PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    PhotorbitTrapScene *self = photorbit_trap_scene(scene);
    if (self->photo_decides_wrap)
        self->uniforms.choices.wrap = photorbit_rim_has_gaps(photo) ? WRAP_NONE : WRAP_MIRROR;
}

void photorbit_trap_fix_samples(PhotorbitScene *scene, const PhotorbitSettings *settings)
{
    const PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    if (own->coloring == COLORING_MAP)
        return;
    spend_samples(photorbit_trap_scene(scene), own, own->quality);
    photorbit_spend_evenly(&photorbit_trap_scene(scene)->uniforms.choices, own->quality);
}

void photorbit_trap_coarsen(PhotorbitScene *scene, int x, int y, int step)
{
    PhotorbitUniforms *uniforms = &photorbit_trap_scene(scene)->uniforms;
    PhotorbitDoubleGeometry *geometry = &uniforms->double_geometry;
    geometry->view.x = (geometry->view.x - x) / step;
    geometry->view.y = (geometry->view.y + y) / step;
    geometry->view.re *= step;
    geometry->view.im *= step;
    photorbit_narrow_geometry(uniforms);
}

// `uniforms` stand in for those of `a`.
static gboolean orbits_alike(const PhotorbitTrapScene *a, const PhotorbitUniforms *uniforms,
                             const PhotorbitTrapScene *b)
{
    return a->needs_double == b->needs_double && a->photo_decides_wrap == b->photo_decides_wrap &&
           photorbit_same_bytes(&uniforms->choices, &b->uniforms.choices,
                                sizeof uniforms->choices) &&
           photorbit_same_bytes(&uniforms->double_geometry, &b->uniforms.double_geometry,
                                sizeof uniforms->double_geometry) &&
           photorbit_same_bytes(&a->programs.step, &b->programs.step, sizeof a->programs.step) &&
           photorbit_same_bytes(&a->programs.gauge, &b->programs.gauge, sizeof a->programs.gauge);
}

gboolean photorbit_traps_paint_alike(const PhotorbitScene *a, const PhotorbitScene *b)
{
    const PhotorbitTrapScene *one = photorbit_trap_scene(a), *other = photorbit_trap_scene(b);
    return orbits_alike(one, &one->uniforms, other) &&
           photorbit_same_bytes(&one->programs.paint, &other->programs.paint,
                                sizeof one->programs.paint);
}

gboolean photorbit_traps_trace_alike(const PhotorbitScene *a, const PhotorbitScene *b)
{
    const PhotorbitTrapScene *one = photorbit_trap_scene(a), *other = photorbit_trap_scene(b);
    PhotorbitUniforms repainted = one->uniforms;
    repainted.choices.wrap = other->uniforms.choices.wrap;
    repainted.choices.interpolation = other->uniforms.choices.interpolation;
    if (repainted.choices.shape != SHAPE_IMAGE) {
        PhotorbitDoubleGeometry *geometry = &repainted.double_geometry;
        gsize start = offsetof(PhotorbitDoubleGeometry, image);
        memcpy((char *)geometry + start, &other->uniforms.double_geometry.image,
               sizeof *geometry - start);
    }
    return photorbit_has_fixed_samples(&repainted.choices) && !measures_silhouette(one) &&
           !PHOTORBIT_MODE_BLENDS(repainted.choices.mode) && orbits_alike(one, &repainted, other);
}
