// SPDX-License-Identifier: GPL-3.0-or-later
// The distance from a cut-out's outline, in the units of m and negative inside.
#ifndef PHOTORBIT_SHADERS_SILHOUETTE_H
#define PHOTORBIT_SHADERS_SILHOUETTE_H

#include "arithmetic.h"
#include "paints.h"
#include "spots.h"

// From the rectangle that reaches these two distances from zero.
SHADER real rectangle_distance(Complex z, scalar across, scalar up)
{
    real x = real_abs(z.re) - across, y = real_abs(z.im) - up;
    Complex beyond = make_complex(real_max(x, splat(0)), real_max(y, splat(0)));
    real distance = real_sqrt(complex_norm(beyond)) + real_min(real_max(x, y), splat(0));
    return pick(is_number(x + y), distance, splat(NAN));
}

SHADER real photo_rectangle_distance(Geometry *geometry, Complex m)
{
    return rectangle_distance(make_complex(m.re - geometry->middle_x, m.im - geometry->middle_y),
                              1 / geometry->aspect_x, 1 / geometry->aspect_y);
}

// A photo that is no cut-out is inside throughout.
SHADER real measured_distance(const Paints *paints, Place place)
{
    UNIFORM PhotorbitLayout *layout = paints->layout;
    if (!layout || !layout->distances_start)
        return splat(-INFINITY);
    TEXELS const float *distances = (TEXELS const float *)paints->texture.texels +
                                    (size_t)layout->distances_start * (layout->is_compact ? 2 : 4);
    Square square =
        square_at(paints->choices, place, whole_splat(layout->distances_level), WRAP_CLAMP);
    real corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = real_gather(distances, square.texels[i]);
    real top = fused(corners[1] - corners[0], square.across, corners[0]),
         bottom = fused(corners[3] - corners[2], square.across, corners[2]);
    return fused(bottom - top, square.down, top) / paints->geometry->photo_unit;
}

// Of the one photo, with nothing beyond its edges.
SHADER real silhouette_distance(const Paints *paints, real x, real y)
{
    Complex m = make_complex(x, y);
    real edge = photo_rectangle_distance(paints->geometry, m);
    real within =
        measured_distance(paints, place_wrapped(paints->choices, paints->geometry, m, WRAP_CLAMP));
    return pick(edge <= splat(0), real_max(within, edge), edge + real_max(within, splat(0)));
}

// Of the photo as it is wrapped.
SHADER real wrapped_silhouette_distance(const Paints *paints, Complex m)
{
    int wrap = paints->choices->wrap;
    if (wrap == WRAP_NONE)
        return silhouette_distance(paints, m.re, m.im);
    return measured_distance(paints, place_wrapped(paints->choices, paints->geometry, m, wrap));
}

#endif
