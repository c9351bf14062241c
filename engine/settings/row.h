// SPDX-License-Identifier: GPL-3.0-or-later
// How a settings table is written. Users' files and scripts hold these names and rely on these
// defaults: add rows and widen ranges, but change nothing else. A table defines SETTINGS, which
// is its struct, and GROUP. For the *-rows.h that it shares with others it defines SHARED(field),
// which is the way to their fields in that struct, and whatever else they ask for.
#ifndef PHOTORBIT_ROW_H
#define PHOTORBIT_ROW_H

#include <glib/gi18n-lib.h>

#include "shaders/uniforms.h"
#include "table.h"

// clang-format off
#define CHOICE_ROW(constant, name, label, ...) {name, label},
#define CHOICES(list) \
    .kind = PHOTORBIT_KIND_CHOICE, .choices = (const PhotorbitChoice[]){list(CHOICE_ROW) {0}}
#define REAL(min, max) .kind = PHOTORBIT_KIND_REAL, .range = {min, max}
#define WHOLE(min, max) .kind = PHOTORBIT_KIND_WHOLE, .range = {min, max}
#define SLIDER(min, max) .slider = {min, max}
#define LOG_SLIDER(min, max) SLIDER(min, max), .logarithmic = TRUE
#define POSITION REAL(-1e6, 1e6), SLIDER(-2, 2)
#define SCALE REAL(1e-9, 1e9), LOG_SLIDER(0.01, 10)
#define ANGLE REAL(-36000, 36000), SLIDER(-180, 180), .unit = "degree"
#define OUTPUT_SIDE WHOLE(0, 65536), SLIDER(0, 10000), .unit = "pixel-distance"
#define UP_FRONT .up_front = TRUE
#define ONLY_IF(condition) .visible = (condition), .lapses = TRUE
#define OF_PHOTO .of_photo = TRUE
#define SHARE REAL(-1000, 1000), SLIDER(0, 1)
#define FORMULA .kind = PHOTORBIT_KIND_FORMULA
#define SWITCH .kind = PHOTORBIT_KIND_SWITCH
#define COLOR .kind = PHOTORBIT_KIND_COLOR

#define ROW(name_, field, initial_, label_, tooltip_, ...)                                    \
    {                                                                                         \
        .name = (name_), .offset = offsetof(SETTINGS, field), .initial = (initial_), \
         .group = GROUP, .label = (label_), .tooltip = (tooltip_), __VA_ARGS__ \
    }

// clang-format on

#endif
