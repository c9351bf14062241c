// SPDX-License-Identifier: GPL-3.0-or-later
#include "hole.h"

#include <math.h>

enum { MOST_CELLS_ACROSS = 400, PLACES_ACROSS = 41 };

// A transparent patch must span this share of the photo, so that a speck is no hole.
#define SMALLEST_GAP 0.04

// Of a hole that is cut beside the subject, and in halves of the photo's shorter side.
#define LARGEST_CUT 0.45
#define SMALLEST_CUT 0.36
#define SMALLEST_ROUND_CUT 0.3
#define MARGIN 0.12

typedef struct {
    guint8 *is_clear; // and not yet part of a patch
    int width, height;
} Grid;

typedef struct {
    int left, top, right, bottom, cells;
} Patch;

static Grid grid_of(const PhotorbitPhoto *photo)
{
    Grid grid = {NULL, MIN(photo->width, MOST_CELLS_ACROSS), MIN(photo->height, MOST_CELLS_ACROSS)};
    grid.is_clear = g_new0(guint8, grid.width * grid.height);
    for (int y = 0; y < grid.height; y++) {
        int row = (int)((y + 0.5) * photo->height / grid.height);
        for (int x = 0; x < grid.width; x++) {
            float pixel[4];
            photorbit_photo_get(
                photo, row * photo->width + (int)((x + 0.5) * photo->width / grid.width), 1, pixel);
            grid.is_clear[y * grid.width + x] = pixel[3] < 0.5F;
        }
    }
    return grid;
}

// Takes the clear cells that hang together with the first out of the grid. `queue` has room for
// all.
static Patch flood(Grid grid, int first, int *queue)
{
    Patch patch = {grid.width, grid.height, 0, 0, 1};
    queue[0] = first;
    grid.is_clear[first] = FALSE;
    for (int done = 0; done < patch.cells; done++) {
        int at = queue[done], x = at % grid.width, y = at / grid.width;
        patch = (Patch){MIN(patch.left, x), MIN(patch.top, y), MAX(patch.right, x + 1),
                        MAX(patch.bottom, y + 1), patch.cells};
        const int beside[] = {x > 0 ? at - 1 : at, x + 1 < grid.width ? at + 1 : at,
                              y > 0 ? at - grid.width : at,
                              y + 1 < grid.height ? at + grid.width : at};
        for (size_t i = 0; i < G_N_ELEMENTS(beside); i++) {
            if (grid.is_clear[beside[i]])
                queue[patch.cells++] = beside[i];
            grid.is_clear[beside[i]] = FALSE;
        }
    }
    return patch;
}

// The copy that covers the largest transparent patch with photo all round it; of size 0 if none
// has.
static PhotorbitSubject find_gap(const PhotorbitPhoto *photo)
{
    Grid grid = grid_of(photo);
    g_autofree int *queue = g_new(int, grid.width *grid.height);
    Patch gap = {0};
    for (int cell = 0; cell < grid.width * grid.height; cell++) {
        if (!grid.is_clear[cell])
            continue;
        Patch patch = flood(grid, cell, queue);
        if (patch.cells > gap.cells && patch.left > 0 && patch.top > 0 &&
            patch.right < grid.width && patch.bottom < grid.height)
            gap = patch;
    }
    g_free(grid.is_clear);
    double width = grid.width, height = grid.height;
    // The gap may end up to half a cell beyond its last ones.
    double size = fmax((gap.right - gap.left + 1) / width, (gap.bottom - gap.top + 1) / height);
    return (PhotorbitSubject){(gap.left + gap.right) / (2 * width),
                              (gap.top + gap.bottom) / (2 * height),
                              gap.cells > 0 && size >= SMALLEST_GAP ? size : 0};
}

// The largest hole that leaves the subject whole, and of those the nearest to it and to the middle.
static PhotorbitSubject place_beside(PhotorbitSubject subject, const PhotorbitPhoto *photo,
                                     gboolean is_round)
{
    double side = MIN(photo->width, photo->height), across = photo->width / side,
           up = photo->height / side;
    double wide = is_round ? 1 : across, high = is_round ? 1 : up, best_score = -INFINITY;
    // A round hole shows one circle of the photo, which must hold both the subject and the hole.
    double least = is_round ? SMALLEST_ROUND_CUT : SMALLEST_CUT,
           most = is_round ? CLAMP(0.95 - subject.size, least, LARGEST_CUT) : LARGEST_CUT;
    PhotorbitSubject best = {0.5, 0.5, least};
    for (int place = 0; place < PLACES_ACROSS * PLACES_ACROSS; place++) {
        int column = place % PLACES_ACROSS, row = place / PLACES_ACROSS;
        double x = (column + 0.5) / PLACES_ACROSS, y = (row + 0.5) / PLACES_ACROSS;
        double room = fmin((2 * across * fmin(x, 1 - x) - MARGIN) / wide,
                           (2 * up * fmin(y, 1 - y) - MARGIN) / high);
        double away_x = 2 * across * fabs(x - subject.x), away_y = 2 * up * fabs(y - subject.y);
        double clear = is_round
                           ? hypot(away_x, away_y) - subject.size
                           : fmax((away_x - subject.size) / wide, (away_y - subject.size) / high);
        double size = fmin(fmin(room, clear), most);
        // Of equal places, the lower and the right one.
        double score = size - 0.1 * hypot(away_x, away_y) - 0.1 * hypot(x - 0.51, y - 0.52);
        if (room >= least && score > best_score) {
            best = (PhotorbitSubject){x, y, fmax(size, least)};
            best_score = score;
        }
    }
    return best;
}

gboolean photorbit_awaits_hole(const PhotorbitSettings *settings)
{
    const PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    return own->fractal == FRACTAL_DROSTE && own->hole_source == HOLE_AUTO;
}

void photorbit_settle_hole(PhotorbitSettings *settings, const PhotorbitPhoto *photo)
{
    PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    own->hole = find_gap(photo);
    own->hole_source = own->hole.size > 0 ? HOLE_TRANSPARENT : HOLE_MANUAL;
    if (own->hole_source == HOLE_MANUAL)
        own->hole = place_beside(settings->framing.subject, photo, own->hole_shape == HOLE_ROUND);
    photorbit_settings_clamp(settings);
}
