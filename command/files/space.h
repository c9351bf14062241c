// SPDX-License-Identifier: GPL-3.0-or-later
// What a raster's numbers mean, through Little CMS.
#ifndef SPACE_H
#define SPACE_H

#include <lcms2.h>

#include "raster.h"

// A matrix profile keeps its primaries, as in GIMP. Light from any other gets sRGB's.
typedef struct {
    GBytes *profile;         // a matrix profile, for pictures to keep; or NULL
    gboolean has_primaries;  // other than sRGB's
    double primaries[9];     // X, Y and Z of red, of green and of blue, under D50
    cmsToneCurve *curves[3]; // from stored values to light
    cmsHTRANSFORM transform; // for look-up tables, in place of the curves; or NULL
    gboolean is_guessed;     // the header's profile could not be used
} Space;

Space *space_new(const Header *header);
void space_free(Space *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Space, space_free)

gboolean space_is_linear(const Space *space);
// Writes the matrix, row by row, that takes this space's light to sRGB's primaries.
void space_to_srgb(const Space *space, float matrix[9]);

cmsToneCurve *curve_new_srgb(void);
cmsToneCurve *curve_new_linear(void);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cmsToneCurve, cmsFreeToneCurve)
float curve_at(const cmsToneCurve *curve, float value);

// The space's primaries with another curve.
GBytes *profile_with_curve(const Space *space, cmsToneCurve *curve);
// `xy` is NULL for sRGB's, or the chromaticities of white, red, green and blue.
GBytes *profile_from_curve(cmsToneCurve *curve, const double xy[8]);
// `gamma` is 0 if unknown. Returns NULL for what is meant as sRGB.
GBytes *profile_from_gamma(Model model, double gamma, const double xy[8]);

#endif
