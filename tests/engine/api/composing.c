// SPDX-License-Identifier: GPL-3.0-or-later
// What the public library decides for a dialog.
#include <math.h>

#include "engine/api/photorbit.h"
#include "tests/support/fixtures.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitPicture, photorbit_picture_free)

enum { WIDTH = 150, HEIGHT = 100 };

static PhotorbitImage *image;
static char *message;

// It lasts until the test ends.
static const char *kept(char *text)
{
    g_assert_nonnull(text);
    g_test_queue_free(text);
    return text;
}

static void assert_refused(const void *result, const char *cause)
{
    g_assert_null(result);
    assert_mentions(kept(g_steal_pointer(&message)), cause);
}

static void test_a_mark_stays_on_the_photo(void)
{
    const char *marked = kept(
        photorbit_text_mark("subject=auto", image, "subject", (double[]){-3, 0.123456, 0}, NULL));
    g_assert_cmpstr(marked, ==, "subject-x=0 subject-y=0.1235 subject-size=0.02");
    assert_mentions(
        kept(photorbit_text_inspect(marked, NULL)),
        "\"marks\":{\"subject\":{\"x\":0,\"y\":0.1235,\"size\":0.02,\"is_round\":true}}");
    assert_refused(photorbit_text_mark("genre=fold", image, "hole", (double[]){0, 0, 1}, &message),
                   "can be marked");
    assert_refused(photorbit_text_mark("", image, "subject", (double[]){NAN, 0, 1}, &message),
                   "not finite");
}

static void test_a_selection_gives_a_hole_its_shape(void)
{
    static guint8 selection[HEIGHT][WIDTH];
    memset(selection, 127, sizeof selection);
    assert_refused(photorbit_text_mark_selection("", image, "subject", *selection, &message),
                   "Select");
    for (int y = 10; y < 30; y++)
        memset(&selection[y][30], 255, 30);
    g_assert_cmpstr(
        kept(photorbit_text_mark_selection("fractal=droste", image, "hole", *selection, NULL)), ==,
        "fractal=droste hole=manual hole-shape=rectangle hole-x=0.3 hole-y=0.2 hole-size=0.2");
    memset(&selection[10][60], 255, 15);
    g_assert_cmpstr(kept(photorbit_text_mark_selection("fractal=droste hole-shape=rectangle", image,
                                                       "hole", *selection, NULL)),
                    ==, "fractal=droste hole=manual hole-x=0.35 hole-y=0.2 hole-size=0.45");
}

