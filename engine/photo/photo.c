// SPDX-License-Identifier: GPL-3.0-or-later
#include "photo.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

#include "engine/base/error.h"

// Far beyond any real light, yet no sum or grade of such values overflows.
#define BRIGHTEST_INPUT 1e18F

enum { MOST_DISTANCES_ACROSS = 512 };

const PhotorbitPhoto photorbit_no_photo = {1, 1, .pixels = (float[2 * 4]){0},
                                           .layout.level_count = 1};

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

void photorbit_prefer_large_pages(G_GNUC_UNUSED gpointer memory, G_GNUC_UNUSED gsize size)
{
#ifdef MADV_HUGEPAGE
    enum { LARGE_PAGE = 2 << 20 };
    gsize lead = -(guintptr)memory % LARGE_PAGE;
    if (size >= lead + LARGE_PAGE)
        madvise((char *)memory + lead, (size - lead) / LARGE_PAGE * LARGE_PAGE, MADV_HUGEPAGE);
#endif
}

static gboolean fail_for_memory(int width, int height, guint64 bytes, GError **error)
{
    g_autofree char *size = g_format_size(bytes);
    return photorbit_fail(error, PHOTORBIT_ERROR_MEMORY,
                          _("There is not enough memory: a photo of %d x %d pixels needs %s more."),
                          width, height, size);
}

static gpointer allocate(int width, int height, gsize count, gsize each, GError **error)
{
    gpointer memory = g_try_malloc_n(count, each);
    if (memory)
        photorbit_prefer_large_pages(memory, count * each);
    else
        fail_for_memory(width, height, (guint64)count * each, error);
    return memory;
}

gpointer photorbit_photo_allocate(int width, int height, gsize bytes_per_pixel, GError **error)
{
    return allocate(width, height, (gsize)width * (gsize)height, bytes_per_pixel, error);
}

gpointer photorbit_photo_allocate_for(const PhotorbitPhoto *photo, gsize count, gsize each,
                                      GError **error)
{
    return allocate(photo->width, photo->height, count, each, error);
}

static gsize texel_size(const PhotorbitPhoto *photo)
{
    return photo->layout.is_compact ? sizeof(guint16[4]) : sizeof(float[4]);
}

static int end_of_level(const PhotorbitPhoto *photo, int level)
{
    return photo->layout.level_start[level] + 1 +
           photorbit_level_side(photo->width, level) * photorbit_level_side(photo->height, level);
}

int photorbit_end_of_pyramid(const PhotorbitPhoto *photo)
{
    return end_of_level(photo, PHOTORBIT_MAX_LEVELS - 1);
}

static int end_of_distances(const PhotorbitPhoto *photo)
{
    int level = photo->layout.distances_level;
    gsize count = (gsize)photorbit_level_side(photo->width, level) *
                  photorbit_level_side(photo->height, level);
    return photorbit_end_of_pyramid(photo) + (int)(count * sizeof(float) / texel_size(photo)) + 1;
}

// The pyramid's room costs nothing until it is written.
static PhotorbitPhoto *new_photo(int width, int height, gboolean is_compact, GError **error)
{
    if (!photorbit_photo_check_size(width, height, error))
        return NULL;
    PhotorbitPhoto photo = {width, height, .layout = {is_compact, .level_count = 1}};
    for (int level = 1; level < PHOTORBIT_MAX_LEVELS; level++) {
        photo.layout.level_start[level] = end_of_level(&photo, level - 1);
        if (photorbit_level_side(MAX(width, height), level - 1) > MOST_DISTANCES_ACROSS)
            photo.layout.distances_level = level;
    }
    photo.pixels =
        allocate(width, height, (gsize)end_of_distances(&photo), texel_size(&photo), error);
    if (!photo.pixels)
        return NULL;
    photorbit_photo_put(&photo, width * height, 1, (float[4]){0});
    return g_memdup2(&photo, sizeof photo);
}

PhotorbitPhoto *photorbit_photo_new(int width, int height, GError **error)
{
    return new_photo(width, height, FALSE, error);
}

