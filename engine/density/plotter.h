// SPDX-License-Identifier: GPL-3.0-or-later
// Putting dots on a histogram, a group of vectors at a time.
#ifndef PHOTORBIT_PLOTTER_H
#define PHOTORBIT_PLOTTER_H

#include "engine/simd/group.h"
#include "engine/simd/reading.h"
#include "method.h"

// What one dot adds to a cell. A histogram with one channel takes the last.
typedef gint64 Amount __attribute__((vector_size(4 * sizeof(gint64)), aligned(sizeof(gint64))));

// The view, with the y of its results pointing down.
typedef struct {
    scalar center_x, center_y, scale_re, scale_im, half_width, half_height;
} Viewport;

typedef struct {
    PhotorbitHistogram histogram;
    const PhotorbitDensityPlan *plan;
    Viewport viewport;
    int width, plane_size; // of the histogram, in cells
    Paints paints;
} Plotter;

// Dots that wait to be added. In one long run, the waits for their cells' memory overlap.
enum { MOST_MARKS = 4096 };
typedef struct {
    int cells[MOST_MARKS + LANES];
    int owners[MOST_MARKS + LANES]; // places in a list of amounts
    int count, tallied, overflows;
} Marks;

SHADER void forget_marks(Marks *marks)
{
    marks->count = marks->tallied = marks->overflows = 0;
}

static Plotter plotter_for(const PhotorbitPasses *passes)
{
    const PhotorbitDensityPlan *plan = &passes->scene->plan;
    Viewport viewport = {(scalar)plan->center_x, (scalar)plan->center_y,  (scalar)plan->scale_re,
                         (scalar)plan->scale_im, (scalar)plan->width / 2, (scalar)plan->height / 2};
    return (Plotter){
        passes->histogram,
        plan,
        viewport,
        plan->width,
        plan->width * plan->height,
        paints_for(&passes->scene->uniforms, passes->scene->base.palette, passes->photo)};
}

// In cells from the histogram's middle.
SHADER Complex viewport_point(Viewport viewport, Complex z)
{
    real x = z.re - viewport.center_x, y = z.im - viewport.center_y;
    return make_complex(fused(x, splat(viewport.scale_re), y * -viewport.scale_im),
                        fused(x, splat(-viewport.scale_im), y * -viewport.scale_re));
}

SHADER mask viewport_holds(Viewport viewport, Complex seen)
{
    return (real_abs(seen.re) < splat(viewport.half_width)) &
           (real_abs(seen.im) < splat(viewport.half_height));
}

SHADER void append_lanes(int *list, whole values, unsigned lanes)
{
    whole packed = pack_wholes(values, lanes);
    memcpy(list, &packed, sizeof packed);
}

// Returns the `wanted` lanes in which z lies on the histogram. The others' cells mean nothing.
SHADER unsigned plotter_locate(const Plotter *plotter, Complex z, mask wanted, whole *cells)
{
    Viewport viewport = plotter->viewport;
    Complex seen = viewport_point(viewport, z);
    real x = seen.re + viewport.half_width, y = seen.im + viewport.half_height;
    mask is_on = wanted & (real_min(x, y) >= splat(0)) & (x < splat(2 * viewport.half_width)) &
                 (y < splat(2 * viewport.half_height));
    *cells =
        whole_of(pick(is_on, y, splat(0))) * plotter->width + whole_of(pick(is_on, x, splat(0)));
    return lane_bits(is_on);
}

// Marks the cells at z for plotter_add(). Returns the new `count` of marks.
SHADER int plotter_mark(const Plotter *plotter, Marks *marks, int count, Complex z, whole owners,
                        mask wanted)
{
    whole cells;
    unsigned lanes = plotter_locate(plotter, z, wanted, &cells);
    append_lanes(marks->cells + count, cells, lanes);
    append_lanes(marks->owners + count, owners, lanes);
    return count + __builtin_popcount(lanes);
}

// The same for plotter_tally(), by where the plane of each dot's kind begins.
SHADER int plotter_mark_tallies(const Plotter *plotter, Marks *marks, int count, Complex z,
                                whole planes, mask wanted)
{
    whole cells;
    unsigned lanes = plotter_locate(plotter, z, wanted, &cells);
    append_lanes(marks->cells + count, cells + planes, lanes);
    return count + __builtin_popcount(lanes);
}

static void plotter_add_shared(const Plotter *plotter, const Marks *marks, const Amount *amounts)
{
    int channels = plotter->histogram.channels;
    // Atomic additions would wait for their memory one at a time.
    for (int i = 0; i < marks->count; i++)
        __builtin_prefetch(plotter->histogram.cells + (gsize)marks->cells[i] * channels, 1);
    for (int i = 0; i < marks->count; i++) {
        gint64 *cell = plotter->histogram.cells + (gsize)marks->cells[i] * channels;
        for (int channel = 0; channel < channels; channel++) {
            gint64 amount = amounts[marks->owners[i]][4 - channels + channel];
            if (amount != 0)
                __atomic_fetch_add(&cell[channel], amount, __ATOMIC_RELAXED);
        }
    }
}

