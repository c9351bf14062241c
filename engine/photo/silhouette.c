// SPDX-License-Identifier: GPL-3.0-or-later
// The distance transform of Felzenszwalb and Huttenlocher. A translucent texel starts as far from
// the outline as its alpha says, which keeps steps out of slanting edges.
#include "silhouette.h"

#include <math.h>

enum { SMOOTHINGS = 8 };
#define FAR 1e6F // squared texels

typedef struct {
    float *values;
    int width, height;
} Grid;

typedef void LineFilter(float *line, int count);

// Each value becomes the least of all values plus their squared distance from it.
static void take_lower_envelope(float *line, int count)
{
    g_autofree float *heights = g_memdup2(line, sizeof(float) * count);
    g_autofree float *starts = g_new(float, count);
    g_autofree int *apexes = g_new0(int, count);
    int parabolas = 0;
    for (int x = 0; x < count; x++) {
        float start = -INFINITY;
        for (; parabolas > 0; parabolas--) {
            int apex = apexes[parabolas - 1];
            start = ((heights[x] - heights[apex]) / (float)(x - apex) + (float)(x + apex)) / 2;
            if (start > starts[parabolas - 1])
                break;
        }
        apexes[parabolas] = x;
        starts[parabolas++] = start;
    }
    for (int x = count - 1; x >= 0; x--) {
        while (parabolas > 1 && starts[parabolas - 1] > (float)x)
            parabolas--;
        float away = (float)(x - apexes[parabolas - 1]);
        line[x] = heights[apexes[parabolas - 1]] + away * away;
    }
}

// A bevel shows the slope of the distances, and so every facet.
static void smooth(float *line, int count)
{
    for (int round = 0; round < SMOOTHINGS; round++) {
        float before = line[0];
        for (int x = 1; x + 1 < count; x++) {
            float own = line[x];
            line[x] = (before + 2 * own + line[x + 1]) / 4;
            before = own;
        }
    }
}

static void filter_both_ways(Grid grid, LineFilter *filter)
{
    for (int y = 0; y < grid.height; y++)
        filter(grid.values + y * grid.width, grid.width);
    g_autofree float *column = g_new0(float, grid.height);
    for (int x = 0; x < grid.width; x++) {
        for (int y = 0; y < grid.height; y++)
            column[y] = grid.values[y * grid.width + x];
        filter(column, grid.height);
        for (int y = 0; y < grid.height; y++)
            grid.values[y * grid.width + x] = column[y];
    }
}

// The squared distance to where the cover is at least a half, as far as one texel tells.
static float first_guess(float cover)
{
    float away = fmaxf(0.5F - cover, 0);
    return cover > 0.02F ? away * away : FAR;
}

// From alphas to signed distances, of which a texel's side is `unit`.
static void measure(Grid grid, float unit)
{
    int count = grid.width * grid.height;
    g_autofree float *depths = g_new(float, count);
    for (int i = 0; i < count; i++) {
        depths[i] = first_guess(1 - grid.values[i]);
        grid.values[i] = first_guess(grid.values[i]);
    }
    filter_both_ways(grid, take_lower_envelope);
    filter_both_ways((Grid){depths, grid.width, grid.height}, take_lower_envelope);
    for (int i = 0; i < count; i++)
        grid.values[i] = (sqrtf(grid.values[i]) - sqrtf(depths[i])) * unit;
    filter_both_ways(grid, smooth);
}

void photorbit_measure_silhouette(PhotorbitPhoto *photo)
{
    PhotorbitLayout *layout = &photo->layout;
    int level = layout->distances_level, start = photorbit_end_of_pyramid(photo);
    Grid grid = {photo->pixels + (gsize)start * (layout->is_compact ? 2 : 4),
                 photorbit_level_side(photo->width, level),
                 photorbit_level_side(photo->height, level)};
    g_autofree float *row = g_new(float, 4 * grid.width);
    float least = 1;
    for (int y = 0; y < grid.height; y++) {
        photorbit_photo_get(photo, layout->level_start[level] + y * grid.width, grid.width, row);
        for (int x = 0; x < grid.width; x++) {
            grid.values[y * grid.width + x] = row[4 * x + 3];
            least = MIN(least, row[4 * x + 3]);
        }
    }
    layout->distances_start = least < 0.5F ? start : 0;
    if (layout->distances_start)
        measure(grid,
                (float)MAX(photo->width, photo->height) / (float)MAX(grid.width, grid.height));
}

static gboolean is_clear(const PhotorbitPhoto *photo, int x, int y)
{
    float pixel[4];
    photorbit_photo_get(photo, y * photo->width + x, 1, pixel);
    return pixel[3] < 0.5F;
}

gboolean photorbit_rim_has_gaps(const PhotorbitPhoto *photo)
{
    enum { PLACES_ON_A_SIDE = 64 };
    int clear = 0;
    for (int place = 0; place < PLACES_ON_A_SIDE; place++) {
        double share = (place + 0.5) / PLACES_ON_A_SIDE;
        int x = (int)(share * photo->width), y = (int)(share * photo->height);
        clear += is_clear(photo, x, 0) + is_clear(photo, x, photo->height - 1) +
                 is_clear(photo, 0, y) + is_clear(photo, photo->width - 1, y);
    }
    return clear >= PLACES_ON_A_SIDE;
}
