// SPDX-License-Identifier: GPL-3.0-or-later
// A trap that moves from step to step, and is blind at some.
#ifndef PHOTORBIT_STEERING_H
#define PHOTORBIT_STEERING_H

#include "mapping.h"

typedef PHOTORBIT_PLACEMENT(scalar) Pose;

// At the first point that it sees.
SHADER Pose pose_start(Geometry *geometry)
{
    Pose pose = {geometry->trap.x, geometry->trap.y, geometry->trap.re, geometry->trap.im};
    return pose;
}

SHADER Pose pose_next(Geometry *geometry, Pose pose)
{
    scalar re = geometry->trap_step.re, im = geometry->trap_step.im;
    Pose next = {pose.x + geometry->trap_step.x, pose.y + geometry->trap_step.y,
                 pose.re * re - pose.im * im, pose.re * im + pose.im * re};
    return next;
}

SHADER int trap_sees(Choices *choices, int n)
{
    return n >= choices->skip &&
           (choices->pause == 0 || (n - choices->skip) % (choices->pause + 1) == 0);
}

#endif
