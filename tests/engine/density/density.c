// SPDX-License-Identifier: GPL-3.0-or-later
// What all density pictures promise: one picture for a seed, one brightness, and limits.
#include "engine/density/density.h"

#include <math.h>

#include "engine/base/embedded.h"
#include "engine/genres/buddhabrot/genre.h"
#include "engine/genres/fold/genre.h"
#include "engine/genres/trap/genre.h"
#include "engine/presets/settings-text.h"
#include "tests/support/density.h"

static const char *const kinds[] = {
    "genre=fold iterations=3",
    "genre=fold coloring=image formula='v_julia(z) + v_blur(z)/9'",
    "genre=fold mode=chaos-game coloring=palette",
    "genre=buddhabrot red-limit=200 sampling=importance",
    "genre=buddhabrot coloring=image iterations=100 sampling=uniform",
    "genre=buddhabrot red-limit=400 shortest=8",
};

static Picture *developed(const PhotorbitRenderer *renderer)
{
    Picture *picture = picture_new(renderer->scene->width, renderer->scene->height);
    photorbit_renderer_draw(renderer, (PhotorbitArea){0, 0, picture->width, picture->height},
                            picture->pixels);
    return picture;
}

static PhotorbitScene *scene_for(const Picture *photo, const char *kind, const char *more)
{
    g_autofree char *text = g_strconcat(kind, " ", more, NULL);
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    return scene_of(settings, photo);
}

// Looking on, as a preview does, must not matter either.
static Picture *drawn(const char *kind, const char *more, int threads,
                      const PhotorbitInstructionSet *set)
{
    g_autoptr(Picture) photo = patterned_photo(48, 32, TRUE);
    g_autoptr(PhotorbitScene) scene = scene_for(photo, kind, more);
    g_auto(PhotorbitRenderer) renderer = {0};
    if (set)
        scene->instruction_set = *set;
    g_assert_true(photorbit_renderer_begin(&renderer, scene, photo, threads, NULL));
    while (photorbit_renderer_advance(&renderer, threads == 3 ? 100 : G_MAXINT64) < 1)
        continue;
    return developed(&renderer);
}

static void test_a_seed_gives_one_picture_on_any_threads(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autoptr(Picture) alone = drawn(kinds[i], "samples=6", 1, NULL);
        for (int threads = 2; threads <= 3; threads++) {
            g_autoptr(Picture) shared = drawn(kinds[i], "samples=6", threads, NULL);
            g_assert_cmpfloat(largest_difference(alone, shared), ==, 0);
        }
        g_autoptr(Picture) reseeded = drawn(kinds[i], "samples=6 seed=1", 2, NULL);
        g_assert_cmpfloat(largest_difference(alone, reseeded), >, 0);
    }
}

// So many threads have no room for a histogram each.
static void test_a_shared_histogram_gives_the_same_picture(void)
{
    g_autoptr(Picture) alone = drawn(kinds[1], "samples=4", 1, NULL);
    g_autoptr(Picture) shared = drawn(kinds[1], "samples=4", 200, NULL);
    g_assert_cmpfloat(largest_difference(alone, shared), ==, 0);
}

// Ink is tallied in bytes, which run over many times here, and a palette's dots are not.
static void test_tallies_lose_no_dot(void)
{
    static const char *const pictures[] = {
        "genre=fold mode=chaos-game jitter=0 samples=30 strength=0.001",
        "genre=buddhabrot iterations=300 orbits=staying samples=20 strength=0.001 falloff=1"};
    for (size_t i = 0; i < G_N_ELEMENTS(pictures); i++) {
        g_autoptr(Picture) tallied = drawn(pictures[i], "background=none coloring=ink", 3, NULL),
                           added = drawn(pictures[i], "background=none coloring=palette", 1, NULL);
        g_assert_cmpfloat(mismatch(tallied, added, 16, 3), ==, 0);
    }
}

// Other numbers would mean other grain than the first release drew.
static void test_presets_try_their_released_orbits(void)
{
    static const struct {
        const char *preset;
        double points;
    } cases[] = {{"preset=nebulabrot", 166 * 16384},
                 {"preset=threads", 229 * 16384},
                 {"preset=moons", 539 * 4096}};
    g_autoptr(Picture) photo = plain_photo(700, 600, (float[4]){0});
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PhotorbitScene) scene = scene_for(photo, cases[i].preset, "samples=8");
        g_auto(PhotorbitRenderer) renderer = {0};
        g_assert_true(photorbit_renderer_prepare(&renderer, scene, photo, 2, NULL));
        g_assert_cmpfloat(photorbit_density_points(renderer.sums), ==, cases[i].points);
    }
}

