// SPDX-License-Identifier: GPL-3.0-or-later
// Reading the photo for the lanes of a vector. Places are found for all at once, and colours are
// fetched one by one.
#ifndef PHOTORBIT_READING_H
#define PHOTORBIT_READING_H

#include "engine/photo/photo.h"
#include "row-pairs.h"
#include "shaders/mapping.h"
#include "shaders/paints.h"
#include "shaders/quads.h"
#include "uniforms.h"

enum { ALL_LANES = (1 << LANES) - 1, CACHED_TEXELS = 1 << 20 };

// NOLINTBEGIN(bugprone-macro-parentheses): it declares its argument
#define EACH_LANE(lane, lanes)                                                         \
    for (unsigned left = (lanes), lane = 0; left && ((lane) = __builtin_ctz(left), 1); \
         left &= left - 1)
// NOLINTEND(bugprone-macro-parentheses)

// `photo` may be NULL if nothing will read it.
static Paints paints_for(const PhotorbitUniforms *uniforms, const float palette[][4],
                         const PhotorbitPhoto *photo)
{
    Paints paints = {&uniforms->choices, &uniforms->BY_PRECISION(single_geometry, double_geometry),
                     .palette = (const rgba *)palette};
    if (photo) {
        paints.texture = (Texture){photo->pixels, photo->layout.is_compact, photo->width,
                                   photo->height, uniforms->choices.wrap};
        paints.layout = &photo->layout;
    }
    return paints;
}

// The lanes whose filter reads nothing outside, if it reaches `more` texels past the middle two.
SHADER unsigned lanes_inside(Spot spot, whole width, whole height, int more)
{
    whole x = spot.across.index - more, y = spot.down.index - more;
    whole outside = x | y | (width - (2 + 2 * more) - x) | (height - (2 + 2 * more) - y);
    return lane_bits(real_of(outside) >= splat(0));
}

SHADER void read_linear(const Paints *paints, Texture texture, Place place, whole level,
                        unsigned lanes, rgba *restrict colors)
{
    whole width = level_side(texture.width, level), height = level_side(texture.height, level);
    Spot spot = spot_in_level(paints->choices, place, width, height);
    single across = __builtin_convertvector(spot.across.way, single),
           down = __builtin_convertvector(spot.down.way, single);
    whole first = spot.down.index * width + spot.across.index;
    unsigned inside = lanes & lanes_inside(spot, width, height, 0);
    EACH_LANE(lane, inside)
    colors[lane] = linear_inside(texture, paints->layout->level_start[level[lane]] + first[lane],
                                 width[lane], across[lane], down[lane]);
    if (inside == lanes)
        return;
    Square square = square_at(paints->choices, place, level, texture.wrap);
    EACH_LANE(lane, lanes & ~inside)
    {
        int start = paints->layout->level_start[level[lane]];
        colors[lane] = read_square(texture, start + square.texels[0][lane],
                                   start + square.texels[1][lane], start + square.texels[2][lane],
                                   start + square.texels[3][lane], across[lane], down[lane]);
    }
}

SHADER rgba read_cubic_inside(Texture texture, int middle, float across, float down)
{
    float weights[2][4];
    *(rgba *)weights[0] = catmull_rom_weights(across);
    *(rgba *)weights[1] = catmull_rom_weights(down);
    rgba color = cubic_inside(texture, middle - texture.width - 1, weights[0], weights[1]);
    if (alpha_of(color) >= 1)
        return color;
    int below = middle + texture.width;
    return without_glow(color, texel_at(texture, middle), texel_at(texture, middle + 1),
                        texel_at(texture, below), texel_at(texture, below + 1));
}

// In a plain copy of the photo, all places are at the centres of texels.
SHADER mask is_at_texel(Step step)
{
    return real_abs(step.way - 0.5F) >= splat(SCALAR(0.4999999999));
}

