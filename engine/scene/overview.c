// SPDX-License-Identifier: GPL-3.0-or-later
#include "overview.h"

#include <math.h>

#include "editing.h"
#include "framing.h"
#include "renderer.h"

enum { SURVEY_PIXELS = 128 * 128, GLANCE_PIXELS = 56 * 56, FEWEST_FOUND = 12, REFINEMENTS = 2 };

#define MARGIN 1.12
#define STRAYS 0.002      // the share of a fractal that may lie beyond each side
#define EDGE 0.08F        // a difference between neighbours that the eye takes for one
#define LEAST_DETAIL 0.01 // the share of pixels at an edge, below which a picture is empty

typedef float Pixel[4];

// In pixels, with both ends.
typedef struct {
    int first, last;
} Span;

void photorbit_take_place(PhotorbitSettings *settings, const PhotorbitSettings *from)
{
    static const char *const names[] = {"center-x", "center-y", "zoom", "origin"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        photorbit_setting_copy(photorbit_setting_find(settings->table, names[i], NULL), from,
                               settings);
}

// Only if the genre has both the setting and the value.
static void prefer(PhotorbitSettings *settings, const char *name, const char *value)
{
    const PhotorbitSetting *setting = photorbit_setting_find(settings->table, name, NULL);
    if (setting)
        photorbit_setting_parse(setting, value, settings, NULL);
}

static void set_size(PhotorbitSettings *settings, double shape, int pixels)
{
    shape = CLAMP(shape, 0.02, 50);
    settings->output_width = (int)round(sqrt(pixels * shape));
    settings->output_height = (int)round(sqrt(pixels / shape));
}

static Pixel *render(const PhotorbitSettings *settings, const PhotorbitPhoto *photo,
                     const PhotorbitSpace *space, const PhotorbitProgress *progress)
{
    g_autofree Pixel *pixels = g_new(Pixel, settings->output_width * settings->output_height);
    return pixels && photorbit_render_alone(settings, photo, space, progress, pixels[0])
               ? g_steal_pointer(&pixels)
               : NULL;
}

// The fractal with none of its look: opaque where dots fall, or where orbits last.
static PhotorbitSettings *silhouette_of(const PhotorbitSettings *settings, double shape)
{
    PhotorbitSettings *plain = photorbit_settings_new(settings->table);
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (g_str_equal(setting->group, settings->table->rows->group) ||
            g_str_equal(setting->group, "View") ||
            g_str_equal(setting->group, PHOTORBIT_FORMULA_GROUP))
            photorbit_setting_copy(setting, settings, plain);
    set_size(plain, shape, SURVEY_PIXELS);
    plain->grade.background = (PhotorbitColor){{0}};
    if (photorbit_genre_of(plain)->accumulator) {
        prefer(plain, "coloring", "ink");
        prefer(plain, "samples", "2");
    } else {
        prefer(plain, "coloring", "iteration");
        prefer(plain, "trap-mode", "final");
        prefer(plain, "quality", "draft");
    }
    return plain;
}

static Span span_of(const int *counts, int length, int total)
{
    Span span = {0, length - 1};
    for (int passed = counts[0]; passed <= total * STRAYS;)
        passed += counts[++span.first];
    for (int passed = counts[length - 1]; passed <= total * STRAYS;)
        passed += counts[--span.last];
    return span;
}

static gboolean measure(const PhotorbitSettings *silhouette, Span *across, Span *down)
{
    int width = silhouette->output_width, height = silhouette->output_height, total = 0;
    g_autofree Pixel *pixels = render(silhouette, &photorbit_no_photo, &photorbit_srgb, NULL);
    g_autofree int *columns = g_new0(int, width), *rows = g_new0(int, height);
    for (int i = 0; pixels && i < width * height; i++) {
        int is_covered = pixels[i][3] > EDGE;
        columns[i % width] += is_covered;
        rows[i / width] += is_covered;
        total += is_covered;
    }
    if (total < FEWEST_FOUND)
        return FALSE;
    *across = span_of(columns, width, total);
    *down = span_of(rows, height, total);
    return TRUE;
}

// Dust is too fine to be seen until shorter orbits thicken it.
static gboolean find(PhotorbitSettings *silhouette, Span *across, Span *down)
{
    static const char *const steps[] = {"9", "6", "4", "3", "2"};
    if (photorbit_genre_of(silhouette)->accumulator)
        return measure(silhouette, across, down);
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        prefer(silhouette, "iterations", steps[i]);
        prefer(silhouette, "skip", steps[i]);
        if (measure(silhouette, across, down))
            return TRUE;
    }
    return FALSE;
}

