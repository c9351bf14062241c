// SPDX-License-Identifier: GPL-3.0-or-later
#include "still.h"

#include "engine/scene/framing.h"
#include "engine/scene/renderer.h"

static cairo_surface_t *surface_of(const float *pixels, int width, int height,
                                   const PhotorbitScreen *screen)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    photorbit_screen_convert(screen, pixels, width * height,
                             (guint32 *)cairo_image_surface_get_data(surface));
    cairo_surface_mark_dirty(surface);
    return surface;
}

cairo_surface_t *photorbit_render_thumbnail(const PhotorbitSource *source,
                                            const PhotorbitSettings *settings, int width,
                                            int height, const PhotorbitProgress *progress)
{
    g_autoptr(PhotorbitSettings) small = photorbit_settings_copy(settings);
    photorbit_settle(small, source->photo, &source->space);
    small->output_width = width;
    small->output_height = height;
    photorbit_genre_of(small)->adapt(small, PHOTORBIT_FOR_THUMBNAIL);
    g_autofree float *pixels = g_new(float, 4 * width * height);
    return pixels && photorbit_render_alone(small, source->small, &source->space, progress, pixels)
               ? surface_of(pixels, width, height, &source->screen)
               : NULL;
}

cairo_surface_t *photorbit_render_photo(const PhotorbitSource *source, int width)
{
    const PhotorbitPhoto *photo = source->photo;
    int level = 0;
    while (level + 1 < photo->layout.level_count &&
           photorbit_level_side(photo->width, level + 1) >= width)
        level++;
    int columns = photorbit_level_side(photo->width, level),
        rows = photorbit_level_side(photo->height, level);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, columns, rows);
    guint32 *out = (guint32 *)cairo_image_surface_get_data(surface);
    g_autofree float *row = g_new(float, 4 * columns);
    for (int y = 0; out && y < rows; y++) {
        photorbit_photo_get(photo, photo->layout.level_start[level] + y * columns, columns, row);
        photorbit_screen_convert(&source->screen, row, columns, out + y * columns);
    }
    cairo_surface_mark_dirty(surface);
    return surface;
}

cairo_surface_t *photorbit_render_chart(const PhotorbitSettings *chart,
                                        const PhotorbitProgress *progress)
{
    static const PhotorbitScreen alpha_only;
    g_autofree float *pixels = g_new(float, 4 * chart->output_width * chart->output_height);
    return pixels && photorbit_genre_of(chart)->chart->render(chart, progress, pixels)
               ? surface_of(pixels, chart->output_width, chart->output_height, &alpha_only)
               : NULL;
}
