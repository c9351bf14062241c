// SPDX-License-Identifier: GPL-3.0-or-later
#include "guide.h"

#include <complex.h>
#include <math.h>

#include "engine/scene/framing.h"

enum { SIDE = PHOTORBIT_GUIDE_MAP_SIDE, DOT_SIDES = 8, DOT_RADIUS = 2 };

static void add_dot(GArray *segments, double x, double y)
{
    for (int i = 0; i < DOT_SIDES; i++) {
        double from = 2 * G_PI * i / DOT_SIDES, to = 2 * G_PI * (i + 1) / DOT_SIDES;
        PhotorbitSegment side = {{{x + DOT_RADIUS * cos(from), y + DOT_RADIUS * sin(from)},
                                  {x + DOT_RADIUS * cos(to), y + DOT_RADIUS * sin(to)}}};
        g_array_append_val(segments, side);
    }
}

// The same view from far enough to take the thing in.
static PhotorbitGuide map_of(const PhotorbitMovable *movable, PhotorbitSettings *settings,
                             int photo_width, int photo_height)
{
    int width = settings->output_width, height = settings->output_height;
    PhotorbitView *view = photorbit_view_of(settings);
    PhotorbitPlacement place = movable->locate(settings);
    double away_x = place.x - creal(photorbit_view_position(view)),
           away_y = place.y - cimag(photorbit_view_position(view));
    double zoom = view->zoom, distance = hypot(away_x, away_y);
    view->zoom = fmin(0.9 / (distance + 1.5 * place.scale), zoom / 2);
    settings->output_width = settings->output_height = SIDE;
    photorbit_settings_clamp(settings);

    GArray *segments =
        movable->outline(settings, photo_width, photo_height, (PhotorbitArea){0, 0, SIDE, SIDE});
    if (segments->len == 0) { // too small to have an outline at this distance
        double angle = atan2(away_y, away_x) + view->rotation * (G_PI / 180);
        double reach = fmin(distance * view->zoom, 1) * SIDE / 2;
        add_dot(segments, SIDE / 2.0 + reach * cos(angle), SIDE / 2.0 - reach * sin(angle));
    }
    double shrink = (double)SIDE / MIN(width, height) * view->zoom / zoom;
    return (PhotorbitGuide){segments, TRUE, CLAMP(width * shrink, 3, SIDE),
                            CLAMP(height * shrink, 3, SIDE)};
}

PhotorbitGuide photorbit_guide_to(const PhotorbitMovable *movable,
                                  const PhotorbitSettings *settings, int photo_width,
                                  int photo_height, int width, int height, PhotorbitArea shown)
{
    g_autoptr(PhotorbitSettings) sized = photorbit_settings_copy(settings);
    sized->output_width = width;
    sized->output_height = height;
    g_autoptr(PhotorbitSettings) fitted = photorbit_fitted(sized, photo_width, photo_height);
    GArray *segments = movable->outline(fitted, photo_width, photo_height, shown);
    if (segments->len > 0)
        return (PhotorbitGuide){.segments = segments};
    g_array_unref(segments);
    return map_of(movable, fitted, photo_width, photo_height);
}
