// SPDX-License-Identifier: GPL-3.0-or-later
// The background is what reaches the photo's rim. A place stands out if every path from there
// crosses a change of colour, which is the minimum barrier distance of Strand and others, found
// by raster scans as Zhang and others do; and the more so if its colour is rare along the rim.
#include "saliency.h"

#include <math.h>

enum { CELLS = 6000, SCANS = 4 };

// Lightness, red against green, yellow against blue, and opacity.
typedef float Color __attribute__((vector_size(16), aligned(4)));
typedef int Mask __attribute__((vector_size(16)));

// The extremes along the best path so far from the rim, for each channel.
typedef struct {
    Color low, high, barrier;
} Path;

static Color pick(Mask is_first, Color first, Color second)
{
    return (Color)(((Mask)first & is_first) | ((Mask)second & ~is_first));
}

static float squared_length(Color color)
{
    return color[0] * color[0] + color[1] * color[1] + color[2] * color[2];
}

static Color mean_color(const PhotorbitMiniature *miniature, int left, int top, int right,
                        int bottom)
{
    int sums[4] = {0};
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++)
            for (int channel = 0; channel < 4; channel++)
                sums[channel] += miniature->pixels[y * miniature->width + x][channel];
    float r = (float)sums[0], g = (float)sums[1], b = (float)sums[2];
    return (Color){0.3F * r + 0.59F * g + 0.11F * b, 1.2F * (r - g), 0.8F * ((r + g) / 2 - b),
                   (float)sums[3] / 255} /
           (float)((right - left) * (bottom - top));
}

static Color *colors_of(const PhotorbitMiniature *miniature, int width, int height)
{
    Color *colors = g_new0(Color, (gsize)width * height);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            colors[y * width + x] = mean_color(
                miniature, x * miniature->width / width, y * miniature->height / height,
                (x + 1) * miniature->width / width, (y + 1) * miniature->height / height);
    return colors;
}

static void extend(Path *path, const Path *from, Color color)
{
    Color low = pick(color < from->low, color, from->low),
          high = pick(color > from->high, color, from->high);
    Mask is_better = high - low < path->barrier;
    *path = (Path){pick(is_better, low, path->low), pick(is_better, high, path->high),
                   pick(is_better, high - low, path->barrier)};
}

// Next to transparency the photo ends too.
static gboolean is_rim(const Color *colors, int width, int height, int at)
{
    int x = at % width, y = at / width;
    if (x == 0 || y == 0 || x == width - 1 || y == height - 1)
        return TRUE;
    float least = fminf(fminf(colors[at - 1][3], colors[at + 1][3]),
                        fminf(colors[at - width][3], colors[at + width][3]));
    return least < 0.1F;
}

static Path *paths_of(const Color *colors, int width, int height)
{
    int count = width * height;
    Path *paths = g_new0(Path, count);
    for (int i = 0; i < count; i++)
        paths[i] = (Path){colors[i], colors[i],
                          (Color){0} + (is_rim(colors, width, height, i) ? 0 : INFINITY)};
    // Nothing betters the rim's own paths, so a step from one row's end to the next does no harm.
    for (int scan = 0; scan < SCANS; scan++) {
        int step = scan % 2 ? -1 : 1;
        for (int i = width; i < count - width; i++) {
            int at = step > 0 ? i : count - 1 - i;
            extend(&paths[at], &paths[at - step], colors[at]);
            extend(&paths[at], &paths[at - step * width], colors[at]);
        }
    }
    return paths;
}

// Evenly spread over the visible part of the rim.
static int sample_rim(const Color *colors, int width, int height, Color *samples, int room)
{
    g_autofree int *rim = g_new(int, (gsize)width *height);
    int length = 0;
    for (int i = 0; i < width * height; i++)
        if (colors[i][3] >= 0.1F && is_rim(colors, width, height, i))
            rim[length++] = i;
    int count = MIN(length, room);
    for (int i = 0; i < count; i++)
        samples[i] = colors[rim[i * length / count]];
    return count;
}

// A soft minimum of the distances, so that a subject which touches the rim still stands out.
static float rarity(Color color, const Color *samples, int count)
{
    float nearness = 0;
    for (int i = 0; i < count; i++)
        nearness += 1 / (squared_length(color - samples[i]) + 400);
    return count ? sqrtf(fmaxf((float)count / nearness - 400, 0)) : 0;
}

PhotorbitSaliency *photorbit_saliency_new(const PhotorbitMiniature *miniature)
{
    enum { RIM_SAMPLES = 97 };
    double scale = fmin(sqrt(CELLS / ((double)miniature->width * miniature->height)), 1);
    int width = (int)fmax(round(miniature->width * scale), 1),
        height = (int)fmax(round(miniature->height * scale), 1);
    g_autofree Color *colors = colors_of(miniature, width, height);
    g_autofree Path *paths = paths_of(colors, width, height);
    Color samples[RIM_SAMPLES];
    int sample_count = sample_rim(colors, width, height, samples, RIM_SAMPLES);

    PhotorbitSaliency *map = g_malloc(sizeof *map + sizeof(float) * width * height);
    map->width = width;
    map->height = height;
    for (int i = 0; i < width * height; i++)
        map->values[i] = sqrtf(sqrtf(squared_length(paths[i].barrier)) *
                               rarity(colors[i], samples, sample_count));
    return map;
}
