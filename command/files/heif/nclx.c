// SPDX-License-Identifier: GPL-3.0-or-later
#include "nclx.h"

#include <math.h>

#include "../space.h"

// In candelas a square metre. Paper is ITU-R BT.2408's reference white.
enum { PAPER = 203, HLG_PEAK = 1000, PQ_PEAK = 10000 };

gboolean nclx_is_hdr(const HeifNclx *nclx)
{
    return nclx->transfer_characteristics == heif_transfer_characteristic_ITU_R_BT_2100_0_PQ ||
           nclx->transfer_characteristics == heif_transfer_characteristic_ITU_R_BT_2100_0_HLG;
}

// These two are ITU-R BT.2100's.
static float light_of_pq(float value)
{
    float root = powf(value, 1 / 78.84375F);
    return powf(MAX(root - 0.8359375F, 0) / (18.8515625F - 18.6875F * root), 1 / 0.15930176F);
}

static float scene_of_hlg(float value)
{
    return value <= 0.5F ? value * value / 3
                         : (expf((value - 0.55991073F) / 0.17883277F) + 0.28466892F) / 12;
}

void nclx_expand(const HeifNclx *nclx, float pixel[3])
{
    gboolean is_pq =
        nclx->transfer_characteristics == heif_transfer_characteristic_ITU_R_BT_2100_0_PQ;
    for (int i = 0; i < 3; i++)
        pixel[i] = is_pq ? light_of_pq(pixel[i]) : scene_of_hlg(pixel[i]);
    float luminance = 0.2627F * pixel[0] + 0.6780F * pixel[1] + 0.0593F * pixel[2];
    float peak = is_pq ? PQ_PEAK : HLG_PEAK * powf(luminance, 0.2F);
    for (int i = 0; i < 3; i++)
        pixel[i] *= peak / PAPER;
}

// NULL for sRGB's, which also stands in for one that is unspecified.
static cmsToneCurve *curve_of(const HeifNclx *nclx)
{
    switch (nclx->transfer_characteristics) {
    case heif_transfer_characteristic_ITU_R_BT_709_5:
    case heif_transfer_characteristic_ITU_R_BT_601_6:
    case heif_transfer_characteristic_ITU_R_BT_2020_2_10bit:
    case heif_transfer_characteristic_ITU_R_BT_2020_2_12bit:
        return cmsBuildParametricToneCurve(
            NULL, 4, (double[]){1 / 0.45, 1 / 1.099, 0.099 / 1.099, 1 / 4.5, 0.081});
    case heif_transfer_characteristic_ITU_R_BT_470_6_System_M:
        return cmsBuildGamma(NULL, 2.2);
    case heif_transfer_characteristic_ITU_R_BT_470_6_System_B_G:
        return cmsBuildGamma(NULL, 2.8);
    case heif_transfer_characteristic_SMPTE_ST_428_1:
        return cmsBuildGamma(NULL, 2.6);
    case heif_transfer_characteristic_linear:
        return curve_new_linear();
    default:
        return nclx_is_hdr(nclx) ? curve_new_linear() : NULL;
    }
}

GBytes *nclx_profile(const HeifNclx *nclx)
{
    const double xy[8] = {nclx->color_primary_white_x, nclx->color_primary_white_y,
                          nclx->color_primary_red_x,   nclx->color_primary_red_y,
                          nclx->color_primary_green_x, nclx->color_primary_green_y,
                          nclx->color_primary_blue_x,  nclx->color_primary_blue_y};
    gboolean has_primaries = nclx->color_primaries != heif_color_primaries_unspecified && xy[1] > 0;
    g_autoptr(cmsToneCurve) curve = curve_of(nclx);
    return curve ? profile_from_curve(curve, has_primaries ? xy : NULL)
                 : profile_from_gamma(MODEL_RGB, 0, has_primaries ? xy : NULL);
}
