// SPDX-License-Identifier: GPL-3.0-or-later
// Tries c evenly over the plane. Nine in ten are done with after a few steps, and never leave the
// registers unless they are to be drawn. The rest pass through stages, in each of which they wait
// for a whole herd that has taken as many steps.
#ifndef PHOTORBIT_UNIFORM_H
#define PHOTORBIT_UNIFORM_H

#include "bulbs.h"
#include "drawing.h"
#include "engine/simd/random.h"

// Each is the end of a leg.
static const int stage_starts[] = {FIRST_LEG, LONGEST_LEG, 10 * LONGEST_LEG, G_MAXINT};
enum { STAGES = G_N_ELEMENTS(stage_starts) - 1 };

// What an orbit is charged for outlasting the first stage. Charges decide the number of passes, and
// so the grain of a released picture.
enum { COST_OF_LINGERING = COST_OF_A_TRY + LONGEST_LEG };

typedef struct {
    Herd stages[STAGES];
    Drawing *drawing;
    Trial trial;
    gboolean skips_bulbs; // not in the first pass, whose charges count
} Sowing;

typedef uint64_t Randoms __attribute__((vector_size(VECTOR_BYTES)));

// From the lower half of the bits, which become the last digits of 2^52.
SHADER real coordinates_of(Randoms bits)
{
    real steps = (real)((bits & G_MAXUINT32) | (Randoms)splat(0x1p52)) - 0x1p52;
    return fused(steps, splat(0x1p-31 * PLANE_RADIUS), splat((0x1p-32 - 1) * PLANE_RADIUS));
}

SHADER Complex next_points(Randoms *randoms)
{
    Randoms state = *randoms, bits = RANDOM_MIX(state);
    *randoms += LANES * RANDOM_STRIDE;
    return make_complex(coordinates_of(bits), coordinates_of(bits >> 32));
}

// Draws those of the `ended` lanes that show. They have all ended in the leg from step n.
SHADER void judge_lanes(Drawing *drawing, unsigned ended, Complex c, real length, int n)
{
    const PhotorbitOrbitRules *rules = drawing->rules;
    int channels = drawing->plotter.plan->coloring == DOTS_BY_CHANNEL ? 3 : 1;
    if (rules->orbits == ORBITS_STAYING) {
        for (int channel = 0; channel < channels; channel++) {
            int limit = rules->limits[channel];
            unsigned stay = ended & lane_bits(length > splat(limit));
            if (stay)
                enqueue_lanes(drawing, queue_for(drawing, limit), stay, c, splat(limit),
                              splat(channel));
        }
        return;
    }
    real passed = one_where(length > splat(rules->limits[0])) +
                  one_where(length > splat(rules->limits[1])) +
                  one_where(length > splat(rules->limits[2]));
    unsigned shown =
        ended & lane_bits(passed < splat(3)) & lane_bits(length >= splat(MAX(rules->shortest, 1)));
    enqueue_lanes(drawing, queue_for(drawing, n), shown, c, length, passed);
}

static void drop_bulbs(Herd *herd)
{
    for (int vector = 0; vector * LANES < herd->count; vector++) {
        Complex c = make_complex(herd->c_re.vector[vector], real_abs(herd->c_im.vector[vector]));
        mask stays = {0};
        for (size_t i = 0; i < G_N_ELEMENTS(photorbit_bulbs); i++)
            stays |= complex_norm(
                         make_complex(c.re - photorbit_bulbs[i].re, c.im - photorbit_bulbs[i].im)) <
                     splat(photorbit_bulbs[i].radius * photorbit_bulbs[i].radius);
        herd->z_re.vector[vector] = pick(stays, splat(NAN), herd->z_re.vector[vector]);
    }
    herd_thin(herd, TESTED_ROWS, NULL);
}

// Leaves the orbits that outlast the stage.
static void test_stage(Sowing *sowing, int stage)
{
    Herd *herd = &sowing->stages[stage];
    herd_pad(herd, TESTED_ROWS);
    for (int n = stage_starts[stage]; herd->count > 0 && n < stage_starts[stage + 1];) {
        int steps = herd_test_leg(herd, &sowing->trial, n);
        sowing->drawing->effort.steps += (gint64)steps * herd->count;
        for (int vector = 0; vector * LANES < herd->count; vector++)
            judge_lanes(sowing->drawing,
                        herd_lanes(herd, vector) & ~lane_bits(is_number(herd->z_re.vector[vector])),
                        make_complex(herd->c_re.vector[vector], herd->c_im.vector[vector]),
                        herd->length.vector[vector], n);
        herd_thin(herd, TESTED_ROWS, NULL);
        n += steps;
    }
    if (stage == 0)
        sowing->drawing->effort.steps += (gint64)herd->count * COST_OF_LINGERING;
    if (stage == 0 && sowing->skips_bulbs)
        drop_bulbs(herd);
}

