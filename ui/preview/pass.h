// SPDX-License-Identifier: GPL-3.0-or-later
// Rendering the preview once, at one resolution, on all cores.
#ifndef PHOTORBIT_PASS_H
#define PHOTORBIT_PASS_H

#include <cairo.h>

#include "engine/scene/renderer.h"
#include "source.h"

// What a pass worked out for each of its blocks, for later passes to use. Starts zeroed.
typedef struct {
    PhotorbitScene *scene; // a copy
    PhotorbitArea area;
    gsize block_size;
    guint8 *blocks;
    gboolean *is_filled;
    int missing; // how many are not; atomic
} PhotorbitMemo;

void photorbit_memo_reset(PhotorbitMemo *memo, const PhotorbitScene *scene, PhotorbitArea area,
                          gsize bytes_per_pixel);
gboolean photorbit_memo_covers(const PhotorbitMemo *memo, PhotorbitArea area);
void photorbit_memo_clear(PhotorbitMemo *memo);

typedef struct {
    PhotorbitScene *scene;
    const PhotorbitPhoto *photo;
    const PhotorbitSource *source;
    PhotorbitDestination destination;
    gboolean drops_selection;
    PhotorbitArea area;       // of the scene's picture
    int step;                 // how many of its pixels lie along one of the surface's
    cairo_surface_t *surface; // ARGB32, and just large enough

    PhotorbitMemo *traced;            // what was traced, or NULL
    PhotorbitMemo *plain;             // the pixels before the grade, or NULL
    const PhotorbitRenderer *summing; // for a genre that has sums, and else NULL
    int next_block;
} PhotorbitPass;

// Renders on until the pass is done, cancelled, or `microseconds` have gone. Returns the share
// done.
double photorbit_pass_run(PhotorbitPass *pass, gint64 microseconds);

#endif
