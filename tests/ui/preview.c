// SPDX-License-Identifier: GPL-3.0-or-later
// The live preview, without a window.
#include "gegl-ops/input.h"
#include "tests/support/graph.h"
#include "tests/support/watch.h"
#include "ui/preview/still.h"

#define SIZE " output-width=150 output-height=100"
#define HOURS                                                                                      \
    "fractal=mandelbrot zoom=9 trap-mode=average iterations=100000 quality=best output-width=900 " \
    "output-height=600"

static Watch *watch_photo(const Picture *photo)
{
    g_autoptr(GeglBuffer) pixels = buffer_of(photo);
    return watch_new(&(PhotorbitHost){.layer = {"photo", pixels}});
}

static void ask(Watch *watch, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    watch_request(watch, settings);
}

// Each request follows on from the last, and so meets what that left to be reused.
static void test_settled_frames_are_the_final_picture(void)
{
    static const char *const edits[] = {
        "quality=draft" SIZE,
        "quality=draft image-x=0.3" SIZE,
        "image-x=0.3" SIZE,
        "image-x=0.3 hue=40 background=navy" SIZE,
        "image-x=0.3 edges=2" SIZE,
        "image-x=0.3 edges=2 edge-radius=0.1" SIZE,
        "trap-mode=stack trap-shape=disc" SIZE,
        "trap-mode=stack trap-shape=disc image-x=0.3" SIZE,
        "trap-shape=image" SIZE,
        "trap-shape=image image-angle=30" SIZE,
        "zoom=1e6 origin=0.1+0.2i" SIZE,
    };
    // Large enough for drafts to use a smaller copy.
    g_autoptr(Picture) photo = patterned_photo(1300, 900, TRUE);
    g_autoptr(Watch) watch = watch_photo(photo);
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        ask(watch, edits[i]);
        g_auto(Graph) graph = graph_new(photo, edits[i]);
        g_autoptr(Picture) final = read_whole(graph.trap);
        g_assert_cmpint(levels_apart(watch_await_settled(watch)->surface, final), <=, 1);
    }
}

static void test_a_part_shows_final_pixels(void)
{
    g_autoptr(Picture) photo = patterned_photo(300, 200, FALSE);
    g_autoptr(Watch) watch = watch_photo(photo);
    g_autoptr(PhotorbitSettings) settings = settings_of("output-width=9000 output-height=6000");
    PhotorbitArea area = {2900, 2700, 130, 70};
    watch->request =
        photorbit_preview_request(watch->preview, settings, area, PHOTORBIT_TO_NEW_IMAGE, FALSE);
    g_autoptr(Picture) final = picture_new(area.width, area.height);
    g_autoptr(PhotorbitScene) scene = scene_of(settings, photo);
    render_scene(scene, photo, area, final->pixels);
    g_assert_cmpint(levels_apart(watch_await_settled(watch)->surface, final), <=, 1);
}

static void test_moving_the_photo_and_grading_run_no_orbit(void)
{
    g_autoptr(Picture) photo = patterned_photo(300, 200, FALSE);
    g_autoptr(Watch) watch = watch_photo(photo);
    static const struct {
        const char *text;
        gboolean reuses;
    } edits[] = {{SIZE, FALSE},
                 {"image-x=0.2 image-scale=2" SIZE, TRUE},
                 {"image-x=0.2 image-scale=2 exposure=1" SIZE, TRUE},
                 {"zoom=2" SIZE, FALSE}};
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        ask(watch, edits[i].text);
        g_assert_cmpint(watch_await_settled(watch)->reused_tracing, ==, edits[i].reuses);
    }
}

static void test_slow_work_shows_coarsely_and_is_dropped(void)
{
    g_autoptr(Picture) photo = patterned_photo(300, 200, FALSE);
    g_autoptr(Watch) watch = watch_photo(photo);
    ask(watch, HOURS);
    g_assert_cmpint(watch_await_any(watch)->step, >, 1);
    ask(watch, SIZE);
    g_assert_cmpint(watch_await_settled(watch)->width, ==, 150);
    ask(watch, HOURS);
    watch_await_any(watch);
}

