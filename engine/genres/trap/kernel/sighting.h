// SPDX-License-Identifier: GPL-3.0-or-later
// How a trap that may move, or be a formula, sees points. An interpreter needs a whole group of
// them.
#ifndef PHOTORBIT_SIGHTING_H
#define PHOTORBIT_SIGHTING_H

#include "advance.h"

// One step of a group's trail, as the trap sees it.
typedef struct {
    Complex q[GROUP];
    real gauge[GROUP];
} Sighting;

// Call before each leg.
static void steer(Batch *batch, Leg leg)
{
    Pose pose = leg.n == 0 ? pose_start(batch->geometry) : batch->next_pose;
    batch->seen_steps = 0;
    for (int step = 0; step < leg.length; step++) {
        batch->poses[step] = pose;
        batch->seen_steps |= (unsigned)trap_sees(batch->choices, leg.n + step) << step;
        if (batch->choices->is_extended && leg.n + step >= batch->choices->skip)
            pose = pose_next(batch->geometry, pose);
    }
    batch->next_pose = pose;
}

SHADER void tell_step(Interpreter *interpreter, Leg leg, const Trail *trail, int step)
{
    for (int member = 0; member < GROUP; member++)
        interpreter_set_point(interpreter, member, trail->point[member][step],
                              point_before(trail, member, step), splat((scalar)(leg.n + step)));
}

SHADER void run_at(Batch *batch, Interpreter *interpreter, const Complex q[GROUP])
{
    for (int member = 0; member < GROUP; member++)
        interpreter_set(interpreter, INPUT_Q, member, q[member]);
    interpreter_run(interpreter, &batch->paints);
}

// A gauge formula has been told all but q.
static void gauge_group(Batch *batch, const Complex q[GROUP], real gauges[GROUP])
{
    Choices *choices = batch->choices;
    if (choices->has_gauge_formula) {
        run_at(batch, &batch->gauge, q);
        memcpy(gauges, batch->gauge.registers[batch->gauge.program->results[0]],
               sizeof(real[GROUP]));
        return;
    }
    for (int member = 0; member < GROUP; member++)
        gauges[member] = shape_gauge(choices->shape, choices, batch->geometry,
                                     unstretched(batch->geometry, q[member]));
}

// The signed distances at `length` from q along `way`.
static void measure_along(Batch *batch, const Complex q[GROUP], const Complex way[GROUP],
                          scalar length, Complex places[GROUP], real distances[GROUP])
{
    for (int member = 0; member < GROUP; member++)
        places[member] = complex_along(q[member], way[member], splat(length));
    gauge_group(batch, places, distances);
    for (int member = 0; member < GROUP; member++)
        distances[member] =
            distance_of_gauge(batch->choices, batch->geometry, places[member], distances[member]);
}

static Sighting sight(Batch *batch, Leg leg, const Trail *trail, int step)
{
    Sighting seen;
    for (int member = 0; member < GROUP; member++)
        seen.q[member] = PLACE(trail->point[member][step], batch->poses[step]);
    if (batch->choices->has_gauge_formula)
        tell_step(&batch->gauge, leg, trail, step);
    gauge_group(batch, seen.q, seen.gauge);
    for (int member = 0; batch->choices->has_gauge_formula && member < GROUP; member++)
        seen.gauge[member] =
            pick(is_number(trail->point[member][step].re), seen.gauge[member], splat(NAN));
    return seen;
}

#endif
