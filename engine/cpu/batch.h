// SPDX-License-Identifier: GPL-3.0-or-later
// One batch of samples on its way from the plane to colours.
#ifndef PHOTORBIT_BATCH_H
#define PHOTORBIT_BATCH_H

#include "shaders/sampling.h"
#include "swarm.h"

typedef struct {
    Swarm swarm;
    ComplexColumn trapped; // by sample: the kept point's q, or NaN; unused when the mode blends
    rgba colors[BATCH];    // by sample
    Choices *choices;
    Geometry *geometry;
    Texture texture;
} Batch;

// A Spot, laid out to be read lane by lane.
typedef struct {
    whole column, row;
    real across, down;
    unsigned readable;
} Spots;

SHADER Spots batch_locate(const Batch *batch, Complex q)
{
    Spot spot = trap_to_spot(batch->choices, batch->geometry, q);
    return (Spots){__builtin_convertvector(spot.column, whole),
                   __builtin_convertvector(spot.row, whole), spot.across, spot.down,
                   lane_bits(spot.readable)};
}

SHADER rgba spots_read(const Spots *spots, int lane, Texture texture, int interpolation)
{
    if (!(spots->readable >> lane & 1))
        return TRANSPARENT;
    return read_photo(texture, interpolation, spots->column[lane], spots->row[lane],
                      (float)spots->across[lane], (float)spots->down[lane]);
}

#endif
