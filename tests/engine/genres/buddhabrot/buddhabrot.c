// SPDX-License-Identifier: GPL-3.0-or-later
// The Buddhabrot against mathematics, and against the plain way to draw it.
#include <complex.h>
#include <math.h>

#include "engine/genres/buddhabrot/bulbs.h"
#include "tests/support/density.h"

#define UPRIGHT "genre=buddhabrot rotation=0 output-width=48 output-height=48 samples=12 "
#define LIMITS "red-limit=120 green-limit=40 blue-limit=10 "

enum { SIDE = 48, PARTS = 8 };

typedef struct {
    double complex center;
    double zoom;
    int limit, shortest;
    gboolean stays;
} Plain;

static double norm_of(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

static void add_orbit(Picture *counts, const Plain *plain, double complex c, int channel)
{
    int length = 0;
    for (double complex z = c * c + c; length <= plain->limit && norm_of(z) < 64; z = z * z + c)
        length++;
    if ((length > plain->limit) != plain->stays || length < plain->shortest)
        return;
    double complex z = c;
    for (int n = 0; n < MIN(length, plain->limit); n++) {
        z = z * z + c;
        double complex seen = (z - plain->center) * plain->zoom;
        if (fabs(creal(seen)) < 1 && fabs(cimag(seen)) < 1)
            pixel_at(counts, (int)((1 + creal(seen)) * PARTS / 2),
                     (int)((1 - cimag(seen)) * PARTS / 2))[channel]++;
    }
}

// Every c of a fine grid, with the counts scaled to a mean of 1.
static Picture *plainly_drawn(Plain plain, int channel)
{
    enum { ACROSS = 1400 };
    Picture *counts = plain_photo(PARTS, PARTS, (float[4]){0});
    for (int row = 0; row < ACROSS; row++) {
        for (int column = 0; column < ACROSS; column++) {
            double complex c = (column + 0.37 + I * (row + 0.71)) * 4 / ACROSS - 2 - 2 * I;
            if (norm_of(c) <= 4)
                add_orbit(counts, &plain, c, channel);
        }
    }
    float mean = (float)mean_in(counts, (PhotorbitArea){0, 0, PARTS, PARTS}, channel);
    for (int i = 0; i < PARTS * PARTS; i++)
        counts->pixels[4 * i + channel] /= mean;
    return counts;
}

static void assert_plain(const Picture *drawn, Plain plain, int channel)
{
    g_autoptr(Picture) expected = plainly_drawn(plain, channel);
    g_assert_cmpfloat(mismatch(drawn, expected, PARTS, channel), <, 0.04);
}

static void test_each_limit_gives_a_channel(void)
{
    g_autoptr(Picture) even = densities_of(NULL, UPRIGHT LIMITS "sampling=uniform");
    g_autoptr(Picture) sought = densities_of(NULL, UPRIGHT LIMITS "sampling=importance");
    for (int channel = 0; channel < 3; channel++) {
        assert_plain(even, (Plain){-0.45, 0.68, .limit = (int[]){120, 40, 10}[channel]}, channel);
        g_assert_cmpfloat(mismatch(sought, even, PARTS, channel), <, 0.04);
    }
    g_autoptr(Picture) blue = plainly_drawn((Plain){-0.45, 0.68, .limit = 10}, 0);
    g_assert_cmpfloat(mismatch(even, blue, PARTS, 0), >, 0.15);
}

static void test_limits_may_tie_and_come_in_any_order(void)
{
    g_autoptr(Picture) drawn =
        densities_of(NULL, UPRIGHT "red-limit=12 green-limit=90 blue-limit=12 shortest=7");
    for (int channel = 0; channel < 3; channel++)
        assert_plain(drawn, (Plain){-0.45, 0.68, .limit = channel == 1 ? 90 : 12, .shortest = 7},
                     channel);
}

static gboolean rim_stays(double complex center, double radius)
{
    for (int degrees = 0; degrees < 360; degrees += 2) {
        double complex c = center + radius * cexp(I * degrees * G_PI / 180), z = c;
        for (int n = 0; n < 5000; n++)
            if (norm_of(z = z * z + c) > 4)
                return FALSE;
    }
    return TRUE;
}

// The set has no holes, so it holds a disc if it holds the rim.
static void test_the_skipped_discs_fill_bulbs(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(photorbit_bulbs); i++) {
        double complex center = photorbit_bulbs[i].re + I * photorbit_bulbs[i].im;
        g_assert_true(rim_stays(center, photorbit_bulbs[i].radius));
        g_assert_false(rim_stays(center, 1.02 * photorbit_bulbs[i].radius));
    }
}

static void test_a_zoomed_view_is_unbiased(void)
{
    g_autoptr(Picture) drawn = densities_of(
        NULL, UPRIGHT "coloring=ink iterations=60 shortest=15 center-x=-0.1 center-y=0.85 zoom=5");
    assert_plain(drawn, (Plain){-0.1 + 0.85 * I, 5, .limit = 60, .shortest = 15}, 3);
}

static void test_orbits_that_stay(void)
{
    g_autoptr(Picture) drawn = densities_of(NULL, UPRIGHT LIMITS "orbits=staying");
    assert_plain(drawn, (Plain){-0.45, 0.68, .limit = 40, .stays = TRUE}, 1);
}

static void test_symmetric_about_the_real_axis(void)
{
    g_autoptr(Picture) drawn = densities_of(NULL, UPRIGHT "coloring=ink iterations=200");
    g_autoptr(Picture) flipped = render(drawn, "iterations=0 image-scale=1 flip-y=true");
    g_autoptr(Picture) mirrored = render(drawn, "iterations=0 image-scale=1 flip-x=true");
    g_assert_cmpfloat(mismatch(drawn, flipped, 24, 0), <, 0.03);
    g_assert_cmpfloat(mismatch(drawn, mirrored, 24, 0), >, 0.3);
}

