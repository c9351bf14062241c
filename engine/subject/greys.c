// SPDX-License-Identifier: GPL-3.0-or-later
#include "greys.h"

#include <math.h>
#include <string.h>

enum { LEVELS = 7, ONE = 1 << 16, PIECE = 256, WIDEST_STEP = 2 };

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

static inline guint16 mix(guint16 first, guint16 second, guint16 share)
{
    return (guint16)(first * 256 + (second - first) * share + 128) >> 8;
}

// A line of places in a level, in 65,536ths of a pixel from the middle of its first.
typedef struct {
    int x, y, step_x, step_y;
} Line;

// Interpolates, in three loops of which the compiler can vectorize two.
static void read_piece(const Level *level, Line line, int count, guint16 *greys)
{
    int last_x = (level->width - 1) * ONE, last_y = (level->height - 1) * ONE;
    guint16 columns[PIECE], rows[PIECE], rights[PIECE], lowers[PIECE], tops[PIECE], bottoms[PIECE];
    for (int i = 0; i < count; i++, line.x += line.step_x, line.y += line.step_y) {
        int x = MIN(MAX(line.x, 0), last_x), y = MIN(MAX(line.y, 0), last_y);
        columns[i] = x >> 16;
        rows[i] = y >> 16;
        rights[i] = x >> 8 & 255;
        lowers[i] = y >> 8 & 255;
    }
    for (int i = 0; i < count; i++) {
        const guint8 *above = row_of(level, rows[i]) + columns[i],
                     *below = above + level->width + 1;
        tops[i] = above[0] | above[1] << 8;
        bottoms[i] = below[0] | below[1] << 8;
    }
    for (int i = 0; i < count; i++)
        greys[i] = mix(mix(tops[i] & 255, tops[i] >> 8, rights[i]),
                       mix(bottoms[i] & 255, bottoms[i] >> 8, rights[i]), lowers[i]);
}

// A level line mixes two rows as they lie, and then picks from one.
static void read_level_piece(const Level *level, Line line, int count, guint16 *greys)
{
    int last_x = (level->width - 1) * ONE, y = CLAMP(line.y, 0, (level->height - 1) * ONE);
    int end_x = line.x + (count - 1) * line.step_x;
    int first = CLAMP(MIN(line.x, end_x), 0, last_x) >> 16,
        last = (CLAMP(MAX(line.x, end_x), 0, last_x) >> 16) + 1;
    const guint8 *above = row_of(level, y >> 16), *below = above + level->width + 1;
    guint8 mixed[WIDEST_STEP * PIECE + 2];
    for (int x = first; x <= last; x++)
        mixed[x - first] = mix(above[x], below[x], y >> 8 & 255);
    guint16 columns[PIECE], rights[PIECE], pairs[PIECE] = {0};
    for (int i = 0; i < count; i++, line.x += line.step_x) {
        int x = MIN(MAX(line.x, 0), last_x);
        columns[i] = (x >> 16) - first;
        rights[i] = x >> 8 & 255;
    }
    for (int i = 0; i < count; i++)
        memcpy(&pairs[i], mixed + columns[i], sizeof *pairs);
    for (int i = 0; i < count; i++)
        greys[i] = mix(GUINT16_FROM_LE(pairs[i]) & 255, GUINT16_FROM_LE(pairs[i]) >> 8, rights[i]);
}

static void read_row(const PhotorbitGreys *greys, const PhotorbitGrid *grid, int index, int y,
                     int count, guint16 *row)
{
    double unit = ONE >> index, down = y + 0.5 - grid->height / 2.0;
    for (int x = 0; x < count; x += PIECE) {
        double right = x + 0.5 - grid->width / 2.0;
        Line line = {
            (int)((grid->x + right * grid->across[0] + down * grid->down[0]) * unit) - ONE / 2,
            (int)((grid->y + right * grid->across[1] + down * grid->down[1]) * unit) - ONE / 2,
            (int)(grid->across[0] * unit), (int)(grid->across[1] * unit)};
        gboolean is_level = line.step_y == 0 && ABS(line.step_x) <= WIDEST_STEP * ONE;
        (is_level ? read_level_piece : read_piece)(&greys->levels[index], line,
                                                   MIN(count - x, PIECE), row + x);
    }
}

static void add_wide_row(const PhotorbitSums *sums, gsize start, const guint16 *row)
{
    guint32 sum = 0, sum_of_squares = 0;
    for (gsize at = start; at < start + sums->stride; at++, row++) {
        sums->greys[at] = sums->greys[at - sums->stride] + sum;
        sums->squares[at] = sums->squares[at - sums->stride] + sum_of_squares;
        sum += *row;
        sum_of_squares += *row * *row;
    }
}

// Spoils `row`.
static inline void add_narrow_row(const PhotorbitSums *sums, gsize spacing, gsize start,
                                  guint16 *row)
{
    gsize stride = sums->stride;
    guint16 sum = 0, *out = sums->low_bits + start;
    for (gsize x = 0; x < stride; x++) {
        guint16 grey = row[x];
        row[x] = sum;
        sum += grey;
    }
    for (gsize phase = 0; phase < spacing; phase++, out += stride / spacing)
        for (gsize x = 0; x < stride / spacing; x++)
            out[x] = (out - stride)[x] + row[x * spacing + phase];
}

PhotorbitSums photorbit_greys_sum(PhotorbitGreys *greys, const PhotorbitGrid *grid,
                                  const PhotorbitCascade *cascade, int spacing)
{
    int stride = (grid->width / spacing + 1) * spacing;
    gsize size = (gsize)stride * (grid->height + 1);
    if (size > greys->room) {
        g_free(greys->sums);
        greys->room = 2 * size;
        greys->sums = g_new0(guint32, 2 * greys->room);
    }
    PhotorbitSums sums = {spacing, stride, (guint16 *)greys->sums, greys->sums, greys->sums + size};
    memset(sums.greys, 0, stride * sizeof *sums.greys);
    memset(sums.squares, 0, stride * sizeof *sums.squares);
    g_autofree guint16 *row = g_new0(guint16, stride);
    int index = ilogb(hypot(grid->across[0], grid->across[1]));
    for (int y = 0; y < grid->height; y++) {
        read_row(greys, grid, CLAMP(index, 0, LEVELS - 1), y, stride, row);
        if (cascade->haar_stumps)
            add_wide_row(&sums, (y + 1) * (gsize)stride, row);
        else if (spacing == 2) // as a constant, which lets it be vectorized
            add_narrow_row(&sums, 2, (y + 1) * (gsize)stride, row);
        else
            add_narrow_row(&sums, spacing, (y + 1) * (gsize)stride, row);
    }
    return sums;
}
