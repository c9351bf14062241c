// SPDX-License-Identifier: GPL-3.0-or-later
// The shaders' vocabulary in C, where a `real` is a vector of independent lanes.
//
//   scalar  one number in the kernel's precision      real  a scalar in each lane
//   mask    a comparison's result in each lane        rgba  one premultiplied colour
//   word    32 bits in each lane, for hashing         whole an int in each lane
//
// Shaders branch only on what all lanes share, and use pick() for the rest. The includer defines
// PHOTORBIT_DOUBLE as 0 or 1, and VECTOR_BYTES: 64 for AVX-512, 32 for AVX2, 16 for any processor.
#ifndef PHOTORBIT_DIALECT_CPU_H
#define PHOTORBIT_DIALECT_CPU_H

#include <math.h>
#include <stdint.h>

#define SHADER static inline __attribute__((always_inline))
#define UNIFORM const
#define TEXELS

#if PHOTORBIT_DOUBLE
typedef double scalar;
typedef int64_t scalar_bits;
#define BY_PRECISION(single_, double_) double_
#else
typedef float scalar;
typedef int32_t scalar_bits;
#define BY_PRECISION(single_, double_) single_
#endif

#if VECTOR_BYTES == 64
#include <immintrin.h>
#define AVX(name) BY_PRECISION(_mm512_##name##_ps, _mm512_##name##_pd)
#elif VECTOR_BYTES == 32
#include <immintrin.h>
#define AVX(name) BY_PRECISION(_mm256_##name##_ps, _mm256_##name##_pd)
#endif

enum { LANES = VECTOR_BYTES / sizeof(scalar) };
typedef scalar real __attribute__((vector_size(VECTOR_BYTES)));
typedef scalar_bits mask __attribute__((vector_size(VECTOR_BYTES)));
typedef int32_t whole __attribute__((vector_size(LANES * sizeof(int32_t))));
typedef uint32_t word __attribute__((vector_size(LANES * sizeof(uint32_t))));
typedef float single __attribute__((vector_size(LANES * sizeof(float))));
typedef float rgba __attribute__((vector_size(4 * sizeof(float)), aligned(sizeof(float))));

SHADER real splat(scalar x)
{
    return x - (real){0};
}

SHADER mask mask_not(mask test)
{
    return ~test;
}

SHADER real real_abs(real x)
{
    return (real)((mask)x & ~(mask)splat((scalar)-0.0));
}

SHADER real real_copysign(real magnitude, real sign)
{
    return (real)((mask)real_abs(magnitude) | ((mask)sign & (mask)splat((scalar)-0.0)));
}

// The power of two that brings a number's magnitude to between 1 and 2.
SHADER real real_rescaler(real x)
{
    return (real)((mask)splat(BY_PRECISION(0x1p127F, 0x1p1023)) -
                  ((mask)x & (mask)splat(INFINITY)));
}

#define first_lane(x) ((x)[0])
// Both for magnitudes below 2^31.
#define word_of(x) ((word) __builtin_convertvector(x, whole))
#define real_of(bits) __builtin_convertvector((whole)(bits), real)
#define whole_of(x) __builtin_convertvector(x, whole)
// The binary logarithm of a positive number, rounded down.
#define exponent_of(x) (((whole) __builtin_convertvector(x, single) >> 23) - 127)
#define whole_splat(x) ((x) + (whole){0})
#define whole_pick(test, yes, no) ((no) ^ (((yes) ^ (no)) & (test)))

SHADER real real_gather(const float *floats, whole index)
{
    real values;
    for (int lane = 0; lane < LANES; lane++)
        values[lane] = floats[index[lane]];
    return values;
}

#if VECTOR_BYTES == 32
#define pick(test, yes, no) AVX(blendv)(no, yes, (real)(test))
#define lane_bits(test) ((unsigned)AVX(movemask)((real)(test)))
#else
SHADER real pick(mask test, real yes, real no)
{
    return (real)((test & (mask)yes) | (~test & (mask)no));
}
#endif

#if VECTOR_BYTES == 64
#define lane_bits(test) \
    ((unsigned)BY_PRECISION(_mm512_movepi32_mask, _mm512_movepi64_mask)((__m512i)(test)))
#endif

#if VECTOR_BYTES >= 32

#define fused AVX(fmadd)
#define real_min AVX(min)
#define real_max AVX(max)
#define real_sqrt AVX(sqrt)
#define real_floor(x) AVX(floor)(x)
#define real_floor_any real_floor
#define rgba_fused(color, weight, more) _mm_fmadd_ps(color, _mm_set1_ps(weight), more)

#else

// a * b + c, rounded once where the processor can.
SHADER real fused(real a, real b, real c)
{
    return a * b + c;
}

// Both give b when a is NaN, as AVX and OpenCL do.
SHADER real real_min(real a, real b)
{
    return pick(a < b, a, b);
}

SHADER real real_max(real a, real b)
{
    return pick(a > b, a, b);
}

SHADER real real_sqrt(real x)
{
    for (int lane = 0; lane < LANES; lane++)
        x[lane] = BY_PRECISION(sqrtf, sqrt)(x[lane]);
    return x;
}

// For magnitudes below 2^31.
SHADER real real_floor(real x)
{
    real truncated = __builtin_convertvector(__builtin_convertvector(x, whole), real);
    return pick(truncated > x, truncated - 1, truncated);
}

// Numbers from 1 / epsilon up are whole, and adding that to smaller ones rounds them.
SHADER real real_floor_any(real x)
{
    real large = real_copysign(splat(BY_PRECISION(0x1p23F, 0x1p52)), x);
    real nearest = real_copysign(x + large - large, x);
    return pick(real_abs(x) < real_abs(large), pick(nearest > x, nearest - 1, nearest), x);
}

// Bit i is set where lane i is true.
SHADER unsigned lane_bits(mask test)
{
    unsigned bits = 0;
    for (int lane = 0; lane < LANES; lane++)
        bits |= (unsigned)test[lane] & (1U << lane);
    return bits;
}

SHADER rgba rgba_fused(rgba color, float weight, rgba more)
{
    return color * weight + more;
}

#endif

#ifdef __SSE__
#include <xmmintrin.h>
#define rgba_min _mm_min_ps
#define rgba_max _mm_max_ps
#else
SHADER rgba rgba_min(rgba a, rgba b)
{
    for (int channel = 0; channel < 4; channel++)
        a[channel] = fminf(a[channel], b[channel]);
    return a;
}

SHADER rgba rgba_max(rgba a, rgba b)
{
    return -rgba_min(-a, -b);
}
#endif

#include "transcendentals-cpu.h"

// Four 16-bit numbers, as they are.
SHADER rgba rgba_of_shorts(const void *shorts, int index)
{
#if VECTOR_BYTES >= 32
    return _mm_cvtepi32_ps(_mm_cvtepu16_epi32(_mm_loadu_si64((const uint64_t *)shorts + index)));
#else
    const uint16_t *four = (const uint16_t *)shorts + 4 * (size_t)index;
    return (rgba){four[0], four[1], four[2], four[3]};
#endif
}

#define make_rgba(r, g, b, a) ((rgba){r, g, b, a})
#define red_of(color) ((color)[0])
#define green_of(color) ((color)[1])
#define blue_of(color) ((color)[2])
#define alpha_of(color) ((color)[3])
#define float_sqrt sqrtf
#define float_pow powf

#endif
