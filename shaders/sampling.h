// SPDX-License-Identifier: GPL-3.0-or-later
// Reading the photo between its pixels. One sample at a time: a vector here is a colour.
#ifndef PHOTORBIT_SAMPLING_H
#define PHOTORBIT_SAMPLING_H

#include "types.h"

typedef struct {
    TEXELS const void *texels;
    int is_compact;
    int width, height;
    int wrap;
} Texture;

SHADER rgba texel_at(Texture texture, int index)
{
    if (!texture.is_compact)
        return ((TEXELS const rgba *)texture.texels)[index];
    rgba root = rgba_of_shorts(texture.texels, index) * (1.0F / PHOTORBIT_COMPACT_ONE);
    return root * root;
}

// The column or row that stands at `index`, or -1 for none. A Spot is never far outside the photo.
SHADER int wrap_index(int index, int size, int wrap)
{
    while (index < 0 || index >= size) {
        if (wrap == WRAP_NONE)
            return -1;
        if (wrap == WRAP_CLAMP)
            return index < 0 ? 0 : size - 1;
        if (wrap == WRAP_MIRROR)
            index = index < 0 ? -1 - index : 2 * size - 1 - index;
        else
            index += index < 0 ? size : -size;
    }
    return index;
}

// Both read `side` by `side` pixels, whose top left one is at (column, row).
SHADER void read_inside(Texture texture, int column, int row, int side, rgba patch[4][4])
{
    for (int y = 0, line = row * texture.width + column; y < side; y++, line += texture.width)
        for (int x = 0; x < side; x++)
            patch[y][x] = texel_at(texture, line + x);
}

SHADER void read_wrapped(Texture texture, int column, int row, int side, rgba patch[4][4])
{
    int columns[4];
    for (int x = 0; x < side; x++)
        columns[x] = wrap_index(column + x, texture.width, texture.wrap);
    for (int y = 0; y < side; y++) {
        int line = wrap_index(row + y, texture.height, texture.wrap);
        for (int x = 0; x < side; x++)
            patch[y][x] = line < 0 || columns[x] < 0
                              ? TRANSPARENT
                              : texel_at(texture, line * texture.width + columns[x]);
    }
}

// Exact between equal colours, so that what is opaque stays so.
SHADER rgba linear_between(rgba from, rgba to, float way)
{
    return rgba_fused(to - from, way, from);
}

// The last six arguments are one lane of a Square, with the start of its level added.
SHADER rgba read_square(Texture texture, int top_left, int top_right, int bottom_left,
                        int bottom_right, float across, float down)
{
    return linear_between(
        linear_between(texel_at(texture, top_left), texel_at(texture, top_right), across),
        linear_between(texel_at(texture, bottom_left), texel_at(texture, bottom_right), across),
        down);
}

SHADER rgba catmull_rom_weights(float way)
{
    rgba weights = make_rgba(-0.5F, 1.5F, -1.5F, 0.5F);
    weights = rgba_fused(weights, way, make_rgba(1.0F, -2.5F, 2.0F, -0.5F));
    weights = rgba_fused(weights, way, make_rgba(-0.5F, 0.0F, 0.5F, 0.0F));
    return rgba_fused(weights, way, make_rgba(0.0F, 1.0F, 0.0F, 0.0F));
}

SHADER rgba weigh(const rgba colors[4], rgba weights)
{
    return rgba_fused(colors[0], red_of(weights), colors[1] * green_of(weights)) +
           rgba_fused(colors[3], alpha_of(weights), colors[2] * blue_of(weights));
}

// Held between the middle two: in linear light the overshoot would draw black lines round
// highlights, and take alpha past 0 and 1.
SHADER rgba weigh_within(const rgba colors[4], rgba weights)
{
    return rgba_min(rgba_max(weigh(colors, weights), rgba_min(colors[1], colors[2])),
                    rgba_max(colors[1], colors[2]));
}

SHADER rgba beyond_white(rgba color)
{
    return rgba_max(color - alpha_of(color), TRANSPARENT);
}

SHADER rgba weigh_patch(rgba patch[4][4], rgba across, rgba down)
{
    rgba rows[4] = {weigh(patch[0], across), weigh_within(patch[1], across),
                    weigh_within(patch[2], across), weigh(patch[3], across)};
    return weigh_within(rows, down);
}

// At a cut-out's edge alpha can fade before the colour does, which would glow. The other arguments
// are the four middle texels.
SHADER rgba without_glow(rgba color, rgba a, rgba b, rgba c, rgba d)
{
    rgba allowed = rgba_max(rgba_max(beyond_white(a), beyond_white(b)),
                            rgba_max(beyond_white(c), beyond_white(d)));
    return rgba_min(color, allowed + alpha_of(color));
}

SHADER rgba cubic_between(rgba patch[4][4], float across, float down)
{
    rgba color = weigh_patch(patch, catmull_rom_weights(across), catmull_rom_weights(down));
    return alpha_of(color) >= 1
               ? color
               : without_glow(color, patch[1][1], patch[1][2], patch[2][1], patch[2][2]);
}

SHADER rgba filter_patch(rgba patch[4][4], int side, float across, float down)
{
    return side == 1 ? patch[0][0] : cubic_between(patch, across, down);
}

// Each branch filters its own patch, which lets the usual one stay in registers.
SHADER rgba read_patch(Texture texture, int side, int column, int row, float across, float down)
{
    if (column >= 0 && row >= 0 && column + side <= texture.width && row + side <= texture.height) {
        rgba inside[4][4];
        read_inside(texture, column, row, side, inside);
        return filter_patch(inside, side, across, down);
    }
    if (texture.wrap == WRAP_NONE &&
        (column + side <= 0 || row + side <= 0 || column >= texture.width || row >= texture.height))
        return TRANSPARENT;
    rgba wrapped[4][4];
    read_wrapped(texture, column, row, side, wrapped);
    return filter_patch(wrapped, side, across, down);
}

// Nearest or cubic. The last four arguments are one lane of a Spot.
SHADER rgba read_photo(Texture texture, int interpolation, int column, int row, float across,
                       float down)
{
    if (interpolation == INTERPOLATION_NEAREST)
        return read_patch(texture, 1, column, row, across, down);
    return read_patch(texture, 4, column - 1, row - 1, across, down);
}

#endif
