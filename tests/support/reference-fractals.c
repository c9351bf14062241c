// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference-parts.h"

#include <math.h>

static Point power(Point z, double exponent)
{
    if (exponent == 2)
        return z * z;
    if (exponent != floor(exponent))
        return cpow(z, exponent);
    Point product = 1;
    for (int i = 0; i < fabs(exponent); i++)
        product *= z;
    return exponent < 0 ? 1 / product : product;
}

gboolean reference_takes_c_from_pixel(const PhotorbitTrapSettings *s)
{
    int f = s->fractal;
    if (s->plane != PLANE_AUTO)
        return s->plane == PLANE_MANDELBROT;
    return f == FRACTAL_MANDELBROT || f == FRACTAL_BURNING_SHIP || f == FRACTAL_TRICORN ||
           f == FRACTAL_NOVA || f == FRACTAL_LAMBDA || f == FRACTAL_MAGNET;
}

static double third(double x)
{
    return (x >= 1.0 / 3) - (x < -1.0 / 3);
}

Point reference_next_point(const Setup *setup, Visit at)
{
    const PhotorbitTrapSettings *s = setup->s;
    Point z = at.z, prev = at.prev, c = setup->c, cell = third(creal(z)) + I * third(cimag(z));
    gboolean starts = at.n == 0 && reference_takes_c_from_pixel(s);
    switch (s->fractal) {
    case FRACTAL_CUSTOM:
        return z * z + c + prev / 8 + setup->p / (at.n + 9);
    case FRACTAL_NOVA:
        z = starts ? 1 : z;
        return z - (power(z, s->roots) - 1) / (s->roots * power(z, s->roots - 1)) + c;
    case FRACTAL_LAMBDA:
        return starts ? c / 4 : c * z * (1 - z);
    case FRACTAL_MAGNET:
        z = starts ? 0 : z;
        return power((z * z + c - 1) / (2 * z + c - 2), 2);
    case FRACTAL_CARPET:
        return cell == 0 ? 3 * z + 4 : 3 * z - 2 * cell;
    case FRACTAL_BURNING_SHIP:
        return power(fabs(creal(z)) + I * fabs(cimag(z)), s->power) + c;
    case FRACTAL_TRICORN:
        return power(conj(z), s->power) + c;
    case FRACTAL_PHOENIX:
        return power(z, s->power) + creal(c) + cimag(c) * prev;
    case FRACTAL_NEWTON:
        return z - (power(z, s->roots) - 1) / (s->roots * power(z, s->roots - 1));
    case FRACTAL_SIERPINSKI:
        return cimag(z) > 0.5 ? 2 * z - I : 2 * z - (creal(z) > 0.5);
    default:
        return power(z, s->power) + c;
    }
}
