// SPDX-License-Identifier: GPL-3.0-or-later
// What the reference cannot tell of depth: that it looks as it should, and how it treats cut-outs.
#include <math.h>

#include "engine/photo/pyramid.h"
#include "tests/support/fixtures.h"

enum { SIDE = 200 };

#define SQUARE " output-width=200 output-height=200 "
#define DISCS SQUARE "trap-shape=disc trap-mode=first image-scale=1 "

static const float grey[4] = {0.2F, 0.2F, 0.2F, 1};

// A grey disc that fills this share of a transparent square.
static Picture *disc_photo(double share)
{
    Picture *photo = picture_new(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            double inside = share * SIDE / 2 - hypot(x + 0.5 - SIDE / 2.0, y + 0.5 - SIDE / 2.0);
            for (int channel = 0; channel < 4; channel++)
                pixel_at(photo, x, y)[channel] = grey[channel] * (float)CLAMP(inside + 0.5, 0, 1);
        }
    }
    return photo;
}

static const float *at_angle(const Picture *picture, double x, double y, double radius,
                             double angle)
{
    return pixel_at(picture, (int)(SIDE / 2.0 * (1 + x + radius * cos(angle))),
                    (int)(SIDE / 2.0 * (1 - y - radius * sin(angle))));
}

// Each step turns by a quarter, so the four copies lie on their sides and heads. The last is
// mirrored.
static void test_every_copy_is_lit_from_one_side(void)
{
    static const char *const steps[] = {"i z", "i if(n - 2, z, -conj(z))"};
    g_autoptr(Picture) photo = plain_photo(8, 8, grey);
    for (int round = 0; round < 8; round++) {
        int degrees = 20 + 100 * round;
        g_autofree char *text = g_strdup_printf(
            DISCS "fractal=custom formula='%s' iterations=3 trap-x=0.6 trap-size=0.25 rotation=%d "
                  "bevel=1 bevel-width=0.5 gloss=0 shadow=1 light-angle=%d",
            steps[round % 2], 90 * (round / 2), degrees);
        g_autoptr(Picture) picture = render(photo, text);
        double light = degrees * G_PI / 180;
        for (int copy = 0; copy < 4; copy++) {
            double x = 0.6 * cos(copy * G_PI_2), y = 0.6 * sin(copy * G_PI_2);
            g_assert_cmpfloat_with_epsilon(at_angle(picture, x, y, 0, 0)[0], grey[0], 1e-4);
            g_assert_cmpfloat(at_angle(picture, x, y, 0.21, light)[0], >, 1.2 * grey[0]);
            g_assert_cmpfloat(at_angle(picture, x, y, -0.21, light)[0], <, 0.7 * grey[0]);
            g_assert_cmpfloat(at_angle(picture, x, y, 0.295, light)[3], <, 0.05);
            g_assert_cmpfloat(at_angle(picture, x, y, -0.295, light)[3], >, 0.3);
        }
    }
}

static void test_a_round_cut_out_is_lit_as_a_disc_is(void)
{
    static const char *const looks[][2] = {
        {"shadow=0.8 bevel=0.8 bevel-width=0.4", "trap-shape=square trap-size=0.3"},
        {"shadow=0.8 border=0.15", "trap-shape=outline"},
        {"soft-edge=0.5", "trap-shape=outline"},
        {"coloring=iteration", "trap-shape=outline"},
    };
    g_autoptr(Picture) plain = plain_photo(8, 8, grey);
    g_autoptr(Picture) cut_out = disc_photo(0.8);
    for (size_t i = 0; i < G_N_ELEMENTS(looks); i++) {
        g_autofree char *disc = g_strconcat(DISCS "iterations=4 trap-size=0.3 ", looks[i][0], NULL);
        g_autofree char *cut = g_strconcat(disc, " subject-size=0.8 wrap=none ", looks[i][1], NULL);
        g_autoptr(Picture) expected = render(plain, disc);
        g_autoptr(Picture) got = render(cut_out, cut);
        if (differing_share(expected, got, 0.08) > 0.01)
            g_test_fail_printf("%s differs from a disc", cut);
    }
}

