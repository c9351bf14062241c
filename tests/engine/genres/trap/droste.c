// SPDX-License-Identifier: GPL-3.0-or-later
// The photo within a hole in itself.
#include <complex.h>
#include <math.h>

#include "engine/genres/trap/mutation.h"
#include "engine/genres/trap/plan/settings.h"
#include "engine/scene/editing.h"
#include "engine/scene/framing.h"
#include "tests/support/fixtures.h"

enum { WIDTH = 240, HEIGHT = 160 };

#define DROSTE "fractal=droste quality=draft interpolation=linear "
#define CENTRED DROSTE "hole=manual hole-size=0.25 "

// Red and green tell which place of the photo shows.
static Picture *ramp_photo(void)
{
    Picture *photo = plain_photo(WIDTH, HEIGHT, (float[]){0, 0, 0, 1});
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            pixel_at(photo, x, y)[0] = ((float)x + 0.5F) / WIDTH;
            pixel_at(photo, x, y)[1] = ((float)y + 0.5F) / HEIGHT;
        }
    }
    return photo;
}

static void erase(Picture *photo, PhotorbitArea area)
{
    for (int y = area.y; y < area.y + area.height; y++)
        memset(pixel_at(photo, area.x, y), 0, 4 * sizeof(float) * (size_t)area.width);
}

static PhotorbitSettings *settled(const char *text, const Picture *photo)
{
    PhotorbitSettings *settings = settings_of(text);
    photorbit_settle(settings, photo, &photorbit_srgb);
    return settings;
}

static void test_the_hole_holds_the_whole_picture(void)
{
    g_autoptr(Picture) photo = ramp_photo();
    g_autoptr(Picture) picture = render(
        photo, DROSTE "hole=manual hole-shape=rectangle hole-x=0.5 hole-y=0.5 hole-size=0.25");
    PhotorbitArea hole = {90, 60, 60, 40}, beside = {0, 0, 90, HEIGHT};
    g_autoptr(Picture) inner = picture_crop(picture, hole);
    g_autoptr(Picture) small =
        render(photo, CENTRED "hole-shape=rectangle output-width=60 output-height=40");
    g_assert_cmpfloat(differing_share(inner, small, 0.002), <, 0.01);
    g_assert_cmpfloat_with_epsilon(pixel_at(inner, 0, 0)[0], 0.5 / 60, 1e-3);

    g_autoptr(Picture) outer = picture_crop(picture, beside);
    g_autoptr(Picture) untouched = picture_crop(photo, beside);
    g_assert_cmpfloat(largest_difference(outer, untouched), <, 1e-4);
}

// De Smit and Lenstra: with z -> z^a, a copy that is s times as large becomes one s^(1/a) times.
static void test_a_twisted_picture_repeats_by_a_turn_and_a_zoom(void)
{
    g_autoptr(Picture) photo = ramp_photo();
    for (int twist = -2; twist <= 2; twist++) {
        double complex repeat = cexp(log(0.25) / (1 + I * twist * log(0.25) / (2 * G_PI)));
        g_autofree char *text = g_strdup_printf(CENTRED "twist=%d", twist);
        g_autofree char *closer = g_strdup_printf("%s zoom=%.12g rotation=%.12g", text,
                                                  1 / cabs(repeat), -carg(repeat) * 180 / G_PI);
        g_autofree char *halfway = g_strdup_printf("%s zoom=%.12g", text, 1 / sqrt(cabs(repeat)));
        g_autoptr(Picture) picture = render(photo, text);
        g_autoptr(Picture) again = render(photo, closer);
        g_autoptr(Picture) between = render(photo, halfway);
        // A straight copy ends at a round hole, where the photo itself goes on.
        PhotorbitArea middle = {65, 25, 110, 110};
        g_autoptr(Picture) a = picture_crop(picture, middle);
        g_autoptr(Picture) b = picture_crop(again, middle);
        g_assert_cmpfloat(differing_share(a, b, 0.002), <, 0.001);
        g_assert_cmpfloat(differing_share(picture, between, 0.002), >, 0.9);
    }
}

// The logarithm's cut runs to the left of the centre, between two rows of pixels.
static void test_a_spiral_has_no_seam(void)
{
    g_autoptr(Picture) photo = ramp_photo();
    g_autoptr(Picture) picture = render(photo, CENTRED "twist=1");
    g_autoptr(Picture) above = picture_crop(picture, (PhotorbitArea){0, 79, 90, 1});
    g_autoptr(Picture) below = picture_crop(picture, (PhotorbitArea){0, 80, 90, 1});
    g_assert_cmpfloat(differing_share(above, below, 0.03), <, 0.03);
}

static void test_a_transparent_hole_is_found_and_filled(void)
{
    g_autoptr(Picture) photo = ramp_photo();
    erase(photo, (PhotorbitArea){150, 30, 60, 30});
    erase(photo, (PhotorbitArea){20, 100, 10, 10});
    erase(photo, (PhotorbitArea){0, 0, 100, 60});
    g_autoptr(PhotorbitSettings) settings = settled(DROSTE, photo);
    const PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    g_assert_cmpint(own->hole_source, ==, HOLE_TRANSPARENT);
    g_assert_cmpfloat_with_epsilon(own->hole.x, 0.75, 0.005);
    g_assert_cmpfloat_with_epsilon(own->hole.y, 45.0 / HEIGHT, 0.005);
    g_assert_cmpfloat_with_epsilon(own->hole.size, 0.25, 0.01);

    g_autoptr(Picture) picture = render(photo, DROSTE);
    g_assert_cmpfloat_with_epsilon(pixel_at(picture, 180, 45)[0], 0.5, 0.02);
    g_assert_cmpfloat_with_epsilon(pixel_at(picture, 180, 45)[3], 1, 1e-4);
}

