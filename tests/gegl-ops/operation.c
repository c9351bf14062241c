// SPDX-License-Identifier: GPL-3.0-or-later
// photorbit:trap in a live graph, on the CPU.
#include <gegl-plugin.h>

#include "engine/photo/edges.h"
#include "tests/support/graph.h"

static void assert_shows(GeglNode *node, const Picture *photo, const char *settings)
{
    // A cache serves a request only if it holds all of it, so small ones find stale parts.
    g_autoptr(Picture) got = read_in_chunks(node, 16);
    g_autoptr(Picture) expected = render(photo, settings);
    g_assert_cmpfloat(largest_difference(got, expected), ==, 0);
}

static void assert_bounds(GeglNode *node, GeglRectangle expected)
{
    GeglRectangle bounds = gegl_node_get_bounding_box(node);
    g_assert_cmpmem(&bounds, sizeof bounds, &expected, sizeof expected);
}

static void test_chunks_and_threads_change_nothing(void)
{
    g_autoptr(Picture) photo = patterned_photo(150, 100, TRUE);
    g_autoptr(Picture) expected = render(photo, "");
    for (int threads = 1; threads <= 7; threads += 3) {
        g_object_set(gegl_config(), "threads", threads, NULL);
        g_auto(Graph) graph = graph_new(photo, "");
        g_autoptr(Picture) chunked = read_in_chunks(graph.trap, 11 * threads);
        g_autoptr(Picture) whole = read_whole(graph.trap);
        g_assert_cmpfloat(largest_difference(chunked, expected), ==, 0);
        g_assert_cmpfloat(largest_difference(whole, expected), ==, 0);
    }
}

static void test_output_keeps_the_origin(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, FALSE);
    g_auto(Graph) graph = graph_new(NULL, "output-width=70");
    graph_set_photo(&graph, photo, -1000, -7);
    assert_bounds(graph.trap, (GeglRectangle){-1000, -7, 70, 30});
    assert_shows(graph.trap, photo, "output-width=70");
}

static void test_live_changes_are_seen(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, FALSE);
    g_autoptr(Picture) larger = patterned_photo(70, 45, TRUE);
    g_auto(Graph) graph = graph_new(photo, "");
    // A cache after the operation shows whether it invalidates all that it should.
    GeglNode *cache = gegl_node_new_child(graph.root, "operation", "gegl:cache", NULL);
    gegl_node_link(graph.trap, cache);
    assert_shows(cache, photo, "");

    memcpy(pixel_at(photo, 20, 15), (float[4]){9, 0, 0, 1}, 4 * sizeof(float));
    gegl_buffer_set(graph.buffer, GEGL_RECTANGLE(20, 15, 1, 1), 0, NULL, pixel_at(photo, 20, 15),
                    0);
    assert_shows(cache, photo, "");

    graph_set_photo(&graph, larger, -5, 3);
    assert_bounds(cache, (GeglRectangle){-5, 3, 70, 45});
    assert_shows(cache, larger, "");

    gegl_node_set(graph.trap, "zoom", 2.0, "output-height", 80, NULL);
    assert_shows(cache, larger, "zoom=2 output-height=80");

    graph_set_photo(&graph, photo, -5, 3);
    assert_shows(cache, photo, "zoom=2 output-height=80");
}

static void test_change_while_switched_off_is_seen(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, FALSE);
    g_autoptr(Picture) other = patterned_photo(40, 30, TRUE);
    g_auto(Graph) graph = graph_new(photo, "");
    assert_shows(graph.trap, photo, "");
    gegl_node_set_passthrough(graph.trap, TRUE);
    graph_set_photo(&graph, other, 0, 0);
    gegl_node_set_passthrough(graph.trap, FALSE);
    assert_shows(graph.trap, other, "");
}

