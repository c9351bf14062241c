// SPDX-License-Identifier: GPL-3.0-or-later
// The order that the dialog edits: undo, destinations, and last values.
#include "ui/document.h"

#include "engine/genres/genres.h"
#include "engine/genres/trap/genre.h"
#include "engine/presets/preset.h"
#include "engine/presets/settings-text.h"
#include "tests/support/graph.h"
#include "tests/support/watch.h"
#include "ui/last-order.h"

static PhotorbitHost host;

static PhotorbitDocument *document_of(const PhotorbitHost *its_host, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    g_autoptr(PhotorbitOrder) order = photorbit_order_new(settings);
    return photorbit_document_new(its_host, order, NULL);
}

static void adopt(PhotorbitDocument *document, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    photorbit_document_adopt(document, settings);
}

static void assert_settings(const PhotorbitDocument *document, const char *expected)
{
    g_autofree char *text = photorbit_settings_to_text(document->order->settings);
    g_assert_cmpstr(text, ==, expected);
}

static void test_undo_and_redo(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "");
    adopt(document, "zoom=2");
    adopt(document, "zoom=2");
    photorbit_document_begin_gesture(document);
    adopt(document, "zoom=3");
    adopt(document, "zoom=4");
    photorbit_document_end_gesture(document);

    photorbit_document_undo(document);
    assert_settings(document, "zoom=2");
    photorbit_document_undo(document);
    photorbit_document_undo(document);
    assert_settings(document, "");
    photorbit_document_redo(document);
    assert_settings(document, "zoom=2");
    adopt(document, "hue=5");
    photorbit_document_redo(document);
    assert_settings(document, "hue=5");
}

static void test_quick_edits_by_one_control_are_one_step(void)
{
    static const struct {
        const void *control;
        int milliseconds;
        guint steps;
    } edits[] = {{&host, 0, 1},      {&host, 100, 1}, {&host, 600, 1}, {&host, 2000, 2},
                 {"other", 2001, 3}, {NULL, 2002, 4}, {NULL, 2003, 5}};
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_new(&photorbit_trap.table);
    PhotorbitHistory history = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        photorbit_history_record(&history, photorbit_order_new(settings), edits[i].control,
                                 edits[i].milliseconds * G_TIME_SPAN_MILLISECOND);
        g_assert_cmpuint(history.past.length, ==, edits[i].steps);
    }
    photorbit_history_clear(&history);
}

static void test_a_size_means_a_new_image_and_outlasts_presets(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "quality=best output-width=900");
    g_assert_cmpint(document->order->destination, ==, PHOTORBIT_TO_NEW_IMAGE);
    adopt(document, "zoom=2");
    assert_settings(document, "zoom=2 quality=best output-width=900 output-height=40");

    PhotorbitOrder order = *document->order;
    order.destination = PHOTORBIT_TO_LAYER;
    photorbit_document_set_order(document, &order, NULL);
    assert_settings(document, "zoom=2 quality=best");
}

static void test_refused_destinations_are_passed_over(void)
{
    PhotorbitHost locked = host;
    locked.refusals[PHOTORBIT_TO_LAYER] = "locked";
    g_autoptr(PhotorbitDocument) first = document_of(&locked, "");
    g_assert_cmpint(first->order->destination, ==, PHOTORBIT_TO_NEW_LAYER);
    locked.refusals[PHOTORBIT_TO_NEW_LAYER] = "a mask";
    g_autoptr(PhotorbitDocument) second = document_of(&locked, "");
    assert_settings(second, "output-width=60 output-height=40");
}

static int photo_width_once_read(const PhotorbitDocument *document)
{
    while (document->is_reading)
        g_main_context_iteration(NULL, TRUE);
    return document->source->photo->width;
}

static void test_the_original_is_read_when_chosen(void)
{
    g_autoptr(Picture) photo = patterned_photo(25, 20, FALSE);
    g_autoptr(GeglBuffer) pixels = buffer_of(photo);
    PhotorbitHost with_original = host;
    with_original.original = (PhotorbitLayer){"original", pixels};
    g_autoptr(PhotorbitDocument) document = document_of(&with_original, "");
    PhotorbitOrder order = *document->order;
    order.uses_original = TRUE;
    photorbit_document_set_order(document, &order, NULL);
    g_assert_cmpint(photo_width_once_read(document), ==, 25);
    g_assert_cmpint(photorbit_document_picture_size(document).width, ==, 60);
    photorbit_document_undo(document);
    g_assert_cmpint(photo_width_once_read(document), ==, 60);
}

static void test_a_filter_is_shown_as_gimp_will_keep_it(void)
{
    g_autoptr(Picture) photo = patterned_photo(70, 50, FALSE);
    g_autoptr(GeglBuffer) pixels = buffer_of(photo);
    PhotorbitHost with_filters = host;
    with_filters.has_filters = TRUE;
    with_filters.filtered.pixels = pixels;
    g_autoptr(PhotorbitDocument) document = document_of(&with_filters, "param-a=0.1");
    PhotorbitOrder order = *document->order;
    order.destination = PHOTORBIT_TO_FILTER;
    photorbit_document_set_order(document, &order, NULL);
    g_assert_cmpint(photo_width_once_read(document), ==, 70);
    PhotorbitSize size = photorbit_document_picture_size(document);
    g_assert_cmpint(size.width, ==, 70);
    g_autoptr(PhotorbitSettings) shown = photorbit_document_shown_at(document, size);
    g_assert_cmpfloat(photorbit_get_number(shown, "param-a"), ==, 0.1F);
    photorbit_document_undo(document);
    g_assert_cmpint(photo_width_once_read(document), ==, 60);
}

