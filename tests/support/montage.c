// SPDX-License-Identifier: GPL-3.0-or-later
#include "montage.h"

#include <math.h>

#include "command/files/format.h"
#include "engine/photo/reduce.h"

Picture *sample_photo(const char *name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "../data/photos", name, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(Raster) raster = format_load(path, NULL, &error);
    g_assert_no_error(error);
    const Header *header = &raster->header;
    g_assert_true(header->model == MODEL_RGB && header->depth == DEPTH_8);
    Picture *photo = picture_new(header->width, header->height);
    for (int y = 0; y < photo->height; y++) {
        const guint8 *bytes = raster_row(raster, y);
        for (int x = 0; x < photo->width; x++, bytes += header_channels(header))
            for (int i = 0; i < 4; i++)
                pixel_at(photo, x, y)[i] =
                    (float)((i < 3 ? photorbit_srgb_decode(bytes[i] / 255.0) : 1) *
                            (header->has_alpha ? bytes[3] : 255) / 255);
    }
    return photo;
}

Picture *texture(int width, int height, int grain, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(Picture) grains = picture_new(width / grain + 1, height / grain + 1);
    for (int i = 0; i < grains->width * grains->height; i++) {
        double grey = g_rand_double_range(random, 0, 0.8);
        for (int channel = 0; channel < 4; channel++)
            grains->pixels[4 * i + channel] =
                channel < 3 ? (float)pow(grey + g_rand_double_range(random, 0, 0.2), 2) : 1;
    }
    Picture *picture = plain_photo(width, height, (float[4]){0});
    paste(picture, grains, (Placement){.scale = grain});
    return picture;
}

static void interpolate(const Picture *photo, double x, double y, float pixel[4])
{
    x = CLAMP(x - 0.5, 0, photo->width - 1);
    y = CLAMP(y - 0.5, 0, photo->height - 1);
    int left = (int)x, right = (int)ceil(x), top = (int)y, bottom = (int)ceil(y);
    const float *a = pixel_at(photo, left, top), *b = pixel_at(photo, right, top),
                *c = pixel_at(photo, left, bottom), *d = pixel_at(photo, right, bottom);
    for (int i = 0; i < 4; i++) {
        double above = a[i] + (b[i] - a[i]) * (x - left), below = c[i] + (d[i] - c[i]) * (x - left);
        pixel[i] = (float)(above + (below - above) * (y - top));
    }
}

void paste(Picture *background, const Picture *photo, Placement placement)
{
    g_autoptr(Picture) reduced = photorbit_photo_reduce(
        photo, photo->width * photo->height * pow(placement.scale, 2), NULL, NULL);
    double c = cos(placement.degrees * G_PI / 180) / placement.scale,
           s = sin(placement.degrees * G_PI / 180) / placement.scale;
    for (int y = 0; y < background->height; y++) {
        for (int x = 0; x < background->width; x++) {
            double right = x + 0.5 - placement.to_x, down = y + 0.5 - placement.to_y;
            double u = placement.from_x + (placement.is_mirrored ? -1 : 1) * (right * c + down * s),
                   v = placement.from_y + down * c - right * s;
            if (u < 0 || v < 0 || u > photo->width || v > photo->height)
                continue;
            float over[4], *pixel = pixel_at(background, x, y);
            interpolate(reduced, u * reduced->width / photo->width,
                        v * reduced->height / photo->height, over);
            for (int i = 0; i < 4; i++)
                pixel[i] = over[i] + pixel[i] * (1 - over[3]);
        }
    }
}

Picture *scaled(const Picture *photo, double scale)
{
    Picture *picture =
        plain_photo((int)(photo->width * scale), (int)(photo->height * scale), (float[4]){0});
    paste(picture, photo, (Placement){.scale = scale});
    return picture;
}
