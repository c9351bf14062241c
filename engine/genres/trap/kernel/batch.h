// SPDX-License-Identifier: GPL-3.0-or-later
// One batch of samples on its way from the plane to colours.
#ifndef PHOTORBIT_BATCH_H
#define PHOTORBIT_BATCH_H

#include "engine/genres/trap/plan/scene.h"
#include "engine/simd/interpreter.h"
#include "shaders/steering.h"
#include "swarm.h"

// By sample: the point that the trap kept. Unused when the mode blends.
typedef struct {
    ComplexColumn q;       // NaN where there is none
    ComplexColumn z, prev; // these and n only if a paint formula or relief will read them
    Column n;
    ComplexColumn
        light; // only for relief: the tangent of q, or at an orbit's end that of z or prev
} Kept;

// Those of a trail's points. The first of each row is that of the point before, at any scale.
typedef struct {
    Complex z[GROUP][1 + LONGEST_LEG];
    real shrink[GROUP][LONGEST_LEG]; // only at the steps where the scale changes
    int steps_at_one_scale;          // a power of two
} Tangents;

// Points that have come near a layered trap, and wait to be stacked in this order.
typedef struct {
    ComplexColumn q, tangent;
    Column gauge, shrink;
    Column sample, place;  // in the batch, and in the swarm
    ComplexColumn z, prev; // these and n only for formulas
    Column n;
    int count;
} Hits;

typedef struct {
    Swarm swarm;
    ComplexColumn positions; // by sample, in the picture
    Column blur;             // by quad, if they prefilter
    Kept kept;
    rgba colors[BATCH]; // by sample
    Choices *choices;
    Geometry *geometry;
    Paints paints;
    Interpreter step, gauge, paint;
    Pose poses[LONGEST_LEG], next_pose; // the trap's, along the present leg
    unsigned seen_steps;                // a bit for each of that leg's at which it is not blind

    // Only for extended scenes.
    Kept closest; // while the second closest is sought
    Tangents tangents;
    Hits hits;
    scalar hiding_gauge;  // up to which a copy is sure to hide all later ones, or NaN
    mask was_near[GROUP]; // on the last trail
    Column copy_blur;     // by sample, if they prefilter
    float shades[BATCH];  // by sample
} Batch;

// Tells an interpreter which samples its lanes are.
static void batch_introduce(const Batch *batch, Interpreter *interpreter, const scalar *samples)
{
    enum { BY_SAMPLE = 3U << INPUT_C | 3U << INPUT_P | 3U << INPUT_SAMPLE };
    if (!(interpreter->program->inputs_read & BY_SAMPLE))
        return;
    union {
        real vector[GROUP];
        scalar lane[GROUP_LANES];
    } x, y;
    for (int lane = 0; lane < GROUP_LANES; lane++) {
        x.lane[lane] = batch->positions.re.lane[(int)samples[lane]];
        y.lane[lane] = batch->positions.im.lane[(int)samples[lane]];
    }
    for (int member = 0; member < GROUP; member++) {
        Complex position = {x.vector[member], y.vector[member]};
        Complex p = pixel_to_plane(batch->geometry, position.re, position.im);
        interpreter_set(interpreter, INPUT_SAMPLE, member, position);
        interpreter_set(interpreter, INPUT_P, member, p);
        interpreter_set(interpreter, INPUT_C, member,
                        orbit_start(batch->choices, batch->geometry, p).c);
    }
}

#endif
