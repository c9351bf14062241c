// SPDX-License-Identifier: GPL-3.0-or-later
// Lengths as people type them.
#include "engine/base/sizes.h"

static void test_lengths_become_pixels(void)
{
    static const struct {
        const char *text;
        double pixels;
    } lengths[] = {{"1200", 1200},  {" 1200 px ", 1200},    {"8in", 2032},
                   {"8,5\"", 2159}, {"8.5”", 2159},         {"2 Inches", 508},
                   {"30cm", 3000},  {"29,7\u00a0CM", 2970}, {"297 mm", 2970}};
    for (size_t i = 0; i < G_N_ELEMENTS(lengths); i++) {
        double pixels = 0;
        g_assert_true(photorbit_parse_side(lengths[i].text, 254, &pixels));
        g_assert_cmpfloat_with_epsilon(pixels, lengths[i].pixels, 1e-6);
    }
}

static void test_the_doubtful_is_refused(void)
{
    static const char *const texts[] = {"",     "cm",      "8.5",     "1,000",
                                        "8 ft", "30x20cm", "1,200mm", "1e999in"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_assert_false(photorbit_parse_side(texts[i], 300, &(double){0}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sizes/lengths-become-pixels", test_lengths_become_pixels);
    g_test_add_func("/sizes/the-doubtful-is-refused", test_the_doubtful_is_refused);
    return g_test_run();
}
