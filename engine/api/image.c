// SPDX-License-Identifier: GPL-3.0-or-later
#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/base/error.h"
#include "engine/base/threads.h"
#include "engine/color/color.h"
#include "engine/photo/pyramid.h"
#include "engine/photo/reduce.h"
#include "engine/subject/finder.h"
#include "private.h"

enum { BAND = 128 }; // rows that a thread reads at a time, and so seldom touches another's memory

void photorbit_free(char *text)
{
    g_free(text);
}

gboolean photorbit_check_encoding(PhotorbitEncoding encoding, GError **error)
{
    return encoding == PHOTORBIT_SRGB_BYTES || encoding == PHOTORBIT_LINEAR_FLOATS ||
           photorbit_fail(error, PHOTORBIT_ERROR_VALUE, _("There is no pixel encoding %d."),
                          (int)encoding);
}

static PhotorbitImage *image_of(PhotorbitPhoto *photo, const PhotorbitSpace *space)
{
    photorbit_photo_build_pyramid(photo, (int)g_get_num_processors(), NULL);
    return g_atomic_rc_box_dup(sizeof(PhotorbitImage), (&(PhotorbitImage){photo, *space}));
}

typedef struct {
    PhotorbitPhoto *photo;
    PhotorbitReadRow *read_row;
    void *data;
    float *rows; // one for each thread
} Reading;

typedef int Bits __attribute__((vector_size(sizeof(PhotorbitPixel))));

// Not a number becomes 0.
static PhotorbitPixel within_unit(PhotorbitPixel values)
{
    const PhotorbitPixel ones = {1, 1, 1, 1};
    Bits is_high = values > 1;
    return (PhotorbitPixel)(((Bits)values & (values > 0) & ~is_high) | ((Bits)ones & is_high));
}

// Premultiplies and cleans.
static void prepare_row(PhotorbitPixel *row, int count, gboolean is_compact)
{
    for (int x = 0; x < count; x++) {
        float alpha = within_unit(row[x])[3];
        PhotorbitPixel pixel = row[x] * (PhotorbitPixel){alpha, alpha, alpha, 1};
        row[x] = is_compact ? within_unit(pixel) : pixel;
    }
    if (!is_compact)
        photorbit_clean_pixels((float *)row, count);
}

static void read_band(int band, int thread, gpointer data)
{
    const Reading *reading = data;
    PhotorbitPhoto *photo = reading->photo;
    gsize count = 4 * (gsize)photo->width;
    float *row = reading->rows + thread * count;
    for (int y = band * BAND; y < MIN((band + 1) * BAND, photo->height); y++) {
        reading->read_row(y, row, reading->data);
        prepare_row((PhotorbitPixel *)row, photo->width, photo->layout.is_compact);
        photorbit_photo_put(photo, y * photo->width, photo->width, row);
    }
}

PhotorbitImage *photorbit_image_read(int width, int height, const double primaries[9],
                                     int had_8_bits, PhotorbitReadRow *read_row, void *data,
                                     char **error)
{
    g_autoptr(GError) failure = NULL;
    PhotorbitSpace space = photorbit_srgb;
    if (primaries && !photorbit_space_init(&space, primaries)) {
        photorbit_fail(&failure, PHOTORBIT_ERROR_VALUE, _("These primaries span no colour space."));
        return photorbit_report(failure, error);
    }
    g_autoptr(PhotorbitPhoto) photo =
        (had_8_bits ? photorbit_photo_new_compact : photorbit_photo_new)(width, height, &failure);
    int bands = photo ? (height + BAND - 1) / BAND : 0,
        threads = MIN((int)g_get_num_processors(), bands);
    g_autofree float *rows =
        photo ? photorbit_photo_allocate(width, threads, sizeof(float[4]), &failure) : NULL;
    if (!rows)
        return photorbit_report(failure, error);
    photorbit_share_out(bands, threads, read_band, &(Reading){photo, read_row, data, rows}, NULL);
    return image_of(g_steal_pointer(&photo), &space);
}

typedef struct {
    const void *pixels;
    gsize row_length; // in values
    float lights[256];
} Memory;

static void read_bytes(int y, float *values, void *data)
{
    const Memory *memory = data;
    const guint8 *bytes = (const guint8 *)memory->pixels + y * memory->row_length;
    for (gsize i = 0; i < memory->row_length; i++)
        values[i] = i % 4 < 3 ? memory->lights[bytes[i]] : (float)bytes[i] / 255;
}

static void read_floats(int y, float *values, void *data)
{
    const Memory *memory = data;
    memcpy(values, (const float *)memory->pixels + y * memory->row_length,
           memory->row_length * sizeof(float));
}

PhotorbitImage *photorbit_image_new(const void *pixels, int width, int height,
                                    PhotorbitEncoding encoding, char **error)
{
    g_autoptr(GError) failure = NULL;
    if (!photorbit_check_encoding(encoding, &failure))
        return photorbit_report(failure, error);
    Memory memory = {.pixels = pixels, .row_length = 4 * (gsize)width};
    for (int level = 0; level < 256; level++)
        memory.lights[level] = (float)photorbit_srgb_decode(level / 255.0);
    return photorbit_image_read(width, height, NULL, FALSE,
                                encoding == PHOTORBIT_SRGB_BYTES ? read_bytes : read_floats,
                                &memory, error);
}

PhotorbitImage *photorbit_image_reduce(PhotorbitImage *image, int pixels, char **error)
{
    if (image->photo->width * image->photo->height <= pixels)
        return g_atomic_rc_box_acquire(image);
    g_autoptr(GError) failure = NULL;
    PhotorbitPhoto *photo = photorbit_photo_reduce(image->photo, MAX(pixels, 1), NULL, &failure);
    return photo ? image_of(photo, &image->space) : photorbit_report(failure, error);
}

void photorbit_image_find_subject(const PhotorbitImage *image, double subject[3])
{
    PhotorbitSubject found = photorbit_subject_of(image->photo, &image->space);
    subject[0] = found.x;
    subject[1] = found.y;
    subject[2] = found.size;
}

static void transform(float *pixel, const double to_srgb[3][3], const float from_srgb[3][3])
{
    double srgb[3];
    for (int i = 0; i < 3; i++)
        srgb[i] = to_srgb[i][0] * pixel[0] + to_srgb[i][1] * pixel[1] + to_srgb[i][2] * pixel[2];
    for (int i = 0; i < 3; i++)
        pixel[i] = (float)(from_srgb[i][0] * srgb[0] + from_srgb[i][1] * srgb[1] +
                           from_srgb[i][2] * srgb[2]);
}

PhotorbitImage *photorbit_image_convert(PhotorbitImage *image, const PhotorbitSpace *space,
                                        GError **error)
{
    if (photorbit_spaces_equal(&image->space, space))
        return g_atomic_rc_box_acquire(image);
    PhotorbitPhoto *photo = photorbit_photo_new(image->photo->width, image->photo->height, error);
    if (!photo)
        return NULL;
    double to_srgb[3][3];
    photorbit_space_to_srgb(&image->space, to_srgb);
    photorbit_photo_get(image->photo, 0, photo->width * photo->height, photo->pixels);
    for (gsize i = 0; i < (gsize)photo->width * photo->height; i++)
        transform(photo->pixels + 4 * i, to_srgb, space->from_srgb);
    return image_of(photo, space);
}

static void image_clear(gpointer image)
{
    photorbit_photo_free(((PhotorbitImage *)image)->photo);
}

void photorbit_image_free(PhotorbitImage *image)
{
    if (image)
        g_atomic_rc_box_release_full(image, image_clear);
}
