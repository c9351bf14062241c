// SPDX-License-Identifier: GPL-3.0-or-later
// Which layer a picture was made of.
#include <glib.h>
#include <string.h>

#include "engine/api/photorbit.h"

// Each layer is the list of its traits that are as remembered.
static int has(int layer, const char *trait, void *layers)
{
    return strstr(((const char **)layers)[layer], trait) != NULL;
}

static void test_an_id_comes_before_pixels(void)
{
    static const struct {
        const char *layers[3];
        int by_reused_ids, by_unique_ids;
    } cases[] = {
        {{"size pixels", "id name", ""}, 1, 1},
        {{"size pixels", "", "id size"}, 2, 2},
        {{"id", "size pixels", "size pixels"}, 1, 0},
        {{"name size", "name pixels", "id"}, -1, 2},
        {{"", "", ""}, -1, -1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        void *layers = (void *)cases[i].layers;
        g_assert_cmpint(photorbit_find_original(3, FALSE, has, layers), ==, cases[i].by_reused_ids);
        g_assert_cmpint(photorbit_find_original(3, TRUE, has, layers), ==, cases[i].by_unique_ids);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/original/an-id-comes-before-pixels", test_an_id_comes_before_pixels);
    return g_test_run();
}
