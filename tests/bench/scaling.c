// SPDX-License-Identifier: GPL-3.0-or-later
// How the operation takes to threads, chunks and large pictures.
#include <math.h>

#include "bench.h"

enum { REPEATS = 5, CHUNK = 128, LARGE_CHUNK = 512 };

#define SIZE "output-width=1200 output-height=800"

static void run_on(int threads, Request request)
{
    g_object_set(gegl_config(), "threads", threads, NULL);
    run_operation(request);
}

static void print_sharing_of(const Scene *scene)
{
    g_autoptr(GeglBuffer) photo = load_sample(scene->photo);
    double one = INFINITY, two = INFINITY, chunked = INFINITY;
    for (int i = 0; i < REPEATS; i++) {
        TIME(one, run_on(1, (Request){photo, scene->settings, SIZE, 0}));
        TIME(two, run_on(2, (Request){photo, scene->settings, SIZE, 0}));
        TIME(chunked, run_on(2, (Request){photo, scene->settings, SIZE, CHUNK}));
    }
    g_print("| %s | %.2f | %.2f |\n", scene->name, one / two, chunked / two);
}

void print_sharing(void)
{
    print_heading("good, 1200 x 800 | two threads' speed over one's | time in 128 x 128 chunks "
                  "over one request's");
    for (const Scene *scene = varied_scenes; scene->name; scene++)
        print_sharing_of(scene);
    print_sharing_of(
        &(Scene){"costly left half", "cat.png", "fractal=mandelbrot center-x=0.4 zoom=1.3"});
    print_sharing_of(
        &(Scene){"costly lower half", "cat.png", "fractal=mandelbrot center-x=-0.3 center-y=0.9"});
    g_print("| target | 1.8 | 1.2 |\n");
}

static void view_anew(Graph *graph, int level, float *pixels)
{
    GeglRectangle all = gegl_node_get_bounding_box(graph->trap);
    PhotorbitBlocks chunks = {
        {0, 0, all.width >> level, all.height >> level}, LARGE_CHUNK, LARGE_CHUNK};
    gegl_node_set(graph->trap, "zoom", 1.0, NULL);
    for (int index = 0; index < photorbit_blocks_count(chunks); index++) {
        PhotorbitArea chunk = photorbit_blocks_get(chunks, index);
        gegl_node_blit(graph->trap, 1.0 / (1 << level),
                       GEGL_RECTANGLE(chunk.x, chunk.y, chunk.width, chunk.height),
                       babl_format("RaGaBaA float"), pixels, GEGL_AUTO_ROWSTRIDE,
                       GEGL_BLIT_DEFAULT);
    }
}

void print_levels(void)
{
    enum { LEVELS = 4 };
    g_autoptr(GeglBuffer) photo = stretched_sample("coffee.png", 4200, 2800, "R'G'B' u8");
    g_autofree float *pixels = g_new(float, 4 * LARGE_CHUNK * LARGE_CHUNK);
    g_auto(Graph) graph = graph_new(NULL, "");
    gegl_node_set(graph.source, "buffer", photo, NULL);
    g_object_set(gegl_config(), "mipmap-rendering", TRUE, NULL);
    double best[LEVELS] = {INFINITY, INFINITY, INFINITY, INFINITY};
    for (int turn = 0; turn < 2 * LEVELS; turn++)
        TIME(best[turn % LEVELS], view_anew(&graph, turn % LEVELS, pixels));
    g_object_set(gegl_config(), "mipmap-rendering", FALSE, NULL);
    print_heading("12 megapixels after a change, shown at | time over the full size's | seconds");
    for (int level = 0; level < LEVELS; level++)
        g_print("| 1/%d | %.2f | %.2f |\n", 1 << level, best[level] / best[0], best[level]);
}

// From Linux's account of this process.
static double bytes_in(const char *field)
{
    g_autofree char *status = NULL;
    g_file_get_contents("/proc/self/status", &status, NULL, NULL);
    const char *line = status ? strstr(status, field) : NULL;
    return line ? 1024 * g_ascii_strtod(line + strlen(field), NULL) : NAN;
}

static double peak_bytes(Request request)
{
    g_file_set_contents_full("/proc/self/clear_refs", "5", 1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
    double before = bytes_in("VmRSS:");
    run_operation(request);
    return bytes_in("VmHWM:") - before;
}

void print_memory(void)
{
    enum { WIDTH = 6000, HEIGHT = 4000 };
    static const struct {
        const char *name, *format, *settings;
        int target;
    } photos[] = {{"8 bits", "R'G'B'A u8", "", 12},
                  {"16 bits", "R'G'B'A u16", "", 24},
                  {"8 bits, `edges=1`", "R'G'B'A u8", "edges=1", 12},
                  {"8 bits, `edges=3`", "R'G'B'A u8", "edges=3", 12}};
    print_heading("bytes for each of a photo's 24 megapixels | target | 1-megapixel picture | "
                  "48-megapixel picture");
    for (size_t i = 0; i < G_N_ELEMENTS(photos); i++) {
        g_autoptr(GeglBuffer) photo =
            stretched_sample("coffee.png", WIDTH, HEIGHT, photos[i].format);
        double small = peak_bytes((Request){photo, photos[i].settings, SIZE, LARGE_CHUNK});
        double large =
            peak_bytes((Request){photo, photos[i].settings,
                                 "output-width=8000 output-height=6000 iterations=1", LARGE_CHUNK});
        g_print("| %s | %d | %.1f | %.1f |\n", photos[i].name, photos[i].target,
                small / WIDTH / HEIGHT, large / WIDTH / HEIGHT);
    }
}

void print_sizes(void)
{
    g_autoptr(GeglBuffer) small = stretched_sample("coffee.png", 3873, 2582, "R'G'B' u8");
    g_autoptr(GeglBuffer) large = stretched_sample("coffee.png", 12247, 8165, "R'G'B' u8");
    print_heading("photo and picture of 100 and of 10 megapixels | target | time a pixel, large "
                  "over small | seconds for the large");
    // So many iterations need double precision at either size.
    static const char *const rows[] = {"quality=draft", "quality=good",
                                       "quality=draft iterations=1001"};
    for (size_t row = 0; row < G_N_ELEMENTS(rows); row++) {
        double ten = INFINITY, hundred = INFINITY;
        for (int i = 0; i < 2; i++) {
            TIME(ten, run_operation((Request){small, "", rows[row], LARGE_CHUNK}));
            TIME(hundred, run_operation((Request){large, "", rows[row], LARGE_CHUNK}));
        }
        g_print("| `%s` | 1.15 | %.2f | %.1f |\n", rows[row], hundred / ten / 10, hundred);
    }
}
