// SPDX-License-Identifier: GPL-3.0-or-later
#include "reference-parts.h"

#include <math.h>

#include "reference-coloring.h"

static double smoothstep(double x)
{
    x = CLAMP(x, 0, 1);
    return x * x * (3 - 2 * x);
}

// The lamp lies along the first axis, 30 degrees up, and the eye along the third.
static Color lit(const PhotorbitDepth *depth, Color color, double tilt, double facing)
{
    double toward = tilt * facing, up = sqrt(1 - tilt * tilt), alpha = color.channel[3];
    double lambert = (toward * cos(G_PI / 6) + up * sin(G_PI / 6)) / sin(G_PI / 6);
    double gain = 0.3 + 0.7 * (lambert > 0.5 ? lambert : smoothstep((lambert + 1) / 3));
    double blinn = fmax(toward * sin(G_PI / 6) + up * cos(G_PI / 6), 0);
    double halo = fmax(pow(blinn, 16) - pow(cos(G_PI / 6), 16), 0);
    double shine = 1.1 * pow(blinn, 64) * halo + halo * halo / 4 + 0.07 * pow(fmax(-toward, 0), 4);
    for (int channel = 0; channel < 3; channel++)
        color.channel[channel] = color.channel[channel] * gain + alpha * shine * depth->gloss;
    return color;
}

static Point direction(Point z)
{
    return cabs(z) > 0 ? z / cabs(z) : 0;
}

static Visit towards_light(Visit at, double length)
{
    at.q += length * direction(at.dz * at.to_trap);
    return at;
}

static gboolean has_width(int shape)
{
    static const int solid[] = {SHAPE_DISC, SHAPE_SQUARE,  SHAPE_IMAGE,   SHAPE_HEART,
                                SHAPE_STAR, SHAPE_ASTROID, SHAPE_DIAMOND, SHAPE_FLOWER,
                                SHAPE_EGG,  SHAPE_PINCH};
    for (size_t i = 0; i < G_N_ELEMENTS(solid); i++)
        if (shape == solid[i])
            return FALSE;
    return TRUE;
}

Color reference_relief(const Setup *setup, Visit at, int mode, Color paint)
{
    const PhotorbitTrapSettings *s = setup->s;
    if (s->depth.relief == 0)
        return paint;
    double unrest = smoothstep(pow(cabs(at.z - at.prev) / 1e-4, 2));
    if (mode == MODE_FINAL) {
        gboolean may_settle = reference_has_settled(s, 0, 0, 1);
        gboolean escaped = reference_has_escaped(s, at.z);
        Point downhill = direction(escaped ? at.z : at.prev - at.z);
        return lit(&s->depth, paint, 0.6 * s->depth.relief * (may_settle ? 1 : unrest),
                   creal(downhill * conj(direction(escaped ? at.dz : at.dprev))));
    }
    double probe = fmin(0.01, s->depth.relief_width / 8), here = reference_true_distance(setup, at);
    double slope = (reference_true_distance(setup, towards_light(at, probe)) - here) / probe;
    double away = (here + (has_width(s->trap_shape) ? s->trap_width : 1)) / s->depth.relief_width;

    return lit(&s->depth, paint, 0.97 * s->depth.relief * unrest * sin(atan(fmax(away, 0))),
               CLAMP(slope, -1, 1));
}

static gboolean has_edge_effects(const PhotorbitDepth *depth)
{
    return depth->shadow > 0 || depth->bevel > 0 || depth->border > 0 || depth->soft_edge > 0;
}

gboolean reference_is_layered(const PhotorbitTrapSettings *s)
{
    return has_edge_effects(&s->depth) || s->depth.opacity < 1 || s->depth.blend != BLEND_NORMAL ||
           s->depth.in_front == FRONT_LATER;
}

static gboolean follows_photo(const PhotorbitTrapSettings *s)
{
    return s->coloring == COLORING_IMAGE &&
           (s->trap_shape == SHAPE_IMAGE || (s->depth.border == 0 && s->depth.soft_edge == 0));
}

static double edge(const Setup *setup, Visit at, double ahead)
{
    at = towards_light(at, ahead);
    double distance = reference_true_distance(setup, at);
    return setup->wrap == WRAP_NONE && follows_photo(setup->s)
               ? fmax(distance, reference_distance_from_photo(setup, at))
               : distance;
}

