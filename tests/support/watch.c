// SPDX-License-Identifier: GPL-3.0-or-later
#include "watch.h"

GeglBuffer *buffer_of(const Picture *photo)
{
    const Babl *format = babl_format("RaGaBaA float");
    GeglBuffer *buffer = gegl_buffer_new(GEGL_RECTANGLE(0, 0, photo->width, photo->height), format);
    gegl_buffer_set(buffer, NULL, 0, format, photo->pixels, GEGL_AUTO_ROWSTRIDE);
    return buffer;
}

static void keep_frame(PhotorbitFrame *frame, gpointer data)
{
    Watch *watch = data;
    g_clear_pointer(&watch->frame, photorbit_frame_free);
    watch->frame = frame;
}

Watch *watch_new(const PhotorbitHost *host)
{
    Watch *watch = g_new0(Watch, 1);
    watch->source = photorbit_source_read(host, &host->layer, babl_space("sRGB"), NULL, NULL);
    g_assert_nonnull(watch->source);
    watch->preview = photorbit_preview_new(watch->source, keep_frame, watch);
    return watch;
}

void watch_free(Watch *watch)
{
    photorbit_preview_free(watch->preview);
    photorbit_source_unref(watch->source);
    g_clear_pointer(&watch->frame, photorbit_frame_free);
    g_free(watch);
}

void watch_request(Watch *watch, const PhotorbitSettings *settings)
{
    PhotorbitArea whole = {0, 0, settings->output_width, settings->output_height};
    watch->request =
        photorbit_preview_request(watch->preview, settings, whole, PHOTORBIT_TO_LAYER, FALSE);
}

const PhotorbitFrame *watch_await_any(Watch *watch)
{
    while (!watch->frame || watch->frame->request != watch->request)
        g_main_context_iteration(NULL, TRUE);
    return watch->frame;
}

const PhotorbitFrame *watch_await_sharp(Watch *watch)
{
    while (watch_await_any(watch)->step > 1)
        g_main_context_iteration(NULL, TRUE);
    return watch->frame;
}

const PhotorbitFrame *watch_await_settled(Watch *watch)
{
    while (watch_await_any(watch)->refined < 1 && !watch->frame->error)
        g_main_context_iteration(NULL, TRUE);
    return watch->frame;
}

int levels_apart(cairo_surface_t *surface, const Picture *picture)
{
    g_assert_cmpint(cairo_image_surface_get_width(surface), ==, picture->width);
    g_assert_cmpint(cairo_image_surface_get_height(surface), ==, picture->height);
    const Babl *to_srgb = babl_fish("RaGaBaA float", "R'G'B'A float");
    const guint32 *shown = (const guint32 *)cairo_image_surface_get_data(surface);
    int most = 0;
    for (int i = 0; i < picture->width * picture->height; i++) {
        float rgba[4];
        babl_process(to_srgb, picture->pixels + 4 * i, rgba, 1);
        for (int channel = 0; channel < 4; channel++) {
            float level = 255 * CLAMP(rgba[channel], 0, 1) * (channel < 3 ? rgba[3] : 1);
            int got = (int)(shown[i] >> (channel < 3 ? 16 - 8 * channel : 24) & 255);
            most = MAX(most, ABS(got - (int)(level + 0.5F)));
        }
    }
    return most;
}
