// SPDX-License-Identifier: GPL-3.0-or-later
#include "scene.h"

#include <math.h>

#include "formulas.h"

enum { MOST_TILES_ACROSS = 32, LONGEST_WALK = 1024 };

// A fold has no setting for the points of discs().
enum { DISCS = 5 };

static PhotorbitSchedule for_grid(const PhotorbitFoldScene *fold)
{
    int drawn = fold->steps - fold->first_drawn;
    double affordable = pow(MOST_TILES_ACROSS * PHOTORBIT_GRID_TILE, 2) / sqrt(fold->steps);
    int across = photorbit_whole_within(sqrt(fmin(fold->density.plan.wanted / drawn, affordable)) /
                                            PHOTORBIT_GRID_TILE,
                                        1, MOST_TILES_ACROSS);
    double points = pow(across * PHOTORBIT_GRID_TILE, 2);
    return (PhotorbitSchedule){across * across, across, .points = points, .dots = points * drawn};
}

static PhotorbitSchedule for_chaos_game(const PhotorbitDensityPlan *plan)
{
    int steps = photorbit_whole_within(plan->wanted / (PHOTORBIT_USUAL_UNITS * PHOTORBIT_WALKERS),
                                       1, LONGEST_WALK);
    double points = (double)PHOTORBIT_USUAL_UNITS * PHOTORBIT_WALKERS * steps;
    return (PhotorbitSchedule){PHOTORBIT_USUAL_UNITS, steps, .points = points, .dots = points};
}

static PhotorbitSchedule schedule(const PhotorbitDensityScene *scene)
{
    const PhotorbitFoldScene *fold = (const PhotorbitFoldScene *)scene;
    PhotorbitSchedule cut = fold->mode == FOLD_GRID ? for_grid(fold) : for_chaos_game(&scene->plan);
    cut.passes = photorbit_whole_within(round(scene->plan.wanted / cut.dots), 1, G_MAXINT);
    if (scene->plan.coloring == DOTS_INK)
        cut.kinds = (PhotorbitDotKinds){1, {1}};
    return cut;
}

// Dots that lie evenly over the square have density 1.
static void weigh(const PhotorbitDensityScene *scene,
                  G_GNUC_UNUSED const PhotorbitHistogram *histogram, double dots,
                  double per_count[4])
{
    for (int channel = 0; channel < 4; channel++)
        per_count[channel] = pow(2 * PHOTORBIT_FOLD_REACH, 2) *
                             photorbit_cells_per_unit_area(&scene->plan) /
                             (dots * PHOTORBIT_WHOLE_DOT);
}

gboolean photorbit_fold_plan(PhotorbitScene *scene, const PhotorbitSettings *settings,
                             GError **error)
{
    static const PhotorbitDensityMethod method = {
        {PHOTORBIT_BUILDS_OF(photorbit_fold_dots)}, .schedule = schedule, .weigh = weigh};
    PhotorbitFoldScene *self = (PhotorbitFoldScene *)scene;
    const PhotorbitFoldSettings *own = photorbit_fold_settings(settings);
    if (!photorbit_fold_compile(&self->step, settings, error) ||
        !photorbit_density_plan(scene, settings, &method, error))
        return FALSE;
    photorbit_place_discs(&self->density.uniforms, DISCS);
    self->mode = own->mode;
    self->wrap = own->wrap;
    self->steps = own->iterations;
    self->first_drawn = MIN(own->skip, own->iterations - 1);
    self->photo_lag = own->photo_lag;

    // A cell spreads its dots too. Allowing for that keeps a line as wide at every size.
    const PhotorbitDensityPlan *plan = &self->density.plan;
    double scale = photorbit_view_of(settings)->zoom * MIN(plan->width, plan->height) / 2;
    self->jitter = sqrt(fmax(pow(own->jitter, 2) - 1 / (12 * scale * scale), 0));
    return TRUE;
}
