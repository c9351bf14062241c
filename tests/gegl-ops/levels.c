// SPDX-License-Identifier: GPL-3.0-or-later
// GEGL's reduced levels, for a viewer that is zoomed out.
#include "tests/support/graph.h"

enum { WIDTH = 384, HEIGHT = 256 };

// With one sample a pixel, a picture shows which pixels were rendered.
#define SCENE "quality=draft iterations=12 "

static Picture *view(GeglNode *node, int factor, GeglRectangle area, GeglBlitFlags flags)
{
    Picture *got = picture_new(area.width, area.height);
    gegl_node_blit(node, 1.0 / factor, &area, babl_format("RaGaBaA float"), got->pixels,
                   GEGL_AUTO_ROWSTRIDE, flags);
    return got;
}

static Picture *view_all(GeglNode *node, int factor, GeglBlitFlags flags)
{
    return view(node, factor, (GeglRectangle){0, 0, WIDTH / factor, HEIGHT / factor}, flags);
}

// Its top left corner lies `left` and `top` full-size pixels outside the picture's.
static Picture *small_picture(const Picture *photo, int factor, int left, int top)
{
    char x[G_ASCII_DTOSTR_BUF_SIZE], y[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *text = g_strdup_printf(
        SCENE "output-width=%d output-height=%d center-x=%s center-y=%s", WIDTH / factor,
        HEIGHT / factor, g_ascii_dtostr(x, sizeof x, -2.0 * left / HEIGHT),
        g_ascii_dtostr(y, sizeof y, 2.0 * top / HEIGHT));
    return render(photo, text);
}

static void assert_alike(Picture *got, const Picture *expected)
{
    g_assert_cmpfloat(differing_share(got, expected, 0.002), <, 0.002);
    photorbit_photo_free(got);
}

// At a reduced level, a point operation before the trap computes only that level.
static void test_a_level_is_a_small_picture(void)
{
    enum { LEFT = -37, TOP = 19 };
    g_autoptr(Picture) photo = patterned_photo(WIDTH, HEIGHT, FALSE), whole = render(photo, SCENE);
    for (int factor = 2; factor <= 8; factor *= 2) {
        int left = LEFT & (factor - 1), top = TOP & (factor - 1);
        PhotorbitArea inner = {2, 1, WIDTH / factor - 3, HEIGHT / factor - 2};
        g_autoptr(Picture) small = small_picture(photo, factor, left, top),
                           expected = picture_crop(small, inner);
        for (int flags = GEGL_BLIT_DEFAULT; flags <= GEGL_BLIT_CACHE; flags++) {
            g_auto(Graph) graph = graph_new(NULL, SCENE);
            graph_set_photo(&graph, photo, LEFT, TOP);
            graph_insert(&graph, "gegl:invert-linear");
            graph_insert(&graph, "gegl:invert-linear");
            GeglRectangle area = {(LEFT - left) / factor + inner.x, (TOP - top) / factor + inner.y,
                                  inner.width, inner.height};
            assert_alike(view(graph.trap, factor, area, flags), expected);
            assert_alike(read_whole(graph.trap), whole);
        }
    }
}

static void test_a_cache_keeps_its_fine_pixels_until_a_change(void)
{
    g_autoptr(Picture) photo = patterned_photo(WIDTH, HEIGHT, FALSE), whole = render(photo, SCENE),
                       small = small_picture(photo, 4, 0, 0);
    g_auto(Graph) graph = graph_new(photo, SCENE);
    for (int change = 0; change < 3; change++) {
        assert_alike(view_all(graph.trap, 4, GEGL_BLIT_CACHE), small);
        assert_alike(view_all(graph.trap, 1, GEGL_BLIT_CACHE), whole);
        photorbit_photo_free(view_all(graph.trap, 8, GEGL_BLIT_CACHE));
        assert_alike(view_all(graph.trap, 1, GEGL_BLIT_CACHE), whole);
        if (change == 0)
            gegl_node_set(graph.trap, "iterations", 12, NULL);
        else
            graph_set_photo(&graph, photo, 0, 0);
    }
}

static void test_a_fold_is_its_picture_scaled_down(void)
{
    g_autoptr(Picture) photo = patterned_photo(WIDTH, HEIGHT, FALSE);
    g_auto(Graph) graph = graph_new(photo, "genre=fold samples=2");
    g_autoptr(Picture) first = view_all(graph.trap, 4, GEGL_BLIT_DEFAULT);
    g_object_set(gegl_config(), "mipmap-rendering", FALSE, NULL);
    assert_alike(view_all(graph.trap, 4, GEGL_BLIT_DEFAULT), first);
    g_object_set(gegl_config(), "mipmap-rendering", TRUE, NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    start_gegl();
    g_object_set(gegl_config(), "mipmap-rendering", TRUE, "threads", 3, NULL);
    g_test_add_func("/levels/a-level-is-a-small-picture", test_a_level_is_a_small_picture);
    g_test_add_func("/levels/a-cache-keeps-its-fine-pixels-until-a-change",
                    test_a_cache_keeps_its_fine_pixels_until_a_change);
    g_test_add_func("/levels/a-fold-is-its-picture-scaled-down",
                    test_a_fold_is_its_picture_scaled_down);
    int status = g_test_run();
    gegl_exit();
    return status;
}
