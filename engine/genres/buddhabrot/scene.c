// SPDX-License-Identifier: GPL-3.0-or-later
#include "scene.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"

// Uniform sampling is about as quick up to the first of these, and bearable up to the second.
#define DEEPEST_UNIFORM_ZOOM 2.5
#define DEEPEST_UNIFORM_ZOOM_IN_FRAMES 8

// In the plane. The mean density is taken over the view, or over this much of a wider one.
#define WHOLE_AREA 12.0

enum { LONGEST_SEARCH = 16 };

// Where few orbits cross the view, time runs out before the wanted dots have come.
enum { MOST_STEPS_FOR_A_DOT = 40 };

static const PhotorbitOrbitRules *rules_of(const PhotorbitDensityScene *scene)
{
    return &((const PhotorbitBuddhabrotScene *)scene)->rules;
}

// An orbit that escapes is of the kind that the number of limits it has passed gives. One that
// stays is drawn once for each channel.
static PhotorbitDotKinds kinds_of(const PhotorbitDensityScene *scene)
{
    const PhotorbitOrbitRules *rules = rules_of(scene);
    if (rules->sampling == SAMPLING_UNIFORM && scene->plan.coloring == DOTS_INK)
        return (PhotorbitDotKinds){1, {1}};
    if (rules->sampling != SAMPLING_UNIFORM || scene->plan.coloring != DOTS_BY_CHANNEL)
        return (PhotorbitDotKinds){0};
    if (rules->orbits == ORBITS_STAYING)
        return (PhotorbitDotKinds){3, {1, 2, 4}};
    PhotorbitDotKinds kinds = {3, {0}};
    for (int channel = 0; channel < 3; channel++) {
        int lower = 0;
        for (int other = 0; other < 3; other++)
            lower += rules->limits[other] < rules->limits[channel];
        for (int kind = 0; kind <= lower; kind++)
            kinds.channels[kind] |= 1U << channel;
    }
    return kinds;
}

// Each unit has to find the view before it draws, so a small job gets few. So does one with long
// orbits, whose first glimpse would keep the user waiting.
static PhotorbitSchedule schedule(const PhotorbitDensityScene *scene)
{
    const PhotorbitOrbitRules *rules = rules_of(scene);
    double affordable = fmax(PHOTORBIT_USUAL_UNITS * 2000.0 / photorbit_longest_orbit(rules), 8);
    gboolean starts_slowly =
        rules->orbits == ORBITS_STAYING || rules->sampling == SAMPLING_IMPORTANCE;
    int units = photorbit_whole_within(
        fmin(scene->plan.wanted / 2e6, starts_slowly ? affordable : PHOTORBIT_USUAL_UNITS), 2,
        PHOTORBIT_USUAL_UNITS);
    int steps = rules->orbits == ORBITS_STAYING ? LONGEST_SEARCH / 4 : LONGEST_SEARCH;
    return (PhotorbitSchedule){units, steps, .points = (double)units * PHOTORBIT_CHAINS * steps,
                               .kinds = kinds_of(scene)};
}

// An orbit that stays soon goes over the same few cells, so its dots say nothing of the grain.
static int count_passes(const PhotorbitDensityScene *scene, gconstpointer memories, int units)
{
    PhotorbitEffort first = {0};
    for (int unit = 0; unit < units; unit++) {
        first.dots += ((const PhotorbitSearchMemory *)memories)[unit].effort.dots;
        first.steps += ((const PhotorbitSearchMemory *)memories)[unit].effort.steps;
    }
    double worth = fmax(rules_of(scene)->orbits == ORBITS_STAYING ? 0 : (double)first.dots,
                        (double)first.steps / MOST_STEPS_FOR_A_DOT);
    return photorbit_whole_within(ceil(scene->plan.wanted / fmax(worth, 1)), 1, G_MAXINT);
}

