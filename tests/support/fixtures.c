// SPDX-License-Identifier: GPL-3.0-or-later
#include "fixtures.h"

#include <glib/gstdio.h>
#include <math.h>

#include "engine/photo/pyramid.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/renderer.h"

void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name = NULL; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    g_remove(path);
}

PhotorbitSettings *settings_of(const char *text)
{
    g_autoptr(GError) error = NULL;
    PhotorbitSettings *settings = photorbit_settings_from_text(text, &error);
    g_assert_no_error(error);
    return settings;
}

PhotorbitAnimation *animation_of(const char *sections)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = g_strconcat("[photorbit] version=1 ", sections, NULL);
    g_strdelimit(text, " ", '\n');
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(text, &error);
    g_assert_no_error(error);
    return g_steal_pointer(&preset->animation);
}

PhotorbitScene *scene_of(const PhotorbitSettings *settings, const Picture *photo)
{
    g_autoptr(GError) error = NULL;
    PhotorbitScene *scene =
        photo->pixels
            ? photorbit_scene_new_for(settings, photo, &photorbit_srgb, &error)
            : photorbit_scene_new(settings, photo->width, photo->height, &photorbit_srgb, &error);
    g_assert_no_error(error);
    // Tests paint on their photos at any time.
    if (photo->pixels && scene->needs_pyramid)
        photorbit_photo_build_pyramid((Picture *)photo, 1, NULL);
    if (photo->pixels)
        photorbit_scene_meet_photo(scene, photo);
    return scene;
}

Picture *picture_new(int width, int height)
{
    g_autoptr(GError) error = NULL;
    Picture *picture = photorbit_photo_new(width, height, &error);
    g_assert_no_error(error);
    return picture;
}

float *pixel_at(const Picture *picture, int x, int y)
{
    return picture->pixels + 4 * ((gsize)y * (gsize)picture->width + (gsize)x);
}

static int value_count(const Picture *picture)
{
    return 4 * picture->width * picture->height;
}

Picture *plain_photo(int width, int height, const float rgba[4])
{
    Picture *photo = picture_new(width, height);
    for (int i = 0; i < value_count(photo); i++)
        photo->pixels[i] = rgba[i % 4];
    return photo;
}

Picture *patterned_photo(int width, int height, gboolean cut_out)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Picture *photo = picture_new(width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            double u = (x + 0.5) / width, v = (y + 0.5) / height;
            double alpha = cut_out ? 0.7 + 1.5 * sin(7 * u + 1) * cos(5 * v) : 1;
            alpha = CLAMP(alpha, 0, 1);
            float *pixel = pixel_at(photo, x, y);
            for (int channel = 0; channel < 3; channel++) {
                double wave = sin((4 + 3 * channel) * u + (9 - 4 * channel) * v * v + channel);
                pixel[channel] = (float)(alpha * (0.4 + 0.4 * wave + 0.2 * g_rand_double(random)));
            }
            pixel[3] = (float)alpha;
        }
    }
    return photo;
}

Picture *picture_crop(const Picture *picture, PhotorbitArea area)
{
    Picture *crop = picture_new(area.width, area.height);
    for (int y = 0; y < area.height; y++)
        memcpy(pixel_at(crop, 0, y), pixel_at(picture, area.x, area.y + y),
               (gsize)area.width * 4 * sizeof(float));
    return crop;
}

gboolean picture_is_finite(const Picture *picture)
{
    for (int i = 0; i < value_count(picture); i++)
        if (!isfinite(picture->pixels[i]))
            return FALSE;
    return TRUE;
}

static double pixel_difference(const Picture *a, const Picture *b, int pixel)
{
    g_assert_true(a->width == b->width && a->height == b->height);
    double largest = 0;
    for (int i = 4 * pixel; i < 4 * pixel + 4; i++) {
        double difference = fabs((double)a->pixels[i] - b->pixels[i]);
        largest = isnan(difference) ? INFINITY : fmax(largest, difference);
    }
    return largest;
}

double largest_difference(const Picture *a, const Picture *b)
{
    double largest = 0;
    for (int pixel = 0; pixel < a->width * a->height; pixel++)
        largest = fmax(largest, pixel_difference(a, b, pixel));
    return largest;
}

double differing_share(const Picture *a, const Picture *b, double tolerance)
{
    int differing = 0;
    for (int pixel = 0; pixel < a->width * a->height; pixel++)
        differing += pixel_difference(a, b, pixel) > tolerance;
    return (double)differing / (a->width * a->height);
}

void render_scene(const PhotorbitScene *scene, const Picture *photo, PhotorbitArea area, float *out)
{
    scene->genre->pixelwise->render(scene, photo, area, out);
}

Picture *render(const Picture *photo, const char *settings_text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(settings_text);
    g_autoptr(PhotorbitScene) scene = scene_of(settings, photo);
    Picture *picture = picture_new(scene->width, scene->height);
    g_assert_true(photorbit_render_alone(settings, photo, &photorbit_srgb, NULL, picture->pixels));
    return picture;
}

int run_tests_with_no_own_presets(void)
{
    // G_TEST_OPTION_ISOLATE_DIRS leaks, which fails under ASan.
    g_autofree char *config = g_dir_make_tmp("photorbit-XXXXXX", NULL);
    g_setenv("XDG_CONFIG_HOME", config, TRUE);
    int status = g_test_run();
    remove_tree(config);
    return status;
}
