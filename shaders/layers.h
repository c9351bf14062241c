// SPDX-License-Identifier: GPL-3.0-or-later
// Copies as things that lie on each other: with a border, a bevel, a soft edge and a shadow. Each
// point of the orbit that comes near the trap lays one copy and its shadow on the stack.
#ifndef PHOTORBIT_LAYERS_H
#define PHOTORBIT_LAYERS_H

#include "lighting.h"
#include "quads.h"
#include "shapes.h"

// The signed distances that tell how a copy looks at a point.
typedef struct {
    real shape;    // from the trap's shape, which cuts the photo off
    real edge;     // from the copy's edge, which a cut-out's outline may bring nearer
    real ahead;    // the same, one probe towards the light
    real shadowed; // and as far that way as the shadow falls
} Distances;

typedef struct {
    mask has_photo, has_border;
    real cover, shadow;
    Light light;
} Coat;

SHADER real edge_distance(const Paints *paints, Complex q, real shape)
{
    Geometry *geometry = paints->geometry;
    if (!paints->choices->follows_alpha ||
        (paints->choices->wrap != WRAP_NONE && !paints->layout->distances_start))
        return shape;
    return real_max(wrapped_silhouette_distance(paints, trap_to_photo(geometry, q)) *
                        geometry->image_size,
                    shape);
}

// The lamp's shadow, and a little more all round, where a copy keeps the sky's light off.
SHADER real shadow_at(Geometry *geometry, Distances distances)
{
    scalar sharpness = 1 / geometry->depth.shadow_blur, border = geometry->depth.border;
    real outside = distances.edge - border;
    real cast = ease(fused(distances.shadowed - border, splat(-0.5F * sharpness), splat(0.5F)));
    real close = within(fused(outside, splat(-sharpness), splat(1)), 0, 1);
    real darkness =
        fused(close * close * close * 0.4F, 1 - cast, cast * fused(cast, splat(0.3F), splat(0.7F)));
    // A formula's distance may grow faster than the true one, and must not cut its shadow short.
    darkness *= ease(fused(outside, splat(-3 / geometry->depth.reach), splat(3)));
    darkness *= geometry->depth.shadow * geometry->depth.opacity;
    // Linear light needs more of it to look as dark.
    return darkness * (2 - darkness);
}

// The photo is rounded off towards its edge, and a border towards both of its own.
SHADER Light bevel_at(Geometry *geometry, Distances distances)
{
    scalar border = geometry->depth.border, width = geometry->depth.bevel_width;
    real facing = facing_of(geometry, distances.edge, distances.ahead);
    real inward = distances.edge * (-1 / width);
    if (border > 0) {
        mask is_on_border = distances.edge > splat(0);
        inward = pick(is_on_border,
                      real_min(distances.edge, border - distances.edge) *
                          (1 / (2 * width < border ? width : border / 2)),
                      inward);
        facing = pick(is_on_border & (distances.edge < splat(border / 2)), -facing, facing);
    }
    real outward = 1 - within(inward, 0, 1);
    return light_on(geometry, outward * outward * (STEEPEST * geometry->depth.bevel), facing);
}

SHADER mask has_photo(Distances distances)
{
    return distances.shape <= splat(0);
}

SHADER mask has_border(Geometry *geometry, Distances distances)
{
    scalar border = geometry->depth.border;
    return distances.edge <= splat(border > 0 ? border : (scalar)NAN);
}

// `ahead` is read only for a bevel, and `shadowed` only for a shadow.
SHADER Coat coat_at(Geometry *geometry, Distances distances)
{
    scalar border = geometry->depth.border;
    Coat coat = {has_photo(distances),
                 has_border(geometry, distances),
                 splat(geometry->depth.opacity),
                 splat(0),
                 {splat(1), splat(0)}};
    if (geometry->depth.soft_edge > 0)
        coat.cover *= ease((border - distances.edge) * (1 / geometry->depth.soft_edge));
    if (geometry->depth.shadow > 0)
        coat.shadow = shadow_at(geometry, distances);
    if (geometry->depth.bevel > 0)
        coat.light = bevel_at(geometry, distances);
    return coat;
}

// The pyramid's level for a copy, by the derivative of q for each pixel.
SHADER whole level_of_copy(const Paints *paints, Place place, Complex tangent, real shrink,
                           real blur)
{
    real across = splat(0.5F / paints->geometry->image_size) / shrink;
    real scatter = real_min(complex_norm(complex_scale(tangent, across)),
                            splat(WIDEST_SCATTER * WIDEST_SCATTER));
    return level_of_blur(paints->choices, place,
                         scatter * blur *
                             (paints->geometry->photo_unit * paints->geometry->photo_unit),
                         paints->layout->level_count - 1);
}

// For a sample of a pixel that has this many quads, whose corners lie about half a pixel apart.
SHADER real blur_of_copies(int corner, real quads)
{
    return splat(8 * BLUR * corner_rounding(corner)) / quads;
}

SHADER rgba on_border(Geometry *geometry, rgba color)
{
    UNIFORM scalar *border = geometry->depth.border_color;
    return rgba_fused(
        make_rgba((float)border[0], (float)border[1], (float)border[2], (float)border[3]),
        1 - alpha_of(color), color);
}

#endif
