// SPDX-License-Identifier: GPL-3.0-or-later
#include "outline-overlay.h"

#include <complex.h>
#include <math.h>

#include "engine/scene/framing.h"
#include "ui/dialog/widgets.h"

enum { INSET_SIDE = 140, INSET_MARGIN = 16 };

// Returns whether any of the outline shows.
static gboolean draw_outline(cairo_t *cairo, const PhotorbitMovable *movable,
                             PhotorbitSettings *settings, PhotorbitSize photo,
                             cairo_rectangle_t picture, cairo_rectangle_t shown)
{
    settings->output_width = (int)ceil(picture.width);
    settings->output_height = (int)ceil(picture.height);
    PhotorbitArea area = {(int)(shown.x - picture.x), (int)(shown.y - picture.y), (int)shown.width,
                          (int)shown.height};
    g_autoptr(GArray) segments = movable->outline(settings, photo.width, photo.height, area);

    cairo_save(cairo);
    cairo_translate(cairo, shown.x, shown.y);
    cairo_rectangle(cairo, 0, 0, shown.width, shown.height);
    cairo_clip(cairo);
    for (guint i = 0; i < segments->len; i++) {
        const PhotorbitSegment *segment = &g_array_index(segments, PhotorbitSegment, i);
        cairo_move_to(cairo, segment->ends[0].x, segment->ends[0].y);
        cairo_line_to(cairo, segment->ends[1].x, segment->ends[1].y);
    }
    photorbit_stroke_on_anything(cairo);
    cairo_restore(cairo);
    return segments->len > 0;
}

// The same view from far enough to take the thing in, with a frame for what the picture shows.
static void draw_inset(cairo_t *cairo, const PhotorbitMovable *movable, PhotorbitSettings *settings,
                       PhotorbitSize photo, cairo_rectangle_t picture, cairo_rectangle_t inset)
{
    PhotorbitView *view = photorbit_view_of(settings);
    PhotorbitPlacement place = movable->locate(settings);
    double away_x = place.x - creal(photorbit_view_position(view)),
           away_y = place.y - cimag(photorbit_view_position(view));
    double zoom = view->zoom, distance = hypot(away_x, away_y);
    view->zoom = fmin(0.9 / (distance + 1.5 * place.scale), zoom / 2);
    photorbit_settings_clamp(settings);

    cairo_rectangle(cairo, inset.x, inset.y, inset.width, inset.height);
    cairo_set_source_rgba(cairo, 0.1, 0.1, 0.1, 0.92);
    cairo_fill_preserve(cairo);
    cairo_set_source_rgb(cairo, 0.6, 0.6, 0.6);
    cairo_set_line_width(cairo, 1);
    cairo_stroke(cairo);
    double shrink = INSET_SIDE / fmin(picture.width, picture.height) * view->zoom / zoom;
    double width = CLAMP(picture.width * shrink, 3, INSET_SIDE),
           height = CLAMP(picture.height * shrink, 3, INSET_SIDE);
    cairo_rectangle(cairo, inset.x + (INSET_SIDE - width) / 2, inset.y + (INSET_SIDE - height) / 2,
                    width, height);
    cairo_set_source_rgba(cairo, 0.35, 0.6, 1, 0.7);
    cairo_fill(cairo);
    if (draw_outline(cairo, movable, settings, photo, inset, inset))
        return;
    // Too small to have an outline at this distance.
    double angle = atan2(away_y, away_x) + view->rotation * (G_PI / 180);
    double reach = fmin(distance * view->zoom, 1) * INSET_SIDE / 2;
    cairo_arc(cairo, inset.x + INSET_SIDE / 2.0 + reach * cos(angle),
              inset.y + INSET_SIDE / 2.0 - reach * sin(angle), 2, 0, 2 * G_PI);
    photorbit_stroke_on_anything(cairo);
}

void photorbit_draw_outline(cairo_t *cairo, const PhotorbitDocument *document,
                            const PhotorbitMovable *movable, cairo_rectangle_t picture,
                            cairo_rectangle_t shown, double canvas_height)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_fitted(
        document->order->settings, (int)ceil(picture.width), (int)ceil(picture.height));
    PhotorbitSize photo = photorbit_document_photo_size(document);

    if (!draw_outline(cairo, movable, settings, photo, picture, shown))
        draw_inset(cairo, movable, settings, photo, picture,
                   (cairo_rectangle_t){INSET_MARGIN, canvas_height - INSET_MARGIN - INSET_SIDE,
                                       INSET_SIDE, INSET_SIDE});
}
