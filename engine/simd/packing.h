// SPDX-License-Identifier: GPL-3.0-or-later
// Moving chosen lanes to the front of a vector, in order.
#ifndef PHOTORBIT_PACKING_H
#define PHOTORBIT_PACKING_H

#include <string.h>

#include "shaders/types.h"

#if VECTOR_BYTES == 64

typedef unsigned Packing;

SHADER Packing packing_of(unsigned lanes)
{
    return lanes;
}

SHADER real pack(real values, Packing packing)
{
    return AVX(mask_compress)(values, packing, values);
}

SHADER whole pack_wholes(whole values, unsigned lanes)
{
    return (whole)BY_PRECISION(_mm512_mask_compress_epi32((__m512i)values, lanes, (__m512i)values),
                               _mm256_mask_compress_epi32((__m256i)values, lanes, (__m256i)values));
}

#else

// For each choice of lanes, their numbers in a nibble each. The first lane fills the rest.
#define PUSH(lanes, lane, later) \
    ((later) << 4 * ((lanes) >> (lane)&1) | (lane) * ((lanes) >> (lane)&1))
#define PUSH_2(lanes, lane, later) PUSH(lanes, lane, PUSH(lanes, (lane) + 1, later))
#define ORDER(lanes) PUSH_2(lanes, 0, PUSH_2(lanes, 2, PUSH_2(lanes, 4, PUSH_2(lanes, 6, 0U))))
#define ORDERS_4(from) ORDER(from), ORDER((from) + 1), ORDER((from) + 2), ORDER((from) + 3)
#define ORDERS_16(from) \
    ORDERS_4(from), ORDERS_4((from) + 4), ORDERS_4((from) + 8), ORDERS_4((from) + 12)
#define ORDERS_64(from) \
    ORDERS_16(from), ORDERS_16((from) + 16), ORDERS_16((from) + 32), ORDERS_16((from) + 48)
static const uint32_t lane_orders[] = {ORDERS_64(0U), ORDERS_64(64U), ORDERS_64(128U),
                                       ORDERS_64(192U)};
#undef PUSH
#undef PUSH_2
#undef ORDER
#undef ORDERS_4
#undef ORDERS_16
#undef ORDERS_64

// Where each 32 bits come from.
typedef int32_t Packing __attribute__((vector_size(VECTOR_BYTES)));

SHADER Packing packing_of(unsigned lanes)
{
    enum { PARTS = sizeof(scalar) / sizeof(int32_t) };
    Packing shifts, halves;
    for (int part = 0; part < LANES * PARTS; part++) {
        shifts[part] = 4 * (part / PARTS);
        halves[part] = part % PARTS;
    }
    return (((int32_t)(lane_orders[lanes] * PARTS) + (Packing){0}) >> shifts & 7) | halves;
}

SHADER whole pack_wholes(whole values, unsigned lanes)
{
#if VECTOR_BYTES == 32 && PHOTORBIT_DOUBLE
    whole order = whole_splat((int32_t)lane_orders[lanes]) >> (whole){0, 4, 8, 12};
    return (whole)_mm_permutevar_ps((__m128)values, (__m128i)order);
#elif VECTOR_BYTES == 32
    return (whole)_mm256_permutevar8x32_epi32((__m256i)values, (__m256i)packing_of(lanes));
#else
    whole packed;
    for (int lane = 0; lane < LANES; lane++)
        packed[lane] = values[lane_orders[lanes] >> 4 * lane & 7];
    return packed;
#endif
}

SHADER real pack(real values, Packing packing)
{
#if VECTOR_BYTES == 32
    return (real)_mm256_permutevar8x32_epi32((__m256i)values, (__m256i)packing);
#else
    Packing parts = (Packing)values;
    return (real)(Packing){parts[packing[0]], parts[packing[1]], parts[packing[2]],
                           parts[packing[3]]};
#endif
}

#endif

// Writes a whole vector, whose other lanes hold some of the values too.
SHADER void pack_into(scalar *to, real values, Packing packing)
{
    real packed = pack(values, packing);
    memcpy(to, &packed, sizeof packed);
}

#endif