static void test_every_instruction_set_draws_alike(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autoptr(Picture) usual = drawn(kinds[i], "samples=4 background=none", 2, NULL);
        for (PhotorbitInstructionSet set = 0; set <= photorbit_fastest_instruction_set(); set++) {
            g_autoptr(Picture) other = drawn(kinds[i], "samples=4 background=none", 2, &set);
            g_assert_cmpfloat(mismatch(usual, other, 8, 0), <, 0.05);
        }
    }
}

static void test_brightness_outlasts_size_and_samples(void)
{
    static const char *const others[] = {
        "samples=100 output-width=480 output-height=320 background=none",
        "samples=25 output-width=1200 output-height=800 background=none"};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autoptr(Picture) small = drawn(kinds[i], "samples=25 background=none", 2, NULL);
        for (size_t other = 0; other < G_N_ELEMENTS(others); other++) {
            g_autoptr(Picture) changed = drawn(kinds[i], others[other], 2, NULL);
            g_test_message("%s %s: %.3f", kinds[i], others[other], mismatch(small, changed, 2, 3));
            g_assert_cmpfloat(mismatch(small, changed, 2, 3), <, 0.06);
        }
    }
}

static double squared_error(const Picture *a, const Picture *b)
{
    double sum = 0;
    for (int i = 0; i < 4 * a->width * a->height; i++)
        sum += pow(a->pixels[i] - b->pixels[i], 2);
    return sum;
}

// The error against a finer picture counts lost detail too. Small pictures gain the least.
static void test_smoothing_is_worth_many_dots(void)
{
    static const char *const pictures[] = {"genre=fold", "genre=fold coloring=palette",
                                           "preset=nebulabrot"};
#define SIZE "output-width=640 output-height=480 "
    for (size_t i = 0; i < G_N_ELEMENTS(pictures); i++) {
        g_autoptr(Picture) fine = drawn(pictures[i], SIZE "samples=100 seed=1", 2, NULL),
                           grainy = drawn(pictures[i], SIZE "samples=8", 2, NULL),
                           smooth = drawn(pictures[i], SIZE "samples=4 smoothing=1", 2, NULL);
        g_test_message("%s: %.2f", pictures[i],
                       squared_error(smooth, fine) / squared_error(grainy, fine));
        g_assert_cmpfloat(squared_error(smooth, fine), <, squared_error(grainy, fine));
        // In blue, since so few dots leave red to a handful of long orbits.
        g_assert_cmpfloat(mismatch(smooth, fine, 4, 2), <, 0.03);
    }
#undef SIZE
}

static void test_smoothing_spares_sharp_lines(void)
{
    const char *gasket = "genre=fold mode=chaos-game jitter=0 samples=20 background=none "
                         "output-width=640 output-height=480";
    g_autoptr(Picture) plain = drawn(gasket, "", 2, NULL),
                       smooth = drawn(gasket, "smoothing=1", 2, NULL);
    g_assert_cmpfloat(mismatch(plain, smooth, 160, 3), <, 0.05);
}

// With one cell to a pixel, with several, and with more than are developed at once.
static void test_a_smoothed_pixel_does_not_depend_on_the_area(void)
{
    static const int widths[] = {700, 90, 7};
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        g_autoptr(Picture) photo = patterned_photo(widths[i], widths[i], TRUE);
        g_autoptr(PhotorbitScene) scene = scene_for(photo, kinds[1], "samples=2 smoothing=1");
        g_auto(PhotorbitRenderer) renderer = {0};
        g_assert_true(photorbit_renderer_prepare(&renderer, scene, photo, 2, NULL));
        PhotorbitArea area = {widths[i] / 3, widths[i] / 7, widths[i] / 2, widths[i] / 2};
        g_autoptr(Picture) all = developed(&renderer), expected = picture_crop(all, area),
                           part = picture_new(area.width, area.height);
        photorbit_renderer_draw(&renderer, area, part->pixels);
        g_assert_cmpfloat(largest_difference(part, expected), ==, 0);
    }
}

static void test_only_tone_and_grade_keep_the_dots(void)
{
    g_autoptr(Picture) photo = patterned_photo(48, 32, TRUE);
    const char *regraded =
        "samples=1 strength=3 falloff=2 smoothing=1 ink=red background=blue hue=9";
    g_autoptr(PhotorbitScene) first = scene_for(photo, kinds[0], "samples=1"),
                              second = scene_for(photo, kinds[0], regraded);
    g_auto(PhotorbitRenderer) renderer = {0};
    g_assert_true(photorbit_renderer_prepare(&renderer, first, photo, 2, NULL));
    g_assert_true(photorbit_renderer_has_sums_for(&renderer, second));
    g_assert_true(photorbit_renderer_begin(&renderer, second, photo, 2, NULL));
    g_autoptr(Picture) reused = developed(&renderer), fresh = drawn(kinds[0], regraded, 1, NULL);
    g_assert_cmpfloat(largest_difference(reused, fresh), ==, 0);

    static const char *const changes[] = {"samples=2", "samples=1 zoom=1", "samples=1 formula=z",
                                          "samples=1 jitter=1", "samples=1 coloring=image"};
    for (size_t i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autoptr(PhotorbitScene) changed = scene_for(photo, kinds[0], changes[i]);
        g_assert_false(photorbit_renderer_has_sums_for(&renderer, changed));
    }
}

