// SPDX-License-Identifier: GPL-3.0-or-later
// The trap modes: which points of an orbit colour its sample, and how.
#ifndef PHOTORBIT_TRAP_H
#define PHOTORBIT_TRAP_H

#include "shapes.h"

// What a trap remembers of one orbit. In the modes that keep one point, `q` is all that painting
// needs.
typedef struct {
    Complex q;  // the point taken last; NaN while there is none
    real score; // q's gauge; average: how many points were taken; weighted: the least distance
} Catch;

SHADER int mode_blends(int mode)
{
    return PHOTORBIT_MODE_BLENDS(mode);
}

SHADER Catch catch_start(int mode)
{
    Catch caught = {{splat(NAN), splat(NAN)}, splat(0)};
    if (mode == MODE_CLOSEST || mode == MODE_SECOND || mode == MODE_WEIGHTED)
        caught.score = splat(INFINITY);
    if (mode == MODE_FARTHEST)
        caught.score = splat(-INFINITY);
    return caught;
}

// Offers the trap the orbit's point z, which it sees at q. There is no point if z.re is NaN, and
// the gauge must then be NaN too. `edge` is the gauge on the outline. Returns whether it was taken.
SHADER mask catch_offer(Catch *caught, int mode, scalar edge, Complex z, Complex q, real gauge)
{
    mask taken;
    if (mode == MODE_FINAL || mode == MODE_AVERAGE) {
        taken = is_number(z.re);
        if (mode == MODE_AVERAGE)
            caught->score = pick(taken, caught->score + 1, caught->score);
    } else if (mode == MODE_CLOSEST) {
        taken = gauge < caught->score;
        caught->score = real_min(gauge, caught->score);
    } else if (mode == MODE_FARTHEST) {
        taken = gauge > caught->score;
        caught->score = real_max(gauge, caught->score);
    } else {
        taken = gauge <= splat(edge);
        if (mode == MODE_FIRST)
            taken &= mask_not(is_number(caught->q.re));
    }
    caught->q = complex_pick(taken, q, caught->q);
    return taken;
}

// Two modes need a second Catch: for the closest point, and for the sum of the weights.
SHADER Catch rival_start(int mode)
{
    return catch_start(mode == MODE_SECOND ? MODE_CLOSEST : MODE_AVERAGE);
}

typedef struct {
    mask leads; // and the point that led is now second
    mask is_second;
} Rank;

SHADER Rank rank_offer(Catch *second, Catch *closest, Complex q, real gauge)
{
    Rank rank;
    rank.leads = gauge < closest->score;
    rank.is_second = mask_not(rank.leads) & (gauge < second->score);
    second->q = complex_pick(rank.leads, closest->q, complex_pick(rank.is_second, q, second->q));
    second->score = pick(rank.leads, closest->score, pick(rank.is_second, gauge, second->score));
    closest->q = complex_pick(rank.leads, q, closest->q);
    closest->score = pick(rank.leads, gauge, closest->score);
    return rank;
}

// A point weighs exp(-distance / softness). One that weighs less than a thousandth of the closest
// so far is left out.
SHADER mask has_weight(Geometry *geometry, Catch caught, real distance)
{
    return (distance < caught.score + 7 * geometry->softness) & (distance > splat(-INFINITY));
}

// Returns the point's share of all that has been weighed. Weights count from the closest point's.
SHADER real weigh_offer(Catch *caught, Catch *sum, Geometry *geometry, real distance, mask taken)
{
    real lesser = real_exp(real_abs(distance - caught->score) * (-1 / geometry->softness));
    mask leads = distance < caught->score;
    real total = pick(leads, fused(sum->score, lesser, splat(1)), sum->score + lesser);
    sum->score = pick(taken, total, sum->score);
    caught->score = pick(taken & leads, distance, caught->score);
    return pick(leads, splat(1), lesser) / total;
}

// Adds the colour at a point just taken to the colour gathered so far. Only the weighted mode has a
// `share`.
SHADER rgba blend_add(int mode, rgba gathered, rgba color, float share)
{
    if (mode == MODE_WEIGHTED)
        return linear_between(gathered, color, share);
    return gathered + (mode == MODE_STACK ? color * (1 - alpha_of(gathered)) : color);
}

// Whether later points are hidden behind what has been gathered.
SHADER int blend_is_complete(int mode, rgba gathered)
{
    return mode == MODE_STACK && alpha_of(gathered) >= 1;
}

SHADER rgba blend_finish(int mode, rgba gathered, float score)
{
    return mode == MODE_AVERAGE && score > 0 ? gathered / score : gathered;
}

#endif
