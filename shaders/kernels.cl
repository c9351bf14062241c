// SPDX-License-Identifier: GPL-3.0-or-later
// The OpenCL kernels: a work item is a pixel of one block of the output. The host launches
// photorbit_sample once for each sample, which keeps launches short, and then photorbit_finish.
#include "fractals.h"
#include "grade.h"
#include "sampling.h"
#include "trap.h"

SHADER rgba color_at(Choices *choices, Geometry *geometry, Texture texture, Complex q)
{
    Spot spot = trap_to_spot(choices, geometry, q);
    if (!spot.readable)
        return TRANSPARENT;
    return read_photo(texture, choices->interpolation, (int)spot.column, (int)spot.row,
                      (float)spot.across, (float)spot.down);
}

SHADER rgba trace(Choices *choices, Geometry *geometry, Texture texture, Complex p)
{
    Law law = {choices->fractal, choices->power_kind, choices, geometry};
    Outline outline = {choices, geometry};
    int mode = choices->mode;
    Orbit orbit = orbit_start(choices, geometry, p);
    Catch caught = catch_start(mode);
    rgba gathered = TRANSPARENT;

    for (int n = 0; complex_is_finite(orbit.z); n++) {
        if (n >= choices->skip && catch_offer(&caught, mode, choices->shape, outline, orbit.z)) {
            if (mode_blends(mode))
                gathered =
                    blend_add(mode, gathered, color_at(choices, geometry, texture, caught.q));
            if (mode == MODE_FIRST || blend_is_complete(mode, gathered))
                break;
        }
        if (n == choices->iterations || !orbit_goes_on(law, orbit, n))
            break;
        orbit = orbit_step(law, orbit);
    }
    if (mode_blends(mode))
        return blend_finish(mode, gathered, (float)caught.score);
    return color_at(choices, geometry, texture, caught.q);
}

// `block` is the x, y, width and height of the pixels that `sums` holds.
__kernel void photorbit_sample(__global rgba *sums, int4 block, Choices *choices,
                               Geometry *geometry, __global const rgba *photo, int sample)
{
    int pixel = (int)get_global_id(0);
    if (pixel >= block.z * block.w)
        return;
    Texture texture = {photo, choices->photo_width, choices->photo_height, choices->wrap};
    real x = (real)(block.x + pixel % block.z) + geometry->sample_x[sample];
    real y = (real)(block.y + pixel / block.z) + geometry->sample_y[sample];
    rgba color = trace(choices, geometry, texture, pixel_to_plane(geometry, x, y));
    sums[pixel] = sample == 0 ? color : sums[pixel] + color;
}

__kernel void photorbit_finish(__global rgba *sums, int4 block, Choices *choices, Look *look)
{
    int pixel = (int)get_global_id(0);
    if (pixel < block.z * block.w)
        sums[pixel] = finish_pixel(look, sums[pixel], choices->samples);
}
