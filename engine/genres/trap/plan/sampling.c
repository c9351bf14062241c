// SPDX-License-Identifier: GPL-3.0-or-later
#include "sampling.h"

#include <math.h>

static const struct {
    int first, most, fixed;
} quad_counts[] = {[QUALITY_GOOD] = {1, 16, 4}, [QUALITY_BEST] = {4, PHOTORBIT_MAX_QUADS, 16}};

// Whether each output pixel covers exactly one pixel's worth of the photo, upright or on its side.
// Such a pixel already is the mean over its square, and more samples would only blur it.
static gboolean copies_pixels(const PhotorbitTrapSettings *settings, double photo_side,
                              double output_side)
{
    int mode = settings->trap_mode;
    gboolean has_outline = mode == MODE_FIRST || mode == MODE_LAST || mode == MODE_STACK;
    double magnification = settings->view.zoom * settings->trap.scale * settings->image.scale *
                           output_side / (photo_side * settings->base.framing.subject.size);
    double angle = settings->view.rotation + settings->trap.angle + settings->image.angle;
    return settings->iterations == 0 && !has_outline && fabs(magnification - 1) < 1e-9 &&
           fmod(angle, 90) == 0;
}

gboolean photorbit_measures_silhouette(const PhotorbitTrapScene *scene)
{
    return scene->uniforms.choices.follows_alpha ||
           photorbit_program_has(&scene->programs.gauge, OP_SILHOUETTE) ||
           photorbit_program_has(&scene->programs.paint, OP_SILHOUETTE);
}

static void spend_samples(PhotorbitTrapScene *scene, const PhotorbitTrapSettings *settings,
                          int quality)
{
    PhotorbitChoices *choices = &scene->uniforms.choices;
    choices->first_quads = quad_counts[quality].first;
    choices->most_quads = quad_counts[quality].most;
    // A colour formula may do anything with the photo, so a mean must not be taken before it.
    choices->prefilters =
        quality != QUALITY_DRAFT && settings->coloring == COLORING_IMAGE &&
        (choices->is_layered ? !choices->has_paint_formula : !PHOTORBIT_MODE_BLENDS(choices->mode));
    // Layers learn from the tangent how small a copy is.
    choices->has_tangent |= choices->is_layered && choices->prefilters;
    scene->base.needs_pyramid = choices->prefilters || photorbit_measures_silhouette(scene);
}

void photorbit_plan_sampling(PhotorbitTrapScene *self, const PhotorbitTrapSettings *settings)
{
    const PhotorbitScene *scene = &self->base;
    const PhotorbitChoices *choices = &self->uniforms.choices;
    // A map holds positions, which must not be averaged.
    gboolean copies = !choices->has_paint_formula && !choices->is_extended &&
                      copies_pixels(settings, MIN(scene->photo_width, scene->photo_height),
                                    MIN(scene->width, scene->height));
    spend_samples(self, settings,
                  copies || settings->coloring == COLORING_MAP ? QUALITY_DRAFT : settings->quality);
}

void photorbit_trap_fix_samples(PhotorbitScene *scene, const PhotorbitSettings *settings)
{
    const PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    if (own->coloring == COLORING_MAP)
        return;
    spend_samples(photorbit_trap_scene(scene), own, own->quality);
    PhotorbitChoices *choices = &photorbit_trap_scene(scene)->uniforms.choices;
    choices->first_quads = choices->most_quads = quad_counts[own->quality].fixed;
}
