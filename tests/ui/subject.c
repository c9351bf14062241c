// SPDX-License-Identifier: GPL-3.0-or-later
// The subject and the hole in the dialog's document: what keeps them, and what must not.
#include "engine/presets/settings-text.h"
#include "engine/subject/finder.h"
#include "tests/support/graph.h"
#include "tests/support/montage.h"
#include "tests/support/watch.h"
#include "ui/document.h"
#include "ui/last-order.h"
#include "ui/marks.h"

#define PLACED "subject-x=0.2 subject-y=0.3 subject-size=0.4"
#define HEADER "[photorbit]\nversion=1\n[settings]\n"

static const PhotorbitSubject placed = {0.2, 0.3, 0.4};
static PhotorbitHost host;
static PhotorbitSubject head;

static void await_photo(const PhotorbitDocument *document)
{
    while (document->is_reading)
        g_main_context_iteration(NULL, TRUE);
}

static PhotorbitDocument *document_of(const PhotorbitHost *its_host, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    g_autoptr(PhotorbitOrder) order = photorbit_order_new(settings);
    PhotorbitDocument *document = photorbit_document_new(its_host, order, NULL);
    await_photo(document);
    return document;
}

static void adopt(PhotorbitDocument *document, const char *text)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(text, NULL);
    photorbit_document_adopt_preset(document, preset);
}

static void assert_subject(const PhotorbitSettings *settings, int source, PhotorbitSubject subject)
{
    g_assert_cmpint(settings->framing.subject_source, ==, source);
    g_assert_cmpfloat_with_epsilon(settings->framing.subject.x, subject.x, 2e-3);
    g_assert_cmpfloat_with_epsilon(settings->framing.subject.y, subject.y, 2e-3);
    g_assert_cmpfloat_with_epsilon(settings->framing.subject.size, subject.size, 2e-3);
}

static void assert_in_all_keys(const PhotorbitOrder *order, PhotorbitSubject subject)
{
    g_assert_cmpuint(order->animation->keys->len, ==, 2);
    for (guint i = 0; i < 2; i++)
        assert_subject(photorbit_key(order->animation, i)->settings, SOURCE_MANUAL, subject);
}

static void test_what_is_found_comes_out_as_numbers(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "subject=auto fractal=droste");
    assert_subject(document->order->settings, SOURCE_AUTO, head);
    g_assert_cmpuint(document->history.past.length, ==, 0);
    g_autoptr(PhotorbitOrder) still = photorbit_document_result(document);
    assert_subject(still->settings, SOURCE_MANUAL, head);
    g_autofree char *text = photorbit_settings_to_text(still->settings);
    g_assert_nonnull(strstr(text, "hole=manual"));

    adopt(document, HEADER "[animation]\n[key 1]\nzoom=2\n");
    g_autoptr(PhotorbitOrder) film = photorbit_document_result(document);
    assert_in_all_keys(film, head);
}

static void test_what_is_found_follows_the_photo(void)
{
    g_autoptr(Picture) flat = plain_photo(30, 20, (float[4]){1, 0, 0, 1});
    g_autoptr(GeglBuffer) pixels = buffer_of(flat);
    PhotorbitHost two = {.layer.pixels = pixels, .original = host.layer};
    g_autoptr(PhotorbitDocument) document = document_of(&two, "subject=auto");
    PhotorbitOrder order = *document->order;
    order.uses_original = TRUE;
    photorbit_document_set_order(document, &order, NULL);
    await_photo(document);
    assert_subject(document->order->settings, SOURCE_AUTO, head);
    photorbit_document_undo(document);
    await_photo(document);
    assert_subject(document->order->settings, SOURCE_AUTO, (PhotorbitSubject){0.5, 0.5, 1});
}

static void test_it_outlasts_looks_and_resets(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, PLACED " fit=whole");
    static const char *const looks[] = {HEADER "zoom=2\n", HEADER "coloring=smooth\n",
                                        HEADER "[animation]\n[key 1]\nzoom=2\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(looks); i++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(looks[i], NULL);
        photorbit_document_adopt_preset(document, preset);
        g_assert_true(photorbit_order_shows_preset(document->order, preset));
        assert_subject(document->order->settings, SOURCE_MANUAL, placed);
    }
    assert_in_all_keys(document->order, placed);
    const PhotorbitTable *table = document->order->settings->table;
    PHOTORBIT_EACH_SETTING (setting, table) {
        g_autoptr(PhotorbitSettings) reset =
            photorbit_order_reset_group(document->order, table, setting->group);
        assert_subject(reset, SOURCE_MANUAL, placed);
        g_assert_cmpint(reset->framing.fit, ==, FIT_WHOLE);
    }
}

