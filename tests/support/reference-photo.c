// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference-parts.h"

#include <math.h>

Point reference_on_photo(const Setup *setup, Visit at)
{
    const PhotorbitTrapSettings *s = setup->s;
    Point m = (at.q - (s->image.x + I * s->image.y)) * setup->to_photo;
    m = s->flip_x ? -conj(m) : m;
    m = s->flip_y ? conj(m) : m;
    return *s->warp ? m + sin(3 * cimag(m)) / 4 + at.prev / 9 + setup->c * at.n / 20 : m;
}

Point reference_from_middle(const Setup *setup, Visit at)
{
    PhotorbitSubject subject = setup->s->base.framing.subject;
    double width = setup->photo->width, height = setup->photo->height;
    return reference_on_photo(setup, at) * (subject.size * fmin(width, height) / 2) +
           (subject.x - 0.5) * width - I * (subject.y - 0.5) * height;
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
    x = wrapped(x, photo->width, setup->wrap);
    y = wrapped(y, photo->height, setup->wrap);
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

Color reference_read_photo(const Setup *setup, Point m)
{
    const PhotorbitPhoto *photo = setup->photo;
    PhotorbitSubject subject = setup->s->base.framing.subject;
    Point offset = m * (subject.size * MIN(photo->width, photo->height) / 2);
    double x = subject.x * photo->width + creal(offset),
           y = subject.y * photo->height - cimag(offset);
    Color color = {{0}};
    for (int channel = 3; channel >= 0 && fabs(x) < 0x1p31 && fabs(y) < 0x1p31; channel--)
        color.channel[channel] =
            fmin(filtered(setup, x, y, channel), channel < 3 ? color.channel[3] : 1);
    return color;
}
