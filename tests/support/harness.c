// SPDX-License-Identifier: GPL-3.0-or-later
#include "harness.h"

#include <math.h>

#include "engine/genres/trap/genre.h"
#include "engine/presets/settings-text.h"
#include "random-settings.h"
#include "reference.h"

enum { RANDOM_CASES = 400 };
#define NUDGE 0.01      // pixels
#define TOLERANCE 0.002 // in linear light

static gboolean suits(const Renderer *renderer, const PhotorbitSettings *settings,
                      const Picture *photo)
{
    if (!renderer->single_only)
        return TRUE;
    g_autoptr(PhotorbitScene) scene = scene_of(settings, photo);
    return !photorbit_trap_scene(scene)->needs_double;
}

static Picture *render_area(const Renderer *renderer, const PhotorbitSettings *settings,
                            const Picture *photo, PhotorbitArea area)
{
    Picture *picture = picture_new(area.width, area.height);
    renderer->render(renderer, settings, photo, area, picture);
    g_assert_true(picture_is_finite(picture));
    return picture;
}

static double color_distance(Color a, Color b)
{
    double distance = 0;
    for (int channel = 0; channel < 4; channel++)
        distance = fmax(distance, fabs(a.channel[channel] - b.channel[channel]));
    return distance;
}

// How far the reference itself moves when its sample is nudged.
static double leeway(const PhotorbitSettings *settings, const Picture *photo, double x, double y,
                     Color exact)
{
    double largest = 0;
    for (int i = 1; i <= 16; i++) {
        double angle = 2.4 * i, radius = NUDGE * sqrt(i / 16.0);
        Color nudged = reference_sample(photorbit_trap_settings(settings), photo,
                                        x + radius * cos(angle), y + radius * sin(angle));
        largest = fmax(largest, color_distance(nudged, exact));
    }
    return largest;
}

typedef struct {
    int pixels;
    int shifted; // right only for a nudged sample
    int wrong;
} Tally;

static void judge(const Renderer *renderer, const PhotorbitSettings *settings, const Picture *photo,
                  PhotorbitArea area, Tally *tally)
{
    g_autoptr(Picture) picture = render_area(renderer, settings, photo, area);
    int wrong = 0;
    for (int i = 0; i < area.width * area.height; i++) {
        int column = i % area.width, row = i / area.width;
        const float *got = pixel_at(picture, column, row);
        double x = area.x + column + 0.5, y = area.y + row + 0.5;
        Color exact = reference_sample(photorbit_trap_settings(settings), photo, x, y);
        double error = color_distance((Color){{got[0], got[1], got[2], got[3]}}, exact);
        if (error > TOLERANCE && error > TOLERANCE + 2 * leeway(settings, photo, x, y, exact))
            wrong++;
        else if (error > TOLERANCE)
            tally->shifted++;
    }
    tally->pixels += area.width * area.height;
    tally->wrong += wrong;
    // In a chaotic area, sixteen nudges now and then miss a colour that a seventeenth would find.
    if (wrong > area.width * area.height / 100)
        g_test_fail();
    if (wrong > 0) {
        g_autofree char *text = photorbit_settings_to_text(settings);
        g_test_message("%d wrong pixels in %dx%d+%d+%d, from a %dx%d photo with %s", wrong,
                       area.width, area.height, area.x, area.y, photo->width, photo->height, text);
    }
}

static void judge_random(const Renderer *renderer, gboolean is_extended)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    Tally tally = {0};
    for (int done = 0; done < RANDOM_CASES;) {
        g_autoptr(PhotorbitSettings) settings =
            is_extended ? random_extended_settings(random) : random_settings(random);
        g_autoptr(Picture) photo =
            is_extended ? patterned_photo(60, 40, FALSE) : random_photo(random);
        PhotorbitArea area = random_area(random, settings->output_width, settings->output_height);
        if (suits(renderer, settings, photo)) {
            judge(renderer, settings, photo, area, &tally);
            done++;
        }
    }
    g_test_message("of %d pixels, %d are right for a nudged sample and %d are wrong", tally.pixels,
                   tally.shifted, tally.wrong);
    g_assert_cmpint(tally.wrong, <=, tally.pixels / 5000);
    g_assert_cmpint(tally.shifted, <=, tally.pixels / 20);
}

static void test_random_settings(gconstpointer renderer)
{
    judge_random(renderer, FALSE);
}

