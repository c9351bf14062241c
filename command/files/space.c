// SPDX-License-Identifier: GPL-3.0-or-later
#include "space.h"

#include <math.h>
#include <string.h>

static const double srgb_xy[8] = {0.3127, 0.3290, 0.64, 0.33, 0.30, 0.60, 0.15, 0.06};
static const double srgb_primaries[9] = {0.436035, 0.222488, 0.013916, 0.385117, 0.716905,
                                         0.097076, 0.143051, 0.060608, 0.713913};
static const double xyz_to_srgb[9] = {3.134266, -1.617258, -0.490734, -0.978791, 1.916156,
                                      0.033453, 0.071999,  -0.229029, 1.405748};
static const cmsTagSignature primary_tags[3] = {cmsSigRedColorantTag, cmsSigGreenColorantTag,
                                                cmsSigBlueColorantTag};
static const cmsTagSignature curve_tags[3] = {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag};

// The many sRGB profiles differ by less.
#define SAME_COLOR 0.001

cmsToneCurve *curve_new_srgb(void)
{
    return cmsBuildParametricToneCurve(
        NULL, 4, (double[]){2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045});
}

cmsToneCurve *curve_new_linear(void)
{
    return cmsBuildGamma(NULL, 1);
}

// Little CMS would round a table's result to 16 bits, which is too coarse for dark light.
float curve_at(const cmsToneCurve *curve, float value)
{
    int last = (int)cmsGetToneCurveEstimatedTableEntries(curve) - 1;
    if (cmsGetToneCurveParametricType(curve) != 0 || last < 1)
        return cmsEvalToneCurveFloat(curve, value);
    const guint16 *table = cmsGetToneCurveEstimatedTable(curve);
    double place = (double)clamp_to_unit(value) * last;
    int below = MIN((int)place, last - 1);
    return (float)((table[below] + (place - below) * (table[below + 1] - table[below])) /
                   G_MAXUINT16);
}

static gboolean are_alike(const double *a, const double *b, int count)
{
    for (int i = 0; i < count; i++)
        if (fabs(a[i] - b[i]) > SAME_COLOR)
            return FALSE;
    return TRUE;
}

static cmsHPROFILE create_rgb(const double xy[8], cmsToneCurve *curve)
{
    return cmsCreateRGBProfile(
        &(cmsCIExyY){xy[0], xy[1], 1},
        &(cmsCIExyYTRIPLE){{xy[2], xy[3], 1}, {xy[4], xy[5], 1}, {xy[6], xy[7], 1}},
        (cmsToneCurve *[]){curve, curve, curve});
}

static GBytes *close_into_bytes(cmsHPROFILE profile)
{
    if (!profile)
        return NULL;
    cmsUInt32Number size = 0;
    cmsSaveProfileToMem(profile, NULL, &size);
    cmsICCHeader *bytes = g_malloc0(MAX(size, sizeof *bytes));
    cmsSaveProfileToMem(profile, bytes, &size);
    cmsCloseProfile(profile);
    // With a fixed date, the same call writes the same file.
    bytes->date = (cmsDateTimeNumber){
        .year = GUINT16_TO_BE(2000), .month = GUINT16_TO_BE(1), .day = GUINT16_TO_BE(1)};
    return g_bytes_new_take(bytes, size);
}

GBytes *profile_with_curve(const Space *space, cmsToneCurve *curve)
{
    cmsHPROFILE profile = create_rgb(srgb_xy, curve);
    cmsMLU *name = cmsMLUalloc(NULL, 1);
    cmsMLUsetASCII(name, "en", "US",
                   cmsIsToneCurveLinear(curve) ? "Linear RGB" : "RGB with the curve of sRGB");
    cmsWriteTag(profile, cmsSigProfileDescriptionTag, name);
    cmsMLUfree(name);
    if (space->has_primaries) {
        cmsWriteTag(profile, cmsSigChromaticityTag, NULL);
        for (int i = 0; i < 3; i++) {
            const double *xyz = space->primaries + 3 * i;
            cmsWriteTag(profile, primary_tags[i], &(cmsCIEXYZ){xyz[0], xyz[1], xyz[2]});
        }
    }
    return close_into_bytes(profile);
}

GBytes *profile_from_curve(cmsToneCurve *curve, const double xy[8])
{
    return close_into_bytes(create_rgb(xy ? xy : srgb_xy, curve));
}