static void test_a_preset_changes_only_what_it_names(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "subject=auto fit=auto");
    adopt(document, HEADER "zoom=2\n");
    assert_subject(document->order->settings, SOURCE_AUTO, head);
    adopt(document, HEADER "subject-x=0.5\n");
    assert_subject(document->order->settings, SOURCE_MANUAL,
                   (PhotorbitSubject){0.5, head.y, head.size});
    g_assert_cmpint(document->order->settings->framing.fit, ==, FIT_AUTO);

    adopt(document, HEADER "subject-size=1\n[animation]\n[key 1]\nsubject-size=2\n");
    assert_subject(photorbit_key(document->order->animation, 1)->settings, SOURCE_MANUAL,
                   (PhotorbitSubject){0.5, head.y, 2});
}

static void test_moving_it_makes_no_key(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, PLACED);
    adopt(document, HEADER "[animation]\n[key 1]\nzoom=2\n");
    photorbit_document_seek(document, 0.1);
    photorbit_document_set_text(
        document, photorbit_setting_find(document->order->settings->table, "subject-x", NULL),
        "0.7", NULL);
    assert_in_all_keys(document->order, (PhotorbitSubject){0.7, placed.y, placed.size});
}

static void test_a_saved_preset_has_none(void)
{
    g_autoptr(PhotorbitDocument) document =
        document_of(&host, PLACED " fit=auto fractal=droste hole=manual hole-x=0.1");
    g_autoptr(PhotorbitPreset) preset = photorbit_document_to_preset(document);
    g_autofree char *text = photorbit_settings_to_text(preset->settings);
    g_assert_cmpstr(text, ==, "fractal=droste");
}

static void assert_text(const PhotorbitOrder *order, const char *expected)
{
    g_autofree char *text = photorbit_settings_to_text(order->settings);
    g_assert_cmpstr(text, ==, expected);
}

static void test_last_values_find_their_own(void)
{
    static const struct {
        const char *given, *repeated;
    } cases[] = {{"zoom=2 fit=whole " PLACED, "zoom=2 fit=auto subject=auto"},
                 {"zoom=2", "zoom=2"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PhotorbitSettings) settings = settings_of(cases[i].given);
        g_autoptr(PhotorbitOrder) order = photorbit_order_new(settings);
        g_assert_true(photorbit_order_save_last(order, NULL));
        g_autoptr(PhotorbitOrder) repeated = photorbit_order_load_last(settings->table, NULL);
        assert_text(repeated, cases[i].repeated);
        g_autoptr(PhotorbitOrder) reopened = photorbit_order_load_to_reopen(settings->table, NULL);
        assert_text(reopened, "zoom=2 fit=auto subject=auto");
    }
}

static void test_a_moved_ring_is_found_again(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "subject=auto");
    g_assert_false(photorbit_mark_matters(document, PHOTORBIT_MARK_HOLE));
    g_assert_true(photorbit_mark_is_found(document, PHOTORBIT_MARK_SUBJECT));
    photorbit_mark_move(document, PHOTORBIT_MARK_SUBJECT, (PhotorbitMark){-3, 0.5, 0, TRUE}, NULL);
    assert_subject(document->order->settings, SOURCE_MANUAL, (PhotorbitSubject){0, 0.5, 0.02});
    g_assert_false(photorbit_mark_is_found(document, PHOTORBIT_MARK_SUBJECT));
    photorbit_mark_find(document, PHOTORBIT_MARK_SUBJECT);
    assert_subject(document->order->settings, SOURCE_AUTO, head);
}

static void test_a_hole_gives_way_to_the_subject_until_it_is_placed(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "subject=auto fractal=droste");
    g_assert_cmpfloat(photorbit_mark_get(document, PHOTORBIT_MARK_HOLE).y, >, 0.5);
    PhotorbitMark low = {0.5, 0.8, 0.7, TRUE};
    photorbit_mark_move(document, PHOTORBIT_MARK_SUBJECT, low, NULL);
    g_assert_cmpfloat(photorbit_mark_get(document, PHOTORBIT_MARK_HOLE).y, <, 0.5);
    photorbit_mark_move(document, PHOTORBIT_MARK_HOLE, low, NULL);
    photorbit_mark_move(document, PHOTORBIT_MARK_SUBJECT, (PhotorbitMark){0.5, 0.9, 1, TRUE}, NULL);
    g_assert_cmpfloat(photorbit_mark_get(document, PHOTORBIT_MARK_HOLE).y, ==, 0.8);
}

