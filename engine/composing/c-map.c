// SPDX-License-Identifier: GPL-3.0-or-later
#include "c-map.h"

#include <complex.h>
#include <math.h>

#include "engine/base/number.h"
#include "engine/settings/complex-value.h"

#define LEVEL_ZOOM 2.5

static double complex constant_of(const PhotorbitSettings *settings)
{
    return photorbit_get_complex(settings, "c-origin") + photorbit_get_number(settings, "c-x") +
           I * photorbit_get_number(settings, "c-y");
}

void photorbit_c_map_frame(PhotorbitCMap *map, const PhotorbitSettings *settings, int level)
{
    const PhotorbitChart *chart = photorbit_genre_of(settings)->chart;
    map->level = level;
    chart->follow(map->chart, settings);
    chart->show_all(map->chart);
    PhotorbitView *view = photorbit_view_of(map->chart);
    view->zoom *= pow(LEVEL_ZOOM, level);
    if (level > 0) {
        view->center_x = creal(constant_of(settings));
        view->center_y = cimag(constant_of(settings));
    }
}

static double pixels_per_unit(const PhotorbitCMap *map)
{
    return photorbit_view_of(map->chart)->zoom *
           MIN(map->chart->output_width, map->chart->output_height) / 2;
}

void photorbit_c_map_locate(const PhotorbitCMap *map, const PhotorbitSettings *settings, double *x,
                            double *y)
{
    const PhotorbitView *view = photorbit_view_of(map->chart);
    *x = (creal(constant_of(settings)) - view->center_x) * pixels_per_unit(map);
    *y = (view->center_y - cimag(constant_of(settings))) * pixels_per_unit(map);
}

gboolean photorbit_c_map_suits(const PhotorbitCMap *map, const PhotorbitSettings *settings)
{
    g_autoptr(PhotorbitSettings) chart = photorbit_settings_copy(map->chart);
    double x = 0, y = 0;
    photorbit_c_map_locate(map, settings, &x, &y);
    gboolean is_lost = 2 * fabs(x) > chart->output_width || 2 * fabs(y) > chart->output_height;
    return !photorbit_genre_of(settings)->chart->follow(chart, settings) &&
           (map->level == 0 || !is_lost);
}

void photorbit_c_map_place(const PhotorbitCMap *map, PhotorbitSettings *settings, double x,
                           double y)
{
    double pixel = 1 / pixels_per_unit(map);
    const PhotorbitView *view = photorbit_view_of(map->chart);
    // A place that is picked by hand has few digits, and the sliders should show it.
    photorbit_set_complex(settings, "c-origin", 0);
    photorbit_set_number(settings, "c-x",
                         photorbit_round_to_grain(view->center_x + x * pixel, pixel / 2));
    photorbit_set_number(settings, "c-y",
                         photorbit_round_to_grain(view->center_y - y * pixel, pixel / 2));
}