static void test_edges_follow_their_settings(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, TRUE);
    g_auto(Graph) graph = graph_new(photo, "");
    static const double edges[][2] = {{2, 0.05}, {2, 0.1}, {1, 0.1}, {0, 0.1}};
    for (size_t i = 0; i < G_N_ELEMENTS(edges); i++) {
        g_autoptr(Picture) enhanced = patterned_photo(40, 30, TRUE);
        g_assert_true(photorbit_enhance_edges(
            enhanced, &photorbit_srgb, (PhotorbitEdges){edges[i][0], edges[i][1]}, 1, NULL, NULL));
        gegl_node_set(graph.trap, "edges", edges[i][0], "edge-radius", edges[i][1], NULL);
        assert_shows(graph.trap, enhanced, "");
    }
}

static int upstream_runs;
static gboolean (*process_upstream)(GeglOperation *, GeglOperationContext *, const char *,
                                    const GeglRectangle *, int);

static gboolean count_upstream(GeglOperation *operation, GeglOperationContext *context,
                               const char *pad, const GeglRectangle *area, int level)
{
    upstream_runs++;
    return process_upstream(operation, context, pad, area, level);
}

static void test_photo_is_prepared_once_per_change(void)
{
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_auto(Graph) graph = graph_new(photo, "quality=draft");
    GeglOperationClass *upstream = GEGL_OPERATION_GET_CLASS(
        gegl_node_get_gegl_operation(graph_insert(&graph, "gegl:invert-linear")));
    process_upstream = upstream->process;
    upstream->process = count_upstream;

    photorbit_photo_free(read_in_chunks(graph.trap, 8));
    gegl_node_set(graph.trap, "zoom", 2.0, "wrap", WRAP_NONE, "exposure", 1.0, "edge-radius", 0.1,
                  NULL);
    photorbit_photo_free(read_in_chunks(graph.trap, 8));
    g_assert_cmpint(upstream_runs, ==, 1);

    graph_set_photo(&graph, photo, 0, 0);
    photorbit_photo_free(read_in_chunks(graph.trap, 8));
    g_assert_cmpint(upstream_runs, ==, 2);
    upstream->process = process_upstream;
}

static void test_stays_in_the_input_space(void)
{
    const Babl *space = babl_space("ProPhoto"),
               *format = babl_format_with_space("RGBA float", space);
    const float green[4] = {0, 1, 0, 1}, srgb_red[4] = {1, 0, 0, 1};
    g_autoptr(GeglBuffer) buffer = gegl_buffer_new(GEGL_RECTANGLE(0, 0, 1, 1), format);
    gegl_buffer_set(buffer, NULL, 0, format, green, 0);
    float red[4];
    babl_process(babl_fish("RGBA float", format), srgb_red, red, 1);
    double green_light = 0;
    babl_space_get_rgb_luminance(space, NULL, &green_light, NULL);
    const float gray[4] = {(float)green_light, (float)green_light, (float)green_light, 1};

    const struct {
        const char *settings;
        const float *expected;
    } cases[] = {
        {"", green},
        {"saturation=0", gray},
        {"skip=600 background=red", red},
        {"coloring=custom color-formula=rgb(1,0,0)", red},
        {"coloring=custom color-formula='k = photo(m); rgb(red(k), green(k), blue(k))'", green}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Graph) graph = graph_new(NULL, cases[i].settings);
        gegl_node_set(graph.source, "buffer", buffer, NULL);
        float got[4];
        gegl_node_blit(graph.trap, 1, GEGL_RECTANGLE(0, 0, 1, 1), format, got, 0,
                       GEGL_BLIT_DEFAULT);
        g_assert_true(babl_format_get_space(gegl_operation_get_format(
                          gegl_node_get_gegl_operation(graph.trap), "output")) == space);
        for (int channel = 0; channel < 4; channel++)
            g_assert_cmpfloat_with_epsilon(got[channel], cases[i].expected[channel], 1e-4);
    }
}

