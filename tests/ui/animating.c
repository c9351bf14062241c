// SPDX-License-Identifier: GPL-3.0-or-later
// Making an animation in the document: keys, recording and playing.
#include <math.h>

#include "engine/animation/tween.h"
#include "engine/genres/trap/genre.h"
#include "tests/support/graph.h"
#include "tests/support/watch.h"
#include "ui/last-order.h"
#include "ui/player.h"
#include "ui/recording.h"

static PhotorbitDocument *animating(void)
{
    static PhotorbitHost host;
    if (!host.layer.pixels) {
        g_autoptr(Picture) photo = patterned_photo(1500, 101, FALSE);
        host.layer = (PhotorbitLayer){"photo", buffer_of(photo)};
    }
    g_autoptr(PhotorbitSettings) settings = settings_of("");
    g_autoptr(PhotorbitOrder) order = photorbit_order_new(settings);
    order->destination = PHOTORBIT_TO_ANIMATION;
    return photorbit_document_new(&host, order, NULL);
}

static void edit(PhotorbitDocument *document, const char *name, const char *text)
{
    photorbit_document_set_text(document, photorbit_setting_find(&photorbit_trap.table, name, NULL),
                                text, NULL);
}

static void assert_keys(const PhotorbitDocument *document, const char *sections)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_document_to_preset(document);
    g_autoptr(PhotorbitAnimation) expected = animation_of(sections);
    if (!photorbit_animations_equal(preset->animation, expected))
        g_assert_cmpstr(photorbit_preset_format(preset), ==, sections);
}

static void test_an_edit_makes_a_key_at_the_playhead(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    edit(document, "hue", "5");
    photorbit_document_seek(document, 0.5);
    edit(document, "zoom", "4");
    photorbit_document_seek(document, 0.25);
    g_assert_cmpfloat(photorbit_view_of(document->order->settings)->zoom, ==, 2);
    edit(document, "fractal", "newton");
    assert_keys(document, "[settings] fractal=newton hue=5 [animation] [key2] zoom=4");
    document->edits_all_keys = TRUE;
    edit(document, "hue", "9");
    assert_keys(document, "[settings] fractal=newton hue=9 [animation] [key2] zoom=4");
    for (int i = 0; i < 3; i++)
        photorbit_document_undo(document);
    assert_keys(document, "[settings] hue=5 [animation]");
}

static void test_all_keys_change_by_as_much(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    g_autoptr(PhotorbitPreset) deep = photorbit_preset_of_animation(document->order->animation);
    g_autoptr(PhotorbitSettings) end = settings_of("zoom=16 origin=-0.75+0.125i hue=40");
    photorbit_put_key(deep->animation, 1, end);
    photorbit_document_adopt_preset(document, deep);
    photorbit_document_seek(document, 0.5);
    document->edits_all_keys = TRUE;
    g_autoptr(PhotorbitSettings) moved = photorbit_settings_copy(document->order->settings);
    photorbit_view_of(moved)->center_x -= 0.25;
    photorbit_view_of(moved)->zoom *= 2;
    moved->grade.hue += 5;
    photorbit_document_set_settings(document, moved, NULL);
    g_assert_cmpfloat_with_epsilon(photorbit_view_of(document->order->settings)->center_x,
                                   photorbit_view_of(moved)->center_x, 1e-12);
    const PhotorbitSettings *last = photorbit_key(document->order->animation, 1)->settings;
    g_assert_cmpfloat_with_epsilon(photorbit_view_of(last)->center_x, -0.25, 1e-12);
    g_assert_cmpfloat(photorbit_view_of(last)->zoom, ==, 32);
    g_assert_cmpfloat(last->grade.hue, ==, 45);
}

static void test_a_loop_gets_a_way_back(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    photorbit_document_seek(document, 1);
    edit(document, "zoom", "4");
    g_autoptr(PhotorbitSettings) timing = photorbit_settings_new(&photorbit_timing);
    ((PhotorbitTiming *)timing)->loop = TRUE;
    photorbit_document_set_settings(document, timing, NULL);
    assert_keys(document, "[settings] [animation] loop=true [key2] zoom=4");
}

