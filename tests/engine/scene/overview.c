// SPDX-License-Identifier: GPL-3.0-or-later
// Whether a view has lost the fractal, and the view that holds all of it.
#include "engine/scene/overview.h"

#include <complex.h>
#include <math.h>

#include "tests/support/fixtures.h"

static PhotorbitSettings *whole(const char *text, double shape)
{
    PhotorbitSettings *settings = settings_of(text);
    photorbit_show_whole(settings, shape);
    return settings;
}

static void test_known_sets_fill_the_picture(void)
{
    static const struct {
        const char *settings;
        double shape, x, y, half_width, half_height; // the last two as they lie in the picture
    } sets[] = {
        {"c-x=0 c-y=0 zoom=500 center-x=3", 1.5, 0, 0, 1, 1},
        {"c-x=-1 c-y=0 origin=5+5i zoom=1e9", 1, 0, 0, 1.618, 0.79},
        {"c-x=-1 c-y=0 rotation=90", 0.5, 0, 0, 0.79, 1.618},
        {"c-x=-1 c-y=0 trap-mode=first trap-x=50 background=red skip=900", 0.5, 0, 0, 1.618, 0.79},
        {"c-x=-6 c-y=0", 1.5, 0, 0, 3, 0}, // dust
        {"fractal=mandelbrot zoom=0.001", 1.5, -0.75, 0, 1.25, 1.12},
        {"fractal=custom formula='(z - 2i)^2 * 4 + 2i'", 1, 0, 2, 0.25, 0.25},
        {"genre=fold mode=chaos-game wrap=none maps='z/2+4; z/2+14; z/2+4+10i'", 1, 18, 10, 10, 10},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sets); i++) {
        g_autoptr(PhotorbitSettings) settings = whole(sets[i].settings, sets[i].shape);
        const PhotorbitView *view = photorbit_view_of(settings);
        double filled = view->zoom * fmax(sets[i].half_width / fmax(sets[i].shape, 1),
                                          sets[i].half_height / fmax(1 / sets[i].shape, 1));
        g_test_message("%s", sets[i].settings);
        g_assert_cmpfloat_with_epsilon(filled, 0.87, 0.1);
        g_assert_cmpfloat(cabs(photorbit_view_position(view) - (sets[i].x + I * sets[i].y)), <,
                          0.1 / view->zoom);
    }
}

static void test_the_endless_and_the_unfindable_get_the_first_view(void)
{
    static const char *const texts[] = {"fractal=newton", "genre=buddhabrot",
                                        "fractal=custom formula=1e9"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autofree char *lost = g_strconcat(texts[i], " zoom=70 center-y=2 origin=1", NULL);
        g_autoptr(PhotorbitSettings) settings = whole(lost, 1.5), first = settings_of(texts[i]);
        g_assert_true(photorbit_settings_equal(settings, first));
    }
}

static gboolean is_empty(const char *text, const Picture *photo)
{
    g_autoptr(PhotorbitSettings) settings = settings_of(text);
    return photorbit_view_is_empty(settings, 1.5, photo, &photorbit_srgb, NULL);
}

static void test_a_view_is_empty_if_the_whole_has_more(void)
{
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE),
                       grey = plain_photo(60, 40, (float[]){0.5F, 0.5F, 0.5F, 1});
    g_assert_false(is_empty("", photo));
    // The first lies at a fixed point of its Julia set, where there is detail at any zoom.
    g_assert_false(is_empty("c-x=-1 c-y=0 origin=-0.6180339887 zoom=1e5", photo));
    g_assert_true(is_empty("c-x=0.4 c-y=0.6 origin=-0.6180339887 zoom=1e5", photo));
    g_assert_true(is_empty("trap-mode=first trap-width=0.3 center-x=9", photo));
    g_assert_true(is_empty("genre=fold center-x=50", photo));
    g_assert_true(is_empty("genre=buddhabrot center-x=50", photo));
    g_assert_false(is_empty("zoom=1e5", grey));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/overview/known-sets-fill-the-picture", test_known_sets_fill_the_picture);
    g_test_add_func("/overview/the-endless-and-the-unfindable-get-the-first-view",
                    test_the_endless_and_the_unfindable_get_the_first_view);
    g_test_add_func("/overview/a-view-is-empty-if-the-whole-has-more",
                    test_a_view_is_empty_if_the_whole_has_more);
    return run_tests_with_no_own_presets();
}
