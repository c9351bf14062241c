// SPDX-License-Identifier: GPL-3.0-or-later
// Other programs at the same job.
#include <math.h>

#include "bench.h"

enum { LARGE = 2048, SMALL = 384, CHUNK = 512, REPEATS = 15 };
enum { JULIA = 1 }; // among gegl:fractal-trace's types

#define VIEW "c-x=-0.8 c-y=0.156 zoom=0.66667 interpolation=linear"

// The same view, trap, placement, filter and wrap. The star asks for all cores.
#define GMIC_TRAP                                                           \
    "*u=(x+0.5-w/2)*3/w;v=(h/2-y-0.5)*3/h;least=1e30;"                      \
    "for(n=0,n<=500,++n,r=u*u+v*v;r<least?(least=r;a=u;b=v);r>100?break();" \
    "t=u*u-v*v-0.8;v=2*u*v+0.156;u=t);I(w/2+a*w/1.2-0.5,h/2-b*h/1.2-0.5,0,1,3)"

// By its own clock, so that starting and reading the photo do not count. NaN if it is not there.
static double gmic_seconds(void)
{
    g_autofree char *script = g_strdup_printf(
        "input %d,%d,1,3 rand 0,255 began=$| fill \"%s\" echo_stdout {$|-$began} remove", LARGE,
        LARGE, GMIC_TRAP);
    g_autofree char *output = NULL;
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "OMP_NUM_THREADS", "2", TRUE);
    gboolean ran =
        g_spawn_sync(NULL, (char *[]){"gmic", "verbose", "-1", "run", script, NULL}, environment,
                     G_SPAWN_SEARCH_PATH, NULL, NULL, &output, NULL, NULL, NULL);
    return ran && g_ascii_strtod(output, NULL) > 0 ? g_ascii_strtod(output, NULL) : NAN;
}

static void run_fractal_trace(GeglBuffer *photo)
{
    g_autoptr(GeglNode) graph = gegl_node_new();
    GeglNode *trace = gegl_node_new_child(graph, "operation", "gegl:fractal-trace", "X1", -1.5,
                                          "X2", 1.5, "Y1", -1.5, "Y2", 1.5, "JX", -0.8, "JY", 0.156,
                                          "depth", 500, "bailout", 10.0, NULL);
    gegl_node_set(trace, "fractal", JULIA, NULL);
    gegl_node_link(
        gegl_node_new_child(graph, "operation", "gegl:buffer-source", "buffer", photo, NULL),
        trace);
    photorbit_photo_free(read_whole(trace));
}

void print_rivals(void)
{
    g_autoptr(GeglBuffer) large = stretched_sample("coffee.png", LARGE, LARGE, "R'G'B' u8");
    g_autoptr(GeglBuffer) small = stretched_sample("coffee.png", SMALL, SMALL, "R'G'B' u8");
    g_autoptr(GeglBuffer) deep = stretched_sample("coffee.png", LARGE, LARGE, "RGB float");
    double draft = INFINITY, deep_draft = INFINITY, good = INFINITY, traced = INFINITY;
    for (int i = 0; i < REPEATS; i++) {
        TIME(draft, run_operation((Request){large, VIEW, "quality=draft", CHUNK}));
        TIME(deep_draft, run_operation((Request){deep, VIEW, "quality=draft", CHUNK}));
        TIME(good, run_operation((Request){small, VIEW, "trap-mode=final", 0}));
    }
    double gmic = gmic_seconds();
    TIME(traced, run_fractal_trace(small));
    print_heading("Photorbit against | target | times as fast | its seconds | ours");
    g_print("| G'MIC's `fill`; draft, closest point, %d x %d | 100 | %.0f | %.1f | %.3f |\n", LARGE,
            LARGE, gmic / draft, gmic, draft);
    g_print("| the same, with a photo of floats | 100 | %.0f | %.1f | %.3f |\n", gmic / deep_draft,
            gmic, deep_draft);
    g_print("| `gegl:fractal-trace`; good, orbit's end, %d x %d | 100 | %.0f | %.1f | %.3f |\n",
            SMALL, SMALL, traced / good, traced, good);
}
