// SPDX-License-Identifier: GPL-3.0-or-later
#include "timing.h"

#include "engine/settings/row.h"

// clang-format off
#define SETTINGS PhotorbitTiming
#define FRAME(least) WHOLE(least, 99999), LOG_SLIDER(least, 1000)

static const PhotorbitSetting rows[] = {
#define GROUP N_("Animation")
    ROW("seconds", seconds, "4", N_("Seconds"),
        N_("How long the animation lasts; its keys stretch with it"),
        REAL(0.01, 800), LOG_SLIDER(0.5, 60), UP_FRONT),
    ROW("fps", fps, "25", N_("Frames a second"),
        N_("More frames move more smoothly"),
        REAL(0.1, 120), SLIDER(5, 60), UP_FRONT),
    ROW("loop", loop, "false", N_("Loop"),
        N_("Travels from the last key back to the first, and does not show that moment twice"),
        SWITCH, UP_FRONT),
    ROW("c-radius", c_radius, "0", N_("Morphing"),
        N_("Reshapes the fractal and brings it back, by taking c round a circle of this radius"),
        REAL(0, 1e6), LOG_SLIDER(0, 1)),
    ROW("photo-turns", photo_turns, "0", N_("Photo turns"),
        N_("Spins the photo counter-clockwise this many times"),
        WHOLE(-50, 50), SLIDER(-4, 4)),
    ROW("photo-periods", photo_periods, "0", N_("Photo periods"),
        N_("Slides the photo sideways until it has repeated this many times"),
        WHOLE(-50, 50), SLIDER(-4, 4)),
    ROW("t-span", t_span, "0", N_("Formula time"),
        N_("Lets the formulas' time t run this far; a formula with cis(2pi t) loops at 1"),
        REAL(-1e6, 1e6), SLIDER(0, 10)),
#undef GROUP

#define GROUP N_("Frames")
    ROW("first-frame", first_frame, "1", N_("First frame"),
        N_("The first frame to render, counted from 1"),
        FRAME(1)),
    ROW("last-frame", last_frame, "0", N_("Last frame"),
        N_("The last frame to render; 0 is the animation's last"),
        FRAME(0)),
#undef GROUP
    {0},
};
// clang-format on

const PhotorbitTable photorbit_timing = {
    .name = "animation",
    .title = N_("Animation"),
    .rows = rows,
    .size = sizeof(SETTINGS),
};