// Adds the marks to the histogram, and forgets them.
SHADER void plotter_add(const Plotter *plotter, Marks *marks, const Amount *amounts)
{
    gint64 *cells = plotter->histogram.cells;
    int count = marks->count;
    if (plotter->histogram.is_shared)
        plotter_add_shared(plotter, marks, amounts);
    else if (plotter->histogram.channels == 1)
#pragma GCC unroll 8
        for (int i = 0; i < count; i++)
            cells[marks->cells[i]] += amounts[marks->owners[i]][3];
    else
#pragma GCC unroll 4
        for (int i = 0; i < count; i++)
            ((Amount *)cells)[marks->cells[i]] += amounts[marks->owners[i]];
    marks->count = 0;
}

// Adds what the tallies at these places held before they ran over.
static void plotter_carry(const Plotter *plotter, const int *places, int count)
{
    const PhotorbitHistogram *histogram = &plotter->histogram;
    for (int i = 0; i < count; i++)
        __builtin_prefetch(
            histogram->cells + (gsize)(places[i] % plotter->plane_size) * histogram->channels, 1);
    for (int i = 0; i < count; i++) {
        gint64 *cell =
            histogram->cells + (gsize)(places[i] % plotter->plane_size) * histogram->channels;
        for (unsigned bits = histogram->kinds.channels[places[i] / plotter->plane_size]; bits;
             bits >>= 1, cell++)
            if (bits & 1)
                __atomic_fetch_add(cell, (G_MAXUINT8 + 1) * (gint64)PHOTORBIT_WHOLE_DOT,
                                   __ATOMIC_RELAXED);
    }
}

// Tallies are fetched so many marks ahead, unless a plane is small enough to stay in the caches.
enum { AHEAD = 128, MOST_CACHED_TALLIES = 1 << 20 };

// Counts a run of marks, and fetches the tallies of a later one meanwhile. A tally that runs over
// is noted among the owners.
SHADER void tally_run(guint8 *tallies, Marks *marks, int count, gboolean looks_ahead)
{
    const int *places = marks->cells + marks->tallied;
    marks->tallied += count;
#pragma GCC unroll 16
    for (int i = 0; i < count; i++) {
        int place = places[i];
        if (looks_ahead)
            __builtin_prefetch(tallies + places[i + AHEAD], 1);
        if (G_UNLIKELY(++tallies[place] == 0))
            marks->owners[marks->overflows++] = place;
    }
}

// Tallies some of the `count` marks. Between steps of arithmetic, the waits for memory are hidden.
SHADER void plotter_tally_some(const Plotter *plotter, Marks *marks, int count)
{
    if (marks->tallied + GROUP_LANES + AHEAD > count)
        return;
    if (plotter->plane_size > MOST_CACHED_TALLIES)
        tally_run(plotter->histogram.tallies, marks, GROUP_LANES, TRUE);
    else
        tally_run(plotter->histogram.tallies, marks, GROUP_LANES, FALSE);
}

// Adds the rest of the marks to the tallies, and forgets them.
static void plotter_tally(const Plotter *plotter, Marks *marks)
{
    for (int i = marks->tallied; i < marks->count; i++)
        __builtin_prefetch(plotter->histogram.tallies + marks->cells[i], 1);
    tally_run(plotter->histogram.tallies, marks, marks->count - marks->tallied, FALSE);
    plotter_carry(plotter, marks->owners, marks->overflows);
    forget_marks(marks);
}

// Adds all marks, in whichever way the histogram counts. Tallies need no `amounts`.
SHADER void plotter_flush(const Plotter *plotter, Marks *marks, const Amount *amounts)
{
    if (plotter->histogram.tallies)
        plotter_tally(plotter, marks);
    else
        plotter_add(plotter, marks, amounts);
}

SHADER gboolean has_room_for(const Marks *marks, int more)
{
    return marks->count <= MOST_MARKS - more;
}

// `weight` is at most 1.
SHADER void set_amount(Amount *amount, rgba color, float weight)
{
    typedef int32_t Quad __attribute__((vector_size(4 * sizeof(int32_t))));
    rgba brightest = (rgba){0} + (float)PHOTORBIT_BRIGHTEST_DOT;
    rgba held = rgba_max(rgba_min(color, brightest), -brightest);
    *amount = __builtin_convertvector(
        __builtin_convertvector(held * (weight * PHOTORBIT_WHOLE_DOT), Quad), Amount);
}

// The colours of dots that began at `start`, or lie at `tint` along the palette.
SHADER void plotter_color(const Plotter *plotter, Complex start, real tint, rgba colors[LANES])
{
    if (plotter->plan->coloring == DOTS_IMAGE) {
        read_lanes(&plotter->paints, trap_to_photo(plotter->paints.geometry, start), ALL_LANES,
                   colors);
        return;
    }
    real positions = wrap_palette(fused(tint, splat((scalar)plotter->plan->palette_repeat),
                                        splat((scalar)plotter->plan->palette_shift)));
    for (int lane = 0; lane < LANES; lane++)
        colors[lane] = read_palette(plotter->paints.palette, (float)positions[lane]);
}

#endif