static void test_random_extensions(gconstpointer renderer)
{
    judge_random(renderer, TRUE);
}

// Each is one OpenCL build, which the random settings after it must not change.
static void test_paint_formulas(gconstpointer renderer)
{
    static const char *const paints[] = {
        "coloring=iteration shading=0.7 trap-shape=ring",
        "coloring=distance trap-shape=disc",
        "coloring=angle shading=1 shading-style=saturation trap-shape=cross",
        "coloring=smooth",
        "coloring=decomposition",
        "coloring=biomorph",
        "coloring=root fractal=newton",
        "coloring=custom fractal=custom trap-shape=custom " REFERENCE_WARP,
        "trap-shape=image " REFERENCE_WARP,
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(23);
    for (size_t i = 0; i < G_N_ELEMENTS(paints); i++) {
        g_autoptr(PhotorbitSettings) paint = settings_of(paints[i]);
        Tally tally = {0};
        for (int round = 0; round < 21; round++) {
            g_autoptr(PhotorbitSettings) settings = random_settings(random);
            g_autoptr(Picture) photo = random_photo(random);
            photorbit_trap_settings(settings)->fractal = round % 3 ? FRACTAL_JULIA : FRACTAL_MAGNET;
            photorbit_trap_settings(settings)->trap_shape = SHAPE_POINT;
            photorbit_trap_settings(settings)->trap_mode = round % (MODE_STACK + 1);
            photorbit_trap_settings(settings)->iterations =
                MIN(photorbit_trap_settings(settings)->iterations, 16);
            photorbit_trap_settings(settings)->bailout =
                fmax(photorbit_trap_settings(settings)->bailout, 2);
            photorbit_trap_settings(settings)->palette.repeat = g_rand_double_range(random, -2, 2);
            photorbit_trap_settings(settings)->palette.shift = g_rand_double(random);
            PHOTORBIT_EACH_SETTING (setting, &photorbit_trap.table)
                if (!photorbit_setting_is_default(setting, paint))
                    photorbit_setting_copy(setting, paint, settings);
            if (suits(renderer, settings, photo))
                judge(renderer, settings, photo,
                      random_area(random, settings->output_width, settings->output_height), &tally);
        }
        g_assert_cmpint(tally.wrong, <=, tally.pixels / 2000);
        g_assert_cmpint(tally.shifted, <=, tally.pixels / 20);
    }
}

// Round the Misiurewicz point i, which has detail at every depth.
static void test_deep_zoom(gconstpointer renderer)
{
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_autoptr(PhotorbitSettings) settings =
        settings_of("fractal=mandelbrot origin=i trap-mode=final image-scale=60 quality=draft");
    PhotorbitArea whole = {0, 0, photo->width, photo->height};
    for (int depth = 0; depth <= 12; depth++) {
        photorbit_view_of(settings)->zoom = pow(10, depth);
        Tally tally = {0};
        judge(renderer, settings, photo, whole, &tally);
        g_assert_cmpint(tally.shifted, <=, tally.pixels / 4);

        // Too few digits would show as blocks of equal pixels.
        g_autoptr(Picture) left =
            render_area(renderer, settings, photo, (PhotorbitArea){0, 0, 59, 40});
        g_autoptr(Picture) right =
            render_area(renderer, settings, photo, (PhotorbitArea){1, 0, 59, 40});
        g_assert_cmpfloat(differing_share(left, right, 0), >, 0.95);
    }
}

// These orbits settle on two points that are equally far from the line.
static void test_tying_cycle(gconstpointer renderer)
{
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_autoptr(PhotorbitSettings) settings =
        settings_of("c-x=-1 c-y=0.1 trap-shape=line skip=40 quality=draft");
    Tally tally = {0};
    judge(renderer, settings, photo, (PhotorbitArea){0, 0, photo->width, photo->height}, &tally);
    g_assert_cmpint(tally.wrong, ==, 0);
}

static void test_crop_equals_whole(gconstpointer renderer)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    for (int done = 0; done < 90;) {
        g_autoptr(PhotorbitSettings) settings =
            done < 60 ? random_settings(random) : random_extended_settings(random);
        g_autoptr(Picture) photo = random_photo(random);
        photorbit_trap_settings(settings)->quality = done % 3;
        photorbit_trap_settings(settings)->iterations =
            MIN(photorbit_trap_settings(settings)->iterations, 100);
        settings->output_width = 29;
        settings->output_height = 19;
        if (!suits(renderer, settings, photo))
            continue;
        PhotorbitArea part = {g_rand_int_range(random, 0, 15), g_rand_int_range(random, 0, 10),
                              g_rand_int_range(random, 1, 15), g_rand_int_range(random, 1, 10)};
        g_autoptr(Picture) whole =
            render_area(renderer, settings, photo, (PhotorbitArea){0, 0, 29, 19});
        g_autoptr(Picture) expected = picture_crop(whole, part);
        g_autoptr(Picture) crop = render_area(renderer, settings, photo, part);
        g_assert_cmpfloat(largest_difference(crop, expected), ==, 0);
        done++;
    }
}

