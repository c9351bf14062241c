// SPDX-License-Identifier: GPL-3.0-or-later
// The presets that the dialog offers.
#include "ui/shelves.h"

#include "engine/base/embedded.h"
#include "engine/base/text-file.h"
#include "engine/genres/genres.h"
#include "engine/presets/collection.h"
#include "engine/presets/preset.h"
#include "engine/presets/settings-text.h"
#include "tests/support/graph.h"
#include "tests/support/watch.h"
#include "ui/broods.h"
#include "ui/cancelled.h"
#include "ui/favorites.h"

static PhotorbitHost host;

static PhotorbitDocument *document_of(const char *text, PhotorbitDestination destination)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    g_autoptr(PhotorbitOrder) order = photorbit_order_new(settings);
    order->destination = destination;
    return photorbit_document_new(&host, order, NULL);
}

// The titles that a search finds, each followed by a semicolon. They last until the test ends.
static const char *found(const PhotorbitDocument *document, const char *search)
{
    g_autoptr(GPtrArray) shelves = photorbit_shelves_new(document);
    GString *titles = g_string_new(NULL);
    for (guint i = 0; i < shelves->len; i++) {
        const GPtrArray *offers = ((PhotorbitShelf *)shelves->pdata[i])->offers;
        for (guint at = 0; at < offers->len; at++)
            if (photorbit_offer_matches(offers->pdata[at], search))
                g_string_append_printf(titles, "%s;", ((PhotorbitOffer *)offers->pdata[at])->title);
    }
    char *text = g_string_free(titles, FALSE);
    g_test_queue_free(text);
    return text;
}

static void test_every_built_in_is_offered_once(void)
{
    int missing = 0;
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++)
        missing++;
    PHOTORBIT_EACH_GENRE (genre) {
        g_autofree char *text = g_strconcat("genre=", genre->table.name, NULL);
        g_autoptr(PhotorbitDocument) document = document_of(text, PHOTORBIT_TO_LAYER);
        for (const char *letter = found(document, ""); *letter; letter++)
            missing -= *letter == ';';
    }
    g_assert_cmpint(missing, ==, 0);
}

static void test_animations_come_first_for_an_animation(void)
{
    g_autoptr(PhotorbitDocument) still = document_of("", PHOTORBIT_TO_LAYER);
    g_autoptr(PhotorbitDocument) film = document_of("", PHOTORBIT_TO_ANIMATION);
    const char *animations = found(still, "animations");
    assert_mentions(animations, "Dive;");
    g_assert_true(g_str_has_suffix(found(still, ""), animations));
    g_assert_true(g_str_has_prefix(found(film, ""), animations));
}

static void test_search_reads_titles_descriptions_and_headings(void)
{
    g_autoptr(PhotorbitDocument) document = document_of("", PHOTORBIT_TO_LAYER);
    g_autoptr(PhotorbitPreset) own = photorbit_preset_new(document->order->settings);
    photorbit_preset_set_note(own, "description", "For Zoë");
    g_autofree char *path = photorbit_preset_path_for("Birthday");
    g_assert_true(photorbit_preset_write(own, path, NULL));
    g_assert_cmpstr(found(document, "zoe birth yours"), ==, "Birthday;");
    g_assert_cmpstr(found(document, "burning ship sail"), ==, "Galleon;");
    g_assert_cmpstr(found(document, "barnsley fern"), ==, "");
}