// Fails if nothing is in view, or if it runs over a side.
static gboolean close_in(PhotorbitSettings *silhouette)
{
    int width = silhouette->output_width, height = silhouette->output_height;
    Span across, down;
    if (!find(silhouette, &across, &down) || across.first == 0 || down.first == 0 ||
        across.last == width - 1 || down.last == height - 1)
        return FALSE;
    double side = MIN(width, height);
    PhotorbitMotion motion = {
        .from = {(across.first + across.last + 1 - width) / side,
                 (height - 1 - down.first - down.last) / side},
        .scale = fmin(width / (across.last - across.first + 2.0),
                      height / (down.last - down.first + 2.0)) /
                 MARGIN,
    };
    photorbit_move(&photorbit_view_movable, silhouette, motion, width, height);
    return TRUE;
}

void photorbit_show_whole(PhotorbitSettings *settings, double shape)
{
    static const double far_zooms[] = {0.15, 0.02};
    g_autoptr(PhotorbitSettings) first = photorbit_settings_new(settings->table);
    photorbit_take_place(settings, first);
    // With no formula a genre has one shape, which its first view shows.
    if (!photorbit_genre_of(settings)->formulas)
        return;
    g_autoptr(PhotorbitSettings) silhouette = silhouette_of(settings, shape);
    for (size_t i = 0; i < G_N_ELEMENTS(far_zooms); i++) {
        photorbit_view_of(silhouette)->zoom = far_zooms[i];
        if (!close_in(silhouette))
            continue;
        for (int round = 0; round < REFINEMENTS; round++)
            close_in(silhouette);
        photorbit_take_place(settings, silhouette);
        return;
    }
}

// Roughly even to the eye.
static float difference(const Pixel a, const Pixel b)
{
    float largest = fabsf(a[3] - b[3]);
    for (int i = 0; i < 3; i++)
        largest = fmaxf(largest, fabsf(sqrtf(CLAMP(a[i], 0, 1)) - sqrtf(CLAMP(b[i], 0, 1))));
    return largest;
}

// The share of pixels at an edge; NaN if there is no picture.
static double detail_of(const PhotorbitSettings *small, const PhotorbitPhoto *photo,
                        const PhotorbitSpace *space, const PhotorbitProgress *progress)
{
    int width = small->output_width, count = width * small->output_height, edges = 0;
    g_autofree Pixel *pixels = render(small, photo, space, progress);
    for (int i = width; pixels && i < count; i++)
        edges += difference(pixels[i], pixels[i - width]) > EDGE ||
                 (i % width > 0 && difference(pixels[i], pixels[i - 1]) > EDGE);
    return pixels ? (double)edges / count : NAN;
}

gboolean photorbit_view_is_empty(const PhotorbitSettings *settings, double shape,
                                 const PhotorbitPhoto *photo, const PhotorbitSpace *space,
                                 const PhotorbitProgress *progress)
{
    if (photorbit_is_map(settings))
        return FALSE;
    g_autoptr(PhotorbitSettings) small = photorbit_settings_copy(settings);
    set_size(small, shape, GLANCE_PIXELS);
    photorbit_genre_of(small)->adapt(small, PHOTORBIT_FOR_THUMBNAIL);
    photorbit_genre_of(small)->adapt(small, PHOTORBIT_FOR_DRAFT);
    prefer(small, "edges", "0");
    if (!(detail_of(small, photo, space, progress) < LEAST_DETAIL))
        return FALSE;
    photorbit_show_whole(small, shape);
    return detail_of(small, photo, space, progress) > 2 * LEAST_DETAIL;
}
