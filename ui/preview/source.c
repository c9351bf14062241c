// SPDX-License-Identifier: GPL-3.0-or-later
#include "source.h"

#include "engine/photo/pyramid.h"
#include "engine/photo/reduce.h"
#include "gegl-ops/input.h"

#define REDUCED_PIXELS 5e5
#define SMALL_PIXELS 4e4

static void source_clear(gpointer data)
{
    PhotorbitSource *source = data;
    PhotorbitPhoto *copies[] = {source->reduced, source->small, source->layer};
    for (size_t i = 0; i < G_N_ELEMENTS(copies); i++)
        if (copies[i] && copies[i] != source->photo)
            photorbit_photo_free(copies[i]);
    g_clear_pointer(&source->photo, photorbit_photo_free);
    g_free(source->selection);
}

PhotorbitSource *photorbit_source_ref(PhotorbitSource *source)
{
    return g_atomic_rc_box_acquire(source);
}

void photorbit_source_unref(PhotorbitSource *source)
{
    g_atomic_rc_box_release_full(source, source_clear);
}

static PhotorbitPhoto *read_layer(const PhotorbitLayer *layer, const Babl *format,
                                  const PhotorbitProgress *progress, GError **error)
{
    PhotorbitRecipe recipe = {.area = *gegl_buffer_get_extent(layer->pixels), .format = format};
    return photorbit_photo_from_buffer(layer->pixels, &recipe, progress, error);
}

static gboolean reduce(PhotorbitSource *source, const PhotorbitProgress *progress, GError **error)
{
    gboolean is_small = (double)source->photo->width * source->photo->height <= 2 * REDUCED_PIXELS;
    source->reduced = is_small
                          ? source->photo
                          : photorbit_photo_reduce(source->photo, REDUCED_PIXELS, progress, error);
    if (source->reduced)
        source->small = photorbit_photo_reduce(source->reduced, SMALL_PIXELS, progress, error);
    if (!source->small)
        return FALSE;
    photorbit_photo_build_pyramid(source->photo, photorbit_thread_count(), progress);
    if (source->reduced != source->photo)
        photorbit_photo_build_pyramid(source->reduced, photorbit_thread_count(), progress);
    photorbit_photo_build_pyramid(source->small, photorbit_thread_count(), progress);
    return TRUE;
}

static gboolean read_selection(PhotorbitSource *source, const PhotorbitHost *host,
                               gboolean is_filtered, GError **error)
{
    GeglRectangle area = {is_filtered ? host->filtered_x : host->layer_x,
                          is_filtered ? host->filtered_y : host->layer_y, source->layer->width,
                          source->layer->height};
    source->selection = photorbit_photo_allocate(area.width, area.height, 1, error);
    if (!source->selection)
        return FALSE;
    gegl_buffer_get(host->selection, &area, 1, babl_format("Y u8"), source->selection,
                    GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    source->selected = photorbit_measure_selection(source->selection, area.width, area.height);
    return TRUE;
}

PhotorbitSource *photorbit_source_read(const PhotorbitHost *host, const PhotorbitLayer *photo,
                                       const Babl *monitor_space, const PhotorbitProgress *progress,
                                       GError **error)
{
    const Babl *stored = gegl_buffer_get_format(photo->pixels);
    const Babl *format = photorbit_working_format(babl_format_get_space(stored));
    g_autoptr(PhotorbitSource) source = g_atomic_rc_box_new0(PhotorbitSource);
    source->space = photorbit_space_of(format);
    source->keeps_alpha = host->keeps_alpha;
    photorbit_screen_init(&source->screen, format, gegl_buffer_get_format(host->layer.pixels),
                          monitor_space);

    source->photo = read_layer(photo, format, progress, error);
    if (!source->photo || !reduce(source, progress, error))
        return NULL;
    if (host->selection || host->keeps_alpha) {
        source->layer = photo != &host->original
                            ? source->photo
                            : read_layer(&host->layer, format, progress, error);
        if (!source->layer ||
            (host->selection && !read_selection(source, host, photo == &host->filtered, error)))
            return NULL;
    }
    return photorbit_is_cancelled(progress) ? NULL : g_steal_pointer(&source);
}

// As the plug-in does: black fills what the picture does not cover of the layer.
static void keep_alpha(float *pixel, float alpha)
{
    for (int channel = 0; pixel[3] > alpha && channel < 3; channel++)
        pixel[channel] *= alpha / pixel[3];
    pixel[3] = alpha;
}

void photorbit_source_merge(const PhotorbitSource *source, PhotorbitDestination destination,
                            gboolean drops_selection, double x, double y, double stride,
                            float *pixels, int count)
{
    const PhotorbitPhoto *layer = source->layer;
    if (!layer || photorbit_leaves_image(destination))
        return;
    gboolean replaces = destination != PHOTORBIT_TO_NEW_LAYER;
    gsize row = (gsize)MIN(y * layer->height, layer->height - 1) * (gsize)layer->width;
    for (int i = 0; i < count; i++, pixels += 4) {
        gsize index = row + (gsize)MIN((x + i * stride) * layer->width, layer->width - 1);
        const float *before = layer->pixels + 4 * index;
        float selected =
            source->selection && !drops_selection ? (float)source->selection[index] / 255 : 1;
        if (replaces && source->keeps_alpha)
            keep_alpha(pixels, before[3]);
        for (int channel = 0; channel < 4; channel++)
            pixels[channel] =
                pixels[channel] * selected + (replaces ? before[channel] * (1 - selected) : 0);
    }
}