static void cancel_once_begun(double done, gpointer progress)
{
    g_assert_cmpfloat(done, <, 0.01);
    photorbit_set_cancelled(progress, TRUE);
}

// Uncancelled, each would take many minutes.
static void test_cancelling(void)
{
    g_autoptr(Picture) photo = patterned_photo(48, 32, TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        PhotorbitProgress progress = {.report = cancel_once_begun, .data = &progress};
        g_autoptr(PhotorbitScene) scene = scene_for(photo, kinds[i], "samples=100000");
        scene->progress = &progress;
        g_autoptr(GError) error = NULL;
        g_auto(PhotorbitRenderer) renderer = {0};
        g_assert_false(photorbit_renderer_prepare(&renderer, scene, photo, 2, &error));
        g_assert_no_error(error);
    }
}

static void test_limits_are_named(void)
{
    static const char *const cases[][2] = {
        {"genre=fold output-width=10001 output-height=10000", "the limit is 100 megapixels"},
        {"genre=fold output-width=2000 output-height=1000 samples=60000", "120 billion dots"},
        {"genre=buddhabrot shortest=5000", "shortest=5000 leaves no orbit"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PhotorbitSettings) settings = settings_of(cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(photorbit_scene_new(settings, 1, 1, &photorbit_srgb, &error));
        assert_mentions(error->message, cases[i][1]);
    }
}

static void test_the_ends_of_every_range_are_safe(void)
{
    g_autoptr(Picture) photo = patterned_photo(4, 3, TRUE);
    static const char *const pictures[] = {
        "genre=fold coloring=image formula='v_julia(z) + v_blur(z)/9'",
        "genre=buddhabrot coloring=image iterations=50"};
    for (size_t i = 0; i < G_N_ELEMENTS(pictures); i++) {
        for (int end = 0; end < 2; end++) {
            g_autoptr(PhotorbitSettings) settings = settings_of(pictures[i]);
            PHOTORBIT_EACH_SETTING (setting, settings->table)
                if (setting->kind == PHOTORBIT_KIND_REAL)
                    photorbit_setting_set_number(setting, settings, end ? INFINITY : -INFINITY);
            photorbit_density_settings(settings)->samples = 1;

            g_autofree char *text = photorbit_settings_to_text(settings);
            g_autoptr(Picture) picture = render(photo, text);
            g_assert_true(picture_is_finite(picture));
        }
    }
}

static void test_built_ins_draw_something(void)
{
    int count = 0;
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(file->text, NULL);
        if (preset->settings->table == &photorbit_trap.table)
            continue;
        g_autofree char *text = g_strconcat("preset=", file->name, NULL);
        g_autoptr(Picture) picture = drawn(text, "samples=1 background=none", 2, NULL);
        g_assert_cmpfloat(mean_in(picture, (PhotorbitArea){0, 0, 48, 32}, 3), >, 0.005);
        count++;
    }
    g_assert_cmpint(count, >, 10);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/density/a-seed-gives-one-picture-on-any-threads",
                    test_a_seed_gives_one_picture_on_any_threads);
    g_test_add_func("/density/a-shared-histogram-gives-the-same-picture",
                    test_a_shared_histogram_gives_the_same_picture);
    g_test_add_func("/density/tallies-lose-no-dot", test_tallies_lose_no_dot);
    g_test_add_func("/density/presets-try-their-released-orbits",
                    test_presets_try_their_released_orbits);
    g_test_add_func("/density/every-instruction-set-draws-alike",
                    test_every_instruction_set_draws_alike);
    g_test_add_func("/density/brightness-outlasts-size-and-samples",
                    test_brightness_outlasts_size_and_samples);
    g_test_add_func("/density/smoothing-is-worth-many-dots", test_smoothing_is_worth_many_dots);
    g_test_add_func("/density/smoothing-spares-sharp-lines", test_smoothing_spares_sharp_lines);
    g_test_add_func("/density/a-smoothed-pixel-does-not-depend-on-the-area",
                    test_a_smoothed_pixel_does_not_depend_on_the_area);
    g_test_add_func("/density/only-tone-and-grade-keep-the-dots",
                    test_only_tone_and_grade_keep_the_dots);
    g_test_add_func("/density/cancelling", test_cancelling);
    g_test_add_func("/density/limits-are-named", test_limits_are_named);
    g_test_add_func("/density/the-ends-of-every-range-are-safe",
                    test_the_ends_of_every_range_are_safe);
    g_test_add_func("/density/built-ins-draw-something", test_built_ins_draw_something);
    return g_test_run();
}
