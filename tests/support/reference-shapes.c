// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference-parts.h"

#include <math.h>

static double distance_to_ornament(const PhotorbitTrapSettings *s, Point q)
{
    double x = fabs(creal(q)), y = fabs(cimag(q)), w = s->trap_width, nearest = INFINITY;
    double half = G_PI / MAX(s->trap_count, 3), phase = 2 * G_PI * creal(q);
    switch (s->trap_shape) {
    case SHAPE_HEART: {
        double along = (x + cimag(q) + 0.95) / sqrt(2), across = (cimag(q) + 0.95 - x) / sqrt(2);
        return hypot(fmax(along - 1.2, 0), across - 0.6) - 0.6;
    }
    case SHAPE_STAR: {
        double angle = fabs(remainder(carg(q) - G_PI / 2, 2 * half));
        double lean = atan2(1 - 0.45 * cos(half), 0.45 * sin(half));
        return cabs(q) * cos(angle - lean) - cos(lean);
    }
    case SHAPE_SPIRAL:
        return fmax(fabs(remainder(cabs(q) - 0.2 * carg(q) / G_PI, 0.4)) - w, cabs(q) - 1);
    case SHAPE_ASTROID:
        return pow(cbrt(x * x) + cbrt(y * y), 1.5) - 1;
    case SHAPE_DIAMOND:
        return x + y - 1;
    case SHAPE_WAVES:
        return fabs(cimag(q) - sin(phase) / 4) / hypot(1, G_PI / 2 * cos(phase)) - w;
    case SHAPE_FLOWER: {
        double radius = 1.15 * sin(half) / (1 + sin(half));
        for (int petal = 0; petal < MAX(s->trap_count, 3); petal++)
            nearest = fmin(nearest, cabs(q - I * cexp(2 * I * half * petal) * (1 - radius)));
        return fmin(nearest - radius, cabs(q) - 1 + radius);
    }
    case SHAPE_EGG:
        return hypot(x * (1.3 + 0.22 * CLAMP(cimag(q), -1, 1)), y) - 1;
    case SHAPE_PINCH:
        return cabs(q) * (1 + fabs(sin(s->trap_count * carg(-I * q) / 2)) / 2) - 1;
    case SHAPE_GRID:
        return fmin(fabs(remainder(x, 1)), fabs(remainder(y, 1))) - w;
    default:
        for (int square = 1; square <= s->trap_count; square++)
            nearest = fmin(nearest, fabs(fmax(x, y) - square / 2.0));
        return nearest - w;
    }
}

static Point unstretched(const PhotorbitTrapSettings *s, Point q)
{
    return creal(q) / sqrt(s->trap_aspect) + I * cimag(q) * sqrt(s->trap_aspect);
}

double reference_distance(const Setup *setup, Visit at)
{
    const PhotorbitTrapSettings *s = setup->s;
    Point q = unstretched(s, at.q);
    double x = fabs(creal(q)), y = fabs(cimag(q)), w = s->trap_width;
    switch (s->trap_shape) {
    case SHAPE_POINT:
        return sqrt(creal(q) * creal(q) + cimag(q) * cimag(q)) - w;
    case SHAPE_DISC:
        return cabs(q) - 1;
    case SHAPE_RING:
        return fabs(cabs(q) - 1) - w;
    case SHAPE_LINE:
        return y - w;
    case SHAPE_CROSS:
        return fmin(x, y) - w;
    case SHAPE_SQUARE:
        return fmax(x, y) - 1;
    case SHAPE_FRAME:
        return fabs(fmax(x, y) - 1) - w;
    case SHAPE_DISCS: {
        double sector = 2 * G_PI / s->trap_count;
        return cabs(q - cexp(I * sector * round(carg(q) / sector))) - w;
    }
    case SHAPE_CUSTOM:
        return x + 2 * y - 1 + at.n / 50.0 + creal(setup->p - at.prev) / 10;
    case SHAPE_IMAGE: {
        Point pixels = reference_from_middle(setup, at);
        return 2 * fmax(fabs(creal(pixels)) / setup->photo->width,
                        fabs(cimag(pixels)) / setup->photo->height) -
               1;
    }
    default:
        return distance_to_ornament(s, q);
    }
}

static double from_rectangle(Point z, double across, double up)
{
    double x = fabs(creal(z)) - across, y = fabs(cimag(z)) - up;
    return x > 0 && y > 0 ? hypot(x, y) : fmax(x, y);
}

double reference_distance_from_photo(const Setup *setup, Visit at)
{
    double width = setup->photo->width, height = setup->photo->height;
    return from_rectangle(reference_from_middle(setup, at), width / 2, height / 2) *
           setup->s->image.scale / (setup->s->base.framing.subject.size * fmin(width, height) / 2);
}

double reference_true_distance(const Setup *setup, Visit at)
{
    if (setup->s->trap_shape == SHAPE_SQUARE)
        return from_rectangle(unstretched(setup->s, at.q), 1, 1);
    return setup->s->trap_shape == SHAPE_IMAGE ? reference_distance_from_photo(setup, at)
                                               : reference_distance(setup, at);
}
