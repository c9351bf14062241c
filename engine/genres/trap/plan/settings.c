// SPDX-License-Identifier: GPL-3.0-or-later
#include "settings.h"

#include "engine/settings/row.h"

// clang-format off
#define SETTINGS PhotorbitTrapSettings
#define SHARED(field) field
#define FIRST_CENTER_X "0"
#define FIRST_ZOOM "1"
#define FIRST_ROTATION "0"
#define GRADE_RANK UP_FRONT
#define ZOOMS REAL(1e-6, 1e15), LOG_SLIDER(0.1, 1000)

#define HAS_ORBIT "!fractal {droste}"
#define MAY_TURN "fit {auto} & !fractal {burning-ship, sierpinski, droste}"
#define HAS_HOLE "fractal {droste} & !hole {auto}"
#define HAS_POWER "fractal {julia, mandelbrot, burning-ship, tricorn, phoenix}"
#define HAS_C "!fractal {newton, sierpinski, carpet, droste}"
#define HAS_FIXED_C HAS_C " & (plane {julia} | plane {auto} & fractal {julia, phoenix, custom})"
#define HAS_TRAP HAS_ORBIT " & !coloring {smooth, decomposition, biomorph, root}"
#define HAS_SHAPE HAS_TRAP " & !trap-mode {final, average}"
#define MEASURES "(" HAS_SHAPE " | " HAS_ORBIT " & coloring {distance, custom})"
#define SOLID_SHAPES "disc, square, image, heart, star, astroid, diamond, flower, egg, pinch, outline"
#define HAS_PHOTO "coloring {image, custom, map}"
#define PLACES_PHOTO HAS_ORBIT " & " HAS_PHOTO " | " MEASURES " & trap-shape {image, outline, custom}"
#define HAS_SUBJECT "(fractal {droste} | " PLACES_PHOTO ")"
#define HAS_PALETTE "!coloring {image, map}"
#define HAS_GRADE "!coloring {map}"
#define STACKS HAS_TRAP " & trap-mode {first, last, stack} & " HAS_GRADE
#define HAS_COPIES "fractal {droste} & " HAS_PHOTO " & " HAS_GRADE " | " STACKS
#define HAS_RELIEF HAS_ORBIT " & " HAS_GRADE " & (!(" HAS_TRAP ") | trap-mode {closest, farthest, second-closest, final})"