PhotorbitPhoto *photorbit_photo_new_compact(int width, int height, GError **error)
{
    return new_photo(width, height, TRUE, error);
}

PhotorbitPhoto *photorbit_photo_copy(const PhotorbitPhoto *photo, GError **error)
{
    PhotorbitPhoto *copy = new_photo(photo->width, photo->height, photo->layout.is_compact, error);
    if (copy)
        memcpy(copy->pixels, photo->pixels, texel_size(photo) * photo->width * photo->height);
    return copy;
}

gsize photorbit_photo_size(const PhotorbitPhoto *photo)
{
    return texel_size(photo) * (gsize)(photo->layout.distances_start
                                           ? end_of_distances(photo)
                                           : end_of_level(photo, photo->layout.level_count - 1));
}

// Square roots spend the bits where the eye does: no 8-bit level is lost, even at the least alpha.
void photorbit_values_put(gpointer memory, gboolean is_compact, gsize index, gsize count,
                          const float *values)
{
    if (!is_compact) {
        memcpy((float *)memory + index, values, sizeof(float) * count);
        return;
    }
    guint16 *roots = (guint16 *)memory + index;
    for (gsize i = 0; i < count; i++)
        roots[i] = (guint16)(int)(sqrtf(fabsf(values[i])) * PHOTORBIT_COMPACT_ONE + 0.5F);
}

void photorbit_values_get(gconstpointer memory, gboolean is_compact, gsize index, gsize count,
                          float *values)
{
    if (!is_compact) {
        memcpy(values, (const float *)memory + index, sizeof(float) * count);
        return;
    }
    const guint16 *roots = (const guint16 *)memory + index;
    for (gsize i = 0; i < count; i++) {
        float root = (float)roots[i] * (1.0F / PHOTORBIT_COMPACT_ONE);
        values[i] = root * root;
    }
}

void photorbit_photo_put(PhotorbitPhoto *photo, int index, int count, const float *pixels)
{
    photorbit_values_put(photo->pixels, photo->layout.is_compact, 4 * (gsize)index,
                         4 * (gsize)count, pixels);
}

void photorbit_photo_get(const PhotorbitPhoto *photo, int index, int count, float *pixels)
{
    photorbit_values_get(photo->pixels, photo->layout.is_compact, 4 * (gsize)index,
                         4 * (gsize)count, pixels);
}

gboolean photorbit_photo_widen(PhotorbitPhoto *photo, GError **error)
{
    enum { AT_ONCE = 256 };
    PhotorbitPhoto wide = *photo;
    wide.layout.is_compact = FALSE;
    gsize count = end_of_distances(&wide);
    wide.pixels = g_try_realloc_n(photo->pixels, count, texel_size(&wide));
    if (!wide.pixels)
        return fail_for_memory(wide.width, wide.height, (guint64)count * texel_size(photo), error);
    photo->pixels = wide.pixels;
    photorbit_prefer_large_pages(wide.pixels, count * texel_size(&wide));
    // From the end, so that no texel is written over before it is read.
    for (int end = end_of_level(photo, 0); end > 0; end -= AT_ONCE) {
        float pixels[4 * AT_ONCE];
        int start = MAX(end - AT_ONCE, 0);
        photorbit_photo_get(photo, start, end - start, pixels);
        photorbit_photo_put(&wide, start, end - start, pixels);
    }
    *photo = wide;
    return TRUE;
}

void photorbit_photo_free(PhotorbitPhoto *photo)
{
    g_free(photo->pixels);
    g_free(photo->subject);
    g_free(photo);
}

static float finite_light(float value)
{
    if (fabsf(value) <= BRIGHTEST_INPUT)
        return value;
    return isnan(value) ? 0 : copysignf(BRIGHTEST_INPUT, value);
}

void photorbit_clean_pixels(float *pixels, int count)
{
    for (float *pixel = pixels; pixel < pixels + 4 * (gsize)count; pixel += 4) {
        gboolean visible = pixel[3] > 0;
        for (int channel = 0; channel < 3; channel++)
            pixel[channel] = visible ? finite_light(pixel[channel]) : 0;
        pixel[3] = visible ? MIN(pixel[3], 1) : 0;
    }
}
