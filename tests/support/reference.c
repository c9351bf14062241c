// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference.h"

#include <math.h>

#include "engine/base/number.h"
#include "engine/photo/silhouette.h"
#include "reference-coloring.h"
#include "reference-parts.h"

static Point turn(double degrees)
{
    return degrees == 0 ? 1 : cexp(-I * degrees * G_PI / 180);
}

static Color paint(const Setup *setup, Visit at)
{
    Point m = reference_on_photo(setup, at);
    return reference_coloring(
        setup->s, (Facts){at.z, at.prev, at.q, m, at.n, at.d, reference_read_photo(setup, m)});
}

// What the trap has made of an orbit so far.
typedef struct {
    int taken;
    Visit kept, second;
    Stack stack;
    double weight;
} Haul;

static void add_paint(const Setup *setup, Visit at, double weight, Haul *haul)
{
    Color color = paint(setup, at);
    for (int channel = 0; channel < 4; channel++)
        haul->stack.color.channel[channel] += weight * color.channel[channel];
    haul->weight += weight;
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

static void rank(Visit at, Haul *haul)
{
    if (haul->taken == 0 || at.d < haul->kept.d) {
        haul->second = haul->kept;
        haul->kept = at;
    } else if (haul->taken == 1 || at.d < haul->second.d) {
        haul->second = at;
    }
    haul->taken++;
}

// Weights count from that of the closest point so far.
static void weigh(const Setup *setup, Visit at, Haul *haul)
{
    double softness = setup->s->trap_softness, d = reference_true_distance(setup, at);
    double least = haul->taken++ ? haul->kept.d : d;
    haul->kept.d = fmin(least, d);
    if (d >= least + 7 * softness)
        return;
    double fading = exp((haul->kept.d - least) / softness);
    for (int channel = 0; channel < 4; channel++)
        haul->stack.color.channel[channel] *= fading;
    haul->weight *= fading;
    add_paint(setup, at, exp((haul->kept.d - d) / softness), haul);
}

static void offer(const Setup *setup, int mode, Visit at, Haul *haul)
{
    if (reference_is_layered(setup->s)) {
        reference_lay(setup, at, paint(setup, at), &haul->stack);
    } else if (mode == MODE_SECOND) {
        rank(at, haul);
    } else if (mode == MODE_WEIGHTED) {
        weigh(setup, at, haul);
    } else if (is_taken(mode, haul->taken, at.d, haul->kept.d)) {
        haul->taken++;
        haul->kept = at;
        if (PHOTORBIT_MODE_BLENDS(mode))
            add_paint(setup, at, mode == MODE_STACK ? 1 - haul->stack.color.channel[3] : 1, haul);
    }
}

static Color color_of(const Setup *setup, int mode, Haul haul)
{
    if (haul.taken <= (mode == MODE_SECOND) || mode == MODE_STACK)
        return haul.stack.color;
    if (!PHOTORBIT_MODE_BLENDS(mode)) {
        Visit at = mode == MODE_SECOND ? haul.second : haul.kept;
        return reference_relief(setup, at, mode, paint(setup, at));
    }
    for (int channel = 0; channel < 4; channel++)
        haul.stack.color.channel[channel] /= haul.weight;
    return haul.stack.color;
}

static Point next_beside(const Setup *setup, Visit at, double apart)
{
    Setup moved = *setup;
    moved.p += apart * at.dp;
    moved.c += reference_takes_c_from_pixel(setup->s) ? apart * at.dp : 0;
    at.z += apart * at.dz;
    at.prev += apart * at.dprev;
    return reference_next_point(&moved, at);
}

static Visit step(const Setup *setup, Visit at)
{
    Visit next = {.z = reference_next_point(setup, at), .prev = at.z, .n = at.n + 1};
    const PhotorbitDepth *depth = &setup->s->depth;
    if (depth->shadow == 0 && depth->bevel == 0 && depth->relief == 0)
        return next;
    double apart = 1e-7 * (cabs(at.z) + 1);
    Point dz = (next_beside(setup, at, apart) - next_beside(setup, at, -apart)) / (2 * apart);
    next.dz = dz / cabs(dz);
    next.dprev = at.dz / cabs(dz);
    next.dp = at.dp / cabs(dz);
    return next;
}

static void look_from_trap(const Setup *setup, Visit *at)
{
    const PhotorbitTrapSettings *s = setup->s;
    PhotorbitPlacement move = s->trap_step;
    int moves = at->n - s->skip;
    at->to_trap =
        turn(s->trap.angle + moves * move.angle) / (s->trap.scale * pow(move.scale, moves));
    at->q = (at->z - (s->trap.x + moves * move.x + I * (s->trap.y + moves * move.y))) * at->to_trap;
    at->d = reference_distance(setup, *at);
}

static Color trace(const Setup *setup)
{
    const PhotorbitTrapSettings *s = setup->s;
    int mode = reference_colors_the_end(s) ? MODE_FINAL : s->trap_mode;
    int last = s->trap_until > 0 ? MIN(s->trap_until, s->iterations) : s->iterations;
    Haul haul = {0};
    Visit at = {.z = setup->p, .dz = setup->to_light, .dp = setup->to_light};
    for (; at.n <= last && isfinite(creal(at.z)) && isfinite(cimag(at.z)); at = step(setup, at)) {
        if (at.n >= s->skip && (at.n - s->skip) % s->trap_every == 0) {
            look_from_trap(setup, &at);
            offer(setup, mode, at, &haul);
        }
        if (reference_has_escaped(s, at.z) || reference_has_settled(s, at.z, at.prev, at.n))
            break;
    }
    return color_of(setup, mode, haul);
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
                   turn(s->image.angle - degrees) / s->image.scale,
                   p,
                   reference_takes_c_from_pixel(s) ? p : (c_x + s->c_x) + I * (c_y + s->c_y),
                   to_plane * turn(-s->depth.light_angle),
                   s->wrap};
    if (s->wrap == WRAP_AUTO)
        setup.wrap = photorbit_rim_has_gaps(photo) ? WRAP_NONE : WRAP_MIRROR;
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
