// SPDX-License-Identifier: GPL-3.0-or-later
// Groups of settings that several genres have. The *-rows.h of like names describe their fields.
#ifndef PHOTORBIT_SETTINGS_PARTS_H
#define PHOTORBIT_SETTINGS_PARTS_H

#include <glib.h>

#include "engine/photo/subject.h"
#include "shaders/catalog.h"

typedef struct {
    double center_x, center_y, zoom, rotation;
    char *origin;
} PhotorbitView;

#define PHOTORBIT_SOURCES(X)                    \
    X(SOURCE_MANUAL, "manual", N_("By hand"), ) \
    X(SOURCE_AUTO, "auto", N_("Automatic"), )

#define PHOTORBIT_FITS(X)                                     \
    X(FIT_SHORT_SIDE, "short-side", N_("Fill the picture"), ) \
    X(FIT_WHOLE, "whole", N_("Show all"), )                   \
    X(FIT_TURN, "turn", N_("Turn and show all"), )            \
    X(FIT_AUTO, "auto", N_("Automatic"), )

enum { PHOTORBIT_SOURCES(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_FITS(PHOTORBIT_CONSTANT) };

// How a look is made to suit a photo.
typedef struct {
    int subject_source;
    PhotorbitSubject subject;
    int fit;
    gboolean is_upright;
} PhotorbitFraming;

// Where a thing lies, how large it is and how it is turned.
typedef struct {
    double x, y, scale, angle;
} PhotorbitPlacement;

typedef struct {
    char *stops; // or a name
    double repeat, shift;
} PhotorbitPaletteSettings;

// What formulas call a, b and t.
typedef struct {
    double a, b, t;
} PhotorbitFormulaNumbers;

#endif
