// SPDX-License-Identifier: GPL-3.0-or-later
#include "choices.h"

#include "engine/language/lexer.h"
#include "engine/language/library.h"
#include "engine/settings/complex-value.h"
#include "shaders/catalog.h"

#define FRACTAL_ROW(constant, name, label, plane, ending) [constant] = {plane, ending},
static const struct {
    int plane, ending;
} fractals[] = {PHOTORBIT_FRACTALS(FRACTAL_ROW)};

#define COLORING_ROW(constant, name, label, at_end) [constant] = (at_end),
static const gboolean colors_the_end[] = {PHOTORBIT_COLORINGS(COLORING_ROW)};

// A choice whose "custom" hands over to a formula setting.
typedef struct {
    const char *formula, *choice, *file;
    int custom;
} Handover;

static const Handover handovers[] = {
    {"formula", "fractal", "fractals", FRACTAL_CUSTOM},
    {"trap-formula", "trap-shape", "shapes", SHAPE_CUSTOM},
    {"color-formula", "coloring", "colorings", COLORING_CUSTOM},
};

int photorbit_plane_of(const PhotorbitTrapSettings *settings)
{
    return settings->plane == PLANE_AUTO ? fractals[settings->fractal].plane : settings->plane;
}

int photorbit_ending_of(const PhotorbitTrapSettings *settings)
{
    return fractals[settings->fractal].ending |
           (settings->fractal == FRACTAL_CUSTOM && settings->settle ? SETTLES : 0);
}

// A map has room for one point of each orbit.
int photorbit_mode_of(const PhotorbitTrapSettings *settings)
{
    if (colors_the_end[settings->coloring])
        return MODE_FINAL;
    int mode = settings->trap_mode;
    if (settings->coloring == COLORING_MAP && PHOTORBIT_MODE_BLENDS(mode))
        return mode == MODE_STACK ? MODE_FIRST : mode == MODE_WEIGHTED ? MODE_CLOSEST : MODE_FINAL;
    return mode;
}

gboolean photorbit_is_shaded(const PhotorbitTrapSettings *settings)
{
    int mode = photorbit_mode_of(settings);
    return settings->shading > 0 && settings->coloring != COLORING_MAP && mode != MODE_FINAL &&
           mode != MODE_AVERAGE;
}

gboolean photorbit_has_warp(const PhotorbitTrapSettings *settings)
{
    return !g_utf8_validate(settings->warp, -1, NULL) ||
           photorbit_scan_token(settings->warp).kind != TOKEN_END;
}

gboolean photorbit_shows_plain_photo(const PhotorbitTrapSettings *settings)
{
    return settings->coloring == COLORING_IMAGE && !photorbit_has_warp(settings);
}

static const Handover *handover_to(const PhotorbitSetting *setting)
{
    for (size_t i = 0; i < G_N_ELEMENTS(handovers); i++)
        if (g_str_equal(handovers[i].formula, setting->name))
            return &handovers[i];
    return NULL;
}

const char *photorbit_trap_stand_in(const PhotorbitSetting *setting,
                                    const PhotorbitSettings *settings)
{
    const Handover *handover = handover_to(setting);
    if (!handover)
        return NULL;
    const PhotorbitSetting *choice =
        photorbit_setting_find(settings->table, handover->choice, NULL);
    int chosen = PHOTORBIT_FIELD(int, settings, choice);
    // A Droste picture is more than a step, and has no text to start from.
    const PhotorbitDefinition *built_in =
        photorbit_library_find(handover->file, choice->choices[chosen].name);
    return built_in ? built_in->body : NULL;
}

static void spell_out_fractal(PhotorbitTrapSettings *settings)
{
    int ending = photorbit_ending_of(settings);
    if (photorbit_plane_of(settings) == PLANE_MANDELBROT)
        settings->plane = PLANE_MANDELBROT;
    settings->settle = (ending & SETTLES) != 0;
    if (!(ending & ESCAPES))
        settings->bailout =
            photorbit_setting_find(settings->base.table, "bailout", NULL)->range.max;
}

// Another fractal's view and palette would leave no Droste picture to be seen.
static void show_photo_whole(PhotorbitTrapSettings *settings)
{
    photorbit_set_complex(&settings->base, "origin", 0);
    settings->view = (PhotorbitView){.zoom = 1, .origin = settings->view.origin};
    settings->coloring = COLORING_IMAGE;
}

void photorbit_trap_follow_edit(const PhotorbitSettings *before, PhotorbitSettings *after)
{
    PhotorbitTrapSettings *own = photorbit_trap_settings(after);
    if (own->fractal == FRACTAL_DROSTE &&
        photorbit_trap_settings(before)->fractal != FRACTAL_DROSTE)
        show_photo_whole(own);
    if (photorbit_trap_settings(before)->fractal != FRACTAL_CUSTOM ||
        own->fractal == FRACTAL_CUSTOM)
        return;
    const PhotorbitSetting *bailout = photorbit_setting_find(after->table, "bailout", NULL);
    own->plane = PLANE_AUTO;
    own->settle = FALSE;
    if (own->bailout == bailout->range.max)
        photorbit_setting_parse(bailout, bailout->initial, after, NULL);
}

void photorbit_trap_put_in_force(const PhotorbitSetting *setting, PhotorbitSettings *settings)
{
    const Handover *handover = handover_to(setting);
    if (!handover)
        return;
    PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    if (g_str_equal(handover->choice, "fractal"))
        spell_out_fractal(own);
    if (g_str_equal(handover->choice, "coloring"))
        own->trap_mode = photorbit_mode_of(own);
    PHOTORBIT_FIELD(int, settings,
                    photorbit_setting_find(settings->table, handover->choice, NULL)) =
        handover->custom;
}
