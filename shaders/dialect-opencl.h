// SPDX-License-Identifier: GPL-3.0-or-later
// The shaders' vocabulary in OpenCL C, where a `real` is one number. See dialect-cpu.h.
#ifndef PHOTORBIT_DIALECT_OPENCL_H
#define PHOTORBIT_DIALECT_OPENCL_H

// Fusing only where the shaders ask for it keeps chaotic orbits in step with the CPU's.
#pragma OPENCL FP_CONTRACT OFF

#if PHOTORBIT_DOUBLE
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
typedef double scalar;
#define real_rescaler(x) as_double(0x7FE0000000000000L - (as_long(x) & 0x7FF0000000000000L))
#else
typedef float scalar;
#define real_rescaler(x) as_float(0x7F000000 - (as_int(x) & 0x7F800000))
#endif
typedef scalar real;
typedef int mask;
typedef int whole;
typedef uint word;
typedef float4 rgba;

// Left to itself PoCL makes real calls in the orbit loop, at a third of the speed.
#define SHADER __attribute__((always_inline))
#define UNIFORM __constant
#define TEXELS __global

#define splat(x) ((real)(x))
#define pick(test, yes, no) ((test) ? (yes) : (no))
#define mask_not(test) (!(test))
#define fused fma
#define real_abs fabs
#define real_min fmin
#define real_max fmax
#define real_sqrt sqrt
#define real_floor floor
#define real_floor_any floor
#define real_copysign copysign
#define first_lane(x) (x)
#define word_of(x) ((word)(int)(x))
#define real_of(bits) ((real)(bits))
#define whole_of(x) ((int)(x))
#define exponent_of(x) ((as_int((float)(x)) >> 23) - 127)
#define real_gather(floats, index) ((real)(floats)[index])
#define whole_splat(x) (x)
#define whole_pick pick
#define real_sinh sinh
#define real_cosh cosh
#define real_log log
#define real_exp exp
#define real_atan2 atan2
#define real_sincospi(x, sine, cosine) (*(sine) = sinpi(x), *(cosine) = cospi(x))

#define rgba_of_shorts(shorts, index) convert_float4(((TEXELS const ushort4 *)(shorts))[index])
#define make_rgba(r, g, b, a) ((rgba)(r, g, b, a))
#define red_of(color) ((color).x)
#define green_of(color) ((color).y)
#define blue_of(color) ((color).z)
#define alpha_of(color) ((color).w)
#define rgba_fused(color, weight, more) fma(color, (rgba)(weight), more)
#define rgba_min fmin
#define rgba_max fmax
#define float_sqrt sqrt
#define float_pow pow

#endif
