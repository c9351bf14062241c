// SPDX-License-Identifier: GPL-3.0-or-later
// Light on a sloping copy. One lamp stands 30 degrees above the picture, and a flat part keeps its
// colour.
#ifndef PHOTORBIT_LIGHTING_H
#define PHOTORBIT_LIGHTING_H

#include "arithmetic.h"

#define LAMP_HEIGHT 0.5F // the sine and cosine of its elevation
#define LAMP_DISTANCE 0.866F
#define AMBIENT 0.3F
#define STEEPEST 0.97F
#define RESTING_STEP 1e-4F

// A colour is multiplied by `gain`, and then white is added.
typedef struct {
    real gain, shine;
} Light;

SHADER real within(real x, scalar least, scalar most)
{
    return real_min(real_max(x, splat(least)), splat(most));
}

// From 0 to 1, and level at both ends.
SHADER real ease(real x)
{
    real way = within(x, 0, 1);
    return way * way * fused(way, splat(-2), splat(3));
}

// `tilt` is the sine of the slope, and `facing` the cosine between downhill and the lamp. The
// highlight is Blinn's, with a halo, and the far side catches a little light from the ground.
SHADER Light light_on(Geometry *geometry, real tilt, real facing)
{
    real toward = tilt * facing, up = real_sqrt(fused(-tilt, tilt, splat(1)));
    real lit = fused(toward, splat(LAMP_DISTANCE / LAMP_HEIGHT), up);
    // Rounded off, so that the lamp's reach ends with no line.
    lit = pick(lit > splat(0.5F), lit, ease(fused(lit, splat(1 / 3.0F), splat(1 / 3.0F))));
    real halo = real_max(fused(toward, splat(LAMP_HEIGHT), up * LAMP_DISTANCE), splat(0));
    for (int squaring = 0; squaring < 4; squaring++)
        halo *= halo;
    real spot = halo * halo;
    spot *= spot;
    halo = real_max(halo - 0.1002F, splat(0));
    real bounce = real_max(-toward, splat(0));
    bounce *= bounce;
    Light light = {fused(lit, splat(1 - AMBIENT), splat(AMBIENT)),
                   (spot * halo * 1.1F + halo * halo * 0.25F + bounce * bounce * 0.07F) *
                       geometry->depth.gloss};
    return light;
}

// From the distances at a point and one probe nearer to the light.
SHADER real facing_of(Geometry *geometry, real here, real ahead)
{
    real slope = (ahead - here) * (1 / geometry->depth.probe);
    return pick(is_number(slope), within(slope, -1, 1), splat(0));
}

// The ground is level where orbits have come to rest, since they no longer know which way the
// light is.
SHADER real unrest_of(Complex step)
{
    return ease(complex_norm(step) * (1 / (RESTING_STEP * RESTING_STEP)));
}

// It falls away from the trap's spine.
SHADER Light relief_by_trap(Geometry *geometry, Complex step, real here, real ahead)
{
    real away =
        within((here + geometry->depth.spine) * (1 / geometry->depth.relief_width), 0, 1000);
    real tilt = away / real_sqrt(fused(away, away, splat(1))) * unrest_of(step);
    return light_on(geometry, tilt * (STEEPEST * geometry->depth.relief),
                    facing_of(geometry, here, ahead));
}

// An orbit that has escaped goes by its last point. One that has settled stands still there, and
// goes by the point before.
#define RELIEF_IS_BY_LAST(choices, geometry, norm) \
    ((choices)->ending & ESCAPES && (norm) > (geometry)->bailout_squared)

// The ground falls as orbits escape sooner or settle later. `lamp` is the direction of that point's
// tangent.
SHADER Light relief_by_end(Choices *choices, Geometry *geometry, Complex z, Complex prev,
                           Complex lamp)
{
    Complex downhill = complex_subtract(prev, z);
    real tilt = (choices->ending & SETTLES ? splat(1) : unrest_of(downhill)) * 0.6F;
    if (choices->ending & ESCAPES)
        downhill = complex_pick(complex_norm(z) > splat(geometry->bailout_squared), z, downhill);
    downhill = complex_direction(downhill);

    return light_on(geometry, tilt * geometry->depth.relief,
                    fused(downhill.re, lamp.re, downhill.im * lamp.im));
}

SHADER rgba lit_color(rgba color, float gain, float shine)
{
    return rgba_fused(make_rgba(1.0F, 1.0F, 1.0F, 0.0F), shine * alpha_of(color),
                      color * make_rgba(gain, gain, gain, 1.0F));
}

#endif