static void test_presets_and_edits_in_playback_change_all_keys(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    photorbit_document_seek(document, 1);
    edit(document, "zoom", "4");
    photorbit_document_seek(document, 0);
    g_autoptr(PhotorbitSettings) look = settings_of("zoom=2 trap-size=0.5");
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(look);
    photorbit_document_adopt_preset(document, preset);
    photorbit_document_play(document, 0.3);
    edit(document, "hue", "7");
    assert_keys(document, "[settings] zoom=2 trap-size=0.5 hue=7 [animation] [key4] zoom=8");
}

static void test_a_taken_folder_is_refused_before_the_dialog_closes(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    photorbit_document_seek(document, 1);
    edit(document, "zoom", "4");
    document->order->folder = g_strdup(g_get_user_data_dir());
    while (document->is_reading)
        g_main_context_iteration(NULL, TRUE);
    g_assert_true(photorbit_document_check(document, TRUE, NULL));
    g_autofree char *path = g_build_filename(g_get_user_data_dir(), "frame-00009.png", NULL);
    g_assert_cmpint(g_mkdir_with_parents(path, 0700), ==, 0);
    g_assert_false(photorbit_document_check(document, TRUE, NULL));
}

static void test_a_film_is_small_and_even(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    g_assert_cmpint(photorbit_document_picture_size(document).width, ==, 960);
    g_assert_cmpint(photorbit_document_picture_size(document).height, ==, 66);
}

static void test_keys_outlast_a_visit_to_another_result(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    photorbit_document_seek(document, 1);
    edit(document, "zoom", "4");
    for (int i = 0; i < 2; i++) {
        PhotorbitOrder order = *document->order;
        order.destination = i ? PHOTORBIT_TO_ANIMATION : PHOTORBIT_TO_NEW_LAYER;
        photorbit_document_set_order(document, &order, NULL);
    }
    assert_keys(document, "[settings] [animation] [key4] zoom=4");
}

static void test_a_recording_plays_back_what_was_done(void)
{
    g_autoptr(PhotorbitSettings) timing = photorbit_settings_new(&photorbit_timing),
                                 now = settings_of("");
    g_autoptr(PhotorbitAnimation) recording =
        photorbit_recording_new((PhotorbitTiming *)timing, now);
    int tick = 0;
    do {
        tick++;
        photorbit_trap_settings(now)->trap.x = fmin(sin(tick / 20.0), 0.5);
    } while (photorbit_recording_add(recording, tick / 25.0, now));
    photorbit_recording_finish(recording);
    g_assert_cmpfloat(recording->timing->seconds, ==, 15);
    g_assert_cmpuint(recording->keys->len, <, 15 * 25 * 0.75);
    for (tick = 0; tick <= 15 * 25; tick++) {
        g_autoptr(PhotorbitSettings) pose = photorbit_pose_at(recording, tick / 25.0 / 15);
        g_assert_cmpfloat_with_epsilon(photorbit_trap_settings(pose)->trap.x,
                                       fmin(sin(tick / 20.0), 0.5), 1e-9);
    }
}

static void test_a_take_is_one_step_and_then_plays(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    photorbit_document_seek(document, 1);
    edit(document, "hue", "4");
    PhotorbitPlayer player;
    photorbit_player_init(&player, document);
    photorbit_player_record(&player);
    PhotorbitOrder elsewhere = *document->order;
    elsewhere.destination = PHOTORBIT_TO_LAYER;
    photorbit_document_set_order(document, &elsewhere, NULL);
    assert_keys(document, "[settings] [animation] [key4] hue=4");

    photorbit_player_record(&player);
    edit(document, "zoom", "2");
    while (player.seconds < 0.2)
        g_main_context_iteration(NULL, TRUE);
    edit(document, "zoom", "3");
    photorbit_player_stop(&player);
    g_autoptr(PhotorbitSettings) end = photorbit_pose_at(document->order->animation, 1);
    g_assert_cmpfloat(photorbit_view_of(document->order->settings)->zoom, ==, 1);
    g_assert_cmpfloat(photorbit_view_of(end)->zoom, ==, 3);
    while (photorbit_document_shown_moment(document) == 0)
        g_main_context_iteration(NULL, TRUE);
    photorbit_player_clear(&player);

    photorbit_document_undo(document);
    assert_keys(document, "[settings] [animation] [key4] hue=4");
}