static void test_the_selection_shows(void)
{
    g_autoptr(Picture) photo = patterned_photo(150, 100, FALSE);
    g_autoptr(GeglBuffer) pixels = buffer_of(photo);
    g_autoptr(GeglBuffer) selection =
        gegl_buffer_new(GEGL_RECTANGLE(0, 0, 400, 400), babl_format("Y u8"));
    gegl_buffer_set_color_from_pixel(selection, GEGL_RECTANGLE(0, 0, 100, 400), (guint8[]){255},
                                     babl_format("Y u8"));
    g_autoptr(Watch) watch = watch_new(
        &(PhotorbitHost){.layer = {"photo", pixels}, .selection = selection, .layer_x = 30});
    ask(watch, SIZE);
    g_autoptr(Picture) expected = render(photo, "");
    for (int y = 0; y < 100; y++)
        memcpy(pixel_at(expected, 70, y), pixel_at(photo, 70, y), sizeof(float[80][4]));
    g_assert_cmpint(levels_apart(watch_await_settled(watch)->surface, expected), <=, 1);
}

static void test_colors_are_converted_for_the_monitor(void)
{
    const Babl *spaces[] = {babl_space("sRGB"), babl_space("Rec2020"), babl_space("Adobish")};
    g_autoptr(Picture) photo = patterned_photo(64, 1, FALSE);
    for (size_t pair = 0; pair < 9; pair++) {
        const Babl *layer = photorbit_working_format(spaces[pair / 3]), *monitor = spaces[pair % 3];
        PhotorbitScreen screen;
        photorbit_screen_init(&screen, layer, layer, monitor);
        guint32 shown[64];
        float exact[64][3];
        photorbit_screen_convert(&screen, photo->pixels, 64, shown);
        babl_process(babl_fish(layer, babl_format_with_space("R'G'B' float", monitor)),
                     photo->pixels, exact, 64);
        for (int i = 0; i < 64 * 3; i++)
            g_assert_cmpfloat_with_epsilon(shown[i / 3] >> (16 - 8 * (i % 3)) & 255,
                                           255 * CLAMP(exact[i / 3][i % 3], 0, 1), 1);
    }
}

static void test_a_profile_that_is_no_profile_means_srgb(void)
{
    g_autoptr(GBytes) junk = g_bytes_new_take(g_strnfill(500, 'x'), 500);
    g_assert_true(photorbit_monitor_space(junk) == babl_space("sRGB"));
}

static int opacity_at(cairo_surface_t *mask, int x, int y)
{
    const guint8 *row =
        cairo_image_surface_get_data(mask) + y * cairo_image_surface_get_stride(mask);
    return (int)(((const guint32 *)row)[x] >> 24);
}

static void test_the_map_is_the_mandelbrot_set(void)
{
    g_autoptr(PhotorbitSettings) view = settings_of("zoom=0.5 output-width=200 output-height=200");
    cairo_surface_t *mask = photorbit_render_chart(view, NULL);
    g_assert_cmpint(opacity_at(mask, 50, 100), >, 200); // c = -1
    g_assert_cmpint(opacity_at(mask, 150, 100), <, 20); // c = 1
    cairo_surface_destroy(mask);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    start_gegl();
    g_test_add_func("/preview/settled-frames-are-the-final-picture",
                    test_settled_frames_are_the_final_picture);
    g_test_add_func("/preview/a-part-shows-final-pixels", test_a_part_shows_final_pixels);
    g_test_add_func("/preview/moving-the-photo-and-grading-run-no-orbit",
                    test_moving_the_photo_and_grading_run_no_orbit);
    g_test_add_func("/preview/slow-work-shows-coarsely-and-is-dropped",
                    test_slow_work_shows_coarsely_and_is_dropped);
    g_test_add_func("/preview/the-selection-shows", test_the_selection_shows);
    g_test_add_func("/preview/colors-are-converted-for-the-monitor",
                    test_colors_are_converted_for_the_monitor);
    g_test_add_func("/preview/a-profile-that-is-no-profile-means-srgb",
                    test_a_profile_that_is_no_profile_means_srgb);
    g_test_add_func("/preview/the-map-is-the-mandelbrot-set", test_the_map_is_the_mandelbrot_set);
    return g_test_run();
}