static void test_a_cut_hole_spares_the_subject(void)
{
    g_autoptr(Picture) photo = ramp_photo();
    for (int place = 1; place < 10; place++) {
        g_autofree char *text = g_strdup_printf(DROSTE "subject-x=0.%d subject-size=0.4", place);
        g_autoptr(PhotorbitSettings) settings = settled(text, photo);
        PhotorbitSubject hole = photorbit_trap_settings(settings)->hole;
        g_assert_cmpfloat(hypot((hole.x - place / 10.0) * WIDTH, (hole.y - 0.5) * HEIGHT), >=,
                          (hole.size + 0.4) * HEIGHT / 2 - 1e-9);
        g_assert_cmpfloat(fmin(hole.y, 1 - hole.y), >, hole.size / 2);
        g_assert_cmpfloat(fmin(hole.x, 1 - hole.x) * WIDTH, >, hole.size * HEIGHT / 2);
    }
}

// The subject is in the photo's left quarter, and the hole beside it.
#define ASIDE                                                                                     \
    DROSTE "fit=auto subject-x=0.2 subject-size=0.4 hole=manual hole-shape=rectangle hole-x=0.5 " \
           "hole-y=0.5 hole-size=0.2 "

static void test_another_shape_keeps_the_subject_and_the_hole(void)
{
    static const struct {
        const char *size;
        double left, right; // the photo's places at the ends of the picture's middle row
    } cases[] = {
        {"", 0, 1},
        {"output-width=200 output-height=200", 0, 2 / 3.0},
        {"output-width=400 output-height=200", 0, 1},
        {"output-width=200 output-height=400", 0.2 - 0.47 / 3, 0.5 + 0.37 / 3},
    };
    g_autoptr(Picture) photo = ramp_photo();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat(ASIDE, cases[i].size, NULL);
        g_autoptr(Picture) picture = render(photo, text);
        int row = picture->height / 2;
        g_assert_cmpfloat_with_epsilon(pixel_at(picture, 0, row)[0], cases[i].left, 0.004);
        g_assert_cmpfloat_with_epsilon(pixel_at(picture, picture->width - 1, row)[0],
                                       cases[i].right, 0.004);
    }
}

static void test_a_cropped_picture_zooms_about_the_pointer(void)
{
    g_autoptr(Picture) photo = ramp_photo();
    const char *square = ASIDE "output-width=201 output-height=201";
    g_autoptr(PhotorbitSettings) settings = settings_of(square);
    g_autoptr(Picture) before = render(photo, square);
    photorbit_move(&photorbit_view_movable, settings, (PhotorbitMotion){.scale = 3, .degrees = 40},
                   WIDTH, HEIGHT);
    const PhotorbitView *view = photorbit_view_of(settings);
    g_autofree char *moved =
        g_strdup_printf("%s center-x=%g center-y=%g zoom=%g rotation=%g", square, view->center_x,
                        view->center_y, view->zoom, view->rotation);
    g_autoptr(Picture) after = render(photo, moved);
    for (int channel = 0; channel < 2; channel++)
        g_assert_cmpfloat_with_epsilon(pixel_at(after, 100, 100)[channel],
                                       pixel_at(before, 100, 100)[channel], 1e-3);
}

static void test_variations_keep_the_hole(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(PhotorbitSettings) parent = settings_of(CENTRED "hole-x=0.3");
    int twisted = 0;
    for (int round = 0; round < 40; round++) {
        g_autoptr(PhotorbitSettings) child = photorbit_mutate(parent, round / 39.0, random);
        const PhotorbitTrapSettings *own = photorbit_trap_settings(child);
        g_assert_cmpint(own->fractal, ==, FRACTAL_DROSTE);
        g_assert_cmpfloat(own->hole.x, ==, 0.3);
        g_assert_cmpfloat(own->depth.border, ==, 0);
        twisted += own->twist != 0;
    }
    g_assert_cmpint(twisted, >, 20);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/droste/the-hole-holds-the-whole-picture",
                    test_the_hole_holds_the_whole_picture);
    g_test_add_func("/droste/a-twisted-picture-repeats-by-a-turn-and-a-zoom",
                    test_a_twisted_picture_repeats_by_a_turn_and_a_zoom);
    g_test_add_func("/droste/a-spiral-has-no-seam", test_a_spiral_has_no_seam);
    g_test_add_func("/droste/a-transparent-hole-is-found-and-filled",
                    test_a_transparent_hole_is_found_and_filled);
    g_test_add_func("/droste/a-cut-hole-spares-the-subject", test_a_cut_hole_spares_the_subject);
    g_test_add_func("/droste/another-shape-keeps-the-subject-and-the-hole",
                    test_another_shape_keeps_the_subject_and_the_hole);
    g_test_add_func("/droste/a-cropped-picture-zooms-about-the-pointer",
                    test_a_cropped_picture_zooms_about_the_pointer);
    g_test_add_func("/droste/variations-keep-the-hole", test_variations_keep_the_hole);
    return g_test_run();
}