GBytes *profile_from_gamma(Model model, double gamma, const double xy[8])
{
    gboolean has_curve = gamma > 0 && fabs(gamma - 2.2) > 0.05;
    gboolean has_primaries = model == MODEL_RGB && xy && !are_alike(xy, srgb_xy, 8);
    if (!has_curve && !has_primaries)
        return NULL;
    g_autoptr(cmsToneCurve) curve = gamma > 0 ? cmsBuildGamma(NULL, gamma) : curve_new_srgb();
    return model == MODEL_GRAY ? close_into_bytes(cmsCreateGrayProfile(cmsD50_xyY(), curve))
                               : profile_from_curve(curve, xy);
}

// FALSE, with nothing taken, unless curves and primaries are all that the profile has.
static gboolean take_matrix(Space *space, cmsHPROFILE profile, const Header *header)
{
    if (!cmsIsMatrixShaper(profile) || cmsIsTag(profile, cmsSigAToB0Tag) ||
        cmsGetPCS(profile) != cmsSigXYZData)
        return FALSE;
    gboolean is_gray = header->model == MODEL_GRAY;
    const cmsToneCurve *curves[3];
    double primaries[9];
    for (int i = 0; i < 3; i++) {
        curves[i] = cmsReadTag(profile, is_gray ? cmsSigGrayTRCTag : curve_tags[i]);
        const cmsCIEXYZ *xyz = cmsReadTag(profile, primary_tags[i]);
        if (!curves[i] || curve_at(curves[i], 1) <= curve_at(curves[i], 0) || (!is_gray && !xyz))
            return FALSE;
        memcpy(primaries + 3 * i, is_gray ? srgb_primaries + 3 * i : (const double *)xyz,
               sizeof(double[3]));
    }
    for (int i = 0; i < 3; i++)
        space->curves[i] = cmsDupToneCurve(curves[i]);
    memcpy(space->primaries, primaries, sizeof primaries);
    space->has_primaries = !are_alike(primaries, srgb_primaries, 9);
    space->profile = is_gray ? NULL : g_bytes_ref(header->profile);
    return TRUE;
}

static gboolean take_tables(Space *space, cmsHPROFILE profile, const Header *header)
{
    cmsUInt32Number stored =
        cmsFormatterForColorspaceOfProfile(profile, header->depth, header->depth == DEPTH_FLOAT) |
        EXTRA_SH(header->has_alpha ? 1 : 0);
    g_autoptr(cmsToneCurve) linear = curve_new_linear();
    cmsHPROFILE light = create_rgb(srgb_xy, linear);
    // Threads can share a transform that has no cache.
    space->transform =
        cmsCreateTransform(profile, stored, light, TYPE_RGBA_FLT, INTENT_RELATIVE_COLORIMETRIC,
                           cmsFLAGS_BLACKPOINTCOMPENSATION | cmsFLAGS_NOCACHE);
    cmsCloseProfile(light);
    return space->transform != NULL;
}

static gboolean take_profile(Space *space, const Header *header)
{
    cmsHPROFILE profile = cmsOpenProfileFromMem(g_bytes_get_data(header->profile, NULL),
                                                g_bytes_get_size(header->profile));
    if (!profile)
        return FALSE;
    cmsColorSpaceSignature expected = header->model == MODEL_GRAY  ? cmsSigGrayData
                                      : header->model == MODEL_RGB ? cmsSigRgbData
                                                                   : cmsSigCmykData;
    gboolean is_taken =
        cmsGetColorSpace(profile) == expected &&
        (take_matrix(space, profile, header) || take_tables(space, profile, header));
    cmsCloseProfile(profile);
    return is_taken;
}

Space *space_new(const Header *header)
{
    Space *space = g_new0(Space, 1);
    memcpy(space->primaries, srgb_primaries, sizeof srgb_primaries);
    space->is_guessed = header->profile && !take_profile(space, header);
    for (int i = 0; i < 3; i++)
        if (!space->curves[i])
            space->curves[i] = header->depth == DEPTH_FLOAT ? curve_new_linear() : curve_new_srgb();
    return space;
}

void space_free(Space *space)
{
    g_bytes_unref(space->profile);
    cmsFreeToneCurveTriple(space->curves);
    g_clear_pointer(&space->transform, cmsDeleteTransform);
    g_free(space);
}

gboolean space_is_linear(const Space *space)
{
    return cmsIsToneCurveLinear(space->curves[0]) && cmsIsToneCurveLinear(space->curves[1]) &&
           cmsIsToneCurveLinear(space->curves[2]);
}

void space_to_srgb(const Space *space, float matrix[9])
{
    for (int i = 0; i < 9; i++) {
        const double *row = xyz_to_srgb + i / 3 * 3, *xyz = space->primaries + i % 3 * 3;
        matrix[i] = (float)(row[0] * xyz[0] + row[1] * xyz[1] + row[2] * xyz[2]);
    }
}
