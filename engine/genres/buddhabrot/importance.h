// SPDX-License-Identifier: GPL-3.0-or-later
// Importance sampling is Metropolis and Hastings's, as Alexander Boswell applied it here: a chain
// tries another c, mostly a near one, and stays with each in proportion to its worth, for which its
// dots weigh that much less. Worth is the square root of the orbit's points in view: the count
// itself would spend nearly all the time on a few long orbits. A nudge is scaled by the orbit's
// derivative, or a chain would stick to a sensitive orbit and burn a speck into the picture.
#ifndef PHOTORBIT_IMPORTANCE_H
#define PHOTORBIT_IMPORTANCE_H

#include "drawing.h"
#include "engine/simd/random.h"

#define LEAP_SHARE 0.0625 // of the tries, which go anywhere

// How far a nudge may move a dot, in halves of the window. The long ones find other orbits.
static const double strides[8] = {0.1, 0.2, 0.2, 0.4, 0.4, 0.4, 3, 50};

// Tries for each halving of the window, at least and at most.
enum { CLOSING_TRIES = 16, MOST_CLOSING_TRIES = 96 };

typedef struct {
    Herd tried;
    Findings findings;
    struct {
        double re[CHAINS], im[CHAINS];
    } latest;              // tries
    double nudges[CHAINS]; // their lengths, as shares of the longest; 0 for a leap
    int stays[CHAINS];     // a chain's tries since it was last drawn
    PhotorbitChains *chains;
    Drawing *drawing;
    Trial trial;
    Random random;
} Search;

SHADER int shows_within(const PhotorbitOrbitRules *rules, int length, int limit)
{
    return rules->orbits == ORBITS_STAYING
               ? length > limit
               : (length <= limit) & (length >= MAX(rules->shortest, 1));
}

SHADER int shows(const PhotorbitOrbitRules *rules, int length)
{
    return shows_within(rules, length, rules->limits[0]) |
           shows_within(rules, length, rules->limits[1]) |
           shows_within(rules, length, rules->limits[2]);
}

// Half the longer side, in the plane.
static double size_of(Viewport window)
{
    return fmax(window.half_width, window.half_height) / hypot(window.scale_re, window.scale_im);
}

// These two are of the chain's latest try.
SHADER float worth_of(const Search *search, int chain)
{
    return shows(search->drawing->rules, search->findings.length[chain])
               ? sqrtf((float)search->findings.hits[chain])
               : 0;
}

// One so steep that doubles cannot follow it gets a nudge that changes nothing.
SHADER double reach_of(const Search *search, int chain, double window_size)
{
    return window_size / sqrt(MIN(search->findings.gentlest[chain], 1e60));
}

static void test_latest(Search *search)
{
    for (int first = 0; first < CHAINS; first += LANES) {
        Complex c;
        memcpy(&c.re, search->latest.re + first, sizeof c.re);
        memcpy(&c.im, search->latest.im + first, sizeof c.im);
        unsigned hopeless = hopeless_lanes(&search->trial, c);
        for (int try = first; try < first + LANES; try++, hopeless >>= 1) {
            search->findings.length[try] = search->findings.hits[try] = 0;
            // Added either way, and taken back: the branch could not be predicted.
            herd_add(&search->tried, search->latest.re[try], search->latest.im[try], try, 0);
            search->tried.count -= (int)(hopeless & 1);
        }
    }
    search->drawing->effort.steps += (gint64)CHAINS * COST_OF_A_TRY +
                                     herd_test(&search->tried, &search->trial, &search->findings);
}

// An orbit that escapes is as long in every channel that has it. One that stays ends at each limit.
SHADER void draw_orbit(Search *search, double re, double im, int length, float weight)
{
    const PhotorbitOrbitRules *rules = search->drawing->rules;
    int coloring = search->drawing->plotter.plan->coloring;
    rgba channels = {(float)shows_within(rules, length, rules->limits[0]),
                     (float)shows_within(rules, length, rules->limits[1]),
                     (float)shows_within(rules, length, rules->limits[2]),
                     (float)(coloring != DOTS_BY_CHANNEL)};
    if (rules->orbits == ORBITS_ESCAPING || coloring != DOTS_BY_CHANNEL) {
        enqueue(search->drawing, re, im, MIN(length, search->trial.limit), channels, weight);
        return;
    }
    for (int channel = 0; channel < 3; channel++) {
        rgba alone = TRANSPARENT;
        alone[channel] = 1;
        if (channels[channel] > 0)
            enqueue(search->drawing, re, im, rules->limits[channel], alone, weight);
    }
}

SHADER void leap(Search *search, int chain)
{
    uint64_t bits = random_next(&search->random);
    search->latest.re[chain] = (2 * share_of(bits) - 1) * PLANE_RADIUS;
    search->latest.im[chain] = (2 * share_of(bits >> 32) - 1) * PLANE_RADIUS;
}

