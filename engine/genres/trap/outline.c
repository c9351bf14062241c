// SPDX-License-Identifier: GPL-3.0-or-later
// Marching squares over the shape's own gauge, so that a new shape needs no drawing of its own.
#include "outline.h"

#include <math.h>

#include "engine/genres/trap/plan/settings.h"
#include "engine/settings/relevance.h"
#include "kernels.h"

enum { CELL = 4 }; // pixels

static void widen(PhotorbitDoubleGeometry *geometry, int shape)
{
    double thinnest = CELL * hypot(geometry->view.re, geometry->view.im) *
                      hypot(geometry->trap.re, geometry->trap.im);
    geometry->trap_width = fmax(geometry->trap_width, thinnest);
    if (shape == SHAPE_POINT)
        geometry->trap_edge = geometry->trap_width * geometry->trap_width;
}

// `gauges` go clockwise from the cell's top left corner.
static void cross_cell(GArray *segments, int column, int row, const double gauges[4])
{
    static const int right[] = {0, 1, 1, 0}, down[] = {0, 0, 1, 1};
    PhotorbitSegment segment;
    int crossings = 0;
    for (int corner = 0; corner < 4; corner++) {
        int next = (corner + 1) % 4;
        double way = gauges[corner] / (gauges[corner] - gauges[next]);
        if ((gauges[corner] <= 0) == (gauges[next] <= 0) || !isfinite(way))
            continue;
        segment.ends[crossings % 2].x =
            CELL * (column + right[corner] + way * (right[next] - right[corner]));
        segment.ends[crossings % 2].y =
            CELL * (row + down[corner] + way * (down[next] - down[corner]));
        if (++crossings % 2 == 0)
            g_array_append_val(segments, segment);
    }
}

// One sample at the top left corner of each cell. NULL for settings that give no picture.
static PhotorbitScene *grid_for(const PhotorbitSettings *settings, int photo_width,
                                int photo_height, PhotorbitArea area)
{
    g_autoptr(PhotorbitSettings) shaped = photorbit_settings_copy(settings);
    // A mode with no shape still carries the photo along with the trap.
    if (!photorbit_matters("trap-shape", shaped))
        photorbit_trap_settings(shaped)->trap_shape = SHAPE_IMAGE;
    PhotorbitScene *grid =
        photorbit_scene_new(shaped, photo_width, photo_height, &photorbit_srgb, NULL);
    if (!grid)
        return NULL;
    PhotorbitTrapScene *own = photorbit_trap_scene(grid);
    widen(&own->uniforms.double_geometry, own->uniforms.choices.shape);
    own->needs_double = TRUE;
    photorbit_trap_coarsen(grid, area.x - CELL / 2, area.y - CELL / 2, CELL);
    return grid;
}

GArray *photorbit_trap_outline(const PhotorbitSettings *settings, int photo_width, int photo_height,
                               PhotorbitArea area)
{
    GArray *segments = g_array_new(FALSE, FALSE, sizeof(PhotorbitSegment));
    g_autoptr(PhotorbitScene) grid = grid_for(settings, photo_width, photo_height, area);
    if (!grid)
        return segments;
    int columns = area.width / CELL + 2, rows = area.height / CELL + 2;
    g_autofree double *gauges = g_new0(double, (gsize)columns *(gsize)rows);
    photorbit_kernels_for(grid)->measure(grid, (PhotorbitArea){0, 0, columns, rows}, gauges);

    for (int row = 0; row + 1 < rows; row++) {
        const double *above = gauges + row * columns, *below = above + columns;
        for (int column = 0; column + 1 < columns; column++)
            cross_cell(
                segments, column, row,
                (double[]){above[column], above[column + 1], below[column + 1], below[column]});
    }
    return segments;
}
