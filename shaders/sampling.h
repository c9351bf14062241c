// SPDX-License-Identifier: GPL-3.0-or-later
// Reading the photo between its pixels. One sample at a time: a vector here is a colour.
#ifndef PHOTORBIT_SAMPLING_H
#define PHOTORBIT_SAMPLING_H

#include "types.h"

typedef struct {
    TEXELS const rgba *pixels;
    int width, height;
    int wrap;
} Texture;

// The column or row that stands at `index`, or -1 for none.
SHADER int wrap_index(int index, int size, int wrap)
{
    if (index >= 0 && index < size)
        return index;
    if (wrap == WRAP_NONE)
        return -1;
    if (wrap == WRAP_CLAMP)
        return index < 0 ? 0 : size - 1;
    int period = wrap == WRAP_MIRROR ? 2 * size : size;
    index = (index % period + period) % period;
    return index < size ? index : period - 1 - index;
}

// Reads `side` by `side` pixels, whose top left one is at (column, row).
SHADER void read_patch(Texture texture, int column, int row, int side, rgba patch[4][4])
{
    if (column >= 0 && row >= 0 && column + side <= texture.width && row + side <= texture.height) {
        TEXELS const rgba *line = texture.pixels + (row * texture.width + column);
        for (int y = 0; y < side; y++, line += texture.width)
            for (int x = 0; x < side; x++)
                patch[y][x] = line[x];
        return;
    }
    int columns[4];
    for (int x = 0; x < side; x++)
        columns[x] = wrap_index(column + x, texture.width, texture.wrap);
    for (int y = 0; y < side; y++) {
        int line = wrap_index(row + y, texture.height, texture.wrap);
        for (int x = 0; x < side; x++)
            patch[y][x] = line < 0 || columns[x] < 0
                              ? TRANSPARENT
                              : texture.pixels[line * texture.width + columns[x]];
    }
}

SHADER rgba linear_between(rgba from, rgba to, float way)
{
    return from * (1 - way) + to * way;
}

SHADER rgba catmull_rom_weights(float way)
{
    rgba cubic = make_rgba(-0.5F, 1.5F, -1.5F, 0.5F);
    rgba square = make_rgba(1.0F, -2.5F, 2.0F, -0.5F);
    rgba linear = make_rgba(-0.5F, 0.0F, 0.5F, 0.0F);
    return ((cubic * way + square) * way + linear) * way + make_rgba(0.0F, 1.0F, 0.0F, 0.0F);
}

SHADER rgba weigh(const rgba colors[4], rgba weights)
{
    return (colors[0] * red_of(weights) + colors[1] * green_of(weights)) +
           (colors[2] * blue_of(weights) + colors[3] * alpha_of(weights));
}

// Held within the four nearest pixels' range: in linear light the overshoot would draw black lines
// round highlights, and take alpha past 0 and 1.
SHADER rgba cubic_between(rgba patch[4][4], float across, float down)
{
    rgba weights = catmull_rom_weights(across);
    rgba rows[4] = {weigh(patch[0], weights), weigh(patch[1], weights), weigh(patch[2], weights),
                    weigh(patch[3], weights)};
    rgba low = rgba_min(rgba_min(patch[1][1], patch[1][2]), rgba_min(patch[2][1], patch[2][2]));
    rgba high = rgba_max(rgba_max(patch[1][1], patch[1][2]), rgba_max(patch[2][1], patch[2][2]));
    return rgba_min(rgba_max(weigh(rows, catmull_rom_weights(down)), low), high);
}

// The last four arguments are one lane of a Spot.
SHADER rgba read_photo(Texture texture, int interpolation, int column, int row, float across,
                       float down)
{
    rgba patch[4][4];
    if (interpolation == INTERPOLATION_NEAREST) {
        read_patch(texture, column, row, 1, patch);
        return patch[0][0];
    }
    if (interpolation == INTERPOLATION_LINEAR) {
        read_patch(texture, column, row, 2, patch);
        return linear_between(linear_between(patch[0][0], patch[0][1], across),
                              linear_between(patch[1][0], patch[1][1], across), down);
    }
    read_patch(texture, column - 1, row - 1, 4, patch);
    return cubic_between(patch, across, down);
}

#endif