static double decibels(const Picture *picture, const Picture *truth)
{
    double sum = 0;
    int count = 4 * truth->width * truth->height;
    for (int i = 0; i < count; i++)
        sum += pow(picture->pixels[i] - truth->pixels[i], 2);
    return -10 * log10(sum / count);
}

static Picture *supersampled(const PhotorbitSettings *settings, const Picture *photo, int side)
{
    Picture *picture = picture_new(settings->output_width, settings->output_height);
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            Color mean = reference_mean(photorbit_trap_settings(settings), photo, x, y, side);
            for (int channel = 0; channel < 4; channel++)
                pixel_at(picture, x, y)[channel] = (float)mean.channel[channel];
        }
    }
    return picture;
}

// Good and best come about as near the true mean as 4 x 4 and 8 x 8 samples do, even in a picture
// too small to survey well.
static void test_anti_aliasing(gconstpointer renderer)
{
    g_autoptr(Picture) photo = patterned_photo(90, 60, TRUE);
    g_autoptr(PhotorbitSettings) settings =
        settings_of("interpolation=linear iterations=60 output-width=42 output-height=28");
    g_autoptr(Picture) truth = supersampled(settings, photo, 23);
    for (int quality = QUALITY_GOOD; quality <= QUALITY_BEST; quality++) {
        photorbit_trap_settings(settings)->quality = quality;
        g_autoptr(Picture) picture =
            render_area(renderer, settings, photo, (PhotorbitArea){0, 0, 42, 28});
        g_autoptr(Picture) grid = supersampled(settings, photo, quality == QUALITY_GOOD ? 4 : 8);
        g_test_message("%.1f dB; the grid has %.1f dB", decibels(picture, truth),
                       decibels(grid, truth));
        g_assert_cmpfloat(decibels(picture, truth), >, decibels(grid, truth) - 0.5);
    }
}

// render_area() asserts that all is finite, and the sanitizers watch where the photo is read.
static void test_extremes_stay_finite(gconstpointer renderer)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);
    // Few extremes suit single precision, and finding them takes long.
    int cases = ((const Renderer *)renderer)->single_only ? 80 : 300;
    for (int done = 0; done < cases;) {
        g_autoptr(PhotorbitSettings) settings =
            done % 2 ? random_settings(random) : random_extended_settings(random);
        g_autoptr(Picture) photo = random_photo(random);
        push_to_extremes(random, settings, photo);
        if (suits(renderer, settings, photo)) {
            photorbit_photo_free(
                render_area(renderer, settings, photo, (PhotorbitArea){0, 0, 5, 5}));
            done++;
        }
    }
}

static void add_test(const char *path, const char *name, const Renderer *renderer,
                     GTestDataFunc test)
{
    g_autofree char *full_path = g_strconcat(path, "/", name, NULL);
    g_test_add_data_func(full_path, renderer, test);
}

void harness_add_tests(const char *path, const Renderer *renderer)
{
    add_test(path, "random-settings", renderer, test_random_settings);
    add_test(path, "random-extensions", renderer, test_random_extensions);
    add_test(path, "paint-formulas", renderer, test_paint_formulas);
    add_test(path, "crop-equals-whole", renderer, test_crop_equals_whole);
    add_test(path, "anti-aliasing", renderer, test_anti_aliasing);
    add_test(path, "extremes-stay-finite", renderer, test_extremes_stay_finite);
    if (!renderer->single_only) {
        add_test(path, "deep-zoom", renderer, test_deep_zoom);
        add_test(path, "tying-cycle", renderer, test_tying_cycle);
    }
}
