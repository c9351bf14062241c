// SPDX-License-Identifier: GPL-3.0-or-later
// Runs many orbits of z^2 + c, to learn where they go. An orbit begins at
// z = c, and its length is the number of later points that lie within the bailout.
#ifndef PHOTORBIT_MANDELBROT_ORBITS_H
#define PHOTORBIT_MANDELBROT_ORBITS_H

#include "engine/density/plotter.h"
#include "scene.h"

// Beyond the usual 2, where orbits would stop at a visible rim.
#define BAILOUT_SQUARED 64
#define SAME_POINT_SQUARED 1e-26
#define PLANE_RADIUS 2.0 // c lies within it

enum {
    CHAINS = PHOTORBIT_CHAINS,
    FIRST_LEG = 6,
    LONGEST_LEG = 24,   // steps before the ended orbits are cleared away
    COST_OF_A_TRY = 16, // beside its steps, in steps
};

typedef union {
    real vector[CHAINS / LANES + GROUP];
    scalar lane[CHAINS + GROUP_LANES];
} Row;

// Running orbits, packed into full vectors. An ended one has a z.re that is NaN.
typedef struct {
    Row c_re, c_im, z_re, z_im;
    Row owner;  // where its results belong
    Row length; // so far, or when drawing, what is left of it
    Row seen_re, seen_im;
    Row hits, steepness, gentlest;
    int count;
} Herd;

enum { DRAWN_ROWS = 6, TESTED_ROWS = 8, ALL_ROWS = 11 };

// What testing has found, by owner. A length beyond the limit means that the orbit stays.
// Steepness is roughly |dz/dc|^2.
typedef struct {
    int length[CHAINS], hits[CHAINS]; // a hit is a point in the window, until a cycle shows
    double gentlest[CHAINS];          // the least steepness of a hit
} Findings;

typedef struct {
    Viewport window;
    int limit;
    int seeks_window, needs_staying;
    const PhotorbitProgress *progress;
} Trial;

// Whether c is not worth testing: it lies outside the plane or, where only orbits that escape are
// wanted, in the set's main cardioid or its largest bulb.
SHADER unsigned hopeless_lanes(const Trial *trial, Complex c)
{
    real x = c.re - 0.25, height = c.im * c.im, norm = x * x + height;
    unsigned stay = lane_bits(norm * (norm + x) < 0.25 * height) |
                    lane_bits((c.re + 1) * (c.re + 1) + height < splat(0.0625));
    return lane_bits(c.re * c.re + height > splat(PLANE_RADIUS * PLANE_RADIUS)) |
           (trial->needs_staying ? 0 : stay);
}

SHADER void herd_add(Herd *herd, double re, double im, int owner, int length)
{
    int at = herd->count++;
    herd->c_re.lane[at] = re;
    herd->c_im.lane[at] = im;
    herd->owner.lane[at] = owner;
    herd->length.lane[at] = length;
}

// Fills the last group up with ended orbits.
SHADER void herd_pad(Herd *herd, int rows)
{
    for (int at = herd->count; at < herd->count + GROUP_LANES; at += LANES)
#pragma GCC unroll 11
        for (int row = 0; row < rows; row++) {
            real filler = splat((Row *)herd + row == &herd->z_re ? NAN : 0);
            memcpy(((Row *)herd)[row].lane + at, &filler, sizeof filler);
        }
}

// The lanes of a vector that hold an orbit.
SHADER unsigned herd_lanes(const Herd *herd, int vector)
{
    return ALL_LANES >> MAX((vector + 1) * LANES - herd->count, 0);
}

SHADER void herd_start(Herd *herd)
{
    for (int vector = 0; vector * LANES < herd->count; vector++) {
        herd->z_re.vector[vector] = herd->seen_re.vector[vector] = herd->c_re.vector[vector];
        herd->z_im.vector[vector] = herd->seen_im.vector[vector] = herd->c_im.vector[vector];
        herd->hits.vector[vector] = splat(0);
        herd->steepness.vector[vector] = splat(1);
        herd->gentlest.vector[vector] = splat(INFINITY);
    }
    herd_pad(herd, ALL_ROWS);
}

// Clears the ended orbits away, and notes them in `findings` unless that is NULL.
SHADER void herd_thin(Herd *herd, int rows, Findings *findings)
{
    int running = 0;
    for (int vector = 0; vector * LANES < herd->count; vector++) {
        unsigned go_on = lane_bits(is_number(herd->z_re.vector[vector]));
        EACH_LANE(lane, findings ? herd_lanes(herd, vector) & ~go_on : 0)
        {
            int at = vector * LANES + (int)lane, owner = (int)herd->owner.lane[at];
            findings->length[owner] = (int)herd->length.lane[at];
            findings->hits[owner] = (int)herd->hits.lane[at];
            findings->gentlest[owner] = herd->gentlest.lane[at];
        }
        if (go_on != ALL_LANES || running != vector * LANES) {
            Packing packing = packing_of(go_on);
#pragma GCC unroll 11
            for (int row = 0; row < rows; row++)
                pack_into(((Row *)herd)[row].lane + running, ((Row *)herd)[row].vector[vector],
                          packing);
        }
        running += __builtin_popcount(go_on);
    }
    herd->count = running;
    herd_pad(herd, rows);
}