// Importance sampling tells how cells compare, and not how dense any is.
static void weigh(const PhotorbitDensityScene *scene, const PhotorbitHistogram *histogram,
                  G_GNUC_UNUSED double dots, double per_count[4])
{
    const PhotorbitDensityPlan *plan = &scene->plan;
    gint64 totals[4] = {0};
    for (gsize cell = 0; cell < (gsize)plan->width * plan->height; cell++)
        for (int channel = 0; channel < histogram->channels; channel++)
            totals[channel] += histogram->cells[cell * histogram->channels + channel];

    double cells =
        fmin((double)plan->width * plan->height, WHOLE_AREA * photorbit_cells_per_unit_area(plan));
    for (int channel = 0; channel < histogram->channels; channel++) {
        gint64 total =
            totals[plan->coloring == DOTS_BY_CHANNEL ? channel : histogram->channels - 1];
        per_count[channel] = total > 0 ? cells / (double)total / (plan->mirror ? 2 : 1) : 0;
    }
}

static int sampling_of(const PhotorbitSettings *settings, double deepest_uniform_zoom)
{
    int chosen = photorbit_buddhabrot_settings(settings)->sampling;
    if (chosen != SAMPLING_AUTO)
        return chosen;
    return photorbit_view_of(settings)->zoom > deepest_uniform_zoom ? SAMPLING_IMPORTANCE
                                                                    : SAMPLING_UNIFORM;
}

// The orbit of c's conjugate is the mirror image of c's own, but the photo gives it another colour.
static PhotorbitMirror mirror_of(const PhotorbitBuddhabrotSettings *own,
                                 const PhotorbitDensityPlan *plan)
{
    double rotation = own->density.view.rotation;
    if (!own->uses_symmetry || plan->coloring == DOTS_IMAGE || plan->center_y != 0 ||
        fmod(rotation, 90) != 0)
        return PHOTORBIT_NO_MIRROR;
    return fmod(rotation, 180) == 0 ? PHOTORBIT_MIRROR_ROWS : PHOTORBIT_MIRROR_COLUMNS;
}

gboolean photorbit_buddhabrot_plan(PhotorbitScene *scene, const PhotorbitSettings *settings,
                                   GError **error)
{
    static const PhotorbitDensityMethod method = {{PHOTORBIT_BUILDS_OF(photorbit_buddhabrot_dots)},
                                                  sizeof(PhotorbitSearchMemory),
                                                  schedule,
                                                  count_passes,
                                                  weigh};
    if (!photorbit_density_plan(scene, settings, &method, error))
        return FALSE;
    PhotorbitBuddhabrotScene *self = (PhotorbitBuddhabrotScene *)scene;
    const PhotorbitBuddhabrotSettings *own = photorbit_buddhabrot_settings(settings);
    self->density.plan.mirror = mirror_of(own, &self->density.plan);
    if (self->density.plan.mirror)
        self->density.plan.wanted /= 2;
    gboolean has_limits = self->density.plan.coloring == DOTS_BY_CHANNEL;
    self->rules = (PhotorbitOrbitRules){
        .orbits = own->orbits,
        .sampling = sampling_of(settings, DEEPEST_UNIFORM_ZOOM),
        .shortest = own->shortest,
        .limits = {has_limits ? own->red_limit : own->iterations,
                   has_limits ? own->green_limit : own->iterations,
                   has_limits ? own->blue_limit : own->iterations},
    };
    int longest = photorbit_longest_orbit(&self->rules);
    return own->orbits != ORBITS_ESCAPING || own->shortest <= longest ||
           photorbit_fail(error, PHOTORBIT_ERROR_VALUE,
                          _("shortest=%d leaves no orbit, since none may be longer than %d."),
                          own->shortest, longest);
}

void photorbit_buddhabrot_fix_samples(PhotorbitScene *scene, const PhotorbitSettings *settings)
{
    ((PhotorbitBuddhabrotScene *)scene)->rules.sampling =
        sampling_of(settings, DEEPEST_UNIFORM_ZOOM_IN_FRAMES);
}
