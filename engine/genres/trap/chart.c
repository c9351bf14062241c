// SPDX-License-Identifier: GPL-3.0-or-later
#include "chart.h"

#include <math.h>

#include "engine/genres/trap/plan/settings.h"
#include "engine/scene/renderer.h"

enum { VEIL_SIDE = 32 };

static gboolean follow(PhotorbitSettings *chart, const PhotorbitSettings *picture)
{
    static const char *const names[] = {"fractal", "power", "roots", "formula", "param-a",
                                        "param-b", "time",  "seed",  "settle"};
    gboolean differs = FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        const PhotorbitSetting *setting = photorbit_setting_find(chart->table, names[i], NULL);
        differs |= !photorbit_setting_equal(setting, picture, chart);
        photorbit_setting_copy(setting, picture, chart);
    }
    return differs;
}

static void show_all(PhotorbitSettings *chart)
{
    PhotorbitTrapSettings *own = photorbit_trap_settings(chart);
    gboolean is_wide = own->fractal == FRACTAL_LAMBDA || own->fractal == FRACTAL_MAGNET;
    gboolean is_leftwards = own->power == 2 && own->fractal != FRACTAL_PHOENIX;
    own->view.zoom = is_wide ? 0.45 : 0.85;
    own->view.center_x = is_wide ? 1 : is_leftwards ? -0.5 : 0;
    own->view.center_y = 0;
}

// A faint disc with a soft rim. Each point of an orbit lays one over the last.
static PhotorbitPhoto *new_veil(float opacity)
{
    PhotorbitPhoto *veil = photorbit_photo_new(VEIL_SIDE, VEIL_SIDE, NULL);
    for (int i = 0; veil && i < 4 * VEIL_SIDE * VEIL_SIDE; i++) {
        int column = i / 4 % VEIL_SIDE, row = i / 4 / VEIL_SIDE;
        float radius =
            hypotf((float)column + 0.5F - VEIL_SIDE / 2.0F, (float)row + 0.5F - VEIL_SIDE / 2.0F) /
            (VEIL_SIDE / 2.0F);
        veil->pixels[i] = opacity * fmaxf(1 - radius, 0);
    }
    return veil;
}

static gboolean render(const PhotorbitSettings *chart, const PhotorbitProgress *progress,
                       float *out)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(chart);
    PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    own->plane = PLANE_MANDELBROT;
    own->iterations = (int)(80 * sqrt(fmax(own->view.zoom, 1)));
    own->skip = 2;
    own->trap_mode = MODE_STACK;
    own->trap_shape = SHAPE_DISC;
    own->trap.scale = own->bailout = 8;
    own->image.scale = 1;
    own->quality = QUALITY_DRAFT;
    own->interpolation = INTERPOLATION_LINEAR;
    g_autoptr(PhotorbitPhoto) veil = new_veil(2.5F / (float)own->iterations);
    return veil && photorbit_render_alone(settings, veil, &photorbit_srgb, progress, out);
}

const PhotorbitChart photorbit_trap_chart = {follow, show_all, render};
