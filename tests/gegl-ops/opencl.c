// SPDX-License-Identifier: GPL-3.0-or-later
// photorbit:trap on a real OpenCL device, and its ways back to the CPU.
#include <gegl.h>
#include <opencl/gegl-cl.h>

#include "device-spy.h"
#include "tests/support/graph.h"

enum { WIDTH = 61, HEIGHT = 41 };

static Picture *start_watching(void)
{
    spy = (DeviceSpy){.photo_bytes = sizeof(float[WIDTH * HEIGHT + 1][4])};
    return patterned_photo(WIDTH, HEIGHT, TRUE);
}

// The harness must judge the device's pixels, never a fallback's.
static void render_on_device(const Renderer *renderer, const PhotorbitSettings *settings,
                             const Picture *photo, PhotorbitArea area, Picture *out)
{
    spy = (DeviceSpy){0};
    operation_renderer.render(renderer, settings, photo, area, out);
    g_assert_cmpint(spy.sample_launches, >, 0);
    g_assert_cmpint(spy.results_read, >, 0);
    g_assert_cmpint(spy.results_read, ==, spy.finish_launches);
}

static Picture *render_through_gegl(const Picture *photo, const char *settings)
{
    g_auto(Graph) graph = graph_new(photo, settings);
    return read_whole(graph.trap);
}

static void assert_cpu_picture(const Picture *photo, const char *settings)
{
    g_autoptr(Picture) got = render_through_gegl(photo, settings);
    g_autoptr(Picture) expected = render(photo, settings);
    g_assert_cmpfloat(largest_difference(got, expected), ==, 0);
    g_assert_cmpint(spy.live_objects, ==, 0);
}

static void test_same_picture_as_the_cpu(void)
{
    static const char *const scenes[] = {
        "iterations=40",
        "iterations=40 zoom=300 center-x=0.4 quality=best",
        "iterations=9 trap-mode=stack trap-shape=image wrap=none background=#20406080",
        ("iterations=9 exposure=0.5 contrast=1.3 saturation=1.2 hue=40 temperature=0.4 "
         "shadow-tint=teal highlight-tint=yellow"),
    };
    g_autoptr(Picture) photo = start_watching();
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++) {
        g_autoptr(Picture) got = render_through_gegl(photo, scenes[i]);
        g_autoptr(Picture) expected = render(photo, scenes[i]);
        g_assert_cmpfloat(differing_share(got, expected, 0.001), <, 0.002);
    }
    g_assert_cmpint(spy.sample_launches, ==, 16 + 64 + 16 + 16);
}

static void test_same_scouts_as_the_cpu(void)
{
    static const char scene[] = "iterations=12 output-width=523 output-height=387";
    g_autoptr(Picture) photo = start_watching();
    g_autoptr(Picture) got = render_through_gegl(photo, scene);
    g_autoptr(Picture) expected = render(photo, scene);
    g_assert_cmpfloat(differing_share(got, expected, 0.001), <, 0.002);
    g_assert_cmpint(spy.sample_launches, >, 16);
}

static void test_reduced_level_is_a_small_picture(void)
{
    g_autoptr(Picture)
        photo = start_watching(),
        got = picture_new(16, 12),
        expected = render(photo, "iterations=40 output-width=16 output-height=12 quality=draft");
    g_auto(Graph) graph =
        graph_new(photo, "iterations=40 output-width=64 output-height=48 quality=draft");
    g_object_set(gegl_config(), "mipmap-rendering", TRUE, NULL);
    gegl_node_blit(graph.trap, 0.25, GEGL_RECTANGLE(0, 0, 16, 12), babl_format("RaGaBaA float"),
                   got->pixels, GEGL_AUTO_ROWSTRIDE, GEGL_BLIT_DEFAULT);
    g_object_set(gegl_config(), "mipmap-rendering", FALSE, NULL);
    g_assert_cmpfloat(differing_share(got, expected, 0.001), <, 0.02);
    g_assert_cmpint(spy.sample_launches, >, 0);
}

