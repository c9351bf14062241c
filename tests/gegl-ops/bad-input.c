// SPDX-License-Identifier: GPL-3.0-or-later
// What photorbit:trap does with input that it cannot render. Any other warning is fatal here.
#include <math.h>
#include <sys/resource.h>

#include "engine/base/error.h"
#include "engine/genres/trap/genre.h"
#include "gegl-ops/filter.h"
#include "gegl-ops/fractal.h"
#include "tests/support/graph.h"

static void expect_warning(const char *pattern)
{
    g_test_expect_message(G_LOG_DOMAIN, G_LOG_LEVEL_WARNING, pattern);
}

static void assert_passes_through(Graph *graph, const Picture *photo, const char *warning)
{
    expect_warning(warning);
    g_autoptr(Picture) got = read_in_chunks(graph->trap, 8);
    g_test_assert_expected_messages();
    g_assert_cmpfloat(largest_difference(got, photo), ==, 0);
}

static void test_bad_origin_warns_once_and_recovers(void)
{
    g_autoptr(Picture) photo = patterned_photo(30, 20, FALSE);
    g_auto(Graph) graph = graph_new(photo, "");
    photorbit_photo_free(read_whole(graph.trap));
    gegl_node_set(graph.trap, "origin", "%s%n", NULL);
    assert_passes_through(&graph, photo, "origin=%s%n: not a complex number*");

    gegl_node_set(graph.trap, "origin", "0.5i", NULL);
    g_autoptr(Picture) got = read_whole(graph.trap);
    g_autoptr(Picture) expected = render(photo, "center-y=0.5");
    g_assert_cmpfloat(largest_difference(got, expected), ==, 0);
    g_assert_null(photorbit_fractal_get_error(graph.trap));
}

static void test_output_beyond_the_limit(void)
{
    g_autoptr(Picture) photo = patterned_photo(30, 20, FALSE);
    g_auto(Graph) graph = graph_new(photo, "output-width=60000 output-height=60000");
    assert_passes_through(&graph, photo, "*60000 x 60000 pixels; the limit is 1000 megapixels*");
}

static void test_empty_input_gives_empty_output(void)
{
    g_auto(Graph) graph = graph_new(NULL, "output-width=20 output-height=20");
    g_autoptr(Picture) nothing = plain_photo(4, 4, (float[4]){0});
    graph.buffer = gegl_buffer_new(GEGL_RECTANGLE(3, 3, 0, 0), babl_format("RGBA float"));
    gegl_node_set(graph.source, "buffer", graph.buffer, NULL);
    for (int unlinked = FALSE; unlinked <= TRUE; unlinked++) {
        if (unlinked)
            gegl_node_disconnect(graph.trap, "input");
        GeglRectangle bounds = gegl_node_get_bounding_box(graph.trap);
        g_assert_true(gegl_rectangle_is_empty(&bounds));
        g_autoptr(Picture) got = read_area(graph.trap, (GeglRectangle){0, 0, 4, 4});
        g_assert_cmpfloat(largest_difference(got, nothing), ==, 0);
    }
}

static void test_infinite_input_passes_through(void)
{
    g_auto(Graph) graph = graph_new(NULL, "");
    GeglNode *board = gegl_node_new_child(graph.root, "operation", "gegl:checkerboard", NULL);
    gegl_node_link(board, graph.trap);
    GeglRectangle area = {-20, -20, 40, 40};
    g_autoptr(Picture) expected = read_area(board, area);
    expect_warning("*infinite plane; crop it*");
    g_autoptr(Picture) got = read_area(graph.trap, area);
    g_test_assert_expected_messages();
    g_assert_cmpfloat(largest_difference(got, expected), ==, 0);

    gegl_node_set(graph_insert(&graph, "gegl:crop"), "x", -20.0, "y", -20.0, "width", 40.0,
                  "height", 40.0, NULL);
    g_autoptr(Picture) fractal = render(expected, "");
    g_autoptr(Picture) cropped = read_whole(graph.trap);
    g_assert_cmpfloat(largest_difference(cropped, fractal), <, 1e-6);
}

