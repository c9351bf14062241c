// SPDX-License-Identifier: GPL-3.0-or-later
// Draws orbits whose lengths are known.
#ifndef PHOTORBIT_DRAWING_H
#define PHOTORBIT_DRAWING_H

#include "mandelbrot-orbits.h"

// A herd runs as long as its longest orbit, so orbits of like length wait for each other.
static const int queue_starts[] = {0, FIRST_LEG, LONGEST_LEG, 10 * LONGEST_LEG};
enum { QUEUES = G_N_ELEMENTS(queue_starts) };

// Where dots are tallied, an orbit's owner is the start of its kind's plane.
typedef struct {
    Herd herd;
    Amount amounts[CHAINS + LANES]; // by owner
    float weights[CHAINS + LANES];
} Queue;

typedef struct {
    Queue queues[QUEUES];
    Marks marks;
    Plotter plotter;
    const PhotorbitOrbitRules *rules;
    const PhotorbitProgress *progress;
    PhotorbitEffort effort; // of testing too
} Drawing;

static void drawing_begin(Drawing *drawing, const PhotorbitPasses *passes)
{
    for (int queue = 0; queue < QUEUES; queue++)
        drawing->queues[queue].herd.count = 0;
    forget_marks(&drawing->marks);
    drawing->plotter = plotter_for(passes);
    drawing->rules = &((const PhotorbitBuddhabrotScene *)passes->scene)->rules;
    drawing->progress = passes->progress;
    drawing->effort = (PhotorbitEffort){0};
}

// The photo is read at c, and the palette by the orbit's length or, if it stays, by c's distance.
static void color_queue(const Drawing *drawing, Queue *queue)
{
    Herd *herd = &queue->herd;
    gboolean has_palette = drawing->plotter.plan->coloring == DOTS_PALETTE;
    for (int vector = 0; vector * LANES < herd->count; vector++) {
        Complex c = make_complex(herd->c_re.vector[vector], herd->c_im.vector[vector]);
        real tint = splat(0);
        if (has_palette && drawing->rules->orbits == ORBITS_STAYING)
            tint = real_sqrt(complex_norm(c));
        else if (has_palette)
            tint = real_log(herd->length.vector[vector]) /
                   log(photorbit_longest_orbit(drawing->rules) + 1);
        rgba colors[LANES];
        plotter_color(&drawing->plotter, c, tint, colors);
        for (int lane = 0, at = vector * LANES; lane < LANES && at < herd->count; lane++, at++)
            set_amount(&queue->amounts[at], colors[lane], queue->weights[at]);
    }
}

static void add_marks(Drawing *drawing, const Queue *queue)
{
    drawing->effort.dots += drawing->marks.count;
    plotter_flush(&drawing->plotter, &drawing->marks, queue->amounts);
}

// The marks must have room for all its dots.
SHADER void mark_group(Herd *herd, int first, int steps, const Plotter *plotter, Marks *marks,
                       gboolean tallies)
{
    Complex z[GROUP];
    whole owners[GROUP];
    for (int member = 0; member < GROUP; member++) {
        z[member] =
            make_complex(herd->z_re.vector[first + member], herd->z_im.vector[first + member]);
        owners[member] = whole_of(herd->owner.vector[first + member]);
    }
    // With a mirror all dots go on one side, so that half the cells stay out of the caches.
    mask kept_bits = ~(mask)splat(plotter->plan->mirror ? -0.0 : 0.0);
    int count = marks->count;
    for (int step = 0; step < steps; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            z[member] = herd_step(herd, first + member, z[member]);
            Complex dot = make_complex(z[member].re, (real)((mask)z[member].im & kept_bits));
            mask wanted = herd->length.vector[first + member] > splat(step);
            count = tallies
                        ? plotter_mark_tallies(plotter, marks, count, dot, owners[member], wanted)
                        : plotter_mark(plotter, marks, count, dot, owners[member], wanted);
        }
        if (tallies)
            plotter_tally_some(plotter, marks, count);
    }
    marks->count = count;
    for (int member = 0, vector = first; member < GROUP; member++, vector++) {
        herd->length.vector[vector] -= steps;
        herd->z_re.vector[vector] =
            pick(herd->length.vector[vector] > splat(0), z[member].re, splat(NAN));
        herd->z_im.vector[vector] = z[member].im;
    }
}

// Draws each orbit for its length, and empties the queue.
static void draw_queue(Drawing *drawing, Queue *queue)
{
    G_STATIC_ASSERT(2 * LONGEST_LEG * GROUP_LANES <= MOST_MARKS);
    const Plotter plotter = drawing->plotter; // which no store can change
    Herd *herd = &queue->herd;
    herd_start(herd);
    if (plotter.plan->coloring == DOTS_IMAGE || plotter.plan->coloring == DOTS_PALETTE)
        color_queue(drawing, queue);
    for (int n = 0; herd->count > 0 && !photorbit_is_cancelled(drawing->progress);) {
        int steps = n < FIRST_LEG ? FIRST_LEG / 2 : leg_from(n);
        for (int first = 0; first * LANES < herd->count; first += GROUP) {
            if (!has_room_for(&drawing->marks, steps * GROUP_LANES))
                add_marks(drawing, queue);
            if (plotter.histogram.tallies)
                mark_group(herd, first, steps, &plotter, &drawing->marks, TRUE);
            else
                mark_group(herd, first, steps, &plotter, &drawing->marks, FALSE);
        }
        drawing->effort.steps += (gint64)steps * herd->count;
        n += steps;
        herd_thin(herd, DRAWN_ROWS, NULL);
    }
    herd->count = 0;
    add_marks(drawing, queue);
}

static void drawing_finish(Drawing *drawing)
{
    for (int queue = 0; queue < QUEUES; queue++)
        draw_queue(drawing, &drawing->queues[queue]);
}

SHADER Queue *queue_for(Drawing *drawing, int steps)
{
    int queue = 0;
    for (int later = 1; later < QUEUES; later++)
        queue += steps >= queue_starts[later];
    return &drawing->queues[queue];
}

// One orbit with a weight of its own.
SHADER void enqueue(Drawing *drawing, double re, double im, int steps, rgba channels, float weight)
{
    Queue *queue = queue_for(drawing, steps);
    int owner = queue->herd.count;
    queue->weights[owner] = weight;
    set_amount(&queue->amounts[owner], channels, weight);
    herd_add(&queue->herd, re, im, owner, steps);
    if (queue->herd.count == CHAINS)
        draw_queue(drawing, queue);
}

// The orbits in some lanes, whose dots are whole.
SHADER void enqueue_lanes(Drawing *drawing, Queue *queue, unsigned lanes, Complex c, real steps,
                          real kinds)
{
    Herd *herd = &queue->herd;
    Packing packing = packing_of(lanes);
    int end = herd->count;
    pack_into(herd->c_re.lane + end, c.re, packing);
    pack_into(herd->c_im.lane + end, c.im, packing);
    pack_into(herd->length.lane + end, steps, packing);
    if (drawing->plotter.histogram.tallies)
        pack_into(herd->owner.lane + end, kinds * (scalar)drawing->plotter.plane_size, packing);
    else
        for (int at = end; at < end + LANES; at++) {
            herd->owner.lane[at] = at;
            queue->weights[at] = 1;
        }
    herd->count = end + __builtin_popcount(lanes);
    if (herd->count > CHAINS - LANES)
        draw_queue(drawing, queue);
}

#endif