// The reference knows neither a cut-out's outline nor a Droste picture.
static void test_same_depth_as_the_cpu(void)
{
    static const char *const scenes[] = {
        "preset=stickers iterations=20", "preset=pearls iterations=20",
        "preset=carousel iterations=20 shadow=1 bevel=1 border=0.1", "preset=escher",
        "preset=porthole hole=transparent"};
    g_autoptr(Picture) photo = start_watching();
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++) {
        spy.results_read = 0;
        g_autoptr(Picture) got = render_through_gegl(photo, scenes[i]);
        g_autoptr(Picture) expected = render(photo, scenes[i]);
        g_assert_cmpint(spy.results_read, ==, 1);
        g_assert_cmpfloat(differing_share(got, expected, 0.01), <, 0.01);
    }
}

static void test_photo_is_uploaded_once_per_change(void)
{
    g_autoptr(Picture) photo = start_watching();
    Graph graph = graph_new(photo, "quality=draft");
    photorbit_photo_free(read_in_chunks(graph.trap, 16));
    gegl_node_set(graph.trap, "zoom", 1e6, "image-x", 0.5, NULL);
    photorbit_photo_free(read_in_chunks(graph.trap, 16));
    g_assert_cmpint(spy.results_read, ==, 2 * 12);
    g_assert_cmpint(spy.uploads, ==, 1);

    const float plain[4] = {0.5F, 0.25F, 0, 1};
    g_autoptr(Picture) other = plain_photo(WIDTH, HEIGHT, plain);
    graph_set_photo(&graph, other, 0, 0);
    g_autoptr(Picture) got = read_in_chunks(graph.trap, 16);
    g_assert_cmpfloat(largest_difference(got, other), <, 1e-6);
    g_assert_cmpint(spy.uploads, ==, 2);
    g_assert_cmpint(spy.builds, <=, 2);
    graph_clear(&graph);
    g_assert_cmpint(spy.live_objects, ==, 0);
}

static void test_input_left_on_the_device(void)
{
    g_object_set(gegl_config(), "threads", 4, NULL);
    g_autoptr(Picture) photo = patterned_photo(600, 400, FALSE);
    for (int i = 0; i < 10; i++) {
        g_auto(Graph) graph = graph_new(photo, "iterations=0 image-scale=1");
        graph_insert(&graph, "gegl:invert-linear");
        graph_insert(&graph, "gegl:invert-linear");
        g_autoptr(Picture) got = read_whole(graph.trap);
        g_assert_cmpfloat(largest_difference(got, photo), <, 1e-5);
    }
}

// However fast the device, no launch takes an orbit more than 2^15 steps.
static void test_long_orbits_are_resumed(void)
{
    static const char *const scenes[] = {"trap-mode=final", "trap-mode=average skip=99990",
                                         "coloring=iteration trap-mode=last trap-width=0.5"};
    g_autoptr(Picture) photo = start_watching();
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++) {
        g_autofree char *settings =
            g_strconcat("iterations=100000 quality=draft c-x=-0.12 c-y=0.75 "
                        "output-width=9 output-height=6 ",
                        scenes[i], NULL);
        spy.trace_launches = 0;
        g_autoptr(Picture) got = render_through_gegl(photo, settings);
        g_autoptr(Picture) expected = render(photo, settings);
        g_assert_cmpint(spy.trace_launches, >=, 4);
        g_assert_cmpfloat(largest_difference(got, expected), <, 0.001);
    }
}

// A first launch has room for only some of the samples, and high iterations do not shrink it.
static void test_large_pictures_get_large_launches(void)
{
    g_autoptr(Picture) photo = start_watching();
    const char *settings =
        "iterations=100000 quality=draft c-x=0.5 c-y=0.5 output-width=900 output-height=600";
    g_auto(Graph) graph = graph_new(photo, settings);
    g_autoptr(Picture) got = read_whole(graph.trap);
    g_autoptr(Picture) expected = render(photo, settings);
    g_assert_cmpuint(spy.largest_launch, >=, 1 << 18);
    g_assert_cmpint(spy.results_read, ==, 2);
    g_assert_cmpfloat(differing_share(got, expected, 0.001), <, 0.001);
}

static void test_preferences_are_followed(void)
{
    g_autoptr(Picture) photo = start_watching();
    g_object_set(gegl_config(), "use-opencl", FALSE, NULL);
    assert_cpu_picture(photo, "");
    g_object_set(gegl_config(), "use-opencl", TRUE, NULL);
    g_auto(Graph) graph = graph_new(photo, "");
    gegl_node_set(graph.trap, "use-opencl", FALSE, NULL);
    photorbit_photo_free(read_whole(graph.trap));
    g_assert_cmpint(spy.calls, ==, 0);

    photorbit_photo_free(render_through_gegl(photo, ""));
    g_assert_cmpint(spy.results_read, ==, 1);
}

