// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference.h"

#include <complex.h>
#include <math.h>

#include "engine/base/number.h"
#include "reference-coloring.h"
#include "shaders/catalog.h"

typedef double complex Point;

typedef struct {
    const PhotorbitTrapSettings *s;
    const PhotorbitPhoto *photo;
    Point to_trap, to_photo, p, c;
} Setup;

typedef struct {
    Point z, prev, q;
    int n;
    double d;
} Visit;

static Point turn(double degrees)
{
    return degrees == 0 ? 1 : cexp(-I * degrees * G_PI / 180);
}

static double squared(Point z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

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

static gboolean takes_c_from_pixel(const PhotorbitTrapSettings *s)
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

static Point next_point(const Setup *setup, Visit at)
{
    const PhotorbitTrapSettings *s = setup->s;
    Point z = at.z, prev = at.prev, c = setup->c, cell = third(creal(z)) + I * third(cimag(z));
    gboolean starts = at.n == 0 && takes_c_from_pixel(s);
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

static Point on_photo(const Setup *setup, Visit at)
{
    const PhotorbitTrapSettings *s = setup->s;
    Point m = (at.q - (s->image.x + I * s->image.y)) * setup->to_photo;
    m = s->flip_x ? -conj(m) : m;
    m = s->flip_y ? conj(m) : m;
    return *s->warp ? m + sin(3 * cimag(m)) / 4 + at.prev / 9 + setup->c * at.n / 20 : m;
}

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

static double distance(const Setup *setup, Visit at)
{
    const PhotorbitTrapSettings *s = setup->s;
    Point q = at.q;
    double x = fabs(creal(q)), y = fabs(cimag(q)), w = s->trap_width;
    switch (s->trap_shape) {
    case SHAPE_POINT:
        return sqrt(squared(q)) - w;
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
        double width = setup->photo->width, height = setup->photo->height;
        Point m = on_photo(setup, at);
        return fmax(fabs(creal(m)) / width, fabs(cimag(m)) / height) * fmin(width, height) - 1;
    }
    default:
        return distance_to_ornament(s, q);
    }
}

static gint64 wrapped(gint64 index, gint64 size, int wrap)
{
    gint64 copy = (gint64)floor((double)index / (double)size), within = index - copy * size;
    switch (wrap) {
    case WRAP_REPEAT:
        return within;
    case WRAP_MIRROR:
        return copy % 2 ? size - 1 - within : within;
    case WRAP_CLAMP:
        return CLAMP(index, 0, size - 1);
    default:
        return copy == 0 ? index : -1;
    }
}

static double texel(const Setup *setup, gint64 x, gint64 y, int channel)
{
    const PhotorbitPhoto *photo = setup->photo;
    x = wrapped(x, photo->width, setup->s->wrap);
    y = wrapped(y, photo->height, setup->s->wrap);
    return x < 0 || y < 0 ? 0 : photo->pixels[4 * (y * photo->width + x) + channel];
}

static double catmull_rom(double offset)
{
    double t = fabs(offset);
    return t < 1 ? (1.5 * t - 2.5) * t * t + 1 : ((-0.5 * t + 2.5) * t - 4) * t + 2;
}

// `way` runs from values[1] to values[2].
static double interpolate(int interpolation, const double values[4], double way, gboolean held)
{
    if (interpolation == INTERPOLATION_LINEAR)
        return values[1] + way * (values[2] - values[1]);
    double sum = 0;
    for (int i = 0; i < 4; i++)
        sum += values[i] * catmull_rom(way - (i - 1));
    return held ? CLAMP(sum, fmin(values[1], values[2]), fmax(values[1], values[2])) : sum;
}

static double filtered(const Setup *setup, double x, double y, int channel)
{
    int interpolation = setup->s->interpolation;
    if (interpolation == INTERPOLATION_NEAREST)
        return texel(setup, (gint64)floor(x), (gint64)floor(y), channel);
    double left = floor(x - 0.5), top = floor(y - 0.5), rows[4];
    for (int row = 0; row < 4; row++) {
        double values[4];
        for (int column = 0; column < 4; column++)
            values[column] =
                texel(setup, (gint64)left - 1 + column, (gint64)top - 1 + row, channel);
        rows[row] = interpolate(interpolation, values, x - 0.5 - left, row == 1 || row == 2);
    }
    return interpolate(interpolation, rows, y - 0.5 - top, TRUE);
}

static Color read_photo(const Setup *setup, Point m)
{
    const PhotorbitPhoto *photo = setup->photo;
    Point offset = m * (MIN(photo->width, photo->height) / 2.0);
    double x = photo->width / 2.0 + creal(offset), y = photo->height / 2.0 - cimag(offset);
    Color color = {{0}};
    for (int channel = 3; channel >= 0 && fabs(x) < 0x1p31 && fabs(y) < 0x1p31; channel--)
        color.channel[channel] =
            fmin(filtered(setup, x, y, channel), channel < 3 ? color.channel[3] : 1);
    return color;
}

static void add_paint(const Setup *setup, Visit at, double weight, Color *sum)
{
    Point m = on_photo(setup, at);
    Color color = reference_coloring(
        setup->s, (Facts){at.z, at.prev, at.q, m, at.n, at.d, read_photo(setup, m)});
    for (int channel = 0; channel < 4; channel++)
        sum->channel[channel] += weight * color.channel[channel];
}

static gboolean is_taken(int mode, int taken, double d, double kept_d)
{
    switch (mode) {
    case MODE_CLOSEST:
        return taken == 0 || d < kept_d;
    case MODE_FARTHEST:
        return taken == 0 || d > kept_d;
    case MODE_FIRST:
        return taken == 0 && d <= 0;
    case MODE_LAST:
    case MODE_STACK:
        return d <= 0;
    default:
        return TRUE;
    }
}

static Color trace(const Setup *setup)
{
    const PhotorbitTrapSettings *s = setup->s;
    int mode = reference_colors_the_end(s) ? MODE_FINAL : s->trap_mode, taken = 0;
    Color color = {{0}};
    Visit at = {.z = setup->p}, kept = at;
    while (at.n <= s->iterations && isfinite(creal(at.z)) && isfinite(cimag(at.z))) {
        at.q = (at.z - (s->trap.x + I * s->trap.y)) * setup->to_trap;
        at.d = distance(setup, at);
        if (at.n >= s->skip && is_taken(mode, taken, at.d, kept.d)) {
            taken++;
            kept = at;
            if (PHOTORBIT_MODE_BLENDS(mode))
                add_paint(setup, at, mode == MODE_STACK ? 1 - color.channel[3] : 1, &color);
        }
        if (reference_has_escaped(s, at.z) || reference_has_settled(s, at.z, at.prev, at.n))
            break;
        at = (Visit){.z = next_point(setup, at), .prev = at.z, .n = at.n + 1};
    }
    if (taken > 0 && mode == MODE_AVERAGE)
        for (int channel = 0; channel < 4; channel++)
            color.channel[channel] /= taken;
    else if (taken > 0 && mode != MODE_STACK)
        add_paint(setup, kept, 1, &color);
    return color;
}

Color reference_sample(const PhotorbitTrapSettings *settings, const PhotorbitPhoto *photo, double x,
                       double y)
{
    const PhotorbitTrapSettings *s = settings;
    double width = s->base.output_width ? s->base.output_width : photo->width;
    double height = s->base.output_height ? s->base.output_height : photo->height;
    double origin_x = 0, origin_y = 0;
    photorbit_parse_complex(s->view.origin, &origin_x, &origin_y);
    double c_x = 0, c_y = 0;
    photorbit_parse_complex(s->c_origin, &c_x, &c_y);
    Point e = ((x - width / 2) - I * (y - height / 2)) / (fmin(width, height) / 2);
    Point p = origin_x + s->view.center_x + I * (origin_y + s->view.center_y) +
              e * turn(s->view.rotation) / s->view.zoom;

    Setup setup = {s,
                   photo,
                   turn(s->trap.angle) / s->trap.scale,
                   turn(s->image.angle) / s->image.scale,
                   p,
                   takes_c_from_pixel(s) ? p : (c_x + s->c_x) + I * (c_y + s->c_y)};
    return trace(&setup);
}

Color reference_mean(const PhotorbitTrapSettings *settings, const PhotorbitPhoto *photo, int x,
                     int y, int side)
{
    Color mean = {{0}};
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
            Color sample = reference_sample(settings, photo, x + (column + 0.5) / side,
                                            y + (row + 0.5) / side);
            for (int channel = 0; channel < 4; channel++)
                mean.channel[channel] += sample.channel[channel] / (side * side);
        }
    }
    return mean;
}
