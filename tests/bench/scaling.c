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

static void print_memory(void)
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
        double large = peak_bytes((Request){photo, photos[i].settings,
                                            "output-width=8000 output-height=6000", LARGE_CHUNK});
        g_print("| %s | %d | %.1f | %.1f |\n", photos[i].name, photos[i].target,
                small / WIDTH / HEIGHT, large / WIDTH / HEIGHT);
    }
}

void print_sizes(void)
{
    print_memory();
    g_autoptr(GeglBuffer) small = stretched_sample("coffee.png", 3873, 2582, "R'G'B' u8");
    g_autoptr(GeglBuffer) large = stretched_sample("coffee.png", 12247, 8165, "R'G'B' u8");
    print_heading("photo and picture of 100 and of 10 megapixels | target | time a pixel, large "
                  "over small | seconds for the large");
    for (const char *const *quality = (const char *[]){"quality=draft", "quality=good", NULL};
         *quality; quality++) {
        double ten = INFINITY, hundred = INFINITY;
        for (int i = 0; i < 2; i++) {
            TIME(ten, run_operation((Request){small, "", *quality, LARGE_CHUNK}));
            TIME(hundred, run_operation((Request){large, "", *quality, LARGE_CHUNK}));
        }
        g_print("| `%s` | 1.3 | %.2f | %.1f |\n", *quality, hundred / ten / 10, hundred);
    }
}