static void test_no_doubles(void)
{
    g_autoptr(Picture) photo = start_watching();
    spy.hides_doubles = TRUE;
    assert_cpu_picture(photo, "zoom=1e6");
    g_assert_cmpint(spy.sample_launches, ==, 0);
    photorbit_photo_free(render_through_gegl(photo, "zoom=1"));
    g_assert_cmpint(spy.results_read, ==, 1);
}

static void test_photo_too_large_for_the_device(void)
{
    g_autoptr(Picture) photo = start_watching();
    spy.largest_allocation = spy.photo_bytes - 1;
    assert_cpu_picture(photo, "");
    g_assert_cmpint(spy.calls, ==, 0);
}

static void test_any_call_may_fail(void)
{
    // So short that the launches do not depend on the clock.
    const char *settings = "quality=draft iterations=9";
    g_autoptr(Picture) photo = start_watching();
    photorbit_photo_free(render_through_gegl(photo, settings));
    int calls = spy.calls;
    g_assert_cmpint(calls, >, 15);
    for (int call = 1; call <= calls; call++) {
        spy = (DeviceSpy){.failing_call = call};
        assert_cpu_picture(photo, settings);
        g_assert_cmpint(spy.calls, ==, call);
    }
}

static void test_failed_device_is_not_asked_for_each_chunk(void)
{
    g_autoptr(Picture) photo = start_watching();
    spy.failing_call = 1;
    g_auto(Graph) graph = graph_new(photo, "");
    photorbit_photo_free(read_in_chunks(graph.trap, 16));
    g_assert_cmpint(spy.calls, ==, 1);
}

// A process of its own, since built programs are kept.
static void test_failed_build(void)
{
    if (!g_test_subprocess()) {
        g_test_trap_subprocess(NULL, 0, 0);
        g_test_trap_assert_passed();
        return;
    }
    g_autoptr(Picture) photo = start_watching();
    spy.breaks_builds = TRUE;
    assert_cpu_picture(photo, "");
    assert_cpu_picture(photo, "zoom=2");
    g_assert_cmpint(spy.builds, ==, 1);
    g_assert_true(spy.asked_for_rounding);
    spy.hides_rounding = TRUE;
    assert_cpu_picture(photo, "zoom=1e6");
    g_assert_false(spy.asked_for_rounding);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_setenv("GEGL_USE_OPENCL", "cpu", FALSE);
    start_gegl();
    if (!gegl_cl_is_accelerated())
        g_error("These tests need an OpenCL device, such as PoCL's (Debian's pocl-opencl-icd).");
    device_spy_install();

    static const Renderer device = {.render = render_on_device};
    harness_add_tests("/opencl", &device);
    g_test_add_func("/opencl/same-picture-as-the-cpu", test_same_picture_as_the_cpu);
    g_test_add_func("/opencl/reduced-level-is-a-small-picture",
                    test_reduced_level_is_a_small_picture);
    g_test_add_func("/opencl/same-scouts-as-the-cpu", test_same_scouts_as_the_cpu);
    g_test_add_func("/opencl/same-depth-as-the-cpu", test_same_depth_as_the_cpu);
    g_test_add_func("/opencl/photo-is-uploaded-once-per-change",
                    test_photo_is_uploaded_once_per_change);
    g_test_add_func("/opencl/long-orbits-are-resumed", test_long_orbits_are_resumed);
    g_test_add_func("/opencl/large-pictures-get-large-launches",
                    test_large_pictures_get_large_launches);
    g_test_add_func("/opencl/preferences-are-followed", test_preferences_are_followed);
    g_test_add_func("/opencl/no-doubles", test_no_doubles);
    g_test_add_func("/opencl/photo-too-large-for-the-device", test_photo_too_large_for_the_device);
    g_test_add_func("/opencl/any-call-may-fail", test_any_call_may_fail);
    g_test_add_func("/opencl/failed-device-is-not-asked-for-each-chunk",
                    test_failed_device_is_not_asked_for_each_chunk);
    g_test_add_func("/opencl/input-left-on-the-device", test_input_left_on_the_device);
    g_test_add_func("/opencl/failed-build", test_failed_build);
    int status = g_test_run();
    gegl_exit();
    return status;
}
