// SPDX-License-Identifier: GPL-3.0-or-later
// Editing an animation through the public library.
#include "engine/api/photorbit.h"

#include "engine/presets/preset.h"
#include "tests/support/fixtures.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitImage, photorbit_image_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitPicture, photorbit_picture_free)

static void edit(char **text, double moment, const char *what, const char *value, gboolean all)
{
    g_autofree char *before = *text;
    *text = photorbit_text_animate(before, &moment, what, value, all, NULL);
    g_assert_nonnull(*text);
}

static void assert_has(const char *text, const char *part)
{
    if (!strstr(text, part))
        g_error("%s is not in %s", part, text);
}

static void assert_shows(const char *text, const PhotorbitImage *image, double moment,
                         const char *part)
{
    g_autofree char *json = photorbit_text_inspect_animation(text, image, moment, NULL);
    assert_has(json, part);
}

static PhotorbitImage *black_image(int width, int height)
{
    g_autofree void *pixels = g_malloc0((gsize)4 * width * height);
    return photorbit_image_new(pixels, width, height, PHOTORBIT_SRGB_BYTES, NULL);
}

static void test_edits_make_keys(void)
{
    g_autofree char *text = g_strdup("zoom=2");
    assert_shows(text, NULL, 0, "\"moves\":false");
    edit(&text, 1, "pose", "zoom=8", FALSE);
    edit(&text, 0, "easing", "linear", FALSE);
    assert_shows(text, NULL, 0.5, "\"pose\":\"zoom=4\",\"moves\":true,\"frames\":100,\"steps\":99");
    edit(&text, 0, "pose", "zoom=4", TRUE);
    assert_shows(text, NULL, 1, "\"pose\":\"zoom=16\"");
    edit(&text, 0.5, "key", "", FALSE);
    assert_shows(text, NULL, 0.5, "\"keys\":[0,0.5,1],\"is_key\":true,\"earlier\":0,\"later\":1");
    edit(&text, 0.5, "key", "", FALSE);

    double moment = 1;
    g_autofree char *loop = photorbit_text_animate(text, &moment, "loop", "true", FALSE, NULL);
    g_assert_cmpfloat(moment, ==, 0.5);
    assert_shows(loop, NULL, 0, "\"keys\":[0,0.5]");
    edit(&loop, 0, "seconds", "0,4", FALSE);
    g_autoptr(PhotorbitImage) image = black_image(8, 8);
    g_autoptr(PhotorbitPicture) picture = photorbit_picture_new_animated(image, loop, NULL);
    g_assert_cmpint(photorbit_picture_frames(picture, NULL, NULL, NULL), ==, 10);
}

static void test_the_preview_has_the_loops(void)
{
    g_autoptr(PhotorbitImage) small = black_image(8, 8), large = black_image(1920, 10);
    assert_shows("photo-turns=1", small, 0.25,
                 "\"shown\":\"image-angle=90\",\"usual_size\":\"output-width=0 output-height=0\"");
    assert_shows("", large, 0, "output-width=960 output-height=6");
    assert_shows("t-span=1", NULL, 0, "\"problem\":\"t-span: No formula");
}

static void test_a_preset_keeps_the_photos_settings_and_the_size(void)
{
    g_autofree char *text = g_strdup("hue=9 subject-x=0.25 output-width=64");
    edit(&text, 0, "preset", "preset=dive", FALSE);
    assert_shows(text, NULL, 1, "zoom=71994.32");
    assert_has(text, "subject-x=0.25");
    assert_has(text, "output-width=64");
    g_assert_null(strstr(text, "hue"));

    g_assert_true(photorbit_text_save(text, "Mine", FALSE, NULL));
    g_autoptr(PhotorbitPreset) saved = photorbit_preset_load("mine", NULL);
    g_assert_cmpuint(saved->animation->keys->len, ==, 2);
    g_autofree char *file = photorbit_preset_format(saved);
    g_assert_null(strstr(file, "subject"));
}

static void test_refusals_name_their_cause(void)
{
    static const struct {
        double moment;
        const char *settings, *what, *value, *cause;
    } refused[] = {
        {2, "", "key", "", "from 0 to 1"},
        {0, "", "secnds", "1", "seconds"},
        {0, "", "fps", "0", "fps"},
        {0, "", "easing", "bounce", "bounce"},
        {0, "", "pose", "genre=fold", "Folds"},
        {0, "", "preset", "preset=nowhere", "nowhere"},
        {0, "[photorbit]\nversion=1\n[settings]\nzom=1", "key", "", "Line 4"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(refused); i++) {
        g_autofree char *error = NULL;
        g_assert_null(photorbit_text_animate(refused[i].settings, &(double){refused[i].moment},
                                             refused[i].what, refused[i].value, FALSE, &error));
        assert_has(error, refused[i].cause);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/keyframing/edits-make-keys", test_edits_make_keys);
    g_test_add_func("/keyframing/the-preview-has-the-loops", test_the_preview_has_the_loops);
    g_test_add_func("/keyframing/a-preset-keeps-the-photos-settings-and-the-size",
                    test_a_preset_keeps_the_photos_settings_and_the_size);
    g_test_add_func("/keyframing/refusals-name-their-cause", test_refusals_name_their_cause);
    return run_tests_with_no_own_presets();
}