static void test_last_values_persist(void)
{
    g_autoptr(PhotorbitOrder) order = photorbit_order_load_last(&photorbit_trap.table, NULL);
    g_assert_cmpint(order->destination, ==, PHOTORBIT_TO_LAYER);
    order->destination = PHOTORBIT_TO_NEW_IMAGE;
    order->resolution = 240;
    order->settings->output_width = 3000;
    g_assert_true(photorbit_order_save_last(order, NULL));
    g_autoptr(PhotorbitOrder) again = photorbit_order_load_last(&photorbit_trap.table, NULL);
    g_assert_true(photorbit_order_equal(order, again));
}

static void test_version_1_last_values_open_whole(void)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(
        g_test_get_filename(G_TEST_DIST, "data", "version-1-last.preset", NULL), NULL);
    g_autoptr(PhotorbitOrder) order = photorbit_order_from_preset(preset);
    g_assert_cmpint(order->destination, ==, PHOTORBIT_TO_NEW_IMAGE);
    g_assert_cmpint(order->resolution, ==, 240);
    g_assert_cmpint(order->settings->output_width, ==, 2806);
}

static void reset(PhotorbitDocument *document, const char *group)
{
    g_autoptr(PhotorbitSettings) settings =
        photorbit_order_reset_group(document->order, &photorbit_trap.table, group);
    photorbit_document_set_settings(document, settings, NULL);
}

static void edit(PhotorbitDocument *document, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    photorbit_document_set_settings(document, settings, NULL);
}

static void test_a_group_is_reset_to_the_preset(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "zoom=2 quality=best");
    edit(document, "zoom=3 quality=best");
    adopt(document, "rotation=90");
    edit(document, "zoom=5 rotation=7 hue=9 quality=best");
    reset(document, "View");
    assert_settings(document, "rotation=90 hue=9 quality=best");
    for (int i = 0; i < 3; i++)
        photorbit_document_undo(document);
    reset(document, "View");
    assert_settings(document, "zoom=2 quality=best");
    adopt(document, "interpolation=linear");
    reset(document, "Output");
    assert_settings(document, "interpolation=linear");
}

static void test_fitting_goes_to_the_preset_and_then_to_the_whole(void)
{
    g_autoptr(PhotorbitDocument) document = document_of(&host, "zoom=9 center-x=0.5");
    edit(document, "zoom=500 rotation=7 origin=0.3 hue=9");
    photorbit_document_fit(document);
    assert_settings(document, "center-x=0.5 zoom=9 rotation=7 hue=9");
    for (int i = 0; i < 2; i++) {
        photorbit_document_fit(document);
        g_assert_cmpfloat(photorbit_get_number(document->order->settings, "zoom"), <, 1);
    }
    g_assert_cmpuint(document->history.past.length, ==, 3);
}

static void test_every_genre_starts_with_the_photo_on_a_new_layer(void)
{
    PHOTORBIT_EACH_GENRE (genre) {
        g_autoptr(PhotorbitOrder) order = photorbit_order_to_start_from(&genre->table, NULL);
        g_autoptr(PhotorbitSettings) defaults = photorbit_settings_new(&genre->table);
        g_assert_true(order->settings->table == &genre->table);
        g_assert_true(photorbit_reads_photo(order->settings));
        g_assert_false(photorbit_order_shows(order, defaults));
        g_assert_cmpint(order->destination, ==, PHOTORBIT_TO_NEW_LAYER);
    }
}

static void test_this_layer_is_kept_unless_it_was_a_rework(void)
{
    g_autoptr(PhotorbitSettings) settings = settings_of("zoom=2");
    g_autoptr(PhotorbitOrder) order =
        photorbit_order_to_start_from(settings->table, photorbit_order_new(settings));
    g_assert_cmpint(order->destination, ==, PHOTORBIT_TO_LAYER);
    order->uses_original = TRUE;
    order = photorbit_order_to_start_from(settings->table, order);
    g_assert_cmpint(order->destination, ==, PHOTORBIT_TO_NEW_LAYER);
    g_assert_true(photorbit_order_shows(order, settings));
}

int main(int argc, char **argv)
{
    start_gegl();
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_autoptr(GeglBuffer) pixels = buffer_of(photo);
    host.layer = (PhotorbitLayer){"photo", pixels};
    g_test_add_func("/document/undo-and-redo", test_undo_and_redo);
    g_test_add_func("/document/quick-edits-by-one-control-are-one-step",
                    test_quick_edits_by_one_control_are_one_step);
    g_test_add_func("/document/a-size-means-a-new-image-and-outlasts-presets",
                    test_a_size_means_a_new_image_and_outlasts_presets);
    g_test_add_func("/document/refused-destinations-are-passed-over",
                    test_refused_destinations_are_passed_over);
    g_test_add_func("/document/the-original-is-read-when-chosen",
                    test_the_original_is_read_when_chosen);
    g_test_add_func("/document/a-filter-is-shown-as-gimp-will-keep-it",
                    test_a_filter_is_shown_as_gimp_will_keep_it);
    g_test_add_func("/document/last-values-persist", test_last_values_persist);
    g_test_add_func("/document/version-1-last-values-open-whole",
                    test_version_1_last_values_open_whole);
    g_test_add_func("/document/a-group-is-reset-to-the-preset",
                    test_a_group_is_reset_to_the_preset);
    g_test_add_func("/document/fitting-goes-to-the-preset-and-then-to-the-whole",
                    test_fitting_goes_to_the_preset_and_then_to_the_whole);
    g_test_add_func("/document/every-genre-starts-with-the-photo-on-a-new-layer",
                    test_every_genre_starts_with_the_photo_on_a_new_layer);
    g_test_add_func("/document/this-layer-is-kept-unless-it-was-a-rework",
                    test_this_layer_is_kept_unless_it_was_a_rework);
    return g_test_run();
}
