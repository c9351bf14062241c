// SPDX-License-Identifier: GPL-3.0-or-later
#include "cut-out.h"

#include <math.h>

// A piece with less than this share of the largest one's pixels is a speck.
#define SPECK 0.02
// A cut-out leaves this much of the photo's rim clear, though a bust may fill the rest.
#define LEAST_CLEAR_RIM 0.4
// A shape that fills this much of its bounds is a rectangle, if perhaps with round corners.
#define RECTANGULAR 0.93

enum { CLEAR, SOLID, VISITED };

typedef struct {
    double x, y;
} Point;

// The first solid pixel of a row and the one after its last; 0 and 0 if it has none.
typedef struct {
    int start, end;
} Extent;

// Solid is a quarter of the greatest alpha, so that hair counts and a faint shadow does not. NULL
// if all pixels are alike in that.
static guint8 *mask_of(const PhotorbitMiniature *miniature)
{
    int count = miniature->width * miniature->height, least = 255, most = 0;
    for (int i = 0; i < count; i++) {
        least = MIN(least, miniature->pixels[i][3]);
        most = MAX(most, miniature->pixels[i][3]);
    }
    if (most == 0 || least > most / 4)
        return NULL;
    guint8 *mask = g_malloc0(count);
    for (int i = 0; i < count; i++)
        mask[i] = miniature->pixels[i][3] > most / 4 ? SOLID : CLEAR;
    return mask;
}

// Lists the solid pixels that hang together with `first`, and returns how many.
static int gather_piece(guint8 *mask, int width, int height, int first, int *piece)
{
    int count = 0;
    piece[count++] = first;
    mask[first] = VISITED;
    for (int i = 0; i < count; i++) {
        int x = piece[i] % width, y = piece[i] / width;
        for (int row = MAX(y - 1, 0); row <= MIN(y + 1, height - 1); row++) {
            for (int at = row * width + MAX(x - 1, 0); at <= row * width + MIN(x + 1, width - 1);
                 at++) {
                if (mask[at] == SOLID) {
                    mask[at] = VISITED;
                    piece[count++] = at;
                }
            }
        }
    }
    return count;
}

static void clear_specks(guint8 *mask, int width, int height)
{
    g_autofree int *pixels = g_new0(int, (gsize)width *height);
    g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(int));
    int listed = 0, largest = 0;
    for (int i = 0; i < width * height; i++) {
        if (mask[i] != SOLID)
            continue;
        int size = gather_piece(mask, width, height, i, pixels + listed);
        g_array_append_val(sizes, size);
        listed += size;
        largest = MAX(largest, size);
    }
    const int *piece = pixels;
    for (guint i = 0; i < sizes->len; i++) {
        int size = g_array_index(sizes, int, i);
        for (int j = 0; j < size && size < SPECK * largest; j++)
            mask[piece[j]] = CLEAR;
        piece += size;
    }
}

static double clear_share_of_rim(const guint8 *mask, int width, int height)
{
    int clear = 0;
    for (int x = 0; x < width; x++)
        clear += (mask[x] == CLEAR) + (mask[(height - 1) * width + x] == CLEAR);
    for (gsize y = 0; y < (gsize)height; y++)
        clear += (mask[y * width] == CLEAR) + (mask[y * width + width - 1] == CLEAR);
    return clear / (2.0 * (width + height));
}

static Extent extent_of(const guint8 *row, int width)
{
    Extent extent = {0, width};
    while (extent.end > 0 && row[extent.end - 1] == CLEAR)
        extent.end--;
    while (extent.start < extent.end && row[extent.start] == CLEAR)
        extent.start++;
    return extent;
}

// A rectangle that takes up half of the photo, or reaches across it, is a photo with a border.
static gboolean is_bordered(const Extent *rows, int width, int height)
{
    int left = width, right = 0, top = height, bottom = 0, area = 0;
    for (int y = 0; y < height; y++) {
        if (rows[y].end == 0)
            continue;
        left = MIN(left, rows[y].start);
        right = MAX(right, rows[y].end);
        top = MIN(top, y);
        bottom = y + 1;
        area += rows[y].end - rows[y].start;
    }
    int across = right - left, down = bottom - top;
    return area >= RECTANGULAR * across * down &&
           (2 * area >= width * height || across == width || down == height);
}

static gboolean holds(PhotorbitCircle circle, Point point)
{
    return hypot(point.x - circle.x, point.y - circle.y) <= circle.diameter / 2 + 1e-6;
}

static PhotorbitCircle circle_across(Point a, Point b)
{
    return (PhotorbitCircle){(a.x + b.x) / 2, (a.y + b.y) / 2, hypot(a.x - b.x, a.y - b.y)};
}

static PhotorbitCircle circle_through(Point a, Point b, Point c)
{
    Point u = {b.x - a.x, b.y - a.y}, v = {c.x - a.x, c.y - a.y};
    double uu = u.x * u.x + u.y * u.y, vv = v.x * v.x + v.y * v.y;
    double twice_cross = 2 * (u.x * v.y - u.y * v.x);
    Point centre = {(v.y * uu - u.y * vv) / twice_cross, (u.x * vv - v.x * uu) / twice_cross};
    return (PhotorbitCircle){a.x + centre.x, a.y + centre.y, 2 * hypot(centre.x, centre.y)};
}

// Welzl's method: a point outside the circle of those before it lies on the next circle.
static PhotorbitCircle smallest_circle(const Point *points, int count)
{
    PhotorbitCircle circle = {.diameter = -1};
    for (int i = 0; i < count; i++) {
        if (holds(circle, points[i]))
            continue;
        circle = circle_across(points[i], points[i]);
        for (int j = 0; j < i; j++) {
            if (holds(circle, points[j]))
                continue;
            circle = circle_across(points[i], points[j]);
            for (int k = 0; k < j; k++)
                if (!holds(circle, points[k]))
                    circle = circle_through(points[i], points[j], points[k]);
        }
    }
    return circle;
}

static PhotorbitCircle circle_round(const Extent *rows, int height)
{
    g_autofree Point *corners = g_new0(Point, 4 * (gsize)MAX(height, 0));
    int count = 0;
    // Shuffled as they are added, since the method is slow on points in order.
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int y = 0; y < height; y++) {
        for (int corner = 0; corner < 4 && rows[y].end > 0; corner++, count++) {
            int at = g_rand_int_range(random, 0, count + 1);
            corners[count] = corners[at];
            corners[at] = (Point){corner & 1 ? rows[y].end : rows[y].start, y + (corner >> 1)};
        }
    }
    return smallest_circle(corners, count);
}

gboolean photorbit_find_cut_out(const PhotorbitMiniature *miniature, PhotorbitCircle *circle)
{
    int width = miniature->width, height = miniature->height;
    g_autofree guint8 *mask = mask_of(miniature);
    if (!mask)
        return FALSE;
    clear_specks(mask, width, height);
    g_autofree Extent *rows = g_new(Extent, height);
    for (int y = 0; y < height; y++)
        rows[y] = extent_of(mask + (gsize)y * width, width);
    if (clear_share_of_rim(mask, width, height) < LEAST_CLEAR_RIM ||
        is_bordered(rows, width, height))
        return FALSE;
    *circle = circle_round(rows, height);
    return TRUE;
}