// Nearest or cubic.
SHADER void read_sharp(const Paints *paints, Texture texture, Place place, unsigned lanes,
                       rgba *restrict colors)
{
    int interpolation = paints->choices->interpolation;
    Spot spot = spot_at(paints->choices, place);
    single across = __builtin_convertvector(spot.across.way, single),
           down = __builtin_convertvector(spot.down.way, single);
    whole middle = spot.down.index * texture.width + spot.across.index;
    unsigned inside =
        lanes & lanes_inside(spot, whole_splat(texture.width), whole_splat(texture.height), 1);
    unsigned alone = inside;
    whole nearest = middle;
    if (interpolation == INTERPOLATION_CUBIC) {
        alone &=
            PHOTORBIT_DOUBLE ? lane_bits(is_at_texel(spot.across) & is_at_texel(spot.down)) : 0;
        nearest += ((across > 0.5F) & 1) + ((down > 0.5F) & texture.width);
    }
    EACH_LANE(lane, alone)
    colors[lane] = texel_at(texture, nearest[lane]);
    EACH_LANE(lane, inside & ~alone)
    colors[lane] = read_cubic_inside(texture, middle[lane], across[lane], down[lane]);
    EACH_LANE(lane, lanes & ~inside)
    colors[lane] = read_photo(texture, interpolation, spot.across.index[lane],
                              spot.down.index[lane], across[lane], down[lane]);
}

// Lanes whose level is negative are read with the user's filter.
SHADER void read_levels(const Paints *paints, int is_compact, Place place, whole level,
                        unsigned lanes, rgba *restrict colors)
{
    Texture texture = paints->texture;
    texture.is_compact = is_compact;
    unsigned readable = lanes & lane_bits(place.readable);
    unsigned sharp = paints->choices->interpolation == INTERPOLATION_LINEAR
                         ? 0
                         : lane_bits(real_of(level) < splat(0));
    if (readable != lanes)
        for (int lane = 0; lane < LANES; lane++)
            colors[lane] = TRANSPARENT;
    if (readable & ~sharp)
        read_linear(paints, texture, place, level & ~(level >> 31), readable & ~sharp, colors);
    if (readable & sharp)
        read_sharp(paints, texture, place, readable & sharp, colors);
}

static void read_places(const Paints *paints, const Place *place, whole level, unsigned lanes,
                        rgba *colors)
{
    if (paints->texture.is_compact)
        read_levels(paints, 1, *place, level, lanes, colors);
    else
        read_levels(paints, 0, *place, level, lanes, colors);
}

// Writes the colours of the chosen lanes, and may write the others'.
SHADER void read_lanes(const Paints *paints, Complex m, unsigned lanes, rgba colors[LANES])
{
    Place place = place_in_photo(paints->choices, paints->geometry, m);
    read_places(paints, &place, whole_splat(-1), lanes, colors);
}

// A large photo is mostly out of the cache, and many misses can be waited for at once.
SHADER void prefetch_lanes(const Paints *paints, Place place, whole level)
{
    Texture texture = paints->texture;
    Spot spot = spot_at(paints->choices, place);
    whole index = (spot.down.index * texture.width + spot.across.index) & (level < 1);
    intptr_t size = texture.is_compact ? sizeof(uint16_t[4]) : sizeof(rgba);
    for (int lane = 0; lane < LANES; lane++) {
        const char *texel = (const char *)texture.texels + index[lane] * size;
        __builtin_prefetch(texel);
        __builtin_prefetch(texel + texture.width * size);
    }
}

// With `blur`, the four vectors are the corners of quads that prefilter.
G_GNUC_UNUSED static void read_group(const Paints *paints, const Complex m[4], const real *blur,
                                     rgba *colors)
{
    Place places[4];
    whole levels[4];
#pragma GCC unroll 4
    for (int corner = 0; corner < 4; corner++) {
        places[corner] = place_in_photo(paints->choices, paints->geometry, m[corner]);
        levels[corner] = blur ? level_for(paints->choices, paints->geometry, m, corner,
                                          places[corner], *blur, paints->layout->level_count - 1)
                              : whole_splat(-1);
        if (paints->texture.width * paints->texture.height > CACHED_TEXELS)
            prefetch_lanes(paints, places[corner], levels[corner]);
    }
    for (int corner = 0; corner < 4; corner++)
        read_places(paints, &places[corner], levels[corner], ALL_LANES, colors + corner * LANES);
}

#endif
