// SPDX-License-Identifier: GPL-3.0-or-later
#include "buffer-animation.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"
#include "engine/photo/pyramid.h"
#include "gegl-ops/input.h"

// A GIF counts hundredths of a second, and viewers slow down whatever is shorter than two.
enum { GIF_TICK = 10, FASTEST_GIF = 50 };

PhotorbitBufferAnimation *photorbit_buffer_animation_new(const PhotorbitAnimation *animation,
                                                         GeglBuffer *source, GError **error)
{
    g_autoptr(PhotorbitBufferAnimation) frames = g_new0(PhotorbitBufferAnimation, 1);
    frames->animation = animation;
    frames->source = source;
    frames->format =
        photorbit_working_format(babl_format_get_space(gegl_buffer_get_format(source)));
    if (!photorbit_animation_check(animation, &frames->first, &frames->last, error))
        return NULL;
    PhotorbitRecipe recipe = {.area = *gegl_buffer_get_extent(source), .format = frames->format};
    frames->photo = photorbit_photo_from_buffer(source, &recipe, NULL, error);
    if (!frames->photo)
        return NULL;
    photorbit_photo_build_pyramid(frames->photo, photorbit_thread_count(), NULL);
    PhotorbitSpace space = photorbit_space_of(frames->format);
    frames->renderer = photorbit_frame_renderer_new(animation, frames->photo, &space,
                                                    photorbit_thread_count(), error);
    if (!frames->renderer)
        return NULL;
    frames->width = photorbit_frame_renderer_area(frames->renderer).width;
    frames->height = photorbit_frame_renderer_area(frames->renderer).height;
    return g_steal_pointer(&frames);
}

void photorbit_buffer_animation_free(PhotorbitBufferAnimation *frames)
{
    g_clear_pointer(&frames->renderer, photorbit_frame_renderer_free);
    g_clear_pointer(&frames->photo, photorbit_photo_free);
    g_free(frames);
}

gboolean photorbit_buffer_animation_render(PhotorbitBufferAnimation *frames, int frame,
                                           const PhotorbitProgress *whole, GError **error)
{
    double share = 1.0 / (frames->last - frames->first + 1),
           start = (frame - frames->first) * share;
    PhotorbitProgress part = photorbit_progress_part(whole, start, start + share);
    if (!photorbit_render_frame(frames->renderer, frame, &part, error)) {
        g_prefix_error(error, _("Frame %d: "), frame);
        return FALSE;
    }
    photorbit_progress_report(&part, 1);
    return TRUE;
}

gboolean photorbit_check_layers(int count, int width, int height, GError **error)
{
    return (count <= PHOTORBIT_MOST_LAYERS &&
            (double)count * width * height <= PHOTORBIT_MAX_LAYERED_MEGAPIXELS * 1e6) ||
           photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                          _("%d frames of %d x %d pixels are too much for layers, whose limits are "
                            "%d frames and %d megapixels. Write PNG files instead."),
                          count, width, height, PHOTORBIT_MOST_LAYERS,
                          PHOTORBIT_MAX_LAYERED_MEGAPIXELS);
}

GPtrArray *photorbit_buffer_animation_to_buffers(PhotorbitBufferAnimation *frames,
                                                 const Babl *format,
                                                 const PhotorbitProgress *progress, GError **error)
{
    if (!photorbit_check_layers(frames->last - frames->first + 1, frames->width, frames->height,
                                error))
        return NULL;
    g_autoptr(GPtrArray) buffers = g_ptr_array_new_with_free_func(g_object_unref);
    g_autofree float *row = g_new(float, 4 * frames->width);
    for (int frame = frames->first; frame <= frames->last; frame++) {
        if (!photorbit_buffer_animation_render(frames, frame, progress, error))
            return NULL;
        GeglBuffer *buffer =
            gegl_buffer_new(GEGL_RECTANGLE(0, 0, frames->width, frames->height), format);
        g_ptr_array_add(buffers, buffer);
        for (int y = 0; y < frames->height; y++) {
            photorbit_frame_renderer_get(frames->renderer, (PhotorbitArea){0, y, frames->width, 1},
                                         row);
            gegl_buffer_set(buffer, GEGL_RECTANGLE(0, y, frames->width, 1), 0, frames->format, row,
                            GEGL_AUTO_ROWSTRIDE);
        }
    }
    return g_steal_pointer(&buffers);
}

// The frame's start and end are rounded, not its length, so that the errors do not add up.
char *photorbit_layer_name_for(const PhotorbitAnimation *animation, int frame)
{
    double fps = animation->timing->fps;
    int tick = fps <= FASTEST_GIF ? GIF_TICK : 1;
    double ticks = round(frame * 1000 / fps / tick) - round((frame - 1) * 1000 / fps / tick);
    g_autofree char *title = g_strdup_printf(_("Frame %d"), frame);
    return g_strdup_printf("%s (%dms) (replace)", title, (int)ticks * tick);
}
