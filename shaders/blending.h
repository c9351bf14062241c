// SPDX-License-Identifier: GPL-3.0-or-later
// Laying a copy and its shadow on those that an orbit has gathered so far.
#ifndef PHOTORBIT_BLENDING_H
#define PHOTORBIT_BLENDING_H

#include "types.h"

SHADER rgba up_to_white(rgba color)
{
    return rgba_min(rgba_max(color, TRANSPARENT), TRANSPARENT + alpha_of(color));
}

// What two colours give where both cover, as the W3C's compositing has it.
SHADER rgba overlap(int blend, rgba a, rgba b)
{
    rgba one = a * alpha_of(b), other = b * alpha_of(a);
    switch (blend) {
    case BLEND_MULTIPLY:
        return up_to_white(a) * up_to_white(b);
    case BLEND_SCREEN:
        return one + other - up_to_white(a) * up_to_white(b);
    case BLEND_ADD:
        return rgba_fused(make_rgba(0.0F, 0.0F, 0.0F, -1.0F), alpha_of(one), one + other);
    case BLEND_LIGHTEN:
        return rgba_max(one, other);
    case BLEND_DARKEN:
        return rgba_min(one, other);
    default:
        return rgba_fused(make_rgba(0.0F, 0.0F, 0.0F, 1.0F), alpha_of(one),
                          rgba_max(one - other, other - one));
    }
}

SHADER rgba laid_over(int blend, rgba front, rgba back)
{
    rgba behind = back * rgba_max(TRANSPARENT + (1 - alpha_of(front)), TRANSPARENT);
    if (blend == BLEND_NORMAL)
        return front + behind;
    rgba mixed = front * (1 - alpha_of(back)) + behind + overlap(blend, front, back);
    return rgba_min(mixed, make_rgba(INFINITY, INFINITY, INFINITY, 1.0F));
}

// There is one lamp, so of several shadows on a place only the darkest counts. `shade` is that so
// far, and starts at 0.
SHADER rgba stack_copy(int blend, int later_in_front, rgba stack, float *shade, rgba copy,
                       float shadow)
{
    float darkest = shadow > *shade ? shadow : *shade;
    rgba veil = make_rgba(0.0F, 0.0F, 0.0F, (darkest - *shade) / (1 - *shade + 1e-30F));
    *shade = later_in_front ? darkest * (1 - alpha_of(copy)) : darkest;
    return later_in_front ? laid_over(blend, copy, laid_over(BLEND_NORMAL, veil, stack))
                          : laid_over(BLEND_NORMAL, laid_over(blend, stack, copy), veil);
}

SHADER int later_copies_can_be_hidden(Choices *choices)
{
    return !choices->later_in_front && choices->blend == BLEND_NORMAL;
}

#endif
