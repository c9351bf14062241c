// SPDX-License-Identifier: GPL-3.0-or-later
#include "greys.h"

#include <math.h>
#include <string.h>

enum { LEVELS = 7, ONE = 1 << 16 };

// Each row ends with its last pixel again, and so do the rows, for interpolation.
typedef struct {
    int width, height;
    guint8 *pixels;
} Level;

struct PhotorbitGreys {
    Level levels[LEVELS]; // each half as wide as the last
    guint32 *sums;
    gsize room;
};

static Level level_new(int width, int height)
{
    return (Level){width, height, g_malloc_n(width + 1, height + 1)};
}

static guint8 *row_of(const Level *level, int y)
{
    return level->pixels + (gsize)y * (level->width + 1);
}

static void repeat_edges(const Level *level)
{
    for (int y = 0; y < level->height; y++)
        row_of(level, y)[level->width] = row_of(level, y)[level->width - 1];
    memcpy(row_of(level, level->height), row_of(level, level->height - 1), level->width + 1);
}

static Level halve(const Level *level)
{
    Level half = level_new((level->width + 1) / 2, (level->height + 1) / 2);
    for (int y = 0; y < half.height; y++) {
        const guint8 *above = row_of(level, 2 * y), *below = row_of(level, 2 * y + 1);
        guint8 *row = row_of(&half, y);
        for (int x = 0; x < half.width; x++, above += 2, below += 2)
            row[x] = (above[0] + above[1] + below[0] + below[1] + 2) / 4;
    }
    repeat_edges(&half);
    return half;
}

PhotorbitGreys *photorbit_greys_new(const PhotorbitMiniature *miniature)
{
    PhotorbitGreys *greys = g_new0(PhotorbitGreys, 1);
    Level first = level_new(miniature->width, miniature->height);
    for (int y = 0; y < first.height; y++) {
        guint8 *row = row_of(&first, y);
        // Rec. 601's luma, which the cascades were trained on.
        for (int x = 0; x < first.width; x++) {
            const guint8 *pixel = miniature->pixels[y * first.width + x];
            row[x] = (77 * pixel[0] + 150 * pixel[1] + 29 * pixel[2] + 128) >> 8;
        }
    }
    repeat_edges(&first);
    greys->levels[0] = first;
    for (int i = 1; i < LEVELS; i++)
        greys->levels[i] = halve(&greys->levels[i - 1]);
    return greys;
}

void photorbit_greys_free(PhotorbitGreys *greys)
{
    for (int i = 0; i < LEVELS; i++)
        g_free(greys->levels[i].pixels);
    g_free(greys->sums);
    g_free(greys);
}

// The place is in 65,536ths of a pixel, from the middle of the first.
static inline guint32 grey_at(Level level, int x, int y)
{
    x = CLAMP(x, 0, (level.width - 1) * ONE);
    y = CLAMP(y, 0, (level.height - 1) * ONE);
    const guint8 *above = row_of(&level, y >> 16) + (x >> 16), *below = above + level.width + 1;
    int right = x >> 8 & 255, lower = y >> 8 & 255;
    int top = above[0] * 256 + (above[1] - above[0]) * right,
        bottom = below[0] * 256 + (below[1] - below[0]) * right;
    return (top * 256 + (bottom - top) * lower + ONE / 2) >> 16;
}

static void sum_row(const PhotorbitGreys *greys, const PhotorbitGrid *grid, int index, int y,
                    const PhotorbitSums *sums)
{
    Level level = greys->levels[index];
    double unit = ONE >> index, left = 0.5 - grid->width / 2.0, down = y + 0.5 - grid->height / 2.0;
    int at_x = (int)((grid->x + left * grid->across[0] + down * grid->down[0]) * unit) - ONE / 2,
        at_y = (int)((grid->y + left * grid->across[1] + down * grid->down[1]) * unit) - ONE / 2;
    int step_x = (int)lround(grid->across[0] * unit), step_y = (int)lround(grid->across[1] * unit);
    gsize stride = sums->stride, start = (y + 1) * stride;
    guint32 sum = 0, sum_of_squares = 0;
    for (gsize i = start; i < start + stride; i++, at_x += step_x, at_y += step_y) {
        guint32 grey = grey_at(level, at_x, at_y);
        sums->greys[i] = sums->greys[i - stride] + sum;
        sum += grey;
        if (sums->squares) {
            sums->squares[i] = sums->squares[i - stride] + sum_of_squares;
            sum_of_squares += grey * grey;
        }
    }
}

PhotorbitSums photorbit_greys_sum(PhotorbitGreys *greys, const PhotorbitGrid *grid,
                                  gboolean with_squares)
{
    int stride = grid->width + 1;
    gsize size = (gsize)stride * (grid->height + 1);
    if (2 * size > greys->room) {
        g_free(greys->sums);
        greys->room = 4 * size;
        greys->sums = g_new(guint32, greys->room);
    }
    PhotorbitSums sums = {stride, greys->sums, with_squares ? greys->sums + size : NULL};
    memset(greys->sums, 0, stride * sizeof *greys->sums);
    memset(greys->sums + size, 0, stride * sizeof *greys->sums);
    int index = ilogb(hypot(grid->across[0], grid->across[1]));
    for (int y = 0; y < grid->height; y++)
        sum_row(greys, grid, CLAMP(index, 0, LEVELS - 1), y, &sums);
    return sums;
}
