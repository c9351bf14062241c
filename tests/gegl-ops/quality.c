// SPDX-License-Identifier: GPL-3.0-or-later
// Good and best against even grids of samples, and the compact form of 8-bit photos.
#include "tests/support/quality.h"

#include <math.h>

#include "engine/photo/pyramid.h"

enum { WIDTH = 600, HEIGHT = 400, ROW_STEP = 7 };

static Picture *some_rows_at(const Scene *scene, const char *quality)
{
    g_autoptr(Picture) whole = render_at_quality(scene, WIDTH, HEIGHT, quality);
    Picture *rows = picture_new(WIDTH, HEIGHT / ROW_STEP);
    for (int y = 0; y < rows->height; y++)
        memcpy(pixel_at(rows, 0, y), pixel_at(whole, 0, y * ROW_STEP), sizeof(float[WIDTH][4]));
    return rows;
}

// docs/performance.md has the margins over all rows.
static void assert_matches_grid(const char *quality, int side)
{
    static Picture *truths[32];
    double sum = 0;
    int count = 0;
    for (const Scene *scene = varied_scenes; scene->name; scene++, count++) {
        g_assert_cmpint(count, <, G_N_ELEMENTS(truths));
        if (!truths[count])
            truths[count] = render_rows_on_grid(scene, WIDTH, HEIGHT, 17, ROW_STEP);
        g_autoptr(Picture) grid = render_rows_on_grid(scene, WIDTH, HEIGHT, side, ROW_STEP);
        g_autoptr(Picture) picture = some_rows_at(scene, quality);
        double margin = psnr(picture, truths[count]) - psnr(grid, truths[count]);
        g_test_message("%s: %+.2f dB", scene->name, margin);
        g_assert_cmpfloat(margin, >, -0.5);
        sum += margin;
    }
    g_assert_cmpfloat(sum / count, >, 0.5);
}

static void test_good_matches_16_samples(void)
{
    assert_matches_grid("good", 4);
}

static void test_best_matches_64_samples(void)
{
    assert_matches_grid("best", 8);
}

static double change_for_a_slight_one(const char *settings)
{
    g_autoptr(Picture) photo = patterned_photo(200, 150, FALSE);
    g_autoptr(Picture) before = render(photo, settings);
    for (int i = 0; i < 200 * 150; i++)
        photo->pixels[4 * i + i % 3] *= 1.0002F;
    g_autoptr(Picture) after = render(photo, settings);
    return largest_difference(before, after);
}

// So an animation does not flicker, and hosts that round differently agree.
static void test_a_slight_change_of_photo_changes_little(void)
{
    g_assert_cmpfloat(change_for_a_slight_one(""), <, 0.002);
    // With scouts, and the worst of eight times as many pixels.
    g_assert_cmpfloat(change_for_a_slight_one("output-width=600 output-height=400"), <, 0.003);
}

static void test_a_smooth_pixel_takes_one_sample(void)
{
    static const char scene[] = "c-x=-0.4 c-y=0.6 trap-shape=disc trap-mode=first image-scale=8 "
                                "trap-size=0.5 output-width=600 output-height=400 quality=";
    g_autoptr(Picture) photo = patterned_photo(24, 24, FALSE);
    g_autofree char *as_draft = g_strconcat(scene, "draft", NULL);
    g_autofree char *as_good = g_strconcat(scene, "good", NULL);
    g_autoptr(Picture) draft = render(photo, as_draft);
    g_autoptr(Picture) good = render(photo, as_good);
    int inside = 0, alike = 0, on_edges = 0;
    for (int i = 0; i < 4 * 600 * 400; i += 4) {
        inside += good->pixels[i + 3] == 1;
        alike += good->pixels[i + 3] == 1 && good->pixels[i + 1] == draft->pixels[i + 1];
        on_edges += good->pixels[i + 3] > 0.1F && good->pixels[i + 3] < 0.9F;
    }
    g_assert_cmpint(alike, >, inside / 2);
    g_assert_cmpint(on_edges, >, 1000);
}

static void test_scouts_do_not_depend_on_the_area(void)
{
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_auto(Graph) graph = graph_new(photo, "output-width=601 output-height=401");
    g_autoptr(Picture) part = read_area(graph.trap, (GeglRectangle){213, 127, 99, 71});
    g_autoptr(Picture) whole = render(photo, "output-width=601 output-height=401");
    for (int y = 0; y < part->height; y++)
        g_assert_cmpmem(pixel_at(part, 0, y), sizeof(float[99][4]), pixel_at(whole, 213, 127 + y),
                        sizeof(float[99][4]));
}

