// SPDX-License-Identifier: GPL-3.0-or-later
// Complex arithmetic.
#ifndef PHOTORBIT_ARITHMETIC_H
#define PHOTORBIT_ARITHMETIC_H

#include "types.h"

SHADER Complex complex_pick(mask test, Complex yes, Complex no)
{
    return make_complex(pick(test, yes.re, no.re), pick(test, yes.im, no.im));
}

SHADER mask complex_is_finite(Complex z)
{
    return (real_abs(z.re) < splat(INFINITY)) & (real_abs(z.im) < splat(INFINITY));
}

// The squared modulus.
SHADER real complex_norm(Complex z)
{
    return fused(z.re, z.re, z.im * z.im);
}

SHADER Complex complex_subtract(Complex a, Complex b)
{
    return make_complex(a.re - b.re, a.im - b.im);
}

SHADER Complex complex_scale(Complex z, real factor)
{
    return make_complex(z.re * factor, z.im * factor);
}

// z + way * length
SHADER Complex complex_along(Complex z, Complex way, real length)
{
    return make_complex(fused(way.re, length, z.re), fused(way.im, length, z.im));
}

// The power of two that makes z about one long.
SHADER real complex_rescaler(Complex z)
{
    return real_rescaler(real_abs(z.re) + real_abs(z.im));
}

// One long, or zero if z has no direction.
SHADER Complex complex_direction(Complex z)
{
    z = complex_scale(z, complex_rescaler(z));
    real norm = complex_norm(z);
    mask has_one = (norm > splat(0)) & (norm < splat(INFINITY));
    return complex_pick(has_one, complex_scale(z, splat(1) / real_sqrt(norm)),
                        make_complex(splat(0), splat(0)));
}

SHADER Complex complex_multiply(Complex a, Complex b)
{
    return make_complex(fused(a.re, b.re, -(a.im * b.im)), fused(a.re, b.im, a.im * b.re));
}

SHADER Complex complex_reciprocal(Complex z)
{
    real scale = splat(1) / complex_norm(z);
    return make_complex(z.re * scale, -z.im * scale);
}

SHADER Complex complex_whole_power(Complex z, int power)
{
    if (power == 0)
        return make_complex(splat(1), splat(0));
    if (power < 0) {
        z = complex_reciprocal(z);
        power = -power;
    }
    for (; power % 2 == 0; power /= 2)
        z = complex_multiply(z, z);
    Complex product = z;
    for (power /= 2; power > 0; power /= 2) {
        z = complex_multiply(z, z);
        if (power % 2)
            product = complex_multiply(product, z);
    }
    return product;
}

// The principal branch.
SHADER Complex complex_real_power(Complex z, scalar power)
{
    real modulus = real_exp(real_log(complex_norm(z)) * (power / 2));
    real half_turns = real_atan2(z.im, z.re) * (power / SCALAR(3.14159265358979323846));
    real sine, cosine;
    real_sincospi(half_turns, &sine, &cosine);
    return make_complex(modulus * cosine, modulus * sine);
}

#endif