static void propose(Search *search)
{
    const PhotorbitChains *chains = search->chains;
    for (int chain = 0; chain < CHAINS; chain++) {
        uint64_t kind = random_next(&search->random);
        leap(search, chain);
        search->nudges[chain] = 0;
        if (chains->worth[chain] == 0 || share_of(kind) < LEAP_SHARE)
            continue;
        double x = search->latest.re[chain] / PLANE_RADIUS,
               y = search->latest.im[chain] / PLANE_RADIUS;
        double farthest = chains->reach[chain] * strides[kind >> 61];
        search->nudges[chain] = MAX(fabs(x), fabs(y));
        search->latest.re[chain] = chains->re[chain] + x * farthest;
        search->latest.im[chain] = chains->im[chain] + y * farthest;
    }
}

// A nudge counts by how likely the way back would be.
SHADER gboolean accepts(Search *search, int chain, double reach)
{
    double present = search->chains->reach[chain], nudge = search->nudges[chain];
    double bar = share_of(random_next(&search->random)) * search->chains->worth[chain],
           worth = worth_of(search, chain);
    if (nudge == 0)
        return worth > bar;
    return (nudge * present < reach) & (worth * present * present > bar * reach * reach);
}

static void draw_stay(Search *search, int chain, int tries)
{
    const PhotorbitChains *chains = search->chains;
    if (search->stays[chain] > 0 && chains->worth[chain] > 0)
        draw_orbit(search, chains->re[chain], chains->im[chain], chains->length[chain],
                   (float)search->stays[chain] / (float)tries / chains->worth[chain]);
    search->stays[chain] = 0;
}

SHADER void move_chain(Search *search, int chain, int try, double reach)
{
    PhotorbitChains *chains = search->chains;
    chains->re[chain] = search->latest.re[try];
    chains->im[chain] = search->latest.im[try];
    chains->reach[chain] = reach;
    chains->worth[chain] = worth_of(search, try);
    chains->length[chain] = search->findings.length[try];
}

// An orbit is drawn once, as its chain leaves it, for all the time that it stayed.
static void wander(Search *search, int tries, gboolean draws)
{
    double size = size_of(search->trial.window);
    for (int try = 0; try < tries && !photorbit_is_cancelled(search->trial.progress); try++) {
        propose(search);
        test_latest(search);
        for (int chain = 0; chain < CHAINS; chain++) {
            double reach = reach_of(search, chain, size);
            if (accepts(search, chain, reach)) {
                draw_stay(search, chain, tries);
                move_chain(search, chain, chain, reach);
            }
            search->stays[chain] += draws;
        }
    }
    for (int chain = 0; chain < CHAINS; chain++)
        draw_stay(search, chain, tries);
}

// Copies each chain as often as its worth in the new window deserves. FALSE if none has any.
static gboolean move_to_window(Search *search, Viewport window)
{
    Viewport wider = search->trial.window;
    search->trial.window = window;
    memcpy(search->latest.re, search->chains->re, sizeof search->chains->re);
    memcpy(search->latest.im, search->chains->im, sizeof search->chains->im);
    test_latest(search);
    double claims[CHAINS], total = 0;
    for (int chain = 0; chain < CHAINS; chain++) {
        float before = search->chains->worth[chain];
        total += before > 0 ? worth_of(search, chain) / before : 0;
        claims[chain] = total;
    }
    if (total == 0) {
        search->trial.window = wider;
        return FALSE;
    }
    double offset = share_of(random_next(&search->random)), size = size_of(window);
    for (int chain = 0, parent = 0; chain < CHAINS; chain++) {
        while (parent < CHAINS - 1 && claims[parent] < (chain + offset) / CHAINS * total)
            parent++;
        move_chain(search, chain, parent, reach_of(search, parent, size));
    }
    return TRUE;
}

static Viewport widened(Viewport viewport, int doublings)
{
    viewport.half_width = ldexp(viewport.half_width, doublings);
    viewport.half_height = ldexp(viewport.half_height, doublings);
    return viewport;
}

// Chance alone would never hit a tiny view. So the chains begin with a window that every orbit
// crosses, and follow it as it closes in.
static void find_view(Search *search)
{
    Viewport view = search->drawing->plotter.viewport;
    int doublings = (int)fmax(0, ceil(log2(2 * PLANE_RADIUS / size_of(view))));
    search->trial.window = widened(view, doublings + 1);
    for (int tries = 0; doublings >= 0 && tries < MOST_CLOSING_TRIES; tries += CLOSING_TRIES) {
        wander(search, CLOSING_TRIES, FALSE);
        if (move_to_window(search, widened(view, doublings))) {
            doublings--;
            tries = 0;
        }
    }
    if (doublings >= 0)
        memset(search->chains, 0, sizeof *search->chains);
    search->trial.window = view;
    wander(search, CLOSING_TRIES, FALSE);
    search->drawing->effort = (PhotorbitEffort){0};
}

static void sample_by_importance(Search *search, const PhotorbitPasses *passes)
{
    search->tried.count = 0;
    memset(&search->findings, 0, sizeof search->findings);
    memset(search->stays, 0, sizeof search->stays);
    for (int pass = passes->first_pass;
         pass < passes->first_pass + passes->count && !photorbit_is_cancelled(passes->progress);
         pass++) {
        search->random = random_for(passes->scene->plan.seed, passes->unit, pass);
        if (pass == 0)
            find_view(search);
        wander(search, passes->size, TRUE);
    }
}

#endif