// Every line of the file is a promise to users' files and scripts: name, type, default, and the
// least range or the first choices.
static void assert_promise_is_kept(GeglNode *node, char **words)
{
    GParamSpec *spec = gegl_node_find_property(node, words[0]);
    g_assert_nonnull(spec);
    g_assert_cmpstr(g_type_name(G_TYPE_FUNDAMENTAL(spec->value_type)), ==, words[1]);

    const char *genre = strchr(gegl_node_get_operation(node), ':') + 1;
    g_autofree char *bare = g_strconcat("genre=", genre, NULL),
                    *text = g_strconcat(bare, " ", words[0], "=", words[2], NULL);
    g_autoptr(PhotorbitSettings) defaults = settings_of(bare), promised = settings_of(text);
    const PhotorbitSetting *setting = photorbit_setting_find(defaults->table, words[0], NULL);
    g_autofree char *then = photorbit_setting_format(setting, promised);
    g_autofree char *now = photorbit_setting_format(setting, defaults);
    g_assert_cmpstr(now, ==, then);

    for (int i = 0; words[3 + i]; i++) {
        g_assert_true(photorbit_setting_parse(setting, words[3 + i], promised, NULL));
        if (G_IS_PARAM_SPEC_ENUM(spec))
            g_assert_cmpstr(g_enum_get_value(G_PARAM_SPEC_ENUM(spec)->enum_class, i)->value_nick,
                            ==, words[3 + i]);
    }
}

static void test_released_properties_stand(void)
{
    g_autofree char *file = NULL;
    g_assert_true(
        g_file_get_contents(g_test_get_filename(G_TEST_DIST, "data", "released-settings.txt", NULL),
                            &file, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(file), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, 40);
    g_autoptr(GeglNode) graph = gegl_node_new();
    GeglNode *node = NULL;
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) words = g_regex_split_simple(" (?![^']*'$)", *line, 0, 0);
        if (g_str_has_prefix(*line, "photorbit:")) {
            node = gegl_node_new_child(graph, "operation", *line, NULL);
            g_assert_false(gegl_node_has_pad(node, "aux"));
        } else if (**line != '#') {
            assert_promise_is_kept(node, words);
        }
    }
}

static void test_c_origin_is_added_to_c(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, TRUE);
    g_auto(Graph) graph = graph_new(photo, "c-origin=-1+0.5i c-x=0.5 c-y=0.125");
    assert_shows(graph.trap, photo, "c-x=-0.5 c-y=0.625");
    gegl_node_set(graph.trap, "plane", PLANE_MANDELBROT, NULL);
    assert_shows(graph.trap, photo, "plane=mandelbrot");
}

static void test_fresh_node_has_the_defaults(void)
{
    g_autoptr(Picture) photo = patterned_photo(40, 30, TRUE);
    g_auto(Graph) graph = graph_new(photo, "");
    GeglNode *fresh = gegl_node_new_child(graph.root, "operation", "photorbit:trap", NULL);
    gegl_node_link(graph.source, fresh);
    assert_shows(fresh, photo, "");
    gegl_node_set(fresh, "origin", NULL, "background", NULL, NULL);
    assert_shows(fresh, photo, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    start_gegl();
    g_object_set(gegl_config(), "tile-width", 16, "tile-height", 8, "threads", 3, "use-opencl",
                 FALSE, NULL);
    harness_add_tests("/operation", &operation_renderer);
    g_test_add_func("/operation/chunks-and-threads-change-nothing",
                    test_chunks_and_threads_change_nothing);
    g_test_add_func("/operation/output-keeps-the-origin", test_output_keeps_the_origin);
    g_test_add_func("/operation/live-changes-are-seen", test_live_changes_are_seen);
    g_test_add_func("/operation/change-while-switched-off-is-seen",
                    test_change_while_switched_off_is_seen);
    g_test_add_func("/operation/edges-follow-their-settings", test_edges_follow_their_settings);
    g_test_add_func("/operation/photo-is-prepared-once-per-change",
                    test_photo_is_prepared_once_per_change);
    g_test_add_func("/operation/stays-in-the-input-space", test_stays_in_the_input_space);
    g_test_add_func("/operation/released-properties-stand", test_released_properties_stand);
    g_test_add_func("/operation/c-origin-is-added-to-c", test_c_origin_is_added_to_c);
    g_test_add_func("/operation/fresh-node-has-the-defaults", test_fresh_node_has_the_defaults);
    int status = g_test_run();
    gegl_exit();
    return status;
}