const PhotorbitSetting photorbit_trap_rows[] = {
#define GROUP N_("Fractal")
    ROW("fractal", fractal, "julia", N_("Fractal type"),
        N_("The formula that moves each point from one step of its orbit to the next"),
        CHOICES(PHOTORBIT_FRACTALS), UP_FRONT),
    ROW("plane", plane, "auto", N_("Plane"),
        N_("Julia uses one constant c for the whole picture; Mandelbrot takes c from each pixel"),
        CHOICES(PHOTORBIT_PLANES), .visible = HAS_C),
    ROW("c-x", c_x, "-0.75", N_("Constant X"),
        N_("The real part of c; small changes reshape the whole fractal"),
        POSITION, .visible = HAS_FIXED_C),
    ROW("c-y", c_y, "0.25", N_("Constant Y"),
        N_("The imaginary part of c; small changes reshape the whole fractal"),
        POSITION, .visible = HAS_FIXED_C),
    ROW("c-origin", c_origin, "0", N_("Constant's origin"),
        N_("A number added to c and saved with all its digits, for deep zooms, such as "
           "-0.7436438870371587+0.131825904205312i"),
        .kind = PHOTORBIT_KIND_COMPLEX, .range = {-1e6, 1e6}, .visible = HAS_FIXED_C),
    ROW("power", power, "2", N_("Power"),
        N_("The exponent in the formula; higher powers give more arms"),
        REAL(-64, 64), SLIDER(1, 8), .visible = HAS_POWER " | fractal {custom}",
        .variable = "power"),
    ROW("roots", roots, "3", N_("Roots"),
        N_("How many arms the Newton fractal has"),
        WHOLE(1, 64), SLIDER(2, 12), .visible = "fractal {newton, nova, custom}",
        .variable = "roots"),
    ROW("iterations", iterations, "500", N_("Iterations"),
        N_("The most steps an orbit takes; few keep the photo recognisable, many add detail"),
        WHOLE(0, 100000), LOG_SLIDER(0, 2000), UP_FRONT, .visible = HAS_ORBIT),
    ROW("bailout", bailout, "10", N_("Bailout"),
        N_("An orbit ends once it is farther than this from zero"),
        REAL(0, 1e30), LOG_SLIDER(1, 1000), .variable = "bailout",
        .visible = "!fractal {newton, nova, droste} | coloring {biomorph}"),
    ROW("skip", skip, "0", N_("Skip"),
        N_("How many points at the start of each orbit the trap ignores"),
        WHOLE(0, 100000), LOG_SLIDER(0, 100), .visible = HAS_ORBIT),
    ROW("twist", twist, "0", N_("Twist"),
        N_("0 nests the copies straight; 1 or -1 winds them into one spiral, as Escher did"),
        WHOLE(-8, 8), SLIDER(-3, 3), UP_FRONT, .visible = "fractal {droste}"),
    ROW("hole", hole_source, "auto", N_("Hole"),
        N_("Automatic takes a transparent hole in the photo, else a place beside the subject"),
        CHOICES(PHOTORBIT_HOLE_SOURCES), OF_PHOTO, .visible = "fractal {droste}"),
    ROW("hole-shape", hole_shape, "round", N_("Hole's shape"),
        N_("The shape that is cut from the photo"),
        CHOICES(PHOTORBIT_HOLE_SHAPES), UP_FRONT,
        .visible = "fractal {droste} & !hole {transparent}"),
    ROW("hole-x", hole.x, "0.5", N_("Hole X"),
        N_("The hole's centre, as a share of the photo's width from the left"),
        REAL(0, 1), SLIDER(0, 1), OF_PHOTO, .visible = HAS_HOLE),
    ROW("hole-y", hole.y, "0.5", N_("Hole Y"),
        N_("The hole's centre, as a share of the photo's height from the top"),
        REAL(0, 1), SLIDER(0, 1), OF_PHOTO, .visible = HAS_HOLE),
    ROW("hole-size", hole.size, "0.4", N_("Hole's size"),
        N_("The size of the copy in the hole, as a share of the photo's"),
        REAL(0.01, 0.95), SLIDER(0.05, 0.95), OF_PHOTO, .visible = HAS_HOLE),
#undef GROUP

#define GROUP N_("View")
#include "engine/settings/view-rows.h"
#undef GROUP

#define GROUP N_("Trap")
    ROW("trap-shape", trap_shape, "point", N_("Trap shape"),
        N_("The shape that catches the orbit"),
        CHOICES(PHOTORBIT_SHAPES), .visible = MEASURES, UP_FRONT),
    ROW("trap-mode", trap_mode, "closest", N_("Trap mode"),
        N_("Which points of the orbit choose the colour"),
        CHOICES(PHOTORBIT_MODES), UP_FRONT, .visible = HAS_TRAP),
    ROW("trap-x", trap.x, "0", N_("Trap X"),
        N_("Moves the trap, and the photo with it, to the right"),
        POSITION, .visible = HAS_TRAP),
    ROW("trap-y", trap.y, "0", N_("Trap Y"),
        N_("Moves the trap, and the photo with it, up"),
        POSITION, .visible = HAS_TRAP),
    ROW("trap-size", trap.scale, "1", N_("Trap size"),
        N_("Enlarges the trap, and the photo with it"),
        SCALE, .visible = HAS_TRAP),
    ROW("trap-angle", trap.angle, "0", N_("Trap angle"),
        N_("Turns the trap, and the photo with it, counter-clockwise"),
        ANGLE, .visible = HAS_TRAP),
    ROW("trap-width", trap_width, "0.1", N_("Trap width"),
        N_("The radius of the trap's dots, or half the thickness of its lines"),
        REAL(0, 1e6), LOG_SLIDER(0, 1),
        .variable = "width",
        .visible = MEASURES " & !trap-shape {" SOLID_SHAPES "}"),
    ROW("trap-count", trap_count, "5", N_("Count"),
        N_("How many discs, points, petals or squares the trap has"),
        WHOLE(1, PHOTORBIT_MAX_DISCS), SLIDER(1, 16), .variable = "count",
        .visible = MEASURES " & trap-shape {discs, star, squares, flower, pinch, custom}"),
    ROW("trap-aspect", trap_aspect, "1", N_("Trap aspect"),
        N_("The shape's width over its height; the photo is not stretched"),
        REAL(0.01, 100), LOG_SLIDER(0.25, 4), ONLY_IF(MEASURES " & !trap-shape {image, outline}")),
    ROW("trap-softness", trap_softness, "0.1", N_("Softness"),
        N_("How much farther than the closest a point may be, and still show"),
        REAL(0.0001, 1000), LOG_SLIDER(0.01, 1), ONLY_IF(HAS_TRAP " & trap-mode {weighted}")),
    ROW("trap-until", trap_until, "0", N_("Last step"),
        N_("The last step of each orbit that the trap sees; 0 for all"),
        WHOLE(0, 100000), LOG_SLIDER(0, 100), ONLY_IF(HAS_TRAP)),
    ROW("trap-every", trap_every, "1", N_("Every nth step"),
        N_("The trap sees only every second step at 2, every third at 3, and so on"),
        WHOLE(1, 100000), SLIDER(1, 10), ONLY_IF(HAS_TRAP)),
    ROW("trap-drift-x", trap_step.x, "0", N_("Drift X"),
        N_("Moves the trap to the right at each step"),
        REAL(-1e6, 1e6), SLIDER(-0.2, 0.2), ONLY_IF(HAS_TRAP)),
    ROW("trap-drift-y", trap_step.y, "0", N_("Drift Y"),
        N_("Moves the trap up at each step"),
        REAL(-1e6, 1e6), SLIDER(-0.2, 0.2), ONLY_IF(HAS_TRAP)),
    ROW("trap-spin", trap_step.angle, "0", N_("Spin"),
        N_("Turns the trap counter-clockwise at each step"),
        ANGLE, ONLY_IF(HAS_TRAP)),
    ROW("trap-growth", trap_step.scale, "1", N_("Growth"),
        N_("Multiplies the trap's size at each step"),
        REAL(0.01, 100), LOG_SLIDER(0.8, 1.25), ONLY_IF(HAS_TRAP)),
#undef GROUP

#define GROUP N_("Photo")
    ROW("image-x", image.x, "0", N_("Photo X"),
        N_("Moves the photo to the right within the trap"),
        POSITION, .visible = PLACES_PHOTO),
    ROW("image-y", image.y, "0", N_("Photo Y"),
        N_("Moves the photo up within the trap"),
        POSITION, .visible = PLACES_PHOTO),
    ROW("image-scale", image.scale, "0.6", N_("Photo scale"),
        N_("Enlarges the photo; at 1 its shorter side is as long as a square trap's"),
        SCALE, .visible = PLACES_PHOTO),
    ROW("image-angle", image.angle, "0", N_("Photo angle"),
        N_("Turns the photo counter-clockwise within the trap"),
        ANGLE, .visible = PLACES_PHOTO),
    ROW("flip-x", flip_x, "false", N_("Flip horizontally"),
        N_("Swaps the photo's left and right"),
        SWITCH, .visible = PLACES_PHOTO),
    ROW("flip-y", flip_y, "false", N_("Flip vertically"),
        N_("Swaps the photo's top and bottom"),
        SWITCH, .visible = PLACES_PHOTO),
    ROW("wrap", wrap, "mirror", N_("Outside the photo"),
        N_("What lies beyond the photo's edges; Automatic mirrors it, unless it is a cut-out"),
        CHOICES(PHOTORBIT_WRAPS), UP_FRONT, .visible = "coloring {image, custom}"),
#include "engine/settings/subject-rows.h"
#undef GROUP

#define GROUP N_("Colour")
    ROW("coloring", coloring, "image", N_("Colouring"),
        N_("Paints with the photo, or with a palette by what the orbit did"),
        CHOICES(PHOTORBIT_COLORINGS), UP_FRONT),
#include "engine/settings/palette-rows.h"
    ROW("shading", shading, "0", N_("Shading"),
        N_("Darkens towards the trap's edge, which makes each copy look round"),
        REAL(0, 1), SLIDER(0, 1), .visible = HAS_SHAPE " & " HAS_GRADE, UP_FRONT),
    ROW("shading-style", shading_style, "brightness", N_("At the edge"),
        N_("Whether shading takes away light or colour"),
        CHOICES(PHOTORBIT_SHADINGS), .visible = HAS_SHAPE " & " HAS_GRADE, .needs = "shading"),
#include "engine/settings/grade-rows.h"
    ROW("edges", edges.amount, "0", N_("Edges"),
        N_("Sharpens the photo's edges before it is trapped"),
        REAL(0, 10), SLIDER(0, 3)),
    ROW("edge-radius", edges.radius, "0.01", N_("Edge radius"),
        N_("How broad the sharpened edges are, as a share of the photo's shorter side"),
        REAL(0.0001, 0.25), LOG_SLIDER(0.001, 0.1), .needs = "edges"),
    ROW("background", base.grade.background, "transparent", N_("Background"),
        N_("The colour behind everything"),
        COLOR, UP_FRONT, .visible = HAS_GRADE),
#undef GROUP

#include "depth-rows.h"

#define GROUP N_("Formulas")
    ROW("formula", formula, "z^2 + c", N_("Fractal formula"),
        N_("The orbit's next point"),
        FORMULA, .visible = "fractal {custom}"),
    ROW("trap-formula", trap_formula, "abs(z) - 1", N_("Trap formula"),
        N_("The distance of z from the trap, which is negative inside it"),
        FORMULA, .visible = MEASURES " & trap-shape {custom}"),
    ROW("warp", warp, "", N_("Warp"),
        N_("Where the photo is read instead of at z; empty for no change"),
        FORMULA, .visible = PLACES_PHOTO),
    ROW("color-formula", color_formula, "photo(m)", N_("Colour formula"),
        N_("The kept point's colour, or its position in the palette"),
        FORMULA, .visible = "coloring {custom}"),
#include "engine/settings/formula-number-rows.h"
    ROW("seed", seed, "0", N_("Seed"),
        N_("Chooses the random numbers in formulas"),
        WHOLE(0, G_MAXINT), SLIDER(0, 100)),
    ROW("settle", settle, "false", N_("End when settled"),
        N_("Also ends an orbit once it has stopped moving, as Newton's method does"),
        SWITCH, .visible = "fractal {custom}"),
#undef GROUP

#define GROUP N_("Output")
    ROW("quality", quality, "good", N_("Quality"),
        N_("Draft takes one sample a pixel and is grainy; good and best are smooth, and slower"),
        CHOICES(PHOTORBIT_QUALITIES), .visible = HAS_GRADE),
    ROW("interpolation", interpolation, "cubic", N_("Interpolation"),
        N_("How the photo is read between its pixels"),
        CHOICES(PHOTORBIT_INTERPOLATIONS), .visible = "coloring {image, custom}"),
#include "engine/settings/size-rows.h"
#undef GROUP
    {0},
};
// clang-format on
