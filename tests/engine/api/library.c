// SPDX-License-Identifier: GPL-3.0-or-later
// The public library, against the engine within it.
#include "engine/api/photorbit.h"

#include <math.h>

#include "engine/animation/frame-renderer.h"
#include "engine/photo/pyramid.h"
#include "tests/support/fixtures.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitImage, photorbit_image_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitPicture, photorbit_picture_free)

static const char *const one_of_each_genre[] = {
    "preset=spiral edges=1",
    "genre=fold coloring=image samples=4",
    "genre=buddhabrot samples=4 red-limit=200",
};

// Adobe RGB's.
static const double wide_primaries[9] = {0.60974, 0.31111, 0.01947, 0.20528, 0.62567,
                                         0.06087, 0.14919, 0.06322, 0.74457};

static Picture *opaque_photo(void)
{
    return patterned_photo(150, 70, FALSE);
}

static void read_row(int y, float *pixels, void *photo)
{
    memcpy(pixels, pixel_at(photo, 0, y), sizeof(float[4]) * ((Picture *)photo)->width);
}

static PhotorbitImage *image_of(Picture *photo, const double *primaries, gboolean had_8_bits)
{
    return photorbit_image_read(photo->width, photo->height, primaries, had_8_bits, read_row, photo,
                                NULL);
}

// In two calls, and premultiplied again.
static Picture *pixels_of(PhotorbitPicture *picture)
{
    Picture *pixels =
        picture_new(photorbit_picture_width(picture), photorbit_picture_height(picture));
    int cut = pixels->height / 3;
    g_assert_true(photorbit_picture_render(picture, 0, cut, NULL, pixels->pixels,
                                           PHOTORBIT_LINEAR_FLOATS, NULL));
    g_assert_true(photorbit_picture_render(picture, cut, pixels->height - cut, NULL,
                                           pixel_at(pixels, 0, cut), PHOTORBIT_LINEAR_FLOATS,
                                           NULL));
    for (int i = 0; i < 4 * pixels->width * pixels->height; i++)
        pixels->pixels[i] *= i % 4 < 3 ? pixels->pixels[i | 3] : 1;
    return pixels;
}

static Picture *still_of(PhotorbitImage *image, const char *settings)
{
    g_autoptr(PhotorbitPicture) picture = photorbit_picture_new(image, settings, NULL);
    return pixels_of(picture);
}

static void test_every_genre_is_the_engines(void)
{
    g_autoptr(Picture) photo = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE),
                              compact = image_of(photo, NULL, TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(one_of_each_genre); i++) {
        g_autofree char *text = g_strconcat(one_of_each_genre[i], i ? "" : " edges=0", NULL);
        g_autoptr(Picture) got = still_of(image, text), expected = render(photo, text);
        g_assert_cmpfloat(largest_difference(got, expected), <, 1e-6);
        g_autoptr(Picture) wide = still_of(image, one_of_each_genre[i]),
                           narrow = still_of(compact, one_of_each_genre[i]);
        g_assert_cmpfloat(differing_share(wide, narrow, 1e-3), <, 0.01);
    }
}

static void test_colours_keep_their_meaning_in_a_wide_space(void)
{
    g_autoptr(Picture) clear = plain_photo(2, 2, (float[4]){0});
    g_autoptr(PhotorbitImage) image = image_of(clear, wide_primaries, FALSE);
    g_autoptr(PhotorbitPicture) picture = photorbit_picture_new(image, "background=#ff0040", NULL);
    guint8 bytes[2][4];
    g_assert_true(photorbit_picture_render(picture, 0, 1, NULL, bytes, PHOTORBIT_SRGB_BYTES, NULL));
    g_assert_cmpmem(bytes[0], 4, ((guint8[]){255, 0, 0x40, 255}), 4);
    g_autoptr(Picture) light = pixels_of(picture);
    g_assert_cmpfloat_with_epsilon(light->pixels[0], 0.715, 0.002);

    g_autofree char *error = NULL;
    g_assert_null(photorbit_image_read(2, 2, (double[9]){0}, FALSE, read_row, clear, &error));
    assert_mentions(error, "no colour space");
}

