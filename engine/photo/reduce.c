// SPDX-License-Identifier: GPL-3.0-or-later
#include "reduce.h"

#include <math.h>
#include <string.h>

typedef PhotorbitPixel Pixel;

// The part of a side of `size` pixels that one pixel of the reduced side covers.
typedef struct {
    double start, end;
} Span;

static Span span_of(int index, int size, int reduced_size)
{
    return (Span){(double)index * size / reduced_size, (index + 1.0) * size / reduced_size};
}

static float share_of(Span span, int pixel)
{
    return (float)((fmin(span.end, pixel + 1) - fmax(span.start, pixel)) / (span.end - span.start));
}

static Pixel mean_along(const Pixel *row, Span across)
{
    Pixel mean = {0};
    for (int x = (int)across.start; x < across.end; x++)
        mean += row[x] * share_of(across, x);
    return mean;
}

// `scratch` has room for a row of the photo.
static void reduce_row(const PhotorbitPhoto *photo, Span down, Pixel *scratch, int width,
                       Pixel *out)
{
    memset(out, 0, width * sizeof *out);
    for (int y = (int)down.start; y < down.end; y++) {
        photorbit_photo_get(photo, y * photo->width, photo->width, (float *)scratch);
        for (int x = 0; x < width; x++)
            out[x] += mean_along(scratch, span_of(x, photo->width, width)) * share_of(down, y);
    }
    // Rounding must not make an opaque photo translucent: a stack stops only at alpha 1.
    for (int x = 0; x < width; x++)
        if (out[x][3] > 0.9999F)
            out[x] /= out[x][3];
}

PhotorbitPhoto *photorbit_photo_reduce(const PhotorbitPhoto *photo, double pixels,
                                       const PhotorbitProgress *progress, GError **error)
{
    double scale = fmin(sqrt(pixels / ((double)photo->width * photo->height)), 1);
    int height = (int)fmax(round(photo->height * scale), 1);
    int width = (int)fmax(round(photo->width * scale), 1);
    g_autofree Pixel *scratch = photorbit_photo_allocate(photo->width, 1, sizeof(Pixel), error);
    PhotorbitPhoto *reduced = scratch ? photorbit_photo_new(width, height, error) : NULL;
    for (int y = 0; reduced && y < height && !photorbit_is_cancelled(progress); y++)
        reduce_row(photo, span_of(y, photo->height, height), scratch, width,
                   (Pixel *)reduced->pixels + (gsize)y * (gsize)width);
    return reduced;
}
