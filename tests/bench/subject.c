// SPDX-License-Identifier: GPL-3.0-or-later
#include "bench.h"

#include <math.h>
#include <time.h>

#include "engine/genres/trap/genre.h"
#include "engine/presets/preset.h"
#include "engine/subject/finder.h"
#include "tests/support/watch.h"

enum { PREVIEW_SIDE = 900, REPEATS = 5 };

// Of all threads together, which other programs' load hardly changes.
static double processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

// From the host's pixels to the finished preview of what the dialog opens on.
static Watch *start_preview(GeglBuffer *buffer)
{
    Watch *watch = watch_new(&(PhotorbitHost){.layer.pixels = buffer});
    const Picture *photo = watch->source->photo;
    int longer = MAX(photo->width, photo->height);
    g_autoptr(PhotorbitSettings) settings = photorbit_first_look(&photorbit_trap.table);
    settings->output_width = PREVIEW_SIDE * photo->width / longer;
    settings->output_height = PREVIEW_SIDE * photo->height / longer;
    watch_request(watch, settings);
    watch_await_settled(watch);
    return watch;
}

static void print_row(const char *title, const char *name, double megapixels, double aspect)
{
    int height = (int)sqrt(megapixels * 1e6 / aspect);
    g_autoptr(GeglBuffer) buffer =
        stretched_sample(name, (int)(height * aspect), height, "R'G'B'A u8");
    double start = INFINITY, finding = INFINITY;
    for (int i = 0; i < REPEATS; i++) {
        double began = processor_seconds();
        g_autoptr(Watch) watch = start_preview(buffer);
        double shown = processor_seconds();
        photorbit_find_subject(watch->source->photo, &watch->source->space);
        finding = fmin(finding, processor_seconds() - shown);
        start = fmin(start, shown - began);
    }
    g_print("| %s | %g | %.0f | %.0f | %.2f |\n", title, megapixels, 1e3 * finding, 1e3 * start,
            finding / start);
}

void print_subject(void)
{
    static const double megapixels[] = {1, 12, 50};
    print_heading("photo | megapixels | finding, ms | the preview's start, ms | ratio");
    for (size_t i = 0; i < G_N_ELEMENTS(megapixels); i++) {
        print_row("a portrait", "portrait.jpg", megapixels[i], 2.0 / 3);
        print_row("no face", "coffee.png", megapixels[i], 3.0 / 2);
    }
    g_print("\n");
}