static void test_frames_are_the_engines_in_any_order(void)
{
    g_autoptr(Picture) photo = opaque_photo(), expected = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE);
    g_autoptr(PhotorbitPicture) picture = photorbit_picture_new_animated(
        image, "photo-turns=1 seconds=1 fps=5 first-frame=2 last-frame=4", NULL);
    int first = 0, last = 0;
    double fps = 0;
    g_assert_cmpint(photorbit_picture_frames(picture, &first, &last, &fps), ==, 5);
    g_assert_true(first == 2 && last == 4 && fps == 5);

    photorbit_photo_build_pyramid(photo, 1, NULL);
    g_autoptr(PhotorbitAnimation) animation =
        animation_of("[settings] [animation] photo-turns=1 seconds=1 fps=5");
    g_autoptr(PhotorbitFrameRenderer) renderer =
        photorbit_frame_renderer_new(animation, photo, &photorbit_srgb, 1, NULL);
    static const int order[] = {2, 5, 1};
    for (size_t i = 0; i < G_N_ELEMENTS(order); i++) {
        g_assert_true(i == 0 || photorbit_picture_seek(picture, order[i], NULL));
        g_assert_true(photorbit_render_frame(renderer, order[i], NULL, NULL));
        photorbit_frame_renderer_get(renderer, photorbit_frame_renderer_area(renderer),
                                     expected->pixels);
        g_autoptr(Picture) got = pixels_of(picture);
        g_assert_cmpfloat(largest_difference(got, expected), <, 1e-6);
    }
    g_autofree char *beyond = NULL, *motionless = NULL;
    g_assert_false(photorbit_picture_seek(picture, 6, &beyond));
    assert_mentions(beyond, "1 to 5");
    g_assert_null(photorbit_picture_new_animated(image, "zoom=2", &motionless));
    assert_mentions(motionless, "Nothing moves");
}

typedef struct {
    PhotorbitPicture *picture;
    GThread *thread;
    double done, cancels_at;
    int reports;
} Listener;

static void listen(double done, void *data)
{
    Listener *listener = data;
    g_assert_true(g_thread_self() == listener->thread);
    g_assert_cmpfloat(done, >=, listener->done - 1e-12);
    listener->done = done;
    listener->reports++;
    if (done >= listener->cancels_at)
        photorbit_picture_cancel(listener->picture);
}

static void test_progress_rises_to_the_end(void)
{
    g_autoptr(Picture) photo = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE);
    for (size_t i = 0; i <= G_N_ELEMENTS(one_of_each_genre); i++) {
        g_autoptr(PhotorbitPicture) picture =
            i < G_N_ELEMENTS(one_of_each_genre)
                ? photorbit_picture_new(image, one_of_each_genre[i], NULL)
                : photorbit_picture_new_animated(image, "photo-turns=1", NULL);
        Listener listener = {picture, g_thread_self(), .cancels_at = 2};
        photorbit_picture_on_progress(picture, listen, &listener);
        photorbit_photo_free(pixels_of(picture));
        g_assert_cmpint(listener.reports, >=, 2);
        g_assert_cmpfloat_with_epsilon(listener.done, 1, 1e-9);
    }
}

// Uncancelled, the last two would take many minutes.
static void test_cancelling_fails_with_no_message(void)
{
    static const char *const slow[] = {"iterations=9000", "genre=fold samples=100000",
                                       "genre=buddhabrot samples=100000"};
    g_autoptr(Picture) photo = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE);
    for (size_t i = 0; i < G_N_ELEMENTS(slow); i++) {
        g_autoptr(PhotorbitPicture) picture = photorbit_picture_new(image, slow[i], NULL);
        Listener listener = {picture, g_thread_self(), .cancels_at = 0};
        photorbit_picture_on_progress(picture, listen, &listener);
        for (int again = 0; again < 2; again++) {
            char *error = "unset";
            g_assert_false(photorbit_picture_render(picture, 0, photo->height, NULL, photo->pixels,
                                                    PHOTORBIT_LINEAR_FLOATS, &error));
            g_assert_null(error);
        }
    }
}

static void test_a_photo_through_its_map_is_the_picture(void)
{
    g_autoptr(Picture) photo = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE);
    g_autoptr(PhotorbitPicture) mapping =
        photorbit_picture_new(image, "iterations=9 coloring=map", NULL);
    g_assert_true(photorbit_picture_is_map(mapping));
    g_autoptr(Picture) map = pixels_of(mapping);
    g_autoptr(PhotorbitPicture) painted = photorbit_picture_new_through_map(
        map->pixels, map->width, map->height, "photorbit", &image, 1, "", NULL);
    g_assert_false(photorbit_picture_is_map(painted));
    g_autoptr(Picture) got = pixels_of(painted),
                       expected = render(photo, "iterations=9 quality=draft");
    g_assert_cmpfloat(differing_share(got, expected, 0.002), <, 0.002);

    g_autofree char *error = NULL;
    g_assert_null(
        photorbit_picture_new_through_map(map->pixels, 1, 1, "michel", &image, 1, "", &error));
    assert_mentions(error, "mitchell");
}

