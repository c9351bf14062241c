// SPDX-License-Identifier: GPL-3.0-or-later
// The orbits of one batch of samples that are still running, packed into full vectors.
#ifndef PHOTORBIT_SWARM_H
#define PHOTORBIT_SWARM_H

#include <stddef.h>

#include "engine/simd/group.h"
#include "shaders/tangent.h"
#include "shaders/trap.h"

enum {
    BATCH = 1024, // samples; a multiple of GROUP_LANES

    LONGEST_LEG = 24, // points that an orbit runs before the finished ones are cleared away
};

typedef union {
    real vector[BATCH / LANES];
    scalar lane[BATCH];
} Column;

typedef struct {
    Column re, im;
} ComplexColumn;

typedef struct {
    ComplexColumn z; // each orbit's next point; z.re is NaN when it has none
    ComplexColumn q;
    Column score;
    Column sample; // where in the batch the lane's result belongs
    ComplexColumn prev, c;

    // These are kept only for the scenes that need them.
    ComplexColumn tangent_z; // these three from the second leg on
    Column shrink;
    ComplexColumn tangent_prev;
    ComplexColumn rival_q;
    Column rival_score;

    int count;
    int has_prev, has_own_c; // otherwise they are the same in all lanes
    int has_tangent, has_tangent_prev, has_rival;
} Swarm;

// The points that one group passes on one leg. A point's `re` is NaN past its orbit's end.
typedef struct {
    Complex point[GROUP][LONGEST_LEG];
    Complex before[GROUP];
} Trail;

SHADER real lane_numbers(int first)
{
    real numbers;
    for (int lane = 0; lane < LANES; lane++)
        numbers[lane] = (scalar)lane;
    return numbers + (scalar)first;
}

SHADER Complex point_before(const Trail *trail, int member, int step)
{
    return step > 0 ? trail->point[member][step - 1] : trail->before[member];
}

SHADER Complex column_get(const ComplexColumn *column, int vector)
{
    return make_complex(column->re.vector[vector], column->im.vector[vector]);
}

SHADER void column_set(ComplexColumn *column, int vector, Complex value)
{
    column->re.vector[vector] = value.re;
    column->im.vector[vector] = value.im;
}

SHADER Orbit swarm_get_orbit(const Swarm *swarm, int vector)
{
    return (Orbit){column_get(&swarm->z, vector), column_get(&swarm->prev, vector),
                   column_get(&swarm->c, vector)};
}

SHADER Catch swarm_get_catch(const Swarm *swarm, int vector)
{
    return (Catch){column_get(&swarm->q, vector), swarm->score.vector[vector]};
}

SHADER void swarm_set_catch(Swarm *swarm, int vector, Catch caught)
{
    column_set(&swarm->q, vector, caught.q);
    swarm->score.vector[vector] = caught.score;
}

SHADER Catch swarm_get_rival(const Swarm *swarm, int vector)
{
    return (Catch){column_get(&swarm->rival_q, vector), swarm->rival_score.vector[vector]};
}

SHADER void swarm_set_rival(Swarm *swarm, int vector, Catch rival)
{
    column_set(&swarm->rival_q, vector, rival.q);
    swarm->rival_score.vector[vector] = rival.score;
}

SHADER Tangent swarm_get_tangent(const Swarm *swarm, int vector)
{
    return (Tangent){column_get(&swarm->tangent_z, vector),
                     column_get(&swarm->tangent_prev, vector), swarm->shrink.vector[vector]};
}

SHADER void swarm_set_tangent(Swarm *swarm, int vector, Tangent tangent)
{
    column_set(&swarm->tangent_z, vector, tangent.z);
    column_set(&swarm->tangent_prev, vector, tangent.prev);
    swarm->shrink.vector[vector] = tangent.shrink;
}

// The lanes that the kernels touch: the running ones, and dead ones up to a whole group.
SHADER int swarm_span(const Swarm *swarm)
{
    return (swarm->count + GROUP_LANES - 1) / GROUP_LANES * GROUP_LANES;
}

#define COLUMN_AT(member) ((Column *)swarm + offsetof(Swarm, member) / sizeof(Column))

SHADER void pack_columns(Column *from, const Column *end, int vector, Packing chosen, int to)
{
#pragma GCC unroll 10
    for (int i = 0; i < end - from; i++)
        pack_into(from[i].lane + to, from[i].vector[vector], chosen);
}

// Moves the chosen lanes of a vector to lane `to` of the swarm, which is not beyond it.
SHADER void swarm_pack(Swarm *swarm, int vector, Packing chosen, int to)
{
    pack_columns(COLUMN_AT(z), COLUMN_AT(prev), vector, chosen, to);
    if (swarm->has_prev)
        pack_columns(COLUMN_AT(prev), COLUMN_AT(c), vector, chosen, to);
    if (swarm->has_own_c)
        pack_columns(COLUMN_AT(c), COLUMN_AT(tangent_z), vector, chosen, to);
    if (swarm->has_tangent)
        pack_columns(COLUMN_AT(tangent_z), COLUMN_AT(tangent_prev), vector, chosen, to);
    if (swarm->has_tangent_prev)
        pack_columns(COLUMN_AT(tangent_prev), COLUMN_AT(rival_q), vector, chosen, to);
    if (swarm->has_rival)
        pack_columns(COLUMN_AT(rival_q), COLUMN_AT(count), vector, chosen, to);
}

#endif
