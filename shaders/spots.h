// SPDX-License-Identifier: GPL-3.0-or-later
// Which texels a place in the photo stands for.
#ifndef PHOTORBIT_SPOTS_H
#define PHOTORBIT_SPOTS_H

#include "types.h"

// In pixels from the photo's top left corner; within the photo, if that repeats.
typedef struct {
    real x, y;
    mask readable;
} Place;

SHADER real fold_position(real position, int side, int wrap)
{
    if (wrap != WRAP_REPEAT && wrap != WRAP_MIRROR)
        return position;
    scalar period = (scalar)side * (wrap == WRAP_MIRROR ? 2.0F : 1.0F);
    position = fused(real_floor(position * (1 / period)), splat(-period), position);
    if (wrap == WRAP_MIRROR)
        return real_min(position, period - position);
    return position;
}

SHADER Place place_wrapped(Choices *choices, Geometry *geometry, Complex m, int wrap)
{
    real x = fused(m.re, splat(geometry->photo_unit), splat(geometry->photo_x));
    real y = fused(m.im, splat(-geometry->photo_unit), splat(geometry->photo_y));
    Place place;
    place.readable = (real_abs(x) < splat(0x1p31F)) & (real_abs(y) < splat(0x1p31F));
    place.x = fold_position(pick(place.readable, x, splat(0)), choices->photo_width, wrap);
    place.y = fold_position(pick(place.readable, y, splat(0)), choices->photo_height, wrap);
    return place;
}

SHADER Place place_in_photo(Choices *choices, Geometry *geometry, Complex m)
{
    return place_wrapped(choices, geometry, m, choices->wrap);
}

// Along one side: a filter's first central texel, and the way on to the next, 0 to 1.
typedef struct {
    whole index;
    real way;
} Step;

// Two texels out, no filter reaches the photo any more.
SHADER Step step_along(real position, real side, scalar centering)
{
    position = real_min(real_max(position, splat(-2)), side + 2) - centering;
    real first = real_floor(position);
    Step step = {whole_of(first), position - first};
    return step;
}

typedef struct {
    Step across, down;
} Spot;

// For the nearest and the cubic filter, which read only the full-size photo.
SHADER Spot spot_at(Choices *choices, Place place)
{
    scalar centering = choices->interpolation == INTERPOLATION_NEAREST ? 0.0F : 0.5F;
    Spot spot = {step_along(place.x, splat((scalar)choices->photo_width), centering),
                 step_along(place.y, splat((scalar)choices->photo_height), centering)};
    return spot;
}

// For the linear filter: four texels, counted from the start of their level.
typedef struct {
    whole texels[4];
    real across, down;
} Square;

// A mirror image and a stretched edge agree this close to the photo.
SHADER whole index_within(whole index, whole side, int wrap)
{
    whole first = whole_splat(0), last = side - 1;
    if (wrap == WRAP_REPEAT)
        return whole_pick(index < first, last, whole_pick(index > last, first, index));
    return whole_pick(index < first, first, whole_pick(index > last, last, index));
}

SHADER whole texel_within(whole column, whole row, whole width, whole height, int wrap)
{
    whole x = index_within(column, width, wrap), y = index_within(row, height, wrap);
    if (wrap == WRAP_NONE)
        return whole_pick((x == column) & (y == row), y * width + x, width * height);
    return y * width + x;
}

SHADER whole level_side(int side, whole level)
{
    return (whole_splat(side - 1) >> level) + 1;
}

// Every level spans the photo exactly, so it wraps as the photo does.
SHADER Spot spot_in_level(Choices *choices, Place place, whole width, whole height)
{
    Spot spot = {
        step_along(place.x * (real_of(width) / (scalar)choices->photo_width), real_of(width), 0.5F),
        step_along(place.y * (real_of(height) / (scalar)choices->photo_height), real_of(height),
                   0.5F)};
    return spot;
}

SHADER Square square_at(Choices *choices, Place place, whole level, int wrap)
{
    whole width = level_side(choices->photo_width, level);
    whole height = level_side(choices->photo_height, level);
    Spot spot = spot_in_level(choices, place, width, height);
    Step across = spot.across, down = spot.down;
    Square square;
    square.across = across.way;
    square.down = down.way;
    for (int i = 0; i < 4; i++)
        square.texels[i] =
            texel_within(across.index + i % 2, down.index + i / 2, width, height, wrap);
    return square;
}

#endif