static double shadow(const Setup *setup, Visit at)
{
    const PhotorbitDepth *depth = &setup->s->depth;
    double outside = edge(setup, at, 0) - depth->border, aspect = setup->s->trap_aspect;
    double cast = smoothstep(0.5 - (edge(setup, at, depth->shadow_distance) - depth->border) /
                                       (2 * depth->shadow_blur));
    double close = CLAMP(1 - outside / depth->shadow_blur, 0, 1);
    double reach =
        1.5 * (depth->shadow_distance * sqrt(fmax(aspect, 1 / aspect)) + depth->shadow_blur);
    double darkness = (cast * (0.7 + 0.3 * cast) + 0.4 * pow(close, 3) * (1 - cast)) *
                      smoothstep(3 - 3 * outside / reach) * depth->shadow * depth->opacity;
    return 1 - (1 - darkness) * (1 - darkness);
}

static double bevel_probe(const Setup *setup)
{
    const PhotorbitTrapSettings *s = setup->s;
    double probe = fmin(0.01, s->depth.bevel_width / 8);
    double aspect = (double)setup->photo->width / setup->photo->height;
    double longer_side =
        2 * s->image.scale * fmax(aspect, 1 / aspect) / s->base.framing.subject.size;
    return follows_photo(s) ? CLAMP(longer_side / 200, probe, 4 * probe) : probe;
}

static Color bevelled(const Setup *setup, Visit at, Color color)
{
    const PhotorbitDepth *depth = &setup->s->depth;
    double here = edge(setup, at, 0), probe = bevel_probe(setup);
    double slope = (edge(setup, at, probe) - here) / probe, inward = -here / depth->bevel_width;
    if (here > 0 && depth->border > 0) {
        inward = fmin(here, depth->border - here) / fmin(depth->bevel_width, depth->border / 2);
        slope = here < depth->border / 2 ? -slope : slope;
    }
    return lit(depth, color, 0.97 * depth->bevel * pow(1 - CLAMP(inward, 0, 1), 2),
               CLAMP(slope, -1, 1));
}

static double blended(int blend, double front, double back)
{
    double product = CLAMP(front, 0, 1) * CLAMP(back, 0, 1);
    const double results[] = {[BLEND_NORMAL] = front,
                              [BLEND_MULTIPLY] = product,
                              [BLEND_SCREEN] = front + back - product,
                              [BLEND_ADD] = front + back,
                              [BLEND_LIGHTEN] = fmax(front, back),
                              [BLEND_DARKEN] = fmin(front, back),
                              [BLEND_DIFFERENCE] = fabs(front - back)};
    return results[blend];
}

static Color over(int blend, Color front, Color back)
{
    double a = front.channel[3], b = back.channel[3];
    Color mixed = {{[3] = a + b - a * b}};
    for (int i = 0; i < 3; i++)
        mixed.channel[i] =
            front.channel[i] * (1 - b) + back.channel[i] * (1 - a) +
            (a * b > 0 ? a * b * blended(blend, front.channel[i] / a, back.channel[i] / b) : 0);
    return mixed;
}

static Color copy_at(const Setup *setup, Visit at, Color paint)
{
    const PhotorbitDepth *depth = &setup->s->depth;
    double inside = depth->border - edge(setup, at, 0);
    Color copy = at.d <= 0 ? paint : (Color){{0}};
    if (depth->border > 0 && inside >= 0)
        copy = over(BLEND_NORMAL, copy, (Color){{1, 1, 1, 1}});
    if (depth->bevel > 0)
        copy = bevelled(setup, at, copy);
    for (int channel = 0; channel < 4; channel++)
        copy.channel[channel] *=
            depth->opacity * (depth->soft_edge > 0 ? smoothstep(inside / depth->soft_edge) : 1);
    return copy;
}

void reference_lay(const Setup *setup, Visit at, Color paint, Stack *stack)
{
    const PhotorbitDepth *depth = &setup->s->depth;
    Color copy = copy_at(setup, at, paint);
    double darkest = fmax(stack->darkest, depth->shadow > 0 ? shadow(setup, at) : 0);
    Color veil = {{[3] = darkest > stack->darkest ? 1 - (1 - darkest) / (1 - stack->darkest) : 0}};
    if (setup->s->trap_mode == MODE_LAST || depth->in_front == FRONT_LATER)
        *stack = (Stack){over(depth->blend, copy, over(BLEND_NORMAL, veil, stack->color)),
                         darkest * (1 - copy.channel[3])};
    else
        *stack = (Stack){over(BLEND_NORMAL, over(depth->blend, stack->color, copy), veil), darkest};
}
