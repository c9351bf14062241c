// SPDX-License-Identifier: GPL-3.0-or-later
// The OpenCL kernels, for one block of the output. For each quad the host launches photorbit_trace
// until all orbits have ended, and then photorbit_sample. The scouts are quad -1, and
// photorbit_judge follows them; photorbit_plan follows the first quads, and photorbit_finish the
// last. A launch does the items from `span.x` up to `span.y`.
#include "device-tracing.h"
#include "grade.h"
#include "scouts.h"

// One item in this many reports work for the rest, which would all queue for the counter. It is a
// prime, so as not to pick one column or corner.
#define SPOKEN_FOR 61

// A draft has one sample, at its pixel's centre.
SHADER int corners_in(Choices *choices)
{
    return choices->first_quads > 0 ? 4 : 1;
}

SHADER Complex first_corner(Choices *choices, Geometry *geometry, int number)
{
    if (number < 0)
        return make_complex(SCOUT_CORNER, SCOUT_CORNER);
    return choices->first_quads > 0
               ? make_complex(geometry->quad_x[number], geometry->quad_y[number])
               : make_complex(0, 0);
}

// How much quad `number` counts in a pixel; nothing unless it is positive.
SHADER float weight_in(Choices *choices, __global const float *wanted, int number)
{
    if (number >= max(choices->first_quads, 1))
        return quad_weight(*wanted, number);
    return number < 0 || !choices->has_scouts || *wanted > 0;
}

// How many quads a pixel has, as far as that is known by quad `number`.
SHADER float quads_in(Choices *choices, __global const float *wanted, int number)
{
    if (number < 0)
        return SCOUT_QUADS;
    return number < max(choices->first_quads, 1) ? (float)choices->first_quads : *wanted;
}

SHADER Paints paints_of(Choices *choices, Geometry *geometry, __global const void *photo,
                        UNIFORM PhotorbitLayout *layout, __global const rgba *palette)
{
    Texture texture = {photo, layout->is_compact, choices->photo_width, choices->photo_height,
                       choices->wrap};
    Paints paints = {choices, geometry, texture, layout, palette};
    return paints;
}

// The pixel of the quad at `index` in a block, or the first of the scouts' cell.
SHADER int pixel_of(int4 block, int number, int index)
{
    return number < 0 ? 2 * (index / (block.z / 2) * block.z + index % (block.z / 2)) : index;
}

SHADER Sample sample_at(Paints paints, UNIFORM scalar *numbers, int4 block, int number, int pixel,
                        int corner)
{
    Complex offset = quad_corner(first_corner(paints.choices, paints.geometry, number), corner);
    scalar middle = number < 0 ? 1.0F : 0.5F;
    Complex position = {((real)(block.x + pixel % block.z) + middle) + offset.re,
                        ((real)(block.y + pixel / block.z) + middle) + offset.im};
    Sample sample = {{paints, 0, -1, 0},
                     numbers,
                     position,
                     pixel_to_plane(paints.geometry, position.re, position.im)};
    return sample;
}

// `block` is the x, y, width and height of the pixels that the buffers hold. With quads it has a
// border, whose pixels want none beyond their first.
//
// An item is a sample on leg 0, and later a place in `waiting`. Orbits that have further to go are
// listed in `unfinished`, so that the next leg has no idle items among them. `tally` counts those,
// from `listed_before` on, and then the work that was done.
__kernel void photorbit_trace(__global Tracing *tracings, __global const float *wanted, int4 block,
                              int number, int2 span, Choices *choices, Geometry *geometry,
                              __global const void *photo, UNIFORM PhotorbitLayout *layout,
                              __global const rgba *palette, UNIFORM scalar *numbers, int leg,
                              int4 costs, __global const int *waiting, __global int *unfinished,
                              uint listed_before, volatile __global uint *tally)
{
    int item = span.x + (int)get_global_id(0);
    if (item >= span.y)
        return;
    int index = leg == 0 ? item : waiting[item], spent = 0;
    int pixel = pixel_of(block, number, index / corners_in(choices));
    if (weight_in(choices, wanted + pixel, number) <= 0)
        return;
    Sample sample = sample_at(paints_of(choices, geometry, photo, layout, palette), numbers, block,
                              number, pixel, index % corners_in(choices));
    if (IS_EXTENDED)
        sample.paints.copy_blur =
            blur_of_copies(index % corners_in(choices), quads_in(choices, wanted + pixel, number));
    Tracing tracing = leg == 0 ? tracing_start(sample) : tracings[index];
    if (trace(sample, &tracing, costs, &spent))
        unfinished[atomic_inc(tally) - listed_before] = index;
    tracings[index] = tracing;
    if (item % SPOKEN_FOR == SPOKEN_FOR / 2)
        atomic_add(tally + 1, SPOKEN_FOR * (uint)spent);
}