static void test_further_photos_take_the_first_ones_primaries(void)
{
    g_autoptr(Picture) red = plain_photo(2, 2, (float[4]){1, 0, 0, 1});
    g_autoptr(PhotorbitImage) wide = image_of(red, wide_primaries, FALSE),
                              usual = image_of(red, NULL, FALSE);
    const float map[2][4] = {{0.5F, 0.5F, 0, 1}, {0.5F, 0.5F, 1.0F / 256, 1}};
    g_autoptr(PhotorbitPicture) painted = photorbit_picture_new_through_map(
        map[0], 2, 1, "photorbit", (PhotorbitImage *[]){wide, usual}, 2, "", NULL);
    g_autoptr(Picture) got = pixels_of(painted);
    g_assert_cmpfloat_with_epsilon(pixel_at(got, 0, 0)[0], 1, 1e-5);
    g_assert_cmpfloat_with_epsilon(pixel_at(got, 1, 0)[0], 0.715, 0.002);
}

static void list_preset(const PhotorbitPresetInfo *info, void *text)
{
    g_string_append_printf(text, "%s %s %d %d\n", info->name, info->genre, info->is_animated,
                           info->is_users_own);
}

static void list_setting(const PhotorbitSettingInfo *info, void *text)
{
    g_autofree char *choices = g_strjoinv(",", (char **)info->choices);
    g_string_append_printf(text, "%s %s=%s %s\n", info->genre, info->name, info->default_value,
                           choices);
}

static void test_presets_and_settings_are_listed(void)
{
    g_assert_true(photorbit_text_save("zoom=2", "Vortex", FALSE, NULL));
    g_autoptr(GString) text = g_string_new(NULL);
    photorbit_each_preset(list_preset, text);
    g_assert_true(g_str_has_prefix(text->str, "Vortex trap 0 1\nlocket trap 0 0\n"));
    assert_mentions(text->str, "\nspiral trap 0 0\nkaleidoscope ");
    assert_mentions(text->str, "\nnebulabrot buddhabrot 0 0\n");
    assert_mentions(text->str, "\nbillow fold 1 0\n");
    photorbit_each_setting(list_setting, text);
    assert_mentions(text->str, "\nfold wrap=sinusoidal none,modulo,sinusoidal\n");
    assert_mentions(text->str, "\nanimation loop=false true,false\n");
}

static void test_the_look_and_the_movables_are_told(void)
{
    g_autofree char *catalog = photorbit_catalog(),
                    *julia = photorbit_text_inspect("hue=9 subject-x=0.2 fit=auto", NULL),
                    *droste = photorbit_text_inspect("fractal=droste", NULL);
    assert_mentions(catalog, "],\"first\":\"");
    g_assert_null(strstr(catalog, "\"first\":\"\""));
    assert_mentions(julia, "\"look\":\"hue=9\",\"movables\":[\"view\",\"photo\",\"trap\"]");
    assert_mentions(droste, "\"movables\":[\"view\"]");
}

static void test_the_photos_settings_outlast_a_look(void)
{
    g_autofree char *error = NULL, *text = photorbit_text_adopt("hue=9 subject-x=0.2 subject-y=0.3",
                                                                "subject-y=0.5 zoom=2", NULL);
    g_assert_cmpstr(text, ==, "zoom=2 subject-x=0.2");
    g_assert_null(photorbit_text_adopt("", "zom=2", &error));
    assert_mentions(error, "zoom");
}

static void test_what_the_photo_decides_becomes_numbers(void)
{
    g_autoptr(Picture) photo = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE);
    g_autofree char *error = NULL,
                    *text = photorbit_text_settle("fractal=droste subject=auto", image, NULL);
    assert_mentions(text, "hole=manual hole-x=");
    g_assert_null(strstr(text, "auto"));
    g_assert_null(photorbit_text_settle("zom=2", image, &error));
    assert_mentions(error, "zoom");
}

static void test_a_mistake_is_located_in_characters(void)
{
    int span[2];
    g_assert_true(photorbit_text_find_mistake("zoom=2", "warp", "z² + sni(z)", span));
    g_assert_cmpint(span[0], ==, 5);
    g_assert_cmpint(span[1], ==, 8);
    g_assert_false(photorbit_text_find_mistake("", "warp", "sin(z)", span));
    g_assert_false(photorbit_text_find_mistake("", "zoom", "sni(z)", span));
    g_assert_false(photorbit_text_find_mistake("zom=2", "warp", "sni(z)", span));
}

static void test_catalog_has_categories(void)
{
    char *catalog = photorbit_catalog();
    g_assert_nonnull(strstr(catalog, "\"category\":\"Spirals\""));
    assert_mentions(catalog, "\"categories\":[\"Yours\",\"Shadows and depth\",\"Spirals\",");
    assert_mentions(catalog, "{\"name\":\"chain-mail\",\"title\":");
    photorbit_free(catalog);
}

