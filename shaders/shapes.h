// SPDX-License-Identifier: GPL-3.0-or-later
// The trap shapes. A shape's gauge is any measure that grows with the signed distance from it, and
// equals Geometry's trap_edge on its outline. All but the round ones are that distance itself.
#ifndef PHOTORBIT_SHAPES_H
#define PHOTORBIT_SHAPES_H

#include "built-in-formulas.h"
#include "mapping.h"
#include "silhouette.h"

// The squared distance from the centre spares the commonest traps a square root.
SHADER real shape_gauge(int shape, Choices *choices, Geometry *geometry, Complex q)
{
    if (shape == SHAPE_POINT || shape == SHAPE_DISC)
        return complex_norm(q);
    return built_in_distance(shape, choices, geometry, q, trap_to_photo(geometry, q));
}

// The trap's aspect stretches its shape, and not the photo.
SHADER Complex unstretched(Geometry *geometry, Complex q)
{
    return make_complex(q.re * geometry->stretch_x, q.im * geometry->stretch_y);
}

// The signed distance at q. That of a rectangle is taken round its corners, as a shadow falls.
SHADER real distance_of_gauge(Choices *choices, Geometry *geometry, Complex q, real gauge)
{
    int shape = choices->has_gauge_formula ? SHAPE_CUSTOM : choices->shape;
    if (shape == SHAPE_POINT || shape == SHAPE_DISC)
        return real_sqrt(gauge) - (shape == SHAPE_POINT ? geometry->trap_width : 1);
    if (shape == SHAPE_SQUARE)
        return rectangle_distance(unstretched(geometry, q), 1, 1);
    if (shape == SHAPE_IMAGE)
        return photo_rectangle_distance(geometry, trap_to_photo(geometry, q)) *
               geometry->image_size;
    return gauge;
}

#endif