// An item is a quad that has been traced, which it adds to the mean of its pixel.
__kernel void photorbit_sample(__global const Tracing *tracings, __global const float *wanted,
                               int4 block, int number, int2 span, Choices *choices,
                               Geometry *geometry, __global const void *photo,
                               UNIFORM PhotorbitLayout *layout, __global const rgba *palette,
                               UNIFORM scalar *numbers, __global rgba *means,
                               __global float *variances, __global const float *scout_weights)
{
    int item = span.x + (int)get_global_id(0), corners = corners_in(choices);
    int pixel = pixel_of(block, number, item);
    float weight = item < span.y ? weight_in(choices, wanted + pixel, number) : 0;
    if (weight <= 0)
        return;
    int is_first = number < max(choices->first_quads, 1);
    float quads = quads_in(choices, wanted + pixel, number);
    int prefilters =
        choices->prefilters && !choices->is_layered; // layers have, as they were traced
    Paints paints = paints_of(choices, geometry, photo, layout, palette);
    Complex first = first_corner(choices, geometry, number), m[4];
    rgba colors[4];
    for (int asks = prefilters; asks >= 0; asks--) {
        for (int corner = 0; corner < corners; corner++) {
            Sample sample = sample_at(paints, numbers, block, number, pixel, corner);
            if (asks)
                sample.paints.asked = &m[corner];
            else if (prefilters)
                sample.paints.level = level_for(choices, geometry, m, corner,
                                                place_in_photo(choices, geometry, m[corner]),
                                                quad_blur(first, quads), layout->level_count - 1);
            colors[corner] = traced_color(sample, tracings + item * corners + corner);
        }
    }
    if (corners == 1) {
        means[pixel] = colors[0];
        return;
    }
    if (number < 0) {
        for (int corner = 0; corner < 4; corner++)
            means[pixel + scout_offset(corner, block.z)] = colors[corner];
        return;
    }
    int has_begun = number > 0 || choices->has_scouts;
    float share = quad_share(weight, number, choices->has_scouts ? scout_weights[pixel] : 0);
    float before = has_begun ? variances[pixel] : 0;
    means[pixel] = linear_between(has_begun ? means[pixel] : TRANSPARENT, quad_mean(colors), share);
    if (is_first)
        variances[pixel] = before + (quad_variance(colors) - before) * share;
}

SHADER int is_inside(int4 block, int pixel)
{
    int x = pixel % block.z, y = pixel / block.z;
    return x > 0 && y > 0 && x < block.z - 1 && y < block.w - 1;
}

__kernel void photorbit_judge(__global const rgba *means, __global float *variances,
                              __global float *wanted, int4 block, __global float *scout_weights,
                              float eagerness)
{
    int pixel = (int)get_global_id(0);
    if (pixel >= block.z * block.w)
        return;
    scout_weights[pixel] = is_inside(block, pixel)
                               ? scout_weight(eagerness, scouts_doubt(means + pixel, block.z))
                               : INFINITY;
    wanted[pixel] = scout_weights[pixel] < INFINITY;
    variances[pixel] = 0;
}

__kernel void photorbit_plan(__global const rgba *means, __global const float *variances,
                             __global float *wanted, int4 block, Choices *choices, float eagerness)
{
    int pixel = (int)get_global_id(0);
    if (pixel >= block.z * block.w)
        return;
    wanted[pixel] =
        is_inside(block, pixel) && weight_in(choices, wanted + pixel, 0) > 0
            ? quads_wanted(choices, eagerness, means + pixel, variances + pixel, block.z)
            : 0;
}

__kernel void photorbit_finish(__global rgba *means, int4 block, Grade *grade)
{
    int pixel = (int)get_global_id(0);
    if (pixel < block.z * block.w)
        means[pixel] = finish_pixel(grade, means[pixel]);
}