static void test_one_pixel_input(void)
{
    g_autoptr(Picture) photo = plain_photo(1, 1, (float[4]){0.25F, 0.5F, 0, 0.5F});
    g_auto(Graph) graph = graph_new(photo, "edges=3");
    g_autoptr(Picture) got = read_whole(graph.trap);
    g_assert_cmpfloat(largest_difference(got, photo), <, 1e-5);
}

static void test_pixels_that_are_not_finite(void)
{
    g_autoptr(Picture) photo = patterned_photo(30, 20, FALSE);
    for (int i = 0; i < 4 * 30 * 20; i += 7)
        photo->pixels[i] = (float[]){NAN, INFINITY, -INFINITY}[i % 3];
    g_auto(Graph) graph = graph_new(photo, "edges=10 exposure=20 contrast=4 saturation=10");
    g_autoptr(Picture) got = read_whole(graph.trap);
    g_assert_true(picture_is_finite(got));
}

static void test_failed_allocation_is_an_error(void)
{
    // GEGL stores no tiles for a blank buffer, but its photo would take 8.5 GB.
    g_autoptr(GeglBuffer) photo =
        gegl_buffer_new(GEGL_RECTANGLE(0, 0, 20000, 20000), babl_format("Y u16"));
    g_autoptr(GeglBuffer) picture =
        gegl_buffer_new(GEGL_RECTANGLE(0, 0, 8, 8), babl_format("Y u8"));
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_new(&photorbit_trap.table);
    g_autoptr(GError) error = NULL;

    struct rlimit usual;
    g_assert_cmpint(getrlimit(RLIMIT_AS, &usual), ==, 0);
    g_assert_cmpint(setrlimit(RLIMIT_AS, &(struct rlimit){(rlim_t)6e9, usual.rlim_max}), ==, 0);
    g_assert_false(photorbit_filter(photo, settings, picture, NULL, &error));
    g_assert_cmpint(setrlimit(RLIMIT_AS, &usual), ==, 0);
    g_assert_error(error, PHOTORBIT_ERROR, PHOTORBIT_ERROR_MEMORY);
    assert_mentions(error->message, "20000 x 20000 pixels needs 8.5");
}

static void test_a_bad_formula_warns_once_and_the_photo_passes(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, FALSE);
    g_auto(Graph) graph = graph_new(photo, "fractal=custom");
    gegl_node_set(graph.trap, "formula", "w = z;\nw + %s", NULL);
    g_test_expect_message(G_LOG_DOMAIN, G_LOG_LEVEL_WARNING, "formula, line 2, column 5*");
    g_autoptr(Picture) picture = read_in_chunks(graph.trap, 16);
    g_test_assert_expected_messages();
    g_assert_cmpfloat(largest_difference(picture, photo), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    start_gegl();
    g_object_set(gegl_config(), "use-opencl", FALSE, "threads", 2, NULL);
    g_test_add_func("/bad-input/bad-origin-warns-once-and-recovers",
                    test_bad_origin_warns_once_and_recovers);
    g_test_add_func("/bad-input/output-beyond-the-limit", test_output_beyond_the_limit);
    g_test_add_func("/bad-input/empty-input-gives-empty-output",
                    test_empty_input_gives_empty_output);
    g_test_add_func("/bad-input/infinite-input-passes-through", test_infinite_input_passes_through);
    g_test_add_func("/bad-input/one-pixel-input", test_one_pixel_input);
    g_test_add_func("/bad-input/pixels-that-are-not-finite", test_pixels_that_are_not_finite);
    g_test_add_func("/bad-input/failed-allocation-is-an-error", test_failed_allocation_is_an_error);
    g_test_add_func("/bad-input/a-bad-formula-warns-once-and-the-photo-passes",
                    test_a_bad_formula_warns_once_and_the_photo_passes);
    int status = g_test_run();
    gegl_exit();
    return status;
}
