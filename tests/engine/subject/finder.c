// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/subject/finder.h"

#include <math.h>

#include "engine/photo/pyramid.h"
#include "engine/subject/faces.h"
#include "tests/support/montage.h"

// In the sample photos' pixels, model-labelled. The cat's takes in its ears, which are cropped.
static const PhotorbitCircle portrait_head = {165, 108, 220}, cat_head = {245, 130, 520},
                             coffee_cup = {285, 205, 400};
static const float grey[4] = {0.2F, 0.2F, 0.2F, 1}, red[4] = {0.8F, 0.05F, 0.05F, 1}, clear[4];

static PhotorbitCircle found_in(const Picture *photo, const PhotorbitSpace *space)
{
    PhotorbitSubject subject = photorbit_find_subject(photo, space);
    return (PhotorbitCircle){subject.x * photo->width, subject.y * photo->height,
                             subject.size * MIN(photo->width, photo->height)};
}

// The tolerance is a share of the diameter.
static void assert_near(PhotorbitCircle found, PhotorbitCircle wanted, double tolerance)
{
    g_assert_cmpfloat_with_epsilon(found.x, wanted.x, tolerance * wanted.diameter);
    g_assert_cmpfloat_with_epsilon(found.y, wanted.y, tolerance * wanted.diameter);
    g_assert_cmpfloat_with_epsilon(found.diameter, wanted.diameter,
                                   1.5 * tolerance * wanted.diameter);
}

static void assert_finds(const Picture *photo, PhotorbitCircle wanted, double tolerance)
{
    assert_near(found_in(photo, &photorbit_srgb), wanted, tolerance);
}

static void assert_finds_nothing(const Picture *photo)
{
    assert_finds(photo,
                 (PhotorbitCircle){photo->width / 2.0, photo->height / 2.0,
                                   MIN(photo->width, photo->height)},
                 1e-9);
}

static void fill(Picture *picture, PhotorbitArea area, const float rgba[4])
{
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            memcpy(pixel_at(picture, x, y), rgba, sizeof(float[4]));
}

static void paste_head(Picture *background, const Picture *photo, PhotorbitCircle from,
                       PhotorbitCircle to, double degrees, gboolean is_mirrored)
{
    paste(
        background, photo,
        (Placement){from.x, from.y, to.x, to.y, to.diameter / from.diameter, degrees, is_mirrored});
}

static void finds_a_head_anywhere(void)
{
    static const struct {
        PhotorbitCircle place;
        double degrees;
    } cases[] = {
        {{450, 300, 560}, 0},  {{100, 90, 170}, 0},    {{820, 510, 150}, 0},
        {{700, 120, 75}, 0},   {{300, 250, 200}, 15},  {{600, 300, 240}, -25},
        {{250, 350, 300}, 45}, {{500, 200, 280}, -40},
    };
    g_autoptr(Picture) portrait = sample_photo("portrait.jpg"), coffee = sample_photo("coffee.png");
    assert_finds(portrait, portrait_head, 0.06);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("case %zu", i);
        g_autoptr(Picture) scene = i % 3 ? scaled(coffee, 1.5) : texture(900, 600, 9, i);
        paste_head(scene, portrait, portrait_head, cases[i].place, cases[i].degrees, i % 2 == 1);
        assert_finds(scene, cases[i].place, 0.08);
    }
}

static void finds_a_cat(void)
{
    g_autoptr(Picture) cat = sample_photo("cat.png"), coffee = sample_photo("coffee.png");
    assert_finds(cat, (PhotorbitCircle){cat_head.x, 145, 300}, 0.06);
    static const PhotorbitCircle places[] = {{200, 160, 300}, {740, 450, 200}};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autoptr(Picture) scene = scaled(coffee, 1.5);
        paste_head(scene, cat, cat_head, places[i], 0, i == 1);
        assert_finds(scene, places[i], 0.08);
    }
}

static void the_larger_head_is_the_main_one(void)
{
    g_autoptr(Picture) portrait = sample_photo("portrait.jpg"), scene = plain_photo(900, 600, grey);
    PhotorbitCircle large = {170, 160, 240};
    paste_head(scene, portrait, portrait_head, (PhotorbitCircle){500, 300, 140}, 0, FALSE);
    paste_head(scene, portrait, portrait_head, large, 0, TRUE);
    assert_finds(scene, large, 0.08);
}

static void textures_have_no_face_nor_subject(void)
{
    for (int seed = 1; seed <= 48; seed++) {
        g_test_message("seed %d", seed);
        int grain = (seed - 1) % 24 + 1;
        g_autoptr(Picture) photo = texture(480, 360, grain, seed);
        g_autoptr(PhotorbitMiniature) miniature = photorbit_miniature_new(photo, &photorbit_srgb);
        g_assert_false(photorbit_find_head(miniature, &(PhotorbitCircle){0}));
        if (grain <= 12)
            assert_finds_nothing(photo);
    }
}

static void finds_what_stands_out(void)
{
    g_autoptr(Picture) coffee = sample_photo("coffee.png");
    assert_finds(coffee, coffee_cup, 0.08);
    g_autoptr(Picture) horse = sample_photo("cutout.png"), wide = texture(1200, 500, 2, 1);
    paste(wide, horse,
          (Placement){horse->width / 2.0, horse->height / 2.0, 950, 170, .scale = 0.5});
    assert_finds(wide, (PhotorbitCircle){950, 160, 210}, 0.12);
}

