// SPDX-License-Identifier: GPL-3.0-or-later
#include "alpha.h"

#include "adapter.h"

// Within half a 16-bit step of 1.
#define OPAQUE (1 - 0.5F / 65535)

// `selected` is NULL if all are.
static gboolean bytes_show_through(const guint8 *pixels, int channels, const guint8 *selected,
                                   int count)
{
    for (int i = 0; i < count; i++)
        if (pixels[(i + 1) * channels - 1] < G_MAXUINT8 && (!selected || selected[i] > 0))
            return TRUE;
    return FALSE;
}

static gboolean floats_show_through(const float (*pixels)[2], const float *selected, int count)
{
    for (int i = 0; i < count; i++)
        if (pixels[i][1] < OPAQUE && (!selected || selected[i] > 0))
            return TRUE;
    return FALSE;
}

gboolean photorbit_shows_through_selection(gint32 drawable, GeglBuffer *picture)
{
    gint32 image = gimp_item_get_image(drawable);
    const Babl *format = gegl_buffer_get_format(picture);
    // Converting the usual 8 bits would take longer than sending them to GIMP.
    gboolean has_bytes = babl_format_get_type(format, 0) == babl_type("u8");
    GeglBufferIterator *pixels = gegl_buffer_iterator_new(
        picture, NULL, 0, has_bytes ? format : babl_format_with_space("YA float", format),
        GEGL_ACCESS_READ, GEGL_ABYSS_NONE, 2);

    g_autoptr(GeglBuffer) selection = NULL;
    if (!gimp_selection_is_empty(image)) {
        int left = 0, top = 0;
        gimp_drawable_offsets(drawable, &left, &top);
        GeglRectangle on_canvas = *gegl_buffer_get_extent(picture);
        on_canvas.x += left;
        on_canvas.y += top;
        selection = gimp_drawable_get_buffer(gimp_image_get_selection(image));
        gegl_buffer_iterator_add(pixels, selection, &on_canvas, 0,
                                 babl_format(has_bytes ? "Y u8" : "Y float"), GEGL_ACCESS_READ,
                                 GEGL_ABYSS_NONE);
    }
    while (gegl_buffer_iterator_next(pixels)) {
        void *data = pixels->items[0].data, *selected = selection ? pixels->items[1].data : NULL;
        if (has_bytes ? bytes_show_through(data, babl_format_get_n_components(format), selected,
                                           pixels->length)
                      : floats_show_through(data, selected, pixels->length)) {
            gegl_buffer_iterator_stop(pixels);
            return TRUE;
        }
    }
    return FALSE;
}

void photorbit_keep_alpha(GeglBuffer *picture, GeglBuffer *original)
{
    const Babl *format = babl_format_with_space("RGBA float", gegl_buffer_get_format(picture));
    GeglBufferIterator *pixels = gegl_buffer_iterator_new(
        picture, NULL, 0, format, GEGL_ACCESS_READWRITE, GEGL_ABYSS_NONE, 2);
    gegl_buffer_iterator_add(pixels, original, gegl_buffer_get_extent(picture), 0, format,
                             GEGL_ACCESS_READ, GEGL_ABYSS_NONE);
    while (gegl_buffer_iterator_next(pixels)) {
        float(*pixel)[4] = pixels->items[0].data;
        const float(*before)[4] = pixels->items[1].data;
        for (int i = 0; i < pixels->length; i++) {
            float covered = pixel[i][3] < before[i][3] ? pixel[i][3] / before[i][3] : 1;
            for (int channel = 0; channel < 3; channel++)
                pixel[i][channel] *= covered;
            pixel[i][3] = before[i][3];
        }
    }
}
