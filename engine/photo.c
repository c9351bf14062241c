// SPDX-License-Identifier: GPL-3.0-or-later
#include "photo.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "error.h"

// Far beyond any real light, yet no sum or grade of such values overflows.
#define BRIGHTEST_INPUT 1e18F

const PhotorbitSpace photorbit_srgb = {
    .from_srgb = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    .luminance = {0.2225F, 0.7169F, 0.0606F}, // adapted to D50, as in ICC profiles
};

gboolean photorbit_photo_check_size(int width, int height, GError **error)
{
    if (width < 1 || height < 1)
        return photorbit_fail(error, PHOTORBIT_ERROR_LIMIT, _("The photo is empty."));
    if ((double)width * height > PHOTORBIT_MAX_PHOTO_MEGAPIXELS * 1e6)
        return photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                              _("The photo has %d x %d pixels; the limit is %d megapixels."), width,
                              height, PHOTORBIT_MAX_PHOTO_MEGAPIXELS);
    return TRUE;
}

gpointer photorbit_photo_allocate(int width, int height, gsize bytes_per_pixel, GError **error)
{
    gsize pixels = (gsize)width * (gsize)height;
    gpointer memory = g_try_malloc_n(pixels, bytes_per_pixel);
    if (!memory) {
        g_autofree char *size = g_format_size((guint64)pixels * bytes_per_pixel);
        photorbit_fail(error, PHOTORBIT_ERROR_MEMORY,
                       _("There is not enough memory: a photo of %d x %d pixels needs %s more."),
                       width, height, size);
    }
    return memory;
}

PhotorbitPhoto *photorbit_photo_new(int width, int height, GError **error)
{
    if (!photorbit_photo_check_size(width, height, error))
        return NULL;
    PhotorbitPhoto photo = {width, height,
                            photorbit_photo_allocate(width, height, 4 * sizeof(float), error)};
    return photo.pixels ? g_memdup2(&photo, sizeof photo) : NULL;
}

void photorbit_photo_free(PhotorbitPhoto *photo)
{
    g_free(photo->pixels);
    g_free(photo);
}

static float finite_light(float value)
{
    if (fabsf(value) <= BRIGHTEST_INPUT)
        return value;
    return isnan(value) ? 0 : copysignf(BRIGHTEST_INPUT, value);
}

void photorbit_photo_clean_rows(PhotorbitPhoto *photo, int first, int count)
{
    gsize row_length = 4 * (gsize)photo->width;
    float *pixel = photo->pixels + (gsize)first * row_length;
    for (const float *end = pixel + (gsize)count * row_length; pixel < end; pixel += 4) {
        gboolean visible = pixel[3] > 0;
        for (int channel = 0; channel < 3; channel++)
            pixel[channel] = visible ? finite_light(pixel[channel]) : 0;
        pixel[3] = visible ? MIN(pixel[3], 1) : 0;
    }
}
