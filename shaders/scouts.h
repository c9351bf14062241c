// SPDX-License-Identifier: GPL-3.0-or-later
// Sparing the pixels that need no quads. A scout is one sample at a pixel's centre. Where the
// scouts of a pixel and of the eight around lie on a plane, the centre is the mean, and the pixel
// is done. Elsewhere the scout counts as one more sample.
//
// The scouts of a cell of 2 x 2 pixels are the corners of one wide quad, and prefilter as such.
// Cells start at even coordinates.
#ifndef PHOTORBIT_SCOUTS_H
#define PHOTORBIT_SCOUTS_H

#include "quads.h"

#define SCOUT_CORNER 0.5F   // from the centre of a cell
#define SCOUT_QUADS 0.5F    // they are blurred as in a pixel of this many
#define SCOUT_WEIGHT 0.175F // in quads

// How many pixels after the first of its cell a corner lies, in a picture that is `row` wide.
SHADER int scout_offset(int corner, int row)
{
    return (corner == 0 || corner == 3) + (corner < 2 ? row : 0);
}

// How far the scouts round a pixel are from a plane, squared.
SHADER float scouts_doubt(TEXELS const rgba *scout, int row)
{
    rgba twice = scout[0] + scout[0];
    rgba across = scout[-1] + scout[1] - twice, down = scout[-row] + scout[row] - twice;
    rgba falling = scout[-row - 1] + scout[row + 1] - twice;
    rgba rising = scout[-row + 1] + scout[row - 1] - twice;
    return as_seen(across * across + down * down + (falling * falling + rising * rising) * 0.25F,
                   showable(scout[0] + (across + down) * 0.125F));
}

// How many quads the scout counts for in its pixel's mean: INFINITY if there are to be none. They
// fade in, so that a slight change in the photo changes a pixel only slightly.
SHADER float scout_weight(float eagerness, float doubt)
{
    float excess = eagerness * eagerness * doubt - 1;
    if (excess <= 0)
        return INFINITY;
    return excess < 1 ? SCOUT_WEIGHT - 1 + 1 / excess : SCOUT_WEIGHT;
}

#endif