static void test_last_values_keep_the_keys_and_the_folder(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    photorbit_document_seek(document, 1);
    edit(document, "zoom", "4");
    photorbit_document_seek(document, 0);
    g_autoptr(PhotorbitOrder) order = photorbit_document_result(document);
    order->folder = g_strdup("/films/d'\xE9t\xE9 \n%20");
    order->animation->timing->last_frame = 7;
    g_assert_true(photorbit_order_save_last(order, NULL));
    g_autoptr(PhotorbitOrder) again = photorbit_order_load_last(&photorbit_timing, NULL);
    g_autoptr(PhotorbitOrder) still = photorbit_order_load_last(&photorbit_trap.table, NULL);
    g_assert_true(photorbit_order_equal(order, again));
    g_assert_cmpint(still->destination, ==, PHOTORBIT_TO_LAYER);

    order->destination = PHOTORBIT_TO_NEW_IMAGE;
    photorbit_put_key(order->animation, 0.5, order->settings);
    g_assert_true(photorbit_order_save_last(order, NULL));
    g_autoptr(PhotorbitOrder) beside_a_still = photorbit_order_load_last(&photorbit_timing, NULL);
    g_assert_cmpuint(beside_a_still->animation->keys->len, ==, 3);
}

static void test_a_reset_goes_back_to_an_animated_preset(void)
{
    g_autoptr(PhotorbitDocument) document = animating();
    g_autoptr(PhotorbitAnimation) animation =
        animation_of("[settings] [animation] seconds=2 [key2] zoom=4");
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_of_animation(animation);
    photorbit_document_adopt_preset(document, preset);
    photorbit_document_seek(document, 1);
    edit(document, "zoom", "9");
    document->order->animation->timing->seconds = 7;
    g_autoptr(PhotorbitSettings) view =
        photorbit_order_reset_group(document->order, &photorbit_trap.table, "View");
    g_autoptr(PhotorbitSettings) timing =
        photorbit_order_reset_group(document->order, &photorbit_timing, "Animation");
    g_assert_cmpfloat(photorbit_view_of(view)->zoom, ==, 4);
    g_assert_cmpfloat(photorbit_get_number(timing, "seconds"), ==, 2);
}

int main(int argc, char **argv)
{
    start_gegl();
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/animating/an-edit-makes-a-key-at-the-playhead",
                    test_an_edit_makes_a_key_at_the_playhead);
    g_test_add_func("/animating/all-keys-change-by-as-much", test_all_keys_change_by_as_much);
    g_test_add_func("/animating/a-loop-gets-a-way-back", test_a_loop_gets_a_way_back);
    g_test_add_func("/animating/presets-and-edits-in-playback-change-all-keys",
                    test_presets_and_edits_in_playback_change_all_keys);
    g_test_add_func("/animating/a-taken-folder-is-refused-before-the-dialog-closes",
                    test_a_taken_folder_is_refused_before_the_dialog_closes);
    g_test_add_func("/animating/a-film-is-small-and-even", test_a_film_is_small_and_even);
    g_test_add_func("/animating/keys-outlast-a-visit-to-another-result",
                    test_keys_outlast_a_visit_to_another_result);
    g_test_add_func("/animating/a-recording-plays-back-what-was-done",
                    test_a_recording_plays_back_what_was_done);
    g_test_add_func("/animating/a-take-is-one-step-and-then-plays",
                    test_a_take_is_one_step_and_then_plays);
    g_test_add_func("/animating/last-values-keep-the-keys-and-the-folder",
                    test_last_values_keep_the_keys_and_the_folder);
    g_test_add_func("/animating/a-reset-goes-back-to-an-animated-preset",
                    test_a_reset_goes_back_to_an_animated_preset);
    return g_test_run();
}