static void test_a_frame_backs_a_cut_out(void)
{
    g_autoptr(Picture) cut_out = disc_photo(0.4);
    g_autoptr(Picture) picture =
        render(cut_out, DISCS "iterations=0 trap-size=0.8 border=0.1 border-color=red");
    const float red[4] = {1, 0, 0, 1}, clear[4] = {0};
    g_assert_cmpmem(at_angle(picture, 0, 0, 0.6, 1), sizeof red, red, sizeof red);
    g_assert_cmpmem(at_angle(picture, 0, 0, 0.84, 1), sizeof red, red, sizeof red);
    g_assert_cmpmem(at_angle(picture, 0, 0, 0.92, 1), sizeof clear, clear, sizeof clear);
    g_assert_cmpfloat_with_epsilon(at_angle(picture, 0, 0, 0, 0)[1], grey[1], 1e-3);
}

static void assert_wraps_as(const Picture *photo, const char *wrap, const char *other)
{
    g_autoptr(Picture) automatic = render(photo, "quality=draft wrap=auto");
    g_autoptr(Picture) same = render(photo, wrap);
    g_autoptr(Picture) different = render(photo, other);
    g_assert_cmpfloat(largest_difference(automatic, same), ==, 0);
    g_assert_cmpfloat(largest_difference(automatic, different), >, 0.1);
}

static void test_automatic_wrap_shows_a_cut_out_once(void)
{
    g_autoptr(Picture) cut_out = disc_photo(0.9);
    g_autoptr(Picture) with_hole = patterned_photo(40, 30, FALSE);
    memset(pixel_at(with_hole, 10, 15), 0, 80 * sizeof(float));
    assert_wraps_as(cut_out, "quality=draft wrap=none", "quality=draft wrap=mirror");
    assert_wraps_as(with_hole, "quality=draft wrap=mirror", "quality=draft wrap=none");
}

// A released formula may have given its own variables these names.
// It is lost in the photo's smaller levels.
static void test_one_translucent_pixel_lets_later_copies_through(void)
{
    enum { LONG = 8192 };
    g_autoptr(Picture) photo = plain_photo(LONG, 2, grey);
    pixel_at(photo, LONG - 1, 1)[3] = nextafterf(1, 0);
    photorbit_photo_build_pyramid(photo, 1, NULL);
    g_assert_false(photo->layout.is_opaque);
    pixel_at(photo, LONG - 1, 1)[3] = 1;
    photorbit_photo_build_pyramid(photo, 1, NULL);
    g_assert_true(photo->layout.is_opaque);
}

static void test_new_names_stay_free_in_formulas(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, FALSE);
    g_autoptr(Picture) expected = render(photo, "trap-shape=custom trap-formula='abs(z + 2) - 1'");
    g_autoptr(Picture) got = render(
        photo, "trap-shape=custom "
               "trap-formula='outline = 1; photo_center = 2; abs(z + photo_center) - outline'");
    g_assert_cmpfloat(largest_difference(expected, got), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/depth/every-copy-is-lit-from-one-side", test_every_copy_is_lit_from_one_side);
    g_test_add_func("/depth/a-round-cut-out-is-lit-as-a-disc-is",
                    test_a_round_cut_out_is_lit_as_a_disc_is);
    g_test_add_func("/depth/a-frame-backs-a-cut-out", test_a_frame_backs_a_cut_out);
    g_test_add_func("/depth/automatic-wrap-shows-a-cut-out-once",
                    test_automatic_wrap_shows_a_cut_out_once);
    g_test_add_func("/depth/one-translucent-pixel-lets-later-copies-through",
                    test_one_translucent_pixel_lets_later_copies_through);
    g_test_add_func("/depth/new-names-stay-free-in-formulas", test_new_names_stay_free_in_formulas);
    return g_test_run();
}
