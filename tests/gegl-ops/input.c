// SPDX-License-Identifier: GPL-3.0-or-later
// Reading 8-bit buffers into compact photos.
#include "gegl-ops/input.h"
#include "tests/support/graph.h"

// Wider and taller than a block.
enum { WIDTH = 150, HEIGHT = 70 };

static GeglBuffer *random_bytes(const Babl *format)
{
    GeglBuffer *buffer = gegl_buffer_new(GEGL_RECTANGLE(-7, 3, WIDTH, HEIGHT), format);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree guint8 *bytes = g_malloc(4 * WIDTH * HEIGHT);
    for (int i = 0; i < 4 * WIDTH * HEIGHT; i++)
        bytes[i] = (guint8)g_rand_int(random);
    gegl_buffer_set(buffer, NULL, 0, format, bytes, GEGL_AUTO_ROWSTRIDE);
    return buffer;
}

static void assert_reads_as_floats_do(const Babl *format, gboolean is_compact)
{
    g_autoptr(GeglBuffer) buffer = random_bytes(format);
    PhotorbitRecipe recipe = {.area = *gegl_buffer_get_extent(buffer),
                              .format = photorbit_working_format(babl_format_get_space(format))};
    g_autoptr(Picture) floats = photorbit_photo_from_buffer(buffer, &recipe, NULL, NULL);
    recipe.may_be_compact = TRUE;
    g_autoptr(Picture) photo = photorbit_photo_from_buffer(buffer, &recipe, NULL, NULL),
                       got = picture_new(WIDTH, HEIGHT);
    g_assert_cmpint(photo->layout.is_compact, ==, is_compact);
    photorbit_photo_get(photo, 0, WIDTH * HEIGHT, got->pixels);
    g_assert_cmpfloat(largest_difference(got, floats), <, 1e-4);
}

static void test_bytes_read_as_floats_do(void)
{
    static const char *const encodings[] = {"R'G'B' u8", "R'G'B'A u8", "R~G~B~A u8", "RGB u8",
                                            "Y' u8",     "Y'A u8",     "YA u8"};
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++) {
        assert_reads_as_floats_do(babl_format(encodings[i]), TRUE);
        assert_reads_as_floats_do(babl_format_with_space(encodings[i], babl_space("ProPhoto")),
                                  TRUE);
    }
    assert_reads_as_floats_do(babl_format("R'aG'aB'aA u8"), FALSE);
    assert_reads_as_floats_do(babl_format("cairo-RGB24"), FALSE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    start_gegl();
    g_test_add_func("/input/bytes-read-as-floats-do", test_bytes_read_as_floats_do);
    int status = g_test_run();
    gegl_exit();
    return status;
}