static void put_file(const char *collection, const char *name, const char *text)
{
    g_autofree char *folder =
        g_build_filename(g_get_user_config_dir(), "photorbit", collection, NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void put_fixture(const char *collection, const char *name, const char *fixture)
{
    g_autofree char *text =
        photorbit_read_text_file(g_test_get_filename(G_TEST_DIST, "data", fixture, NULL), NULL);
    put_file(collection, name, text);
}

static const PhotorbitOffer *offer_at(const GPtrArray *shelves, PhotorbitShelfKind kind,
                                      guint place)
{
    const GPtrArray *offers = ((PhotorbitShelf *)shelves->pdata[kind])->offers;
    return place < offers->len ? offers->pdata[place] : NULL;
}

static void adopt(PhotorbitDocument *document, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    photorbit_document_adopt(document, settings);
}

static void cancel_with(const char *genre, const char *text)
{
    g_autoptr(PhotorbitDocument) document = document_of(genre, PHOTORBIT_TO_LAYER);
    adopt(document, text);
    g_assert_true(photorbit_keep_cancelled(document, NULL));
}

static void test_the_last_two_cancelled_edits_of_a_genre_are_kept(void)
{
    put_file(PHOTORBIT_CANCELLED, "8.preset", "[photorbit]\nversion=2\n");
    cancel_with("genre=fold", "genre=fold zoom=9");
    cancel_with("", "zoom=2");
    cancel_with("", "zoom=3");
    cancel_with("", "zoom=4");
    cancel_with("", "");
    g_autoptr(PhotorbitDocument) document = document_of("", PHOTORBIT_TO_LAYER);
    g_autoptr(GPtrArray) shelves = photorbit_shelves_new(document);
    for (int i = 0; i < 2; i++)
        g_assert_cmpfloat(
            photorbit_get_number(offer_at(shelves, PHOTORBIT_SHELF_RECENT, i)->preset->settings,
                                 "zoom"),
            ==, 4 - i);
    g_assert_null(offer_at(shelves, PHOTORBIT_SHELF_RECENT, 2));
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(PHOTORBIT_CANCELLED);
    g_assert_cmpuint(paths->len, ==, 4);
}

static void test_version_1_cancelled_work_is_resumed_whole(void)
{
    put_fixture(PHOTORBIT_CANCELLED, "1.preset", "version-1-cancelled.preset");
    g_autoptr(PhotorbitDocument) document = document_of("hue=5", PHOTORBIT_TO_ANIMATION);
    g_autoptr(GPtrArray) shelves = photorbit_shelves_new(document);
    const PhotorbitOffer *offer = offer_at(shelves, PHOTORBIT_SHELF_RECENT, 0);
    assert_mentions(offer->description, "when you cancelled");
    photorbit_resume_cancelled(document, offer->preset);
    g_autofree char *text = photorbit_settings_to_text(document->order->settings);
    g_assert_cmpstr(text, ==, "zoom=2.5 output-width=900 output-height=600");
    g_assert_cmpint(document->order->destination, ==, PHOTORBIT_TO_NEW_IMAGE);
    g_assert_cmpint(document->order->resolution, ==, 240);
}

static void toggle_favorite(PhotorbitDocument *document)
{
    PhotorbitShelf *favorites = photorbit_shelf_new(PHOTORBIT_SHELF_FAVORITES, document);
    photorbit_toggle_favorite(favorites, document);
    photorbit_shelf_free(favorites);
}

static void test_favorites_come_and_go_beside_a_broken_one(void)
{
    put_fixture(PHOTORBIT_FAVORITES, "1.preset", "version-1-favorite.preset");
    put_file(PHOTORBIT_FAVORITES, "9.preset", "[photo");
    put_file(PHOTORBIT_FAVORITES, "9.preset.X1Y2Z3", "");
    g_autoptr(PhotorbitDocument) document = document_of("hue=5", PHOTORBIT_TO_NEW_IMAGE);
    toggle_favorite(document);
    adopt(document, "preset=vortex");
    toggle_favorite(document);
    g_assert_cmpstr(found(document, "favourites"), ==, "Vortex;Favourite 10;Favourite 9;Spiral;");
    adopt(document, "zoom=2.5");
    toggle_favorite(document);
    g_assert_cmpstr(found(document, "favourites"), ==, "Vortex;Favourite 10;Favourite 9;");
    g_autoptr(GPtrArray) shelves = photorbit_shelves_new(document);
    g_assert_cmpint(offer_at(shelves, PHOTORBIT_SHELF_FAVORITES, 1)->preset->settings->output_width,
                    ==, 0);
    assert_mentions(offer_at(shelves, PHOTORBIT_SHELF_FAVORITES, 2)->description, "Line 1");
    g_assert_cmpuint(document->problems, ==, 0);
}

static void test_a_favorite_that_cannot_be_written_is_reported(void)
{
    put_file("", PHOTORBIT_FAVORITES, "a file in the folder's place");
    g_autoptr(PhotorbitDocument) document = document_of("", PHOTORBIT_TO_LAYER);
    toggle_favorite(document);
    g_assert_cmpuint(document->problems, ==, 1);
}

static void test_only_broods_worth_returning_to_are_kept(void)
{
    g_autoptr(PhotorbitSettings) parent = settings_of(""), other = settings_of("zoom=2");
    PhotorbitBroods broods = {0};
    photorbit_begin_brood(&broods, parent, FALSE);
    g_ptr_array_add(photorbit_begin_brood(&broods, parent, FALSE), photorbit_preset_new(other));
    g_ptr_array_add(photorbit_begin_brood(&broods, parent, TRUE), photorbit_preset_new(other));
    g_assert_cmpuint(broods.all.length, ==, 1);
    g_ptr_array_add(photorbit_begin_brood(&broods, other, TRUE), photorbit_preset_new(other));
    g_assert_cmpuint(broods.all.length, ==, 2);
    for (int i = 0; i < PHOTORBIT_MOST_BROODS; i++)
        g_ptr_array_add(photorbit_begin_brood(&broods, parent, FALSE), photorbit_preset_new(other));
    g_assert_cmpuint(broods.shown, ==, PHOTORBIT_MOST_BROODS - 1);
    photorbit_broods_clear(&broods);
}

int main(int argc, char **argv)
{
    start_gegl();
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_autoptr(GeglBuffer) pixels = buffer_of(photo);
    host.layer = (PhotorbitLayer){"photo", pixels};
    g_test_add_func("/shelves/every-built-in-is-offered-once", test_every_built_in_is_offered_once);
    g_test_add_func("/shelves/animations-come-first-for-an-animation",
                    test_animations_come_first_for_an_animation);
    g_test_add_func("/shelves/search-reads-titles-descriptions-and-headings",
                    test_search_reads_titles_descriptions_and_headings);
    g_test_add_func("/shelves/the-last-two-cancelled-edits-of-a-genre-are-kept",
                    test_the_last_two_cancelled_edits_of_a_genre_are_kept);
    g_test_add_func("/shelves/version-1-cancelled-work-is-resumed-whole",
                    test_version_1_cancelled_work_is_resumed_whole);
    g_test_add_func("/shelves/favorites-come-and-go-beside-a-broken-one",
                    test_favorites_come_and_go_beside_a_broken_one);
    g_test_add_func("/shelves/a-favorite-that-cannot-be-written-is-reported",
                    test_a_favorite_that_cannot_be_written_is_reported);
    g_test_add_func("/shelves/only-broods-worth-returning-to-are-kept",
                    test_only_broods_worth_returning_to_are_kept);
    return g_test_run();
}