static void test_a_transparent_hole_stays_one(void)
{
    g_autoptr(Picture) frame = plain_photo(100, 80, (float[4]){1, 0, 0, 1});
    for (int y = 20; y < 40; y++)
        memset(pixel_at(frame, 60, y), 0, 20 * sizeof(float[4]));
    g_autoptr(GeglBuffer) pixels = buffer_of(frame);
    PhotorbitHost framed = {.layer.pixels = pixels};
    g_autoptr(PhotorbitDocument) document = document_of(&framed, "fractal=droste");
    PhotorbitMark hole = photorbit_mark_get(document, PHOTORBIT_MARK_HOLE);
    g_assert_false(hole.is_round);
    hole.size = 0.5;
    photorbit_mark_move(document, PHOTORBIT_MARK_HOLE, hole, NULL);
    assert_text(document->order,
                "fractal=droste hole=transparent hole-x=0.7 hole-y=0.375 hole-size=0.5");
}

static void test_a_selection_marks_either(void)
{
    g_autoptr(Picture) flat = plain_photo(200, 100, (float[4]){1, 0, 0, 1});
    g_autoptr(GeglBuffer) pixels = buffer_of(flat);
    g_autoptr(GeglBuffer) selection =
        gegl_buffer_new(GEGL_RECTANGLE(0, 0, 400, 400), babl_format("Y u8"));
    // It reaches beyond the layer's top.
    gegl_buffer_set_color_from_pixel(selection, GEGL_RECTANGLE(130, 0, 60, 50), (guint8[]){255},
                                     babl_format("Y u8"));
    PhotorbitHost selected = {
        .layer.pixels = pixels, .selection = selection, .layer_x = 30, .layer_y = 10};
    g_autoptr(PhotorbitDocument) document = document_of(&selected, "fractal=droste");
    photorbit_mark_selection(document, PHOTORBIT_MARK_HOLE);
    photorbit_mark_selection(document, PHOTORBIT_MARK_SUBJECT);
    assert_text(document->order, "fractal=droste hole=manual hole-shape=rectangle hole-x=0.65 "
                                 "hole-y=0.2 subject-x=0.65 subject-y=0.2 subject-size=0.6");
    g_assert_true(document->order->drops_selection);

    selected.layer_y = 50;
    g_autoptr(PhotorbitDocument) beside = document_of(&selected, "");
    g_assert_false(photorbit_has_selection(beside));
}

int main(int argc, char **argv)
{
    start_gegl();
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_autoptr(Picture) portrait = sample_photo("portrait.jpg");
    g_autoptr(GeglBuffer) pixels = buffer_of(portrait);
    host.layer = (PhotorbitLayer){"portrait", pixels};
    head = photorbit_find_subject(portrait, &photorbit_srgb);
    g_test_add_func("/subject/what-is-found-comes-out-as-numbers",
                    test_what_is_found_comes_out_as_numbers);
    g_test_add_func("/subject/what-is-found-follows-the-photo",
                    test_what_is_found_follows_the_photo);
    g_test_add_func("/subject/outlasts-looks-and-resets", test_it_outlasts_looks_and_resets);
    g_test_add_func("/subject/a-preset-changes-only-what-it-names",
                    test_a_preset_changes_only_what_it_names);
    g_test_add_func("/subject/moving-it-makes-no-key", test_moving_it_makes_no_key);
    g_test_add_func("/subject/a-saved-preset-has-none", test_a_saved_preset_has_none);
    g_test_add_func("/subject/last-values-find-their-own", test_last_values_find_their_own);
    g_test_add_func("/subject/a-moved-ring-is-found-again", test_a_moved_ring_is_found_again);
    g_test_add_func("/subject/a-hole-gives-way-to-the-subject-until-it-is-placed",
                    test_a_hole_gives_way_to_the_subject_until_it_is_placed);
    g_test_add_func("/subject/a-transparent-hole-stays-one", test_a_transparent_hole_stays_one);
    g_test_add_func("/subject/a-selection-marks-either", test_a_selection_marks_either);
    return g_test_run();
}
