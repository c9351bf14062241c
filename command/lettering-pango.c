// SPDX-License-Identifier: GPL-3.0-or-later
#include <pango/pangocairo.h>
#include <string.h>

#include "lettering.h"

static void show_text(cairo_t *cairo, const char *text, Line line)
{
    PangoLayout *layout = pango_cairo_create_layout(cairo);
    PangoFontDescription *font = pango_font_description_from_string("Sans");
    pango_font_description_set_absolute_size(font, line.size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_width(layout, line.width * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_text(layout, text, -1);
    pango_cairo_show_layout(cairo, layout);
    pango_font_description_free(font);
    g_object_unref(layout);
}

gboolean draw_letters(const char *text, Line line, guint8 *coverage)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, line.width, line.height);
    cairo_t *cairo = cairo_create(surface);
    show_text(cairo, text, line);
    cairo_destroy(cairo);
    cairo_surface_flush(surface);
    const guint8 *drawn = cairo_image_surface_get_data(surface);
    gsize stride = cairo_image_surface_get_stride(surface);
    for (gsize y = 0; drawn && y < (gsize)line.height; y++)
        memcpy(coverage + y * line.width, drawn + y * stride, line.width);
    cairo_surface_destroy(surface);
    return drawn != NULL;
}
