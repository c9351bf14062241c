// SPDX-License-Identifier: GPL-3.0-or-later
#include "genre.h"

#include <glib/gi18n-lib.h>

#include "breeding.h"
#include "chart.h"
#include "engine/genres/trap/plan/choices.h"
#include "engine/genres/trap/plan/droste.h"
#include "engine/genres/trap/plan/formulas.h"
#include "engine/genres/trap/plan/hole.h"
#include "engine/genres/trap/plan/settings.h"
#include "engine/scene/framing.h"
#include "engine/settings/relevance.h"
#include "kernels.h"
#include "movables.h"
#include "remap.h"
#include "shaders/catalog.h"

// In a thumbnail longer orbits get one sample a pixel, so that one slow preset does not hold up the
// rest.
enum { LONGEST_SMOOTH_ORBIT = 2000 };

static gboolean reads_photo(const PhotorbitSettings *settings)
{
    return photorbit_trap_settings(settings)->coloring != COLORING_MAP ||
           photorbit_trap_settings(settings)->trap_shape == SHAPE_OUTLINE ||
           photorbit_is_in_a_formula("outline", settings) || photorbit_awaits_photo(settings);
}

// A warp, a colour formula or the photo's own outline could tell one period from the next.
static int photo_period(const PhotorbitSettings *settings)
{
    const PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    if (own->coloring != COLORING_IMAGE || *own->warp ||
        ((own->trap_shape == SHAPE_IMAGE || own->trap_shape == SHAPE_OUTLINE) &&
         photorbit_matters("trap-shape", settings)))
        return 0;
    return own->wrap == WRAP_MIRROR ? 2 : own->wrap == WRAP_REPEAT;
}

// A draft's grain evens out when the picture is shown smaller, so an overview is smooth.
static void adapt(PhotorbitSettings *settings, PhotorbitPurpose purpose)
{
    PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    gboolean is_thumbnail = purpose == PHOTORBIT_FOR_THUMBNAIL;
    gboolean is_draft =
        purpose == PHOTORBIT_FOR_DRAFT || (is_thumbnail && own->iterations > LONGEST_SMOOTH_ORBIT);
    own->quality = is_draft ? QUALITY_DRAFT : QUALITY_GOOD;
    if (is_thumbnail)
        own->interpolation = INTERPOLATION_LINEAR;
}

static const PhotorbitFormulas formulas = {
    .hint = N_("These are the formulas in use. To start from another, choose its fractal type, "
               "trap shape or colouring, and edit it here."),
    .stand_in = photorbit_trap_stand_in,
    .put_in_force = photorbit_trap_put_in_force,
    .find_mistake = photorbit_trap_find_mistake,
};

const PhotorbitGenre photorbit_trap = {
    .table =
        {
            .name = "trap",
            .title = N_("Orbit Trap"),
            .section = "settings", // it was the only genre when preset files were made
            .rows = photorbit_trap_rows,
            .size = sizeof(PhotorbitTrapSettings),
            .view = offsetof(PhotorbitTrapSettings, view),
            .check_formula = photorbit_formula_check,
        },
    .texts =
        {
            .procedure = "plug-in-photorbit",
            .menu_label = N_("Orbit Trap (Photorbit)..."),
            .blurb = N_("Turn the photo into a fractal"),
            .help = "Iterates a formula from each pixel, catches a point of the orbit in a trap, "
                    "and paints the pixel with the drawable's colour at that point.",
            .example = "fractal=mandelbrot zoom=2.5",
            .filter_title = N_("Orbit Trap (Photorbit)"),
            .filter_menu_label = N_("Orbit Trap Filter (Photorbit)..."),
            .filter_description = N_("Turns the photo into a fractal by bitmap orbit trapping"),
            .heading = "Orbit trap",
            .gallery_heading = "Orbit traps",
            .page = "how-it-works.md",
        },
    .scene_size = sizeof(PhotorbitTrapScene),
    .most_megapixels = 1000,
    .plan = photorbit_trap_plan,
    .paint_alike = photorbit_traps_paint_alike,
    .fix_samples = photorbit_trap_fix_samples,
    .pixelwise = &photorbit_trap_pixelwise,
    .reads_photo = reads_photo,
    .photo_period = photo_period,
    .adapt = adapt,
    .movables = photorbit_trap_movables,
    .formulas = &formulas,
    .chart = &photorbit_trap_chart,
    .maps = &photorbit_trap_maps,
    .awaits_photo = photorbit_awaits_hole,
    .settle = photorbit_settle_hole,
    .find_focus = photorbit_find_droste_focus,
    .follow_edit = photorbit_trap_follow_edit,
    .breed = photorbit_breed_trap,
};
