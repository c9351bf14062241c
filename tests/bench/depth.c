// SPDX-License-Identifier: GPL-3.0-or-later
// What shadows and a bevel cost.
#include <math.h>

#include "bench.h"

enum { WIDTH = 900, HEIGHT = 600, REPEATS = 5 };

static double lit_over_flat(GeglBuffer *photo, const char *scene, const char *quality)
{
    g_autofree char *with_depth = g_strconcat(quality, " shadow=0.7 bevel=0.8", NULL);
    double flat = INFINITY, lit = INFINITY;
    for (int i = 0; i < REPEATS; i++) {
        TIME(flat, run_operation((Request){photo, scene, quality, 0}));
        TIME(lit, run_operation((Request){photo, scene, with_depth, 0}));
    }
    return lit / flat;
}

void print_depth(void)
{
    static const char *const scenes[][3] = {
        {"Spiral", "preset=spiral", "coffee.png"},
        {"Vortex", "preset=vortex", "coffee.png"},
        {"Basilica", "preset=basilica", "coffee.png"},
        {"Elephants, in the Mandelbrot plane", "preset=elephants", "coffee.png"},
        {"Carousel, on a cut-out", "preset=carousel", "cutout.png"},
        {"Snowflake, a sixth power", "preset=snowflake", "coffee.png"},
        {"Necklace, by Newton's method", "preset=necklace", "coffee.png"},
        {"Doubloon, a typed formula", "preset=doubloon", "coffee.png"},
    };
    print_heading("time with a shadow and a bevel over that without | target | draft | good");
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++) {
        g_autoptr(GeglBuffer) photo = stretched_sample(scenes[i][2], WIDTH, HEIGHT, "R'G'B'A u8");
        g_print("| %s | 2 | %.2f | %.2f |\n", scenes[i][0],
                lit_over_flat(photo, scenes[i][1], "quality=draft"),
                lit_over_flat(photo, scenes[i][1], "quality=good"));
    }
}
