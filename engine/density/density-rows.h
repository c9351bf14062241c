// SPDX-License-Identifier: GPL-3.0-or-later
// What density pictures share: the photo's place, the colours and the output. Asks for COLORINGS,
// FIRST_PHOTO_X, FIRST_PHOTO_SCALE, FIRST_COLORING, FIRST_INK, FIRST_BACKGROUND, FIRST_STRENGTH,
// FIRST_FALLOFF and FIRST_SAMPLES.
// clang-format off
#define HAS_PHOTO "coloring {image}"
#define HAS_SUBJECT HAS_PHOTO
#define HAS_PALETTE "coloring {palette}"
#define HAS_GRADE NULL
#define GRADE_RANK .up_front = FALSE

#define GROUP N_("Colour")
    ROW("coloring", SHARED(coloring), FIRST_COLORING, N_("Colouring"),
        N_("Where the dots get their colour"),
        CHOICES(COLORINGS), UP_FRONT),
    ROW("ink", SHARED(ink), FIRST_INK, N_("Ink"),
        N_("The colour of the dots"),
        COLOR, UP_FRONT, .visible = "coloring {ink}"),
#include "engine/settings/palette-rows.h"
    ROW("background", SHARED(base.grade.background), FIRST_BACKGROUND, N_("Background"),
        N_("The colour behind everything"),
        COLOR, UP_FRONT),
    ROW("strength", SHARED(strength), FIRST_STRENGTH, N_("Strength"),
        N_("How much the dots cover, whatever their number"),
        REAL(1e-6, 1e6), LOG_SLIDER(0.005, 20), UP_FRONT),
    ROW("falloff", SHARED(falloff), FIRST_FALLOFF, N_("Falloff"),
        N_("Above 1 only dense parts show; below 1 faint veils do too"),
        REAL(0.1, 10), LOG_SLIDER(0.3, 4), UP_FRONT),
#include "engine/settings/grade-rows.h"
#undef GROUP

#define GROUP N_("Photo")
    ROW("image-x", SHARED(image.x), FIRST_PHOTO_X, N_("Photo X"),
        N_("Moves the photo to the right"),
        REAL(-1e6, 1e6), SLIDER(-3, 3), .visible = HAS_PHOTO),
    ROW("image-y", SHARED(image.y), "0", N_("Photo Y"),
        N_("Moves the photo up"),
        REAL(-1e6, 1e6), SLIDER(-3, 3), .visible = HAS_PHOTO),
    ROW("image-scale", SHARED(image.scale), FIRST_PHOTO_SCALE, N_("Photo scale"),
        N_("Half the photo's shorter side, in the plane where the dots start"),
        SCALE, .visible = HAS_PHOTO, UP_FRONT),
    ROW("image-angle", SHARED(image.angle), "0", N_("Photo angle"),
        N_("Turns the photo counter-clockwise"),
        ANGLE, .visible = HAS_PHOTO),
#include "engine/settings/subject-rows.h"
#undef GROUP

#define GROUP N_("Output")
    ROW("samples", SHARED(samples), FIRST_SAMPLES, N_("Dots a pixel"),
        N_("More dots are smoother and slower, but no darker"),
        WHOLE(1, 100000), LOG_SLIDER(1, 1000), UP_FRONT),
    ROW("smoothing", SHARED(smoothing), "0", N_("Smoothing"),
        N_("Evens out the grain and spares the detail, so that far fewer dots will do"),
        REAL(0, 10), SLIDER(0, 2)),
    ROW("seed", SHARED(seed), "0", N_("Seed"),
        N_("Chooses the random numbers, and so the grain"),
        WHOLE(0, G_MAXINT), SLIDER(0, 100)),
#include "engine/settings/size-rows.h"
#undef GROUP