static void hand_on(Herd *from, Herd *to)
{
    for (int row = 0; row < TESTED_ROWS; row++)
        memcpy(((Row *)to)[row].lane + to->count, ((Row *)from)[row].lane,
               from->count * sizeof(scalar));
    to->count += from->count;
    from->count = 0;
}

// Tests it, and as many later ones as must make room.
static void empty_stage(Sowing *sowing, int first)
{
    Herd *stages = sowing->stages;
    int last = first;
    test_stage(sowing, first);
    while (last + 1 < STAGES && stages[last].count + stages[last + 1].count > CHAINS)
        test_stage(sowing, ++last);
    for (int stage = MIN(last, STAGES - 2); stage >= first; stage--)
        hand_on(&stages[stage], &stages[stage + 1]);
}

SHADER void join_first_stage(Herd *herd, unsigned lanes, Complex c, Complex z)
{
    Packing packing = packing_of(lanes);
    int end = herd->count;
    pack_into(herd->c_re.lane + end, c.re, packing);
    pack_into(herd->c_im.lane + end, c.im, packing);
    pack_into(herd->z_re.lane + end, z.re, packing);
    pack_into(herd->z_im.lane + end, z.im, packing);
    herd->count = end + __builtin_popcount(lanes);
}

// Takes a group of new orbits through the first leg. Returns how many were worth testing.
SHADER int sow_group(Sowing *sowing, Randoms *randoms, int steps, gboolean short_ones_show)
{
    Complex c[GROUP], z[GROUP];
    real length[GROUP];
#pragma GCC unroll 4
    for (int member = 0; member < GROUP; member++) {
        z[member] = c[member] = next_points(randoms);
        length[member] = splat(0);
    }
#pragma GCC unroll 6
    for (int step = 0; step < steps; step++) {
#pragma GCC unroll 4
        for (int member = 0; member < GROUP; member++) {
            z[member] = complex_square_plus(z[member].re, z[member].im, c[member].re, c[member].im);
            if (short_ones_show)
                length[member] += one_where(is_within_bailout(z[member]));
        }
    }
    int tested = 0;
#pragma GCC unroll 4
    for (int member = 0; member < GROUP; member++) {
        unsigned hopeful = ALL_LANES & ~hopeless_lanes(&sowing->trial, c[member]);
        unsigned go_on =
            steps > sowing->trial.limit ? 0 : hopeful & lane_bits(is_within_bailout(z[member]));
        join_first_stage(&sowing->stages[0], go_on, c[member], z[member]);
        if (short_ones_show)
            judge_lanes(sowing->drawing, hopeful & ~go_on, c[member], length[member], 0);
        tested += __builtin_popcount(hopeful);
    }
    return tested;
}

// Fills in the rows that are alike for all new orbits.
static void empty_first_stage(Sowing *sowing)
{
    Herd *herd = &sowing->stages[0];
    for (int vector = 0; vector * LANES < herd->count; vector++) {
        herd->length.vector[vector] = splat(FIRST_LEG);
        herd->seen_re.vector[vector] = herd->c_re.vector[vector];
        herd->seen_im.vector[vector] = herd->c_im.vector[vector];
    }
    empty_stage(sowing, 0);
}

static void sow(Sowing *sowing, Random random, int count)
{
    const PhotorbitOrbitRules *rules = sowing->drawing->rules;
    int steps = MIN(FIRST_LEG, sowing->trial.limit + 1);
    int least_shown = rules->orbits == ORBITS_STAYING
                          ? MIN(rules->limits[0], MIN(rules->limits[1], rules->limits[2]))
                          : rules->shortest;
    Randoms randoms;
    for (int lane = 0; lane < LANES; lane++)
        randoms[lane] = random += RANDOM_STRIDE;
    gint64 tested = 0;
    for (int sown = 0; sown < count; sown += GROUP_LANES) {
        tested += least_shown < FIRST_LEG ? sow_group(sowing, &randoms, steps, TRUE)
                                          : sow_group(sowing, &randoms, FIRST_LEG, FALSE);
        if (sowing->stages[0].count > CHAINS - GROUP_LANES)
            empty_first_stage(sowing);
    }
    sowing->drawing->effort.steps += (gint64)count * COST_OF_A_TRY + tested * steps;
}

static void sample_uniformly(Sowing *sowing, const PhotorbitPasses *passes)
{
    sowing->skips_bulbs = passes->first_pass > 0 && !sowing->trial.needs_staying;
    for (int stage = 0; stage < STAGES; stage++)
        sowing->stages[stage].count = 0;
    for (int pass = passes->first_pass;
         pass < passes->first_pass + passes->count && !photorbit_is_cancelled(passes->progress);
         pass++)
        sow(sowing, random_for(passes->scene->plan.seed, passes->unit, pass),
            passes->size * CHAINS);
    empty_first_stage(sowing);
    for (int stage = 1; stage < STAGES; stage++)
        empty_stage(sowing, stage);
}

#endif
