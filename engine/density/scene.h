// SPDX-License-Identifier: GPL-3.0-or-later
// What the scenes of density pictures share: where dots fall, and how they become colours. A dot is
// one point, added to one cell of a histogram.
#ifndef PHOTORBIT_DENSITY_SCENE_H
#define PHOTORBIT_DENSITY_SCENE_H

#include "engine/scene/scene.h"
#include "settings.h"

enum { PHOTORBIT_MAX_DENSITY_MEGAPIXELS = 100, PHOTORBIT_MAX_BILLION_DOTS = 100 };

// With a mirror, a dot counts in its own cell and in the opposite one.
typedef enum {
    PHOTORBIT_NO_MIRROR,
    PHOTORBIT_MIRROR_ROWS,
    PHOTORBIT_MIRROR_COLUMNS
} PhotorbitMirror;

typedef struct {
    double center_x, center_y; // of the view, in the plane
    double scale_re, scale_im; // from there to cells, with y up
    double wanted;             // dots
    double palette_repeat, palette_shift;
    int width, height, fineness; // of the histogram, which has `fineness` cells to a pixel's side
    int seed, coloring;
    PhotorbitMirror mirror;
} PhotorbitDensityPlan;

static inline double photorbit_cells_per_unit_area(const PhotorbitDensityPlan *plan)
{
    return plan->scale_re * plan->scale_re + plan->scale_im * plan->scale_im;
}

// A cell of density d is covered by 1 - exp(-(strength d)^falloff).
typedef struct {
    float strength, falloff, smoothing;
    float ink[4]; // premultiplied
} PhotorbitTone;

// A genre's scene begins with this. All from `method` on decides the dots, and is compared as
// bytes.
typedef struct {
    PhotorbitScene base;
    PhotorbitTone tone;
    const struct PhotorbitDensityMethod *method;
    PhotorbitUniforms uniforms;
    PhotorbitDensityPlan plan;
} PhotorbitDensityScene;

// Writable if `scene` is.
static inline PhotorbitDensityScene *photorbit_density_scene(const PhotorbitScene *scene)
{
    return (PhotorbitDensityScene *)scene;
}

// For a genre's own plan. Fails for too many dots.
gboolean photorbit_density_plan(PhotorbitScene *scene, const PhotorbitSettings *settings,
                                const struct PhotorbitDensityMethod *method, GError **error);

// They do when only the tone or the grade differs.
gboolean photorbit_densities_paint_alike(const PhotorbitScene *a, const PhotorbitScene *b);

#endif
