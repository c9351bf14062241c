// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"
#include "engine/scene/genre.h"
#include "engine/settings/relevance.h"
#include "timing.h"

static gboolean has_constant(const PhotorbitSettings *picture)
{
    return photorbit_matters("c-x", picture);
}

static gboolean has_photo(const PhotorbitSettings *picture)
{
    return photorbit_matters("image-angle", picture);
}

static gboolean has_repeating_photo(const PhotorbitSettings *picture)
{
    return has_photo(picture) && photorbit_genre_of(picture)->photo_period(picture) > 0;
}

static gboolean has_time(const PhotorbitSettings *picture)
{
    return photorbit_is_in_a_formula("t", picture);
}

const PhotorbitSweep photorbit_sweeps[] = {
    {"c-radius", "c-x", 0.02, N_("Morph shape"), N_("This picture has no constant c."),
     has_constant},
    {"photo-turns", "image-angle", 1, N_("Spin photo"), N_("This picture does not show the photo."),
     has_photo},
    {"photo-periods", "image-x", 1, N_("Drift photo"),
     N_("Drifting needs a photo that is repeated or mirrored, with no warp and no outline."),
     has_repeating_photo},
    {"t-span", "time", 1, N_("Animate formula"), N_("No formula of this picture has t in it."),
     has_time},
    {0},
};

double photorbit_sweep_amount(const PhotorbitSweep *sweep, const PhotorbitTiming *timing)
{
    return photorbit_get_number(&timing->base, sweep->name);
}

gboolean photorbit_has_sweeps(const PhotorbitTiming *timing)
{
    for (const PhotorbitSweep *sweep = photorbit_sweeps; sweep->name; sweep++)
        if (photorbit_sweep_amount(sweep, timing) != 0)
            return TRUE;
    return FALSE;
}

gboolean photorbit_check_sweeps(const PhotorbitTiming *timing, const PhotorbitSettings *picture,
                                GError **error)
{
    for (const PhotorbitSweep *sweep = photorbit_sweeps; sweep->name; sweep++)
        if (photorbit_sweep_amount(sweep, timing) != 0 && !sweep->shows_in(picture))
            return photorbit_fail(error, PHOTORBIT_ERROR_VALUE, "%s: %s", sweep->name,
                                  _(sweep->problem));
    return TRUE;
}

static void shift(PhotorbitSettings *picture, const char *name, double amount)
{
    if (photorbit_setting_find(picture->table, name, NULL))
        photorbit_set_number(picture, name, photorbit_get_number(picture, name) + amount);
}

// The photo drifts along its own rows. Whole periods are left out, so that it stays near its place.
void photorbit_apply_sweeps(const PhotorbitTiming *timing, double moment, double aspect,
                            PhotorbitSettings *picture)
{
    shift(picture, "c-x", timing->c_radius * cos(2 * G_PI * moment));
    shift(picture, "c-y", timing->c_radius * sin(2 * G_PI * moment));
    shift(picture, "time", timing->t_span * moment);
    shift(picture, "image-angle", 360 * remainder(timing->photo_turns * moment, 1));
    if (!has_repeating_photo(picture))
        return;
    double period = 2 * fmax(aspect, 1) * photorbit_genre_of(picture)->photo_period(picture) /
                    picture->framing.subject.size;
    double drift = period * photorbit_get_number(picture, "image-scale") *
                   remainder(timing->photo_periods * moment, 1);
    double angle = photorbit_get_number(picture, "image-angle") * (G_PI / 180);
    shift(picture, "image-x", drift * cos(angle));
    shift(picture, "image-y", drift * sin(angle));
}
