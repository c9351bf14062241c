// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference.h"

#include <math.h>

#include "engine/base/number.h"
#include "reference-coloring.h"
#include "reference-parts.h"

static Point turn(double degrees)
{
    return degrees == 0 ? 1 : cexp(-I * degrees * G_PI / 180);
}

static void add_paint(const Setup *setup, Visit at, double weight, Color *sum)
{
    Point m = reference_on_photo(setup, at);
    Color color = reference_coloring(
        setup->s, (Facts){at.z, at.prev, at.q, m, at.n, at.d, reference_read_photo(setup, m)});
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
        at.d = reference_distance(setup, at);
        if (at.n >= s->skip && is_taken(mode, taken, at.d, kept.d)) {
            taken++;
            kept = at;
            if (PHOTORBIT_MODE_BLENDS(mode))
                add_paint(setup, at, mode == MODE_STACK ? 1 - color.channel[3] : 1, &color);
        }
        if (reference_has_escaped(s, at.z) || reference_has_settled(s, at.z, at.prev, at.n))
            break;
        at = (Visit){.z = reference_next_point(setup, at), .prev = at.z, .n = at.n + 1};
    }
    if (taken > 0 && mode == MODE_AVERAGE)
        for (int channel = 0; channel < 4; channel++)
            color.channel[channel] /= taken;
    else if (taken > 0 && mode != MODE_STACK)
        add_paint(setup, kept, 1, &color);
    return color;
}

// The quarter turn, and the factor of the zoom, that `fit` asks for.
static double fit(const PhotorbitTrapSettings *s, double width, double height, double *degrees)
{
    gboolean has_up = s->base.framing.is_upright || s->fractal == FRACTAL_BURNING_SHIP ||
                      s->fractal == FRACTAL_SIERPINSKI;
    int way = s->base.framing.fit;
    *degrees = height > width && (way == FIT_TURN || (way == FIT_AUTO && !has_up)) ? 90 : 0;
    return way == FIT_SHORT_SIDE
               ? 1
               : fmin(1, (*degrees != 0 ? height : width) / (1.5 * fmin(width, height)));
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
    double degrees = 0, zoom = s->view.zoom * fit(s, width, height, &degrees);
    Point to_plane = turn(s->view.rotation + degrees);
    Point e = ((x - width / 2) - I * (y - height / 2)) / (fmin(width, height) / 2);
    Point p = origin_x + s->view.center_x + I * (origin_y + s->view.center_y) + e * to_plane / zoom;

    Setup setup = {s,
                   photo,
                   turn(s->trap.angle) / s->trap.scale,
                   turn(s->image.angle - degrees) / s->image.scale,
                   p,
                   reference_takes_c_from_pixel(s) ? p : (c_x + s->c_x) + I * (c_y + s->c_y)};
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
