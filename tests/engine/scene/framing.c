// SPDX-License-Identifier: GPL-3.0-or-later
// Making a look suit a photo: its subject, and the picture's shape.
#include "engine/scene/framing.h"

#include <math.h>

#include "engine/presets/settings-text.h"
#include "engine/scene/editing.h"
#include "engine/scene/overview.h"
#include "tests/support/fixtures.h"

static void test_fit_zooms_and_turns(void)
{
    static const struct {
        const char *text;
        int width, height;
        double zoom, rotation;
    } cases[] = {
        {"", 200, 300, 1, 0},
        {"fit=whole", 200, 300, 2 / 3.0, 0},
        {"fit=whole", 400, 200, 1, 0},
        {"fit=turn", 200, 300, 1, 90},
        {"fit=turn", 200, 240, 0.8, 90},
        {"fit=turn", 200, 200, 2 / 3.0, 0},
        {"fit=auto", 200, 300, 1, 90},
        {"fit=auto upright=true", 200, 300, 2 / 3.0, 0},
        {"fit=auto fractal=burning-ship", 200, 300, 2 / 3.0, 0},
        {"fit=auto fractal=droste", 200, 300, 1, 0},
        {"fit=auto preset=tree", 200, 300, 2 / 3.0, 0},
        {"fit=auto preset=fern", 200, 300, 1, 90},
        {"fit=auto genre=buddhabrot", 200, 300, 2 / 3.0, 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PhotorbitSettings) settings = settings_of(cases[i].text);
        g_test_message("%s", cases[i].text);
        g_autoptr(PhotorbitSettings) plain =
            photorbit_fitted(settings, cases[i].width, cases[i].height);
        PhotorbitView own = *photorbit_view_of(settings), fitted = *photorbit_view_of(plain);
        g_assert_cmpfloat_with_epsilon(fitted.zoom / own.zoom, cases[i].zoom, 1e-12);
        g_assert_cmpfloat(fitted.rotation - own.rotation, ==, cases[i].rotation);
    }
}

static void test_a_turned_picture_follows_the_pointer(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 48, FALSE);
    g_autoptr(PhotorbitSettings) settings = settings_of("fit=turn iterations=3 quality=draft");
    g_autofree char *text = photorbit_settings_to_text(settings);
    // Ten pixels to the right, and five down.
    photorbit_move(&photorbit_view_movable, settings,
                   (PhotorbitMotion){.to = {0.5, -0.25}, .scale = 1}, 40, 48);
    g_autofree char *moved = photorbit_settings_to_text(settings);
    g_autoptr(Picture) before = render(photo, text);
    g_autoptr(Picture) after = render(photo, moved);
    g_autoptr(Picture) from = picture_crop(before, (PhotorbitArea){0, 0, 30, 43});
    g_autoptr(Picture) to = picture_crop(after, (PhotorbitArea){10, 5, 30, 43});
    g_assert_cmpfloat(differing_share(from, to, 0.01), <, 0.01);
}

static void test_the_whole_fractal_is_found_in_a_turned_picture(void)
{
    g_autoptr(PhotorbitSettings) settings = settings_of("fit=turn fractal=mandelbrot zoom=1000");
    photorbit_show_whole(settings, 0.8);
    g_assert_cmpfloat_with_epsilon(photorbit_view_of(settings)->center_x, -0.7, 0.2);
    g_assert_cmpfloat_with_epsilon(photorbit_view_of(settings)->center_y, 0, 0.05);
}

static void test_a_preset_leaves_the_photos_settings_alone(void)
{
    static const char *const presets[] = {"locket", "taffy", "crystal-ball", "breathing"};
    g_autoptr(PhotorbitSettings) current =
        settings_of("subject-x=0.25 subject-size=0.5 fit=whole upright=true");
    for (size_t i = 0; i < G_N_ELEMENTS(presets); i++) {
        g_autofree char *text = g_strconcat("preset=", presets[i], NULL);
        g_autoptr(PhotorbitAnimation) loaded =
            photorbit_animation_from_text_over(current, text, NULL);
        const PhotorbitSettings *settings = photorbit_key(loaded, 0)->settings;
        g_assert_cmpfloat(settings->framing.subject.x, ==, 0.25);
        g_assert_cmpfloat(settings->framing.subject.size, ==, 0.5);
        g_assert_cmpint(settings->framing.fit, ==, FIT_WHOLE);
        g_assert_false(settings->framing.is_upright);
    }
}

static void test_the_subject_is_the_unit_circle(void)
{
    g_autoptr(Picture) photo = patterned_photo(80, 60, FALSE);
    g_autoptr(Picture) expected = picture_crop(photo, (PhotorbitArea){45, 0, 30, 30});
    g_autoptr(Picture) got =
        render(photo, "iterations=0 image-scale=1 quality=draft subject-x=0.75 subject-y=0.25 "
                      "subject-size=0.5 output-width=30 output-height=30");
    g_assert_cmpfloat(largest_difference(expected, got), <, 1e-5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/framing/fit-zooms-and-turns", test_fit_zooms_and_turns);
    g_test_add_func("/framing/a-turned-picture-follows-the-pointer",
                    test_a_turned_picture_follows_the_pointer);
    g_test_add_func("/framing/the-whole-fractal-is-found-in-a-turned-picture",
                    test_the_whole_fractal_is_found_in_a_turned_picture);
    g_test_add_func("/framing/a-preset-leaves-the-photos-settings-alone",
                    test_a_preset_leaves_the_photos_settings_alone);
    g_test_add_func("/framing/the-subject-is-the-unit-circle", test_the_subject_is_the_unit_circle);
    return run_tests_with_no_own_presets();
}