static Picture *in_view(const char *view, const char *more)
{
    g_autoptr(Picture) photo = patterned_photo(8, 8, FALSE);
    g_autofree char *text =
        g_strjoin(" ", UPRIGHT LIMITS "iterations=100 samples=6", view, more, NULL);
    return densities_of(photo, text);
}

// An odd height puts a row of cells on the axis itself.
static void test_symmetry_changes_only_the_grain(void)
{
    static const struct {
        const char *view;
        int parts;
    } cases[] = {{"", 8},
                 {"rotation=-90 coloring=palette", 8},
                 {"rotation=180 zoom=3 center-x=-1.2", 4},
                 {"orbits=staying rotation=90 coloring=ink", 4}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Picture) plain = in_view(cases[i].view, ""),
                           mirrored = in_view(cases[i].view, "symmetry=true");
        g_assert_cmpfloat(mismatch(plain, mirrored, cases[i].parts, 0), >, 0);
        g_assert_cmpfloat(mismatch(plain, mirrored, cases[i].parts, 0), <, 0.04);
    }
    const char *odd = "output-width=633 output-height=633";
    g_autoptr(Picture) plain = in_view(odd, ""), mirrored = in_view(odd, "symmetry=true");
    PhotorbitArea axis = {0, 316, 633, 1};
    g_assert_cmpfloat_with_epsilon(mean_in(mirrored, axis, 0) / mean_in(plain, axis, 0), 1, 0.15);
}

static void test_symmetry_leaves_lopsided_views_alone(void)
{
    static const char *const views[] = {"center-y=0.1", "origin=0.1i", "rotation=45",
                                        "coloring=image"};
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        g_autoptr(Picture) plain = in_view(views[i], "samples=1"),
                           asked = in_view(views[i], "samples=1 symmetry=true");
        g_assert_cmpfloat(largest_difference(plain, asked), ==, 0);
    }
}

static double grain_of(const char *sampling)
{
    g_autoptr(GPtrArray) pair =
        g_ptr_array_new_with_free_func((GDestroyNotify)photorbit_photo_free);
    for (int seed = 0; seed < 2; seed++) {
        g_autofree char *text = g_strdup_printf(
            UPRIGHT
            "coloring=ink iterations=100 center-x=-0.1592 center-y=1.0317 zoom=300 samples=3 "
            "sampling=%s seed=%d",
            sampling, seed);
        g_ptr_array_add(pair, densities_of(NULL, text));
    }
    return mismatch(pair->pdata[0], pair->pdata[1], SIDE, 3);
}

// Both have the same number of steps to spend.
static void test_importance_makes_a_deep_view_converge(void)
{
    double sought = grain_of("importance");
    g_assert_cmpfloat(sought, <, 0.2);
    g_assert_cmpfloat(grain_of("uniform"), >, 5 * sought);
}

// An orbit that stays settles on the same side of the real axis as its c.
static void test_an_orbit_has_the_colour_of_its_c(void)
{
    g_autoptr(Picture) photo = plain_photo(64, 64, (float[4]){0, 0, 1, 1});
    for (int i = 0; i < 64 * 32; i++)
        memcpy(photo->pixels + 4 * i, (float[]){1, 0, 0, 1}, sizeof(float[4]));
    g_autoptr(Picture) drawn =
        densities_of(photo, UPRIGHT
                     "coloring=image image-scale=2 orbits=staying iterations=50 center-x=0 zoom=3");
    PhotorbitArea top = {0, 0, SIDE, SIDE / 4}, bottom = {0, SIDE * 3 / 4, SIDE, SIDE / 4};
    g_assert_cmpfloat(mean_in(drawn, top, 0), >, 3 * mean_in(drawn, top, 2));
    g_assert_cmpfloat(mean_in(drawn, bottom, 2), >, 3 * mean_in(drawn, bottom, 0));
}

static void test_a_view_that_no_orbit_crosses_is_empty(void)
{
    g_autoptr(Picture) drawn = densities_of(NULL, UPRIGHT "center-x=500 samples=1");
    g_assert_cmpfloat(mean_in(drawn, (PhotorbitArea){0, 0, SIDE, SIDE}, 3), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/buddhabrot/each-limit-gives-a-channel", test_each_limit_gives_a_channel);
    g_test_add_func("/buddhabrot/limits-may-tie-and-come-in-any-order",
                    test_limits_may_tie_and_come_in_any_order);
    g_test_add_func("/buddhabrot/the-skipped-discs-fill-bulbs", test_the_skipped_discs_fill_bulbs);
    g_test_add_func("/buddhabrot/a-zoomed-view-is-unbiased", test_a_zoomed_view_is_unbiased);
    g_test_add_func("/buddhabrot/orbits-that-stay", test_orbits_that_stay);
    g_test_add_func("/buddhabrot/symmetric-about-the-real-axis",
                    test_symmetric_about_the_real_axis);
    g_test_add_func("/buddhabrot/symmetry-changes-only-the-grain",
                    test_symmetry_changes_only_the_grain);
    g_test_add_func("/buddhabrot/symmetry-leaves-lopsided-views-alone",
                    test_symmetry_leaves_lopsided_views_alone);
    g_test_add_func("/buddhabrot/importance-makes-a-deep-view-converge",
                    test_importance_makes_a_deep_view_converge);
    g_test_add_func("/buddhabrot/an-orbit-has-the-colour-of-its-c",
                    test_an_orbit_has_the_colour_of_its_c);
    g_test_add_func("/buddhabrot/a-view-that-no-orbit-crosses-is-empty",
                    test_a_view_that_no_orbit_crosses_is_empty);
    return g_test_run();
}
