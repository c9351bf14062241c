// SPDX-License-Identifier: GPL-3.0-or-later
// Reading the photo for the lanes of a vector. Places are found for all at once, and colours are
// fetched one by one.
#ifndef PHOTORBIT_READING_H
#define PHOTORBIT_READING_H

#include "engine/photo/photo.h"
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

// Lanes whose level is negative are read with the user's filter.
SHADER void read_levels(const Paints *paints, int is_compact, Place place, whole level,
                        unsigned lanes, rgba *restrict colors)
{
    Texture texture = paints->texture;
    texture.is_compact = is_compact;
    int interpolation = paints->choices->interpolation;
    unsigned readable = lanes & lane_bits(place.readable);
    unsigned sharp =
        interpolation == INTERPOLATION_LINEAR ? 0 : lane_bits(real_of(level) < splat(0));
    if (readable != lanes)
        for (int lane = 0; lane < LANES; lane++)
            colors[lane] = TRANSPARENT;
    if (readable & ~sharp) {
        level &= ~(level >> 31);
        Square square = square_at(paints->choices, place, level, texture.wrap);
        single across = __builtin_convertvector(square.across, single),
               down = __builtin_convertvector(square.down, single);
        EACH_LANE(lane, readable & ~sharp)
        {
            int start = paints->layout->level_start[level[lane]];
            colors[lane] =
                read_square(texture, start + square.texels[0][lane], start + square.texels[1][lane],
                            start + square.texels[2][lane], start + square.texels[3][lane],
                            across[lane], down[lane]);
        }
    }
    if (readable & sharp) {
        Spot spot = spot_at(paints->choices, place);
        EACH_LANE(lane, readable & sharp)
        colors[lane] =
            read_photo(texture, interpolation, spot.across.index[lane], spot.down.index[lane],
                       (float)spot.across.way[lane], (float)spot.down.way[lane]);
    }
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
