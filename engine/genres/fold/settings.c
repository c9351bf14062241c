// SPDX-License-Identifier: GPL-3.0-or-later
#include "settings.h"

#include "engine/settings/row.h"

// clang-format off
#define SETTINGS PhotorbitFoldSettings
#define SHARED(field) density.field
#define FIRST_CENTER_X "0"
#define FIRST_ZOOM "0.3"
#define FIRST_ROTATION "0"
#define ZOOMS REAL(1e-6, 1000), LOG_SLIDER(0.1, 10)
#define MAY_TURN "fit {auto}"
#define COLORINGS PHOTORBIT_DOT_COLORINGS
#define FIRST_PHOTO_X "0"
#define FIRST_PHOTO_SCALE "3"
#define FIRST_COLORING "ink"
#define FIRST_INK "#141414"
#define FIRST_BACKGROUND "#faf7f0"
#define FIRST_STRENGTH "1"
#define FIRST_FALLOFF "1"
#define FIRST_SAMPLES "64"

const PhotorbitSetting photorbit_fold_rows[] = {
#define GROUP N_("Folds")
    ROW("mode", mode, "grid", N_("Method"),
        N_("Pushes a grid through one formula, or lets points wander by a list of maps"),
        CHOICES(PHOTORBIT_FOLD_MODES), UP_FRONT),
    ROW("wrap", wrap, "sinusoidal", N_("Wrap"),
        N_("How points are brought back into the square from -3 to 3"),
        CHOICES(PHOTORBIT_FOLD_WRAPS), UP_FRONT, .visible = "mode {grid}"),
    ROW("iterations", iterations, "1", N_("Iterations"),
        N_("How often the formula is applied; every step is drawn"),
        WHOLE(1, 1000), LOG_SLIDER(1, 50), UP_FRONT, .visible = "mode {grid}"),
    ROW("skip", skip, "0", N_("Skip"),
        N_("How many of the first steps are not drawn; the last always is"),
        WHOLE(0, 1000), LOG_SLIDER(0, 50), .visible = "mode {grid}"),
    ROW("jitter", jitter, "0.004", N_("Jitter"),
        N_("How far a dot strays from its place, which softens the lines"),
        REAL(0, 10), LOG_SLIDER(0, 0.1), UP_FRONT),
    ROW("photo-lag", photo_lag, "1", N_("Photo depth"),
        N_("A dot has the photo's colour from where it was this many steps ago"),
        WHOLE(0, PHOTORBIT_LONGEST_LAG), SLIDER(0, PHOTORBIT_LONGEST_LAG), UP_FRONT,
        .visible = "mode {chaos-game} & coloring {image}"),
#undef GROUP

#define GROUP N_("View")
#include "engine/settings/view-rows.h"
#undef GROUP

#include "engine/density/density-rows.h"

#define GROUP N_("Formulas")
    ROW("formula", formula, "v_pdj(z) + v_hyperbolic(z) / 2", N_("Fold formula"),
        N_("Where the point z goes"),
        FORMULA, .visible = "mode {grid}"),
    ROW("maps", maps, "z/2 + 1.3i; z/2 - 1.5 - 1.3i; z/2 + 1.5 - 1.3i", N_("Maps"),
        N_("Formulas with semicolons between them, each with its weight before a colon if not 1"),
        FORMULA, .visible = "mode {chaos-game}"),
#include "engine/settings/formula-number-rows.h"
#undef GROUP
    {0},
};
// clang-format on
