// SPDX-License-Identifier: GPL-3.0-or-later
// The grade, the background and edge enhancement.
#include <math.h>

#include "engine/photo/edges.h"
#include "tests/support/fixtures.h"

typedef struct {
    float r, g, b, a;
} Rgba;

static const Rgba brick = {0.5F, 0.2F, 0.1F, 1}, middle_gray = {0.18F, 0.18F, 0.18F, 1};

static Rgba graded(Rgba color, const char *settings)
{
    g_autoptr(Picture) photo = plain_photo(1, 1, (float[4]){color.r, color.g, color.b, color.a});
    g_autoptr(Picture) picture = render(photo, settings);
    const float *pixel = picture->pixels;
    return (Rgba){pixel[0], pixel[1], pixel[2], pixel[3]};
}

static Rgba gray(float light)
{
    return (Rgba){light, light, light, 1};
}

static float luminance(Rgba color)
{
    const float *weights = photorbit_srgb.luminance;
    return weights[0] * color.r + weights[1] * color.g + weights[2] * color.b;
}

static void assert_same(Rgba got, Rgba expected)
{
    g_assert_cmpfloat_with_epsilon(got.r, expected.r, 1e-5);
    g_assert_cmpfloat_with_epsilon(got.g, expected.g, 1e-5);
    g_assert_cmpfloat_with_epsilon(got.b, expected.b, 1e-5);
    g_assert_cmpfloat_with_epsilon(got.a, expected.a, 1e-5);
}

static void test_exposure_is_in_stops_and_unclipped(void)
{
    assert_same(graded(brick, ""), brick);
    assert_same(graded(brick, "exposure=2"), (Rgba){2, 0.8F, 0.4F, 1});
}

static void test_contrast_turns_about_middle_gray(void)
{
    assert_same(graded(middle_gray, "contrast=2"), middle_gray);
    assert_same(graded(gray(0.36F), "contrast=2"), gray(0.72F));
    assert_same(graded(gray(0.09F), "contrast=2"), gray(0.045F));
    assert_same(graded(brick, "contrast=0"), middle_gray);
}

static void test_saturation_and_hue_keep_luminance(void)
{
    assert_same(graded(brick, "saturation=0"), gray(luminance(brick)));
    Rgba vivid = graded(brick, "saturation=1.5"), turned = graded(brick, "hue=120");
    g_assert_cmpfloat_with_epsilon(vivid.r - vivid.b, 1.5 * (brick.r - brick.b), 1e-5);
    g_assert_cmpfloat_with_epsilon(luminance(vivid), luminance(brick), 1e-5);
    g_assert_cmpfloat_with_epsilon(turned.g - turned.r, brick.r - brick.b, 1e-5);
    g_assert_cmpfloat_with_epsilon(luminance(turned), luminance(brick), 1e-5);
    assert_same(graded(brick, "hue=360"), brick);
    assert_same(graded(middle_gray, "hue=77 saturation=3"), middle_gray);
}

static void test_temperature_warms(void)
{
    Rgba warm = graded(middle_gray, "temperature=1"), cool = graded(middle_gray, "temperature=-1");
    g_assert_cmpfloat_with_epsilon(warm.r / warm.b, 2, 1e-5);
    g_assert_cmpfloat_with_epsilon(cool.b / cool.r, 2, 1e-5);
    g_assert_cmpfloat_with_epsilon(luminance(warm), 0.18, 1e-5);
}

static void test_tints_keep_to_their_tones(void)
{
    const char *split = "shadow-tint=blue highlight-tint=red";
    Rgba dark = graded(gray(0.01F), split), light = graded(gray(0.9F), split);
    g_assert_true(dark.b > 1.5 * dark.r && light.r > 1.5 * light.b);
    g_assert_cmpfloat_with_epsilon(luminance(light), 0.9, 1e-5);
    assert_same(graded(gray(0), split), gray(0));
    assert_same(graded(brick, "shadow-tint=black highlight-tint=#ff000000"), brick);
}

static void test_grade_ignores_alpha(void)
{
    const char *all =
        "exposure=0.5 contrast=1.4 saturation=1.2 hue=20 temperature=0.3 shadow-tint=teal";
    Rgba solid = graded(brick, all);
    assert_same(graded((Rgba){brick.r / 4, brick.g / 4, brick.b / 4, 0.25F}, all),
                (Rgba){solid.r / 4, solid.g / 4, solid.b / 4, 0.25F});
}

static void test_background_is_behind_and_ungraded(void)
{
    assert_same(graded(brick, "background=blue"), brick);
    assert_same(graded(brick, "iterations=0 skip=1 background=blue exposure=3 saturation=0"),
                (Rgba){0, 0, 1, 1});
    assert_same(graded((Rgba){0.25F, 0, 0, 0.5F}, "background=rgba(0,1,0,0.5) exposure=1"),
                (Rgba){0.5F, 0.25F, 0, 0.75F});
}

// Dark on the left and light on the right, or above and below.
static Picture *enhanced_step(int side, gboolean upright, double amount, double radius)
{
    Picture *photo = picture_new(side, side);
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
            float light = (upright ? x : y) < side / 2 ? 0.25F : 0.64F;
            memcpy(pixel_at(photo, x, y), (float[4]){light, light, light, 1}, 4 * sizeof(float));
        }
    }
    g_assert_true(photorbit_enhance_edges(photo, &photorbit_srgb, (PhotorbitEdges){amount, radius},
                                          2, NULL, NULL));
    return photo;
}

