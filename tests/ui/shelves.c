// SPDX-License-Identifier: GPL-3.0-or-later
// The presets that the dialog offers.
#include "ui/shelves.h"

#include "engine/base/embedded.h"
#include "engine/genres/genres.h"
#include "engine/presets/preset.h"
#include "tests/support/graph.h"
#include "tests/support/watch.h"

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
    return g_test_run();
}
