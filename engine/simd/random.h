// SPDX-License-Identifier: GPL-3.0-or-later
// Random numbers that follow from the seed and from whose they are, and from nothing else.
#ifndef PHOTORBIT_RANDOM_H
#define PHOTORBIT_RANDOM_H

#include <stdint.h>

typedef uint64_t Random;

// Steele, Lea and Flood's SplitMix64. The state only counts up, so a vector can hold several.
#define RANDOM_STRIDE 0x9E3779B97F4A7C15U
#define RANDOM_MIX(bits)                                     \
    ((bits) = ((bits) ^ (bits) >> 30) * 0xBF58476D1CE4E5B9U, \
     (bits) = ((bits) ^ (bits) >> 27) * 0x94D049BB133111EBU, (bits) ^ (bits) >> 31)

static inline uint64_t random_next(Random *random)
{
    uint64_t bits = *random += RANDOM_STRIDE;
    return RANDOM_MIX(bits);
}

static inline Random random_for(int seed, int unit, int pass)
{
    Random random = (uint64_t)seed << 32 | (uint32_t)unit;
    random = random_next(&random) + (uint32_t)pass;
    return random_next(&random);
}

// From 0 to 1, by the lower half of the bits.
static inline double share_of(uint64_t bits)
{
    return ((uint32_t)bits + 0.5) * 0x1p-32;
}

#endif