// A Gaussian blur turns a step into the normal distribution's integral.
static void test_edges_are_a_gaussian_unsharp_mask(void)
{
    for (int side = 100; side <= 400; side *= 2) {
        g_autoptr(Picture) upright = enhanced_step(side, TRUE, 1, 0.033);
        g_autoptr(Picture) level = enhanced_step(side, FALSE, 1, 0.033);
        for (int at = 0; at < side; at++) {
            double blurred =
                0.5 + 0.3 * erfc((side / 2.0 - at - 0.5) / (0.033 * side * G_SQRT2)) / 2;
            double expected = 2 * (at < side / 2 ? 0.5 : 0.8) - blurred;
            g_assert_cmpfloat_with_epsilon(sqrtf(pixel_at(upright, at, 0)[0]), expected, 0.004);
            g_assert_cmpfloat_with_epsilon(sqrtf(pixel_at(level, side / 2, at)[1]), expected,
                                           0.004);
        }
    }
}

static void test_edges_finer_than_a_pixel_still_show(void)
{
    g_autoptr(Picture) photo = enhanced_step(40, TRUE, 2, 0.01);
    g_assert_cmpfloat(pixel_at(photo, 20, 5)[0], >, 0.7);
}

static void test_edges_leave_a_cut_out_without_a_halo(void)
{
    g_autoptr(Picture) photo = patterned_photo(50, 30, TRUE);
    for (int i = 0; i < 4 * 50 * 30; i++)
        photo->pixels[i] = photo->pixels[i / 4 * 4 + 3] * (i % 4 == 3 ? 1 : 0.4F);
    g_autoptr(Picture) before = picture_crop(photo, (PhotorbitArea){0, 0, 50, 30});
    g_assert_true(
        photorbit_enhance_edges(photo, &photorbit_srgb, (PhotorbitEdges){10, 0.25}, 1, NULL, NULL));
    g_assert_cmpfloat(largest_difference(photo, before), <, 1e-4);
}

// Within the rounding of a compact photo, relative to the brightest light that it can make.
static void assert_sharpens_as_floats(double amount, gboolean stays_compact)
{
    enum { WIDTH = 531, HEIGHT = 515, COUNT = WIDTH * HEIGHT };
    g_autoptr(Picture) floats = patterned_photo(WIDTH, HEIGHT, TRUE),
                       got = picture_new(WIDTH, HEIGHT),
                       compact = photorbit_photo_new_compact(WIDTH, HEIGHT, NULL);
    // The left strips are dim, so that only some are too bright.
    for (int i = 0; i < 4 * COUNT; i++)
        floats->pixels[i] *= i / 4 % WIDTH < WIDTH / 2 && i % 4 < 3 ? 0.01F : 1;
    photorbit_photo_put(compact, 0, COUNT, floats->pixels);
    photorbit_photo_get(compact, 0, COUNT, floats->pixels);
    PhotorbitEdges edges = {amount, 0.03};
    g_assert_true(photorbit_enhance_edges(floats, &photorbit_srgb, edges, 1, NULL, NULL));
    g_assert_true(photorbit_enhance_edges(compact, &photorbit_srgb, edges, 3, NULL, NULL));
    g_assert_cmpint(compact->layout.is_compact, ==, stays_compact);
    photorbit_photo_get(compact, 0, COUNT, got->pixels);
    g_assert_cmpfloat(largest_difference(got, floats), <, 1e-4 * (1 + amount) * (1 + amount));
}

static void test_edges_keep_a_photo_compact_while_they_fit(void)
{
    assert_sharpens_as_floats(1, TRUE);
    assert_sharpens_as_floats(10, FALSE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/grade/exposure-is-in-stops-and-unclipped",
                    test_exposure_is_in_stops_and_unclipped);
    g_test_add_func("/grade/contrast-turns-about-middle-gray",
                    test_contrast_turns_about_middle_gray);
    g_test_add_func("/grade/saturation-and-hue-keep-luminance",
                    test_saturation_and_hue_keep_luminance);
    g_test_add_func("/grade/temperature-warms", test_temperature_warms);
    g_test_add_func("/grade/tints-keep-to-their-tones", test_tints_keep_to_their_tones);
    g_test_add_func("/grade/ignores-alpha", test_grade_ignores_alpha);
    g_test_add_func("/grade/background-is-behind-and-ungraded",
                    test_background_is_behind_and_ungraded);
    g_test_add_func("/edges/are-a-gaussian-unsharp-mask", test_edges_are_a_gaussian_unsharp_mask);
    g_test_add_func("/edges/finer-than-a-pixel-still-show",
                    test_edges_finer_than_a_pixel_still_show);
    g_test_add_func("/edges/leave-a-cut-out-without-a-halo",
                    test_edges_leave_a_cut_out_without_a_halo);
    g_test_add_func("/edges/keep-a-photo-compact-while-they-fit",
                    test_edges_keep_a_photo_compact_while_they_fit);
    return g_test_run();
}
