// SPDX-License-Identifier: GPL-3.0-or-later
// The part of dialect-cpu.h that comes from SLEEF, or without that from the C library, lane by
// lane.
#ifndef PHOTORBIT_TRANSCENDENTALS_CPU_H
#define PHOTORBIT_TRANSCENDENTALS_CPU_H

#ifdef HAS_SLEEF

#include <sleef.h>

#if VECTOR_BYTES == 64
#define SLEEF(name, ulps) \
    BY_PRECISION(Sleef_##name##f16_##ulps##avx512f, Sleef_##name##d8_##ulps##avx512f)
#elif VECTOR_BYTES == 32
#define SLEEF(name, ulps) BY_PRECISION(Sleef_##name##f8_##ulps##avx2, Sleef_##name##d4_##ulps##avx2)
#else
#define SLEEF(name, ulps) BY_PRECISION(Sleef_##name##f4_##ulps, Sleef_##name##d2_##ulps)
#endif

#define real_log SLEEF(log, u10)
#define real_exp SLEEF(exp, u10)
#define real_sinh SLEEF(sinh, u35)
#define real_cosh SLEEF(cosh, u35)
#define real_atan2 SLEEF(atan2, u35)

// Unlike SLEEF's sincos, this reduces a lane's argument the same way whatever its neighbours hold.
SHADER void real_sincospi(real x, real *sine, real *cosine)
{
    __auto_type both = SLEEF(sincospi, u35)(x);
    *sine = both.x;
    *cosine = both.y;
}

#else

#define LIBM(name) BY_PRECISION(name##f, name)
#define DEFINE_BY_LANE(name)                     \
    SHADER real real_##name(real x)              \
    {                                            \
        for (int lane = 0; lane < LANES; lane++) \
            x[lane] = LIBM(name)(x[lane]);       \
        return x;                                \
    }
DEFINE_BY_LANE(log)
DEFINE_BY_LANE(exp)
DEFINE_BY_LANE(sinh)
DEFINE_BY_LANE(cosh)

SHADER real real_atan2(real y, real x)
{
    for (int lane = 0; lane < LANES; lane++)
        y[lane] = LIBM(atan2)(y[lane], x[lane]);
    return y;
}

// Quarter turns are taken off exactly, so that they give exactly 0 and 1.
SHADER void real_sincospi(real x, real *sine, real *cosine)
{
    x = pick(real_abs(x) > splat(2), x - 2 * real_floor_any(x / 2), x);
    x -= 2 * real_floor_any(fused(x, splat(0.5F), splat(0.5F)));
    real quarters = real_floor_any(fused(x, splat(2), splat(0.5F)));
    real angle = (x - quarters / 2) * (scalar)3.14159265358979323846, across = angle;
    for (int lane = 0; lane < LANES; lane++)
        across[lane] = LIBM(sin)(angle[lane]);
    real along = real_sqrt(fused(-across, across, splat(1)));
    mask is_odd = real_abs(quarters) == splat(1);
    real sign = pick(is_odd, quarters, 1 - real_abs(quarters));
    *sine = pick(is_odd, along, across) * sign;
    *cosine = pick(is_odd, -across, along) * sign;
}

#endif

#endif
