// SPDX-License-Identifier: GPL-3.0-or-later
#include "outline-overlay.h"

#include <math.h>

#include "engine/composing/guide.h"
#include "ui/dialog/widgets.h"

enum { MAP_SIDE = PHOTORBIT_GUIDE_MAP_SIDE, MAP_MARGIN = 16 };

static void draw_segments(cairo_t *cairo, const GArray *segments, cairo_rectangle_t area)
{
    cairo_save(cairo);
    cairo_translate(cairo, area.x, area.y);
    cairo_rectangle(cairo, 0, 0, area.width, area.height);
    cairo_clip(cairo);
    for (guint i = 0; i < segments->len; i++) {
        const PhotorbitSegment *segment = &g_array_index(segments, PhotorbitSegment, i);
        cairo_move_to(cairo, segment->ends[0].x, segment->ends[0].y);
        cairo_line_to(cairo, segment->ends[1].x, segment->ends[1].y);
    }
    photorbit_stroke_on_anything(cairo);
    cairo_restore(cairo);
}

static void draw_map(cairo_t *cairo, const PhotorbitGuide *guide, cairo_rectangle_t map)
{
    cairo_rectangle(cairo, map.x, map.y, map.width, map.height);
    cairo_set_source_rgba(cairo, 0.1, 0.1, 0.1, 0.92);
    cairo_fill_preserve(cairo);
    cairo_set_source_rgb(cairo, 0.6, 0.6, 0.6);
    cairo_set_line_width(cairo, 1);
    cairo_stroke(cairo);
    cairo_rectangle(cairo, map.x + (map.width - guide->picture_width) / 2,
                    map.y + (map.height - guide->picture_height) / 2, guide->picture_width,
                    guide->picture_height);
    cairo_set_source_rgba(cairo, 0.35, 0.6, 1, 0.7);
    cairo_fill(cairo);
}

void photorbit_draw_outline(cairo_t *cairo, const PhotorbitDocument *document,
                            const PhotorbitMovable *movable, cairo_rectangle_t picture,
                            cairo_rectangle_t shown, double canvas_height)
{
    PhotorbitSize photo = photorbit_document_photo_size(document);
    PhotorbitArea area = {(int)(shown.x - picture.x), (int)(shown.y - picture.y), (int)shown.width,
                          (int)shown.height};
    g_auto(PhotorbitGuide) guide =
        photorbit_guide_to(movable, document->order->settings, photo.width, photo.height,
                           (int)ceil(picture.width), (int)ceil(picture.height), area);
    cairo_rectangle_t map = {MAP_MARGIN, canvas_height - MAP_MARGIN - MAP_SIDE, MAP_SIDE, MAP_SIDE};
    if (guide.is_in_map)
        draw_map(cairo, &guide, map);
    draw_segments(cairo, guide.segments, guide.is_in_map ? map : shown);
}
