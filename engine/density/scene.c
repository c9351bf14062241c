// SPDX-License-Identifier: GPL-3.0-or-later
#include "scene.h"

#include <complex.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"

// Ink saturates, so thin lines would come out darker in coarse cells. A small picture is therefore
// drawn at about this size and reduced.
#define FEWEST_CELLS 4e5

static void place_histogram(PhotorbitDensityPlan *plan, const PhotorbitDensitySettings *settings,
                            int width, int height)
{
    plan->fineness = (int)fmax(1, round(sqrt(FEWEST_CELLS / ((double)width * height))));
    plan->width = width * plan->fineness;
    plan->height = height * plan->fineness;
    plan->wanted = (double)settings->samples * plan->width * plan->height;
    double complex center = photorbit_view_position(&settings->view);
    plan->center_x = creal(center);
    plan->center_y = cimag(center);
    double scale = settings->view.zoom * MIN(plan->width, plan->height) / 2;
    plan->scale_re = scale * cos(settings->view.rotation * (G_PI / 180));
    plan->scale_im = scale * sin(settings->view.rotation * (G_PI / 180));
}

gboolean photorbit_density_plan(PhotorbitScene *scene, const PhotorbitSettings *settings,
                                const struct PhotorbitDensityMethod *method, GError **error)
{
    PhotorbitDensityScene *self = photorbit_density_scene(scene);
    const PhotorbitDensitySettings *own = photorbit_density_settings(settings);
    self->tone =
        (PhotorbitTone){(float)own->strength, (float)own->falloff, (float)own->smoothing, {0}};
    photorbit_premultiply_in(&scene->space, own->ink, self->tone.ink);
    self->method = method;
    photorbit_uniforms_init(&self->uniforms, own->image, settings->framing.subject,
                            scene->photo_width, scene->photo_height);

    PhotorbitDensityPlan *plan = &self->plan;
    plan->palette_repeat = own->palette.repeat;
    plan->palette_shift = own->palette.shift;
    plan->seed = own->seed;
    plan->coloring = own->coloring;
    place_histogram(plan, own, scene->width, scene->height);
    if (plan->wanted > PHOTORBIT_MAX_BILLION_DOTS * 1e9)
        return photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                              _("samples=%d asks for %.0f billion dots; the limit is %d billion."),
                              own->samples, ceil(plan->wanted / 1e9), PHOTORBIT_MAX_BILLION_DOTS);
    return plan->coloring != DOTS_PALETTE ||
           photorbit_scene_use_palette(scene, own->palette.stops, error);
}

gboolean photorbit_densities_paint_alike(const PhotorbitScene *a, const PhotorbitScene *b)
{
    gsize start = offsetof(PhotorbitDensityScene, method);
    return photorbit_same_bytes((const char *)a + start, (const char *)b + start,
                                a->genre->scene_size - start);
}