static void test_a_sheet_lies_as_the_picture_does(void)
{
    static const char upright[] = "output-width=90 output-height=101";
    static const char *const cases[][3] = {
        {"", "a4", "output-width=3508 output-height=2480"},
        {upright, "8x10in", "output-width=2400 output-height=3000"},
        {upright, "square", "output-width=101 output-height=101"},
        {"", "9:16", "output-width=84 output-height=150"},
        {upright, "1280x720", "output-width=1280 output-height=720"},
        {"", "swap", "output-width=100 output-height=150"},
        {upright, "photo", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpstr(
            kept(photorbit_text_choose_size(cases[i][0], image, cases[i][1], 300, NULL)), ==,
            cases[i][2]);
    assert_mentions(kept(photorbit_catalog()),
                    "{\"name\":\"a4\",\"label\":\"A4\",\"submenu\":\"Paper\"");
    assert_refused(photorbit_text_choose_size("", image, "a9", 300, &message), "\"a9\"");
    assert_refused(photorbit_text_choose_size("", image, "a0", 48000, &message), "a side may have");
}

static void test_an_area_is_that_part_of_the_picture(void)
{
    static const char *const looks[] = {"preset=spiral", "genre=fold samples=2"};
    static guint8 whole[HEIGHT][WIDTH][4], part[70][81][4];
    for (size_t i = 0; i < G_N_ELEMENTS(looks); i++) {
        g_autoptr(PhotorbitPicture) picture = photorbit_picture_new(image, looks[i], NULL);
        g_assert_true(photorbit_picture_render_area(picture, (int[]){69, 13, 81, 70}, part,
                                                    PHOTORBIT_SRGB_BYTES, NULL));
        g_assert_true(
            photorbit_picture_render(picture, 0, HEIGHT, NULL, whole, PHOTORBIT_SRGB_BYTES, NULL));
        for (int y = 0; y < 70; y++)
            g_assert_cmpmem(part[y], sizeof *part, whole[13 + y][69], sizeof *part);
        g_assert_false(photorbit_picture_render_area(picture, (int[]){70, 0, 81, 1}, part,
                                                     PHOTORBIT_SRGB_BYTES, &message));
        assert_refused(NULL, "columns");
    }
}

static void test_a_variation_is_a_look_that_its_seed_decides(void)
{
    g_autoptr(PhotorbitPicture) parent =
        photorbit_picture_new(image, "preset=spiral hue=9 subject-x=0.4 output-width=50", NULL),
                                barren = photorbit_picture_new(image, "genre=buddhabrot", NULL);
    const char *child = kept(photorbit_picture_breed(parent, 0.5, 1, NULL));
    g_assert_cmpstr(child, ==, kept(photorbit_picture_breed(parent, 0.5, 1, NULL)));
    g_assert_cmpstr(child, !=, kept(photorbit_picture_breed(parent, 0.5, 2, NULL)));
    assert_mentions(child, "hue=9");
    g_assert_true(!strstr(child, "subject") && !strstr(child, "output"));
    assert_refused(photorbit_picture_breed(barren, 0.5, 1, &message), "no variations");
    photorbit_picture_cancel(parent);
    g_assert_null(photorbit_picture_breed(parent, 0.5, 1, &message));
    g_assert_null(message);
}

static void test_an_outline_out_of_sight_is_in_a_map(void)
{
    static const int area[] = {100, 0, 200, 200};
    const char *near = kept(photorbit_text_outline("trap-shape=disc trap-size=0.5 zoom=1", image,
                                                   "trap", 300, 200, area, NULL));
    g_assert_true(g_str_has_prefix(near, "{\"lines\":[["));
    char *end = NULL;
    double x = g_ascii_strtod(strstr(near, "[[") + 2, &end), y = g_ascii_strtod(end + 1, NULL);
    g_assert_cmpfloat_with_epsilon(hypot(x - 50, y - 100), 50, 1);
    assert_mentions(
        kept(photorbit_text_outline("center-x=900", image, "trap", 300, 200, area, NULL)),
        "{\"map\":{\"side\":140,\"picture_width\":3,\"picture_height\":3},\"lines\":[[");
    assert_refused(photorbit_text_outline("", image, "view", 300, 200, area, &message),
                   "Only a trap");
    assert_refused(photorbit_text_outline("", image, "trap", 299, 200, area, &message), "columns");
}

static void test_c_is_picked_on_the_mandelbrot_set(void)
{
    static guint8 pixels[HEIGHT][WIDTH][4];
    g_autoptr(PhotorbitPicture)
        map = photorbit_picture_new_c_map(image, "", 0, WIDTH, HEIGHT, NULL),
        near = photorbit_picture_new_c_map(image, "c-x=0 c-y=1", 3, WIDTH, HEIGHT, NULL);
    g_assert_true(
        photorbit_picture_render(map, 0, HEIGHT, NULL, pixels, PHOTORBIT_SRGB_BYTES, NULL));
    double inside[2], outside[2], place[2];
    g_assert_true(photorbit_text_locate_c("c-x=-1 c-y=0", map, inside));
    g_assert_true(photorbit_text_locate_c("c-x=-1 c-y=0.8", map, outside));
    g_assert_cmpfloat(outside[1], <, inside[1]);
    g_assert_cmpint(pixels[HEIGHT / 2 + (int)inside[1]][WIDTH / 2 + (int)inside[0]][3], >,
                    100 + pixels[HEIGHT / 2 + (int)outside[1]][WIDTH / 2 + (int)outside[0]][3]);
    g_assert_cmpstr(kept(photorbit_text_place_c("c-origin=1", map, outside, NULL)), ==,
                    "c-x=-1 c-y=0.8");
    g_assert_false(photorbit_text_locate_c("power=3", map, place));
    g_assert_true(photorbit_text_locate_c("c-x=3", map, place));
    g_assert_false(photorbit_text_locate_c("c-x=0 c-y=0.5", near, place));
    g_assert_true(photorbit_text_locate_c("c-x=0 c-y=1", near, place) && place[0] == 0 &&
                  place[1] == 0);
    assert_refused(photorbit_picture_new_c_map(image, "genre=fold", 0, 9, 9, &message),
                   "no such map");
    assert_refused(photorbit_picture_new_c_map(image, "", PHOTORBIT_C_MAP_LEVELS, 9, 9, &message),
                   "no such map");
}

static void test_a_favorite_is_a_look(void)
{
    g_assert_true(
        photorbit_text_toggle_favorite("preset=vortex subject-x=0.1 output-width=77", NULL));
    g_assert_true(photorbit_text_is_favorite("preset=vortex"));
    g_assert_false(photorbit_text_is_favorite("preset=vortex hue=1"));
    const char *shelves = kept(photorbit_text_shelves("", NULL));
    assert_mentions(shelves, "\"Favourites\",\"offers\":[{\"title\":\"Vortex\"");
    g_assert_true(!strstr(shelves, "subject-x=0.1") && !strstr(shelves, "output-width=77"));
    g_assert_true(photorbit_text_toggle_favorite("preset=vortex", NULL));
    g_assert_false(photorbit_text_is_favorite("preset=vortex"));

    g_assert_true(photorbit_text_toggle_favorite("preset=whirl output-width=77", NULL));
    g_assert_true(photorbit_text_is_favorite("preset=vortex photo-turns=1"));
    g_assert_false(photorbit_text_is_favorite("preset=vortex"));
    g_assert_false(photorbit_text_is_favorite("preset=whirl seconds=1"));
    g_assert_true(photorbit_text_toggle_favorite("preset=whirl", NULL));
    g_assert_false(photorbit_text_is_favorite("preset=whirl"));
}

static void test_cancelled_work_keeps_its_size(void)
{
    g_assert_true(
        photorbit_text_keep_cancelled("genre=fold subject-x=0.1 output-width=77", 240, NULL));
    assert_mentions(
        kept(photorbit_text_shelves("genre=fold", NULL)),
        "\"was_cancelled\":true,\"settings\":\"genre=fold output-width=77\",\"resolution\":240}");
    assert_mentions(kept(photorbit_text_shelves("", NULL)), "\"Recent\",\"offers\":[]");
    g_assert_true(photorbit_text_keep_cancelled("preset=dive", 300, NULL));
    assert_mentions(kept(photorbit_text_shelves("", NULL)),
                    "\"is_animated\":true,\"was_cancelled\":true");
}

static void test_words_match_in_any_order_and_case(void)
{
    g_assert_true(photorbit_words_match("NIX pho", "Der Phönix"));
    g_assert_false(photorbit_words_match("phonix rot", "Der Phönix"));
    g_assert_true(photorbit_words_match("a", "\xff A"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autoptr(Picture) photo = patterned_photo(WIDTH, HEIGHT, FALSE);
    image = photorbit_image_new(photo->pixels, WIDTH, HEIGHT, PHOTORBIT_LINEAR_FLOATS, NULL);
    g_test_add_func("/composing/a-mark-stays-on-the-photo", test_a_mark_stays_on_the_photo);
    g_test_add_func("/composing/a-selection-gives-a-hole-its-shape",
                    test_a_selection_gives_a_hole_its_shape);
    g_test_add_func("/composing/a-sheet-lies-as-the-picture-does",
                    test_a_sheet_lies_as_the_picture_does);
    g_test_add_func("/composing/an-area-is-that-part-of-the-picture",
                    test_an_area_is_that_part_of_the_picture);
    g_test_add_func("/composing/a-variation-is-a-look-that-its-seed-decides",
                    test_a_variation_is_a_look_that_its_seed_decides);
    g_test_add_func("/composing/an-outline-out-of-sight-is-in-a-map",
                    test_an_outline_out_of_sight_is_in_a_map);
    g_test_add_func("/composing/c-is-picked-on-the-mandelbrot-set",
                    test_c_is_picked_on_the_mandelbrot_set);
    g_test_add_func("/composing/a-favorite-is-a-look", test_a_favorite_is_a_look);
    g_test_add_func("/composing/cancelled-work-keeps-its-size", test_cancelled_work_keeps_its_size);
    g_test_add_func("/composing/words-match-in-any-order-and-case",
                    test_words_match_in_any_order_and_case);
    int status = run_tests_with_no_own_presets();
    photorbit_image_free(image);
    return status;
}