SHADER Complex herd_step(const Herd *herd, int vector, Complex z)
{
    return complex_square_plus(z.re, z.im, herd->c_re.vector[vector], herd->c_im.vector[vector]);
}

SHADER mask is_within_bailout(Complex z)
{
    return complex_norm(z) < splat(BAILOUT_SQUARED);
}

SHADER real one_where(mask test)
{
    return (real)(test & (mask)splat(1));
}

SHADER void note_hits(Herd *herd, int vector, mask hits)
{
    real steepness = herd->steepness.vector[vector], gentlest = herd->gentlest.vector[vector];
    herd->hits.vector[vector] += one_where(hits);
    herd->gentlest.vector[vector] = pick(hits & (steepness < gentlest), steepness, gentlest);
}

// What has escaped stays out, or overflows to NaN, so no lane needs to remember that it has.
SHADER void test_group(Herd *herd, int first, int steps, const Trial *trial, int seeks_window)
{
    Complex z[GROUP];
    real length[GROUP], *steepness = herd->steepness.vector + first;
    for (int member = 0; member < GROUP; member++) {
        z[member] =
            make_complex(herd->z_re.vector[first + member], herd->z_im.vector[first + member]);
        length[member] = splat(0);
    }
    Viewport window = trial->window;
    for (int step = 0; step < steps; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            if (seeks_window)
                steepness[member] = fused(4 * complex_norm(z[member]), steepness[member], splat(1));
            z[member] = herd_step(herd, first + member, z[member]);
            mask is_in = is_within_bailout(z[member]);
            length[member] += one_where(is_in);
            if (seeks_window)
                note_hits(herd, first + member,
                          is_in & viewport_holds(window, viewport_point(window, z[member])));
        }
    }
    for (int member = 0, vector = first; member < GROUP; member++, vector++) {
        herd->z_re.vector[vector] = pick(length[member] < splat(steps), splat(NAN), z[member].re);
        herd->z_im.vector[vector] = z[member].im;
        herd->length.vector[vector] += length[member];
    }
}

// Brent's method: an orbit that is back at a point that it has seen stays for ever.
SHADER void end_cycles(Herd *herd, int limit, int looks_again)
{
    for (int vector = 0; vector * LANES < herd->count; vector++) {
        Complex z = make_complex(herd->z_re.vector[vector], herd->z_im.vector[vector]);
        Complex seen = make_complex(herd->seen_re.vector[vector], herd->seen_im.vector[vector]);
        mask is_back = complex_norm(complex_subtract(z, seen)) < splat(SAME_POINT_SQUARED);
        herd->length.vector[vector] = pick(is_back, splat(limit + 1), herd->length.vector[vector]);
        herd->z_re.vector[vector] = pick(is_back, splat(NAN), z.re);
        if (looks_again) {
            herd->seen_re.vector[vector] = z.re;
            herd->seen_im.vector[vector] = z.im;
        }
    }
}

// Most orbits end within a few steps, and the rest tend to run long.
SHADER int leg_from(int n)
{
    return n < 2 * LONGEST_LEG ? CLAMP(n, FIRST_LEG, LONGEST_LEG) : 2 * LONGEST_LEG;
}

// Runs the leg of orbits that have all taken n steps, and returns its length.
SHADER int herd_test_leg(Herd *herd, const Trial *trial, int n)
{
    int steps = MIN(leg_from(n), trial->limit + 1 - n);
    for (int first = 0; first * LANES < herd->count; first += GROUP) {
        if (trial->seeks_window)
            test_group(herd, first, steps, trial, 1);
        else
            test_group(herd, first, steps, trial, 0);
    }
    n += steps;
    int legs = n / (2 * LONGEST_LEG) + 3; // so far
    if (n >= 2 * LONGEST_LEG)
        end_cycles(herd, trial->limit, (legs & (legs - 1)) == 0);
    if (n > trial->limit || photorbit_is_cancelled(trial->progress))
        for (int at = 0; at < herd->count; at++)
            herd->z_re.lane[at] = NAN;
    return steps;
}

// Empties the herd. Returns the steps that it took, which do not depend on the vectors' width.
static gint64 herd_test(Herd *herd, const Trial *trial, Findings *findings)
{
    gint64 effort = 0;
    herd_start(herd);
    for (int n = 0; herd->count > 0;) {
        int steps = herd_test_leg(herd, trial, n);
        effort += (gint64)steps * herd->count;
        n += steps;
        herd_thin(herd, ALL_ROWS, findings);
    }
    return effort;
}

#endif