static void a_cut_out_is_held_whole(void)
{
    g_autoptr(Picture) horse = sample_photo("cutout.png");
    PhotorbitCircle circle = found_in(horse, &photorbit_srgb);
    double farthest = 0;
    for (int y = 0; y < horse->height; y++)
        for (int x = 0; x < horse->width; x++)
            if (pixel_at(horse, x, y)[3] > 0.5)
                farthest = fmax(farthest, hypot(x + 0.5 - circle.x, y + 0.5 - circle.y));
    g_assert_cmpfloat_with_epsilon(circle.diameter / 2, farthest + 1, 1);

    g_autoptr(Picture) pieces = plain_photo(500, 400, clear);
    fill(pieces, (PhotorbitArea){50, 40, 60, 120}, red);
    fill(pieces, (PhotorbitArea){180, 40, 30, 120}, red);
    fill(pieces, (PhotorbitArea){480, 390, 4, 4}, red);
    assert_finds(pieces, (PhotorbitCircle){130, 100, 200}, 0.001);
}

static void holes_and_borders_make_no_cut_out(void)
{
    static const PhotorbitArea gaps[][4] = {
        {{80, 260, 180, 200}},
        {{0, 400, 342, 112}},
        {{0, 0, 342, 6}, {0, 0, 20, 512}, {322, 0, 20, 512}, {0, 480, 342, 32}},
        {{5, 300, 2, 2}, {200, 500, 3, 3}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(gaps); i++) {
        g_autoptr(Picture) portrait = sample_photo("portrait.jpg");
        for (int gap = 0; gap < 4; gap++)
            fill(portrait, gaps[i][gap], clear);
        assert_finds(portrait, portrait_head, 0.06);
    }
}

static Picture *stored_in(const Picture *photo, const PhotorbitSpace *space, gboolean is_compact)
{
    Picture *copy = (is_compact ? photorbit_photo_new_compact
                                : photorbit_photo_new)(photo->width, photo->height, NULL);
    for (int at = 0; at < photo->width * photo->height; at++) {
        const float *pixel = photo->pixels + 4 * (gsize)at;
        float converted[4] = {[3] = pixel[3]};
        for (int i = 0; i < 9; i++)
            converted[i / 3] += space->from_srgb[i / 3][i % 3] * pixel[i % 3];
        photorbit_photo_put(copy, at, 1, converted);
    }
    photorbit_photo_build_pyramid(copy, 1, NULL);
    return copy;
}

static void is_alike_at_any_resolution_depth_and_space(gconstpointer name)
{
    PhotorbitSpace prophoto;
    photorbit_space_init(&prophoto,
                         (double[]){0.7977, 0.2880, 0, 0.1352, 0.7119, 0, 0.0313, 0.0001, 0.8249});
    g_autoptr(Picture) photo = sample_photo(name);
    PhotorbitCircle circle = found_in(photo, &photorbit_srgb);
    for (int is_compact = 0; is_compact <= 1; is_compact++) {
        g_autoptr(Picture) wide = stored_in(photo, &prophoto, is_compact);
        assert_near(found_in(wide, &prophoto), circle, 0.005);
    }
    static const double scales[] = {0.5, 2, 7};
    for (size_t i = 0; i < G_N_ELEMENTS(scales); i++) {
        double scale = scales[i];
        g_autoptr(Picture) copy = scaled(photo, scale);
        assert_finds(copy,
                     (PhotorbitCircle){circle.x * scale, circle.y * scale, circle.diameter * scale},
                     0.02);
    }
}

static void takes_any_size_and_light(void)
{
    static const int sizes[][2] = {{1, 1},     {2, 1},     {3, 3},  {1, 900},
                                   {70000, 2}, {5000, 40}, {41, 40}};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        int width = sizes[i][0], height = sizes[i][1];
        g_autoptr(Picture) flat = plain_photo(width, height, red),
                           empty = plain_photo(width, height, clear);
        assert_finds_nothing(flat);
        assert_finds_nothing(empty);
        for (int is_cut_out = 0; is_cut_out <= 1; is_cut_out++) {
            g_autoptr(Picture) busy = patterned_photo(width, height, is_cut_out);
            fill(busy, (PhotorbitArea){0, 0, 1, 1}, (float[4]){1e18F, -1e18F, 0, 1});
            PhotorbitSubject subject = photorbit_find_subject(busy, &photorbit_srgb);
            g_assert_true(subject.x >= 0 && subject.x <= 1 && subject.y >= 0 && subject.y <= 1);
            g_assert_true(subject.size > 0 && subject.size <= 4);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/subject/finds-a-head-anywhere", finds_a_head_anywhere);
    g_test_add_func("/subject/finds-a-cat", finds_a_cat);
    g_test_add_func("/subject/the-larger-head-is-the-main-one", the_larger_head_is_the_main_one);
    g_test_add_func("/subject/textures-have-no-face-nor-subject",
                    textures_have_no_face_nor_subject);
    g_test_add_func("/subject/finds-what-stands-out", finds_what_stands_out);
    g_test_add_func("/subject/a-cut-out-is-held-whole", a_cut_out_is_held_whole);
    g_test_add_func("/subject/holes-and-borders-make-no-cut-out",
                    holes_and_borders_make_no_cut_out);
    g_test_add_func("/subject/takes-any-size-and-light", takes_any_size_and_light);
    static const char *const photos[] = {"portrait.jpg", "cat.png", "coffee.png", "rocket.jpg",
                                         "cutout.png"};
    for (size_t i = 0; i < G_N_ELEMENTS(photos); i++) {
        g_autofree char *path = g_strconcat("/subject/is-alike/", photos[i], NULL);
        g_test_add_data_func(path, photos[i], is_alike_at_any_resolution_depth_and_space);
    }
    return g_test_run();
}
