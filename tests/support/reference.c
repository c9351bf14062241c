// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference.h"

#include <complex.h>
#include <math.h>

#include "engine/number.h"
#include "shaders/catalog.h"

typedef double complex Point;

typedef struct {
    const PhotorbitSettings *s;
    const PhotorbitPhoto *photo;
    Point to_trap, to_photo;
} Setup;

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

static Point next_point(const PhotorbitSettings *s, Point z, Point prev, Point c)
{
    switch (s->fractal) {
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

static Point on_photo(const Setup *setup, Point q)
{
    const PhotorbitSettings *s = setup->s;
    Point m = (q - (s->image_x + I * s->image_y)) * setup->to_photo;
    m = s->flip_x ? -conj(m) : m;
    return s->flip_y ? conj(m) : m;
}

static double distance(const Setup *setup, Point q)
{
    const PhotorbitSettings *s = setup->s;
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
    default: {
        double width = setup->photo->width, height = setup->photo->height;
        Point m = on_photo(setup, q);
        return fmax(fabs(creal(m)) / width, fabs(cimag(m)) / height) * fmin(width, height) - 1;
    }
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

static void add_photo(const Setup *setup, Point q, double weight, Color *color)
{
    const PhotorbitPhoto *photo = setup->photo;
    Point offset = on_photo(setup, q) * (MIN(photo->width, photo->height) / 2.0);
    double x = photo->width / 2.0 + creal(offset), y = photo->height / 2.0 - cimag(offset);
    if (!(fabs(x) < 0x1p31 && fabs(y) < 0x1p31))
        return;
    double alpha = filtered(setup, x, y, 3);
    for (int channel = 0; channel < 3; channel++)
        color->channel[channel] += weight * fmin(filtered(setup, x, y, channel), alpha);
    color->channel[3] += weight * alpha;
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

static gboolean is_last(const PhotorbitSettings *s, Point z, Point prev, int n)
{
    if (s->fractal == FRACTAL_NEWTON)
        return n > 0 && cabs(z - prev) < 1e-6;
    return squared(z) > s->bailout * s->bailout;
}

static Color trace(const Setup *setup, Point p, Point c)
{
    const PhotorbitSettings *s = setup->s;
    Color color = {{0}};
    Point z = p, prev = 0, kept = 0;
    double kept_d = 0;
    int taken = 0;
    for (int n = 0; n <= s->iterations && isfinite(creal(z)) && isfinite(cimag(z)); n++) {
        Point q = (z - (s->trap_x + I * s->trap_y)) * setup->to_trap;
        double d = distance(setup, q);
        if (n >= s->skip && is_taken(s->trap_mode, taken, d, kept_d)) {
            taken++;
            kept = q;
            kept_d = d;
            if (s->trap_mode == MODE_AVERAGE)
                add_photo(setup, q, 1, &color);
            if (s->trap_mode == MODE_STACK)
                add_photo(setup, q, 1 - color.channel[3], &color);
        }
        if (is_last(s, z, prev, n))
            break;
        Point next = next_point(s, z, prev, c);
        prev = z;
        z = next;
    }
    if (taken > 0 && s->trap_mode == MODE_AVERAGE)
        for (int channel = 0; channel < 4; channel++)
            color.channel[channel] /= taken;
    else if (taken > 0 && s->trap_mode != MODE_STACK)
        add_photo(setup, kept, 1, &color);
    return color;
}

Color reference_sample(const PhotorbitSettings *settings, const PhotorbitPhoto *photo, double x,
                       double y)
{
    const PhotorbitSettings *s = settings;
    double width = s->output_width ? s->output_width : photo->width;
    double height = s->output_height ? s->output_height : photo->height;
    double origin_x = 0, origin_y = 0;
    photorbit_parse_complex(s->origin, &origin_x, &origin_y);
    Point e = ((x - width / 2) - I * (y - height / 2)) / (fmin(width, height) / 2);
    Point p =
        origin_x + s->center_x + I * (origin_y + s->center_y) + e * turn(s->rotation) / s->zoom;

    gboolean by_pixel = s->plane == PLANE_MANDELBROT ||
                        (s->plane == PLANE_AUTO &&
                         (s->fractal == FRACTAL_MANDELBROT || s->fractal == FRACTAL_BURNING_SHIP ||
                          s->fractal == FRACTAL_TRICORN));
    Setup setup = {s, photo, turn(s->trap_angle) / s->trap_size,
                   turn(s->image_angle) / s->image_scale};
    return trace(&setup, p, by_pixel ? p : s->c_x + I * s->c_y);
}

Color reference_mean(const PhotorbitSettings *settings, const PhotorbitPhoto *photo, int x, int y,
                     int side)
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
