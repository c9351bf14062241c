// SPDX-License-Identifier: GPL-3.0-or-later
// The changes of coordinates along a sample's way: output pixel, plane, trap, photo.
#ifndef PHOTORBIT_MAPPING_H
#define PHOTORBIT_MAPPING_H

#include "arithmetic.h"

#define PLACE(z, placement)                                                        \
    complex_multiply(make_complex((z).re - (placement).x, (z).im - (placement).y), \
                     make_complex(splat((placement).re), splat((placement).im)))

#define TURN(z, placement) \
    complex_multiply(z, make_complex(splat((placement).re), splat((placement).im)))

// p, from a position measured from the output's top left corner. The centre is added last, so
// that a deep view is rounded only once.
SHADER Complex pixel_to_plane(Geometry *geometry, real x, real y)
{
    Complex position = make_complex(x, -y);
    Complex offset = PLACE(position, geometry->view);
    return make_complex(offset.re + geometry->center_x, offset.im + geometry->center_y);
}

// q, from a point of the orbit.
SHADER Complex plane_to_trap(Geometry *geometry, Complex z)
{
    return PLACE(z, geometry->trap);
}

// m, whose unit circle is the photo's subject.
SHADER Complex trap_to_photo(Geometry *geometry, Complex q)
{
    Complex m = PLACE(q, geometry->image);
    return make_complex(m.re * geometry->flip_x, m.im * geometry->flip_y);
}

#endif
