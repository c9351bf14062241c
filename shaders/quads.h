// SPDX-License-Identifier: GPL-3.0-or-later
// Estimating the mean over a pixel's square. Samples come in quads: the corners of a square that
// is turned about the pixel's centre.
//
// A pixel gets its first quads, unless scouts.h spares it. How much their colours spread, there and
// in the eight pixels around, decides how many more it gets. Each sample reads the photo blurred in
// proportion to its distance from the nearest other of its quad: on a smooth sheet that is the
// map's derivative, and in chaos it is never more than the samples really scatter.
#ifndef PHOTORBIT_QUADS_H
#define PHOTORBIT_QUADS_H

#include "arithmetic.h"
#include "spots.h"

// These were tuned for the fewest samples at a given PSNR, on other scenes than the benchmark's.
// Distances are in radii of the photo's subject.
#define BLUR 0.00875F
#define WIDEST_SCATTER 0.25F
#define LONE_SCATTER 0.7F // for the only sample of its quad that was trapped; at most the trap's
#define TWIST_WEIGHT 0.4F // what no gradient across a quad explains
#define GROUND 0.2F       // the light that is taken to lie behind the picture
#define BEND_WEIGHT 0.4F  // how far a pixel lies from its neighbours' mean

// Where a corner lies, from the centre of its pixel. `first` is the quad's first corner.
SHADER Complex quad_corner(Complex first, int corner)
{
    Complex turned = corner % 2 ? make_complex(-first.im, first.re) : first;
    return corner < 2 ? turned : make_complex(-turned.re, -turned.im);
}

// In a pixel of this many quads: the blur's variance, over the squared distance between corners.
SHADER real quad_blur(Complex first, real quads)
{
    return splat(BLUR) / (quads * complex_norm(first));
}

// The squared distance in the photo from one corner to the next, as far as they share a sheet.
SHADER real corner_scatter(Geometry *geometry, const Complex m[4], int corner)
{
    real nearest = splat(INFINITY);
    for (int other = 1; other < 4; other++) {
        real apart = complex_norm(complex_subtract(m[(corner + other) % 4], m[corner]));
        nearest = real_min(other == 2 ? apart * 0.5F : apart, nearest);
    }
    real trap = complex_norm(make_complex(splat(geometry->image.re), splat(geometry->image.im)));
    return pick(nearest < splat(INFINITY),
                real_min(nearest, splat(WIDEST_SCATTER * WIDEST_SCATTER)),
                real_min(trap, splat(1)) * (LONE_SCATTER * LONE_SCATTER));
}

// The corners round differently, which between them blends two levels.
SHADER float corner_rounding(int corner)
{
    return corner == 0 ? 1.19F : corner == 1 ? 2.38F : corner == 2 ? 1.68F : 3.36F;
}

// The level of the pyramid that blurs by a variance in the photo's pixels, or -1 for none.
SHADER whole level_of_blur(Choices *choices, Place place, real variance, int top_level)
{
    // A level's texels are means over the photo's, where a stretched edge is one row alone.
    if (choices->wrap == WRAP_CLAMP)
        variance = pick((place.x > splat(0)) & (place.x < splat((scalar)choices->photo_width)) &
                            (place.y > splat(0)) & (place.y < splat((scalar)choices->photo_height)),
                        variance, splat(0));
    // The linear filter on level l blurs with a variance of 4^l / 4.
    whole level = exponent_of(fused(variance, splat(4), splat(0.75F))) >> 1;
    return whole_pick(level > whole_splat(top_level), whole_splat(top_level), level);
}

SHADER whole level_for(Choices *choices, Geometry *geometry, const Complex m[4], int corner,
                       Place place, real blur, int top_level)
{
    real variance = corner_scatter(geometry, m, corner) * blur *
                    (geometry->photo_unit * geometry->photo_unit * corner_rounding(corner));
    return level_of_blur(choices, place, variance, top_level);
}

// What a screen could show of a colour on a grey ground, with a little to spare for the grade.
SHADER rgba showable(rgba color)
{
    color += make_rgba(GROUND, GROUND, GROUND, 0.0F) * (1 - alpha_of(color));
    return rgba_min(rgba_max(color, TRANSPARENT), make_rgba(2.0F, 2.0F, 2.0F, 1.0F));
}

// A squared difference in linear light round `mean`, about as large as it looks.
SHADER float as_seen(rgba squared, rgba mean)
{
    rgba weighed =
        squared / (mean * make_rgba(1.0F, 1.0F, 1.0F, 0.0F) + make_rgba(0.01F, 0.01F, 0.01F, 1.0F));
    return (red_of(weighed) + green_of(weighed)) + (blue_of(weighed) + alpha_of(weighed));
}

SHADER rgba quad_mean(const rgba colors[4])
{
    return ((colors[0] + colors[1]) + (colors[2] + colors[3])) * 0.25F;
}

SHADER float quad_variance(const rgba colors[4])
{
    rgba a = showable(colors[0]), b = showable(colors[1]), c = showable(colors[2]),
         d = showable(colors[3]);
    rgba one = a - c, other = b - d, twist = (a + c) - (b + d);
    return as_seen((one * one + other * other) * (1 / 6.0F) + twist * twist * TWIST_WEIGHT,
                   (a + b + c + d) * 0.25F);
}

// How many quads a pixel deserves, by its first ones. The arguments point at that pixel, in
// pictures that are `row` wide and have a border.
SHADER float quads_wanted(Choices *choices, float eagerness, TEXELS const rgba *mean,
                          TEXELS const float *variance, int row)
{
    float beside = (variance[-1] + variance[1]) + (variance[-row] + variance[row]);
    float corners =
        (variance[-row - 1] + variance[-row + 1]) + (variance[row - 1] + variance[row + 1]);
    rgba own = showable(mean[0]),
         around = showable(((mean[-1] + mean[1]) + (mean[-row] + mean[row])) * 0.25F);
    float guess = 0.3F * variance[0] + 0.145F * beside + 0.03F * corners +
                  BEND_WEIGHT * as_seen((own - around) * (own - around), (own + around) * 0.5F);
    float wanted = eagerness * float_sqrt(guess);
    return wanted < (float)choices->most_quads ? wanted : (float)choices->most_quads;
}

// The last quad fades in, so that a slight change in the photo changes a pixel only slightly.
SHADER float quad_weight(float wanted, int number)
{
    float weight = (wanted - (float)number - 0.5F) * 4;
    return weight < 1 ? weight : 1.0F;
}

// How far a quad of this weight moves the mean of those before it and of the scout.
SHADER float quad_share(float weight, int number, float scout_weight)
{
    return weight / (scout_weight + (float)number + weight);
}

#endif