static void test_a_lost_view_is_found_again(void)
{
    g_autoptr(Picture) photo = opaque_photo();
    g_autoptr(PhotorbitImage) image = image_of(photo, NULL, FALSE);
    const char *lost = "trap-mode=first trap-width=0.3 hue=9 center-x=9";
    g_assert_true(photorbit_text_view_is_empty(lost, image));
    g_autofree char *found = photorbit_text_show_whole(lost, image, NULL), *error = NULL;
    assert_mentions(found, "hue=9");
    g_assert_false(photorbit_text_view_is_empty(found, image));
    g_assert_false(photorbit_text_view_is_empty("zom=2", image));
    g_assert_null(photorbit_text_show_whole("zom=2", image, &error));
    assert_mentions(error, "zoom");
}

static void test_one_side_keeps_the_shape(void)
{
    static const guint8 pixels[20][30][4];
    g_autoptr(PhotorbitImage) image =
        photorbit_image_new(pixels, 30, 20, PHOTORBIT_SRGB_BYTES, NULL);
    static const struct {
        const char *before, *width, *height, *after;
    } cases[] = {
        {"", "300", NULL, "output-width=300 output-height=200"},
        {"", NULL, "2in", "output-width=300 output-height=200"},
        {"", "50", "70", "output-width=50 output-height=70"},
        {"output-width=50 output-height=50", "90", NULL, "output-width=90 output-height=90"},
        {"output-width=4 output-height=3", "900", NULL, "output-width=900 output-height=600"},
        {"output-width=300 output-height=200", "30", NULL, ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *after = photorbit_text_resize(cases[i].before, image, cases[i].width,
                                                       cases[i].height, 100, NULL);
        g_assert_cmpstr(after, ==, cases[i].after);
    }
    g_autofree char *error = NULL;
    g_assert_null(photorbit_text_resize("", image, NULL, "0", 100, &error));
    assert_mentions(error, "Height: type 1 to 65536 pixels");
}

static void test_every_genre_can_be_edited(void)
{
    g_autofree char *catalog = photorbit_catalog();
    assert_mentions(catalog, "{\"name\":\"fold\",\"title\":\"Folds\",\"menu\":");
    assert_mentions(catalog, "\"first\":\"genre=buddhabrot ");
    g_autofree char *set = photorbit_text_set("genre=buddhabrot", "red-limit", "77", NULL);
    g_autofree char *state = photorbit_text_inspect(set, NULL);
    assert_mentions(state, "\"genre\":\"buddhabrot\"");
    assert_mentions(state, "\"red-limit\":{\"text\":\"77\"");
    g_autofree char *draft = photorbit_text_lighten("", FALSE, NULL);
    g_assert_cmpstr(draft, ==, "quality=draft");
    g_autofree char *thumbnail = photorbit_text_lighten("genre=fold samples=9999", TRUE, NULL);
    g_assert_null(strstr(thumbnail, "9999"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/library/catalog-has-categories", test_catalog_has_categories);
    g_test_add_func("/library/one-side-keeps-the-shape", test_one_side_keeps_the_shape);
    g_test_add_func("/library/every-genre-can-be-edited", test_every_genre_can_be_edited);
    g_test_add_func("/library/a-lost-view-is-found-again", test_a_lost_view_is_found_again);
    g_test_add_func("/library/every-genre-is-the-engines", test_every_genre_is_the_engines);
    g_test_add_func("/library/colours-keep-their-meaning-in-a-wide-space",
                    test_colours_keep_their_meaning_in_a_wide_space);
    g_test_add_func("/library/frames-are-the-engines-in-any-order",
                    test_frames_are_the_engines_in_any_order);
    g_test_add_func("/library/progress-rises-to-the-end", test_progress_rises_to_the_end);
    g_test_add_func("/library/cancelling-fails-with-no-message",
                    test_cancelling_fails_with_no_message);
    g_test_add_func("/library/a-photo-through-its-map-is-the-picture",
                    test_a_photo_through_its_map_is_the_picture);
    g_test_add_func("/library/further-photos-take-the-first-ones-primaries",
                    test_further_photos_take_the_first_ones_primaries);
    g_test_add_func("/library/a-mistake-is-located-in-characters",
                    test_a_mistake_is_located_in_characters);
    g_test_add_func("/library/the-look-and-the-movables-are-told",
                    test_the_look_and_the_movables_are_told);
    g_test_add_func("/library/the-photos-settings-outlast-a-look",
                    test_the_photos_settings_outlast_a_look);
    g_test_add_func("/library/what-the-photo-decides-becomes-numbers",
                    test_what_the_photo_decides_becomes_numbers);
    g_test_add_func("/library/presets-and-settings-are-listed",
                    test_presets_and_settings_are_listed);
    return run_tests_with_no_own_presets();
}
