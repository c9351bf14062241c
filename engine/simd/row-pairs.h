// SPDX-License-Identifier: GPL-3.0-or-later
// Filtering well inside the photo, two rows at a time. The sums are those of shaders/sampling.h.
#ifndef PHOTORBIT_ROW_PAIRS_H
#define PHOTORBIT_ROW_PAIRS_H

#include <string.h>

#include "shaders/sampling.h"

#if VECTOR_BYTES >= 32

// A colour of one row, and that in the same column of another.
typedef __m256 Pair;

// Two columns of the rows that start at texels `upper` and `lower`. A compact texel comes squared,
// but not yet scaled: see UNIT_OF.
SHADER void load_pairs(Texture texture, size_t upper, size_t lower, Pair pairs[2])
{
    if (!texture.is_compact) {
        const float *floats = texture.texels;
        for (int x = 0; x < 2; x++)
            pairs[x] = _mm256_loadu2_m128(floats + 4 * (lower + x), floats + 4 * (upper + x));
        return;
    }
    const uint64_t *texels = texture.texels;
    __m256i roots =
        _mm256_loadu2_m128i((const void *)(texels + lower), (const void *)(texels + upper));
    Pair left = _mm256_cvtepi32_ps(_mm256_unpacklo_epi16(roots, _mm256_setzero_si256()));
    Pair right = _mm256_cvtepi32_ps(_mm256_unpackhi_epi16(roots, _mm256_setzero_si256()));
    pairs[0] = left * left;
    pairs[1] = right * right;
}

#define UNIT_OF(texture) \
    ((texture).is_compact ? 1.0F / PHOTORBIT_COMPACT_ONE / PHOTORBIT_COMPACT_ONE : 1.0F)
#define upper_of(pair) ((rgba)_mm256_castps256_ps128(pair))
#define lower_of(pair) ((rgba)_mm256_extractf128_ps(pair, 1))

// `first` is the top left texel, in a level that is `row` wide.
SHADER rgba linear_inside(Texture texture, size_t first, size_t row, float across, float down)
{
    Pair pairs[2];
    load_pairs(texture, first, first + row, pairs);
    Pair between = _mm256_fmadd_ps(pairs[1] - pairs[0], _mm256_set1_ps(across), pairs[0]);
    return linear_between(upper_of(between), lower_of(between), down) * UNIT_OF(texture);
}

SHADER Pair weigh_pairs(const Pair pairs[4], const float weights[4])
{
    return _mm256_fmadd_ps(pairs[0], _mm256_set1_ps(weights[0]), pairs[1] * weights[1]) +
           _mm256_fmadd_ps(pairs[3], _mm256_set1_ps(weights[3]), pairs[2] * weights[2]);
}

// Not yet held at a cut-out's edge.
SHADER rgba cubic_inside(Texture texture, size_t first, const float across[4], const float down[4])
{
    size_t row = (size_t)texture.width;
    Pair outer[4], inner[4];
    for (int x = 0; x < 4; x += 2) {
        load_pairs(texture, first + x, first + 3 * row + x, outer + x);
        load_pairs(texture, first + row + x, first + 2 * row + x, inner + x);
    }
    Pair outside = weigh_pairs(outer, across);
    Pair within =
        _mm256_min_ps(_mm256_max_ps(weigh_pairs(inner, across), _mm256_min_ps(inner[1], inner[2])),
                      _mm256_max_ps(inner[1], inner[2]));
    rgba rows[4] = {upper_of(outside), upper_of(within), lower_of(within), lower_of(outside)};
    return weigh_within(rows, make_rgba(down[0], down[1], down[2], down[3])) * UNIT_OF(texture);
}

#else

SHADER rgba linear_inside(Texture texture, int first, int row, float across, float down)
{
    return read_square(texture, first, first + 1, first + row, first + row + 1, across, down);
}

SHADER rgba cubic_inside(Texture texture, int first, const float across[4], const float down[4])
{
    rgba patch[4][4];
    read_inside(texture, first, 0, 4, patch);
    return weigh_patch(patch, make_rgba(across[0], across[1], across[2], across[3]),
                       make_rgba(down[0], down[1], down[2], down[3]));
}

#endif

#endif