static double cover_of(const Picture *picture)
{
    double sum = 0;
    for (int i = 0; i < picture->width * picture->height; i++)
        sum += picture->pixels[4 * i + 3];
    return sum;
}

// One sample a pixel would pass between most of them, and lose a third of their light.
static void test_specks_keep_their_light(void)
{
    const Scene scene = {"specks", "cat.png",
                         "c-x=-0.75 c-y=0.2 trap-shape=disc trap-mode=first trap-size=0.04"};
    g_autoptr(Picture) grid = render_on_grid(&scene, WIDTH, HEIGHT, 6);
    g_autoptr(Picture) good = render_at_quality(&scene, WIDTH, HEIGHT, "good");
    g_assert_cmpfloat(cover_of(good) / cover_of(grid), >, 0.75);
}

static void test_every_8_bit_value_survives(void)
{
    const Babl *bytes = babl_format("R'G'B'A u8");
    static guint8 pixels[255][256][4], copied[255][256][4];
    for (int alpha = 1; alpha < 256; alpha++)
        for (int level = 0; level < 256; level++)
            memcpy(pixels[alpha - 1][level], (guint8[]){level, 255 - level, level / 2, alpha}, 4);
    g_auto(Graph) graph = graph_new(NULL, "iterations=0 image-scale=1");
    graph.buffer = gegl_buffer_new(GEGL_RECTANGLE(0, 0, 256, 255), bytes);
    gegl_buffer_set(graph.buffer, NULL, 0, bytes, pixels, GEGL_AUTO_ROWSTRIDE);
    gegl_node_set(graph.source, "buffer", graph.buffer, NULL);
    gegl_node_blit(graph.trap, 1, GEGL_RECTANGLE(0, 0, 256, 255), bytes, copied,
                   GEGL_AUTO_ROWSTRIDE, GEGL_BLIT_DEFAULT);
    g_assert_cmpmem(copied, sizeof copied, pixels, sizeof pixels);
}

static double mean_green(const Picture *photo, int level)
{
    int count =
        photorbit_level_side(photo->width, level) * photorbit_level_side(photo->height, level);
    double sum = 0;
    for (int i = 0; i < count; i++) {
        const float *texel = photo->pixels + 4 * (photo->layout.level_start[level] + i);
        g_assert_cmpfloat(texel[3], ==, 1);
        sum += texel[1];
    }
    return sum / count;
}

static void test_levels_keep_the_mean_and_stay_opaque(void)
{
    static const int sizes[][2] = {{1, 1}, {1, 37}, {1027, 3}, {64, 64}, {45, 70}};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(Picture) photo = patterned_photo(sizes[i][0], sizes[i][1], FALSE);
        photorbit_photo_build_pyramid(photo, 1, NULL);
        g_assert_cmpint(photo->layout.level_count, ==, PHOTORBIT_MAX_LEVELS);
        for (int level = 1; level < PHOTORBIT_MAX_LEVELS; level++)
            g_assert_cmpfloat_with_epsilon(mean_green(photo, level), mean_green(photo, 0), 1e-5);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    start_gegl();
    g_test_add_func("/quality/good-matches-16-samples", test_good_matches_16_samples);
    g_test_add_func("/quality/best-matches-64-samples", test_best_matches_64_samples);
    g_test_add_func("/quality/a-slight-change-of-photo-changes-little",
                    test_a_slight_change_of_photo_changes_little);
    g_test_add_func("/quality/a-smooth-pixel-takes-one-sample",
                    test_a_smooth_pixel_takes_one_sample);
    g_test_add_func("/quality/scouts-do-not-depend-on-the-area",
                    test_scouts_do_not_depend_on_the_area);
    g_test_add_func("/quality/specks-keep-their-light", test_specks_keep_their_light);
    g_test_add_func("/quality/every-8-bit-value-survives", test_every_8_bit_value_survives);
    g_test_add_func("/quality/levels-keep-the-mean-and-stay-opaque",
                    test_levels_keep_the_mean_and_stay_opaque);
    return g_test_run();
}
