// SPDX-License-Identifier: GPL-3.0-or-later
// The named choices, one row each. Enums, settings and kernel dispatch all derive from these lists.
// GIMP stores a choice by its position, so rows are only ever appended.
#ifndef PHOTORBIT_CATALOG_H
#define PHOTORBIT_CATALOG_H

// A row is (constant, public name, label, ...).

// How an orbit can end, besides running out of iterations.
enum { ESCAPES = 1, SETTLES = 2 };

// ..., the plane that `plane=auto` means, and how it ends. Its step is in fractals.formulas.
#define PHOTORBIT_FRACTALS(X)                                                              \
    X(FRACTAL_JULIA, "julia", N_("Julia"), PLANE_JULIA, ESCAPES)                           \
    X(FRACTAL_MANDELBROT, "mandelbrot", N_("Mandelbrot"), PLANE_MANDELBROT, ESCAPES)       \
    X(FRACTAL_BURNING_SHIP, "burning-ship", N_("Burning Ship"), PLANE_MANDELBROT, ESCAPES) \
    X(FRACTAL_TRICORN, "tricorn", N_("Tricorn"), PLANE_MANDELBROT, ESCAPES)                \
    X(FRACTAL_PHOENIX, "phoenix", N_("Phoenix"), PLANE_JULIA, ESCAPES)                     \
    X(FRACTAL_NEWTON, "newton", N_("Newton"), PLANE_JULIA, SETTLES)                        \
    X(FRACTAL_SIERPINSKI, "sierpinski", N_("Sierpinski"), PLANE_JULIA, ESCAPES)            \
    X(FRACTAL_CUSTOM, "custom", N_("Own formula"), PLANE_JULIA, ESCAPES)                   \
    X(FRACTAL_NOVA, "nova", N_("Nova"), PLANE_MANDELBROT, SETTLES)                         \
    X(FRACTAL_LAMBDA, "lambda", N_("Lambda"), PLANE_MANDELBROT, ESCAPES)                   \
    X(FRACTAL_MAGNET, "magnet", N_("Magnet"), PLANE_MANDELBROT, ESCAPES | SETTLES)         \
    X(FRACTAL_CARPET, "carpet", N_("Sierpinski carpet"), PLANE_JULIA, ESCAPES)             \
    X(FRACTAL_DROSTE, "droste", N_("Droste: the photo in itself"), PLANE_JULIA, ESCAPES)

// The others step a second orbit beside the first, which needs doubles.
#define PHOTORBIT_HAS_EXACT_TANGENT(fractal) ((fractal) <= FRACTAL_TRICORN)

#define PHOTORBIT_PLANES(X)                  \
    X(PLANE_AUTO, "auto", N_("Automatic"), ) \
    X(PLANE_JULIA, "julia", N_("Julia"), )   \
    X(PLANE_MANDELBROT, "mandelbrot", N_("Mandelbrot"), )

// Its distance is in shapes.formulas.
#define PHOTORBIT_SHAPES(X)                                \
    X(SHAPE_POINT, "point", N_("Point"), )                 \
    X(SHAPE_DISC, "disc", N_("Disc"), )                    \
    X(SHAPE_RING, "ring", N_("Ring"), )                    \
    X(SHAPE_LINE, "line", N_("Line"), )                    \
    X(SHAPE_CROSS, "cross", N_("Cross"), )                 \
    X(SHAPE_SQUARE, "square", N_("Square"), )              \
    X(SHAPE_FRAME, "frame", N_("Frame"), )                 \
    X(SHAPE_DISCS, "discs", N_("Circle of discs"), )       \
    X(SHAPE_IMAGE, "image", N_("The photo's rectangle"), ) \
    X(SHAPE_CUSTOM, "custom", N_("Own formula"), )         \
    X(SHAPE_HEART, "heart", N_("Heart"), )                 \
    X(SHAPE_STAR, "star", N_("Star"), )                    \
    X(SHAPE_SPIRAL, "spiral", N_("Spiral"), )              \
    X(SHAPE_ASTROID, "astroid", N_("Astroid"), )           \
    X(SHAPE_DIAMOND, "diamond", N_("Diamond"), )           \
    X(SHAPE_WAVES, "waves", N_("Waves"), )                 \
    X(SHAPE_GRID, "grid", N_("Grid"), )                    \
    X(SHAPE_SQUARES, "squares", N_("Nested squares"), )    \
    X(SHAPE_FLOWER, "flower", N_("Flower"), )              \
    X(SHAPE_EGG, "egg", N_("Egg"), )                       \
    X(SHAPE_PINCH, "pinch", N_("Pinch"), )                 \
    X(SHAPE_OUTLINE, "outline", N_("The cut-out's outline"), )

// ..., whether it colours the orbit's last point, whatever the trap. Its formula is in
// colorings.formulas.
#define PHOTORBIT_COLORINGS(X)                                         \
    X(COLORING_IMAGE, "image", N_("Photo"), 0)                         \
    X(COLORING_ITERATION, "iteration", N_("Iteration"), 0)             \
    X(COLORING_DISTANCE, "distance", N_("Distance"), 0)                \
    X(COLORING_ANGLE, "angle", N_("Angle"), 0)                         \
    X(COLORING_SMOOTH, "smooth", N_("Smooth escape"), 1)               \
    X(COLORING_DECOMPOSITION, "decomposition", N_("Decomposition"), 1) \
    X(COLORING_BIOMORPH, "biomorph", N_("Biomorph"), 1)                \
    X(COLORING_ROOT, "root", N_("Root and speed"), 1)                  \
    X(COLORING_CUSTOM, "custom", N_("Own formula"), 0)                 \
    X(COLORING_MAP, "map", N_("Coordinate map"), 0)

#define PHOTORBIT_SHADINGS(X)                           \
    X(SHADING_BRIGHTNESS, "brightness", N_("Darker"), ) \
    X(SHADING_SATURATION, "saturation", N_("Paler"), )

#define PHOTORBIT_MODES(X)                                         \
    X(MODE_CLOSEST, "closest", N_("Closest point"), )              \
    X(MODE_FARTHEST, "farthest", N_("Farthest point"), )           \
    X(MODE_FIRST, "first", N_("First point inside"), )             \
    X(MODE_LAST, "last", N_("Last point inside"), )                \
    X(MODE_FINAL, "final", N_("End of the orbit"), )               \
    X(MODE_AVERAGE, "average", N_("Blend the whole orbit"), )      \
    X(MODE_STACK, "stack", N_("Stack the points inside"), )        \
    X(MODE_SECOND, "second-closest", N_("Second closest point"), ) \
    X(MODE_WEIGHTED, "weighted", N_("Blend the close points"), )

#define PHOTORBIT_MODE_BLENDS(mode) \
    ((mode) == MODE_AVERAGE || (mode) == MODE_STACK || (mode) == MODE_WEIGHTED)

// None of them minds which of two copies is in front, but the first.
#define PHOTORBIT_BLENDS(X)                         \
    X(BLEND_NORMAL, "normal", N_("Normal"), )       \
    X(BLEND_MULTIPLY, "multiply", N_("Multiply"), ) \
    X(BLEND_SCREEN, "screen", N_("Screen"), )       \
    X(BLEND_ADD, "add", N_("Add"), )                \
    X(BLEND_LIGHTEN, "lighten", N_("Lighten"), )    \
    X(BLEND_DARKEN, "darken", N_("Darken"), )       \
    X(BLEND_DIFFERENCE, "difference", N_("Difference"), )

#define PHOTORBIT_FRONTS(X)                             \
    X(FRONT_EARLIER, "earlier", N_("Earlier copies"), ) \
    X(FRONT_LATER, "later", N_("Later copies"), )

#define PHOTORBIT_WRAPS(X)                           \
    X(WRAP_REPEAT, "repeat", N_("Repeat"), )         \
    X(WRAP_MIRROR, "mirror", N_("Mirror"), )         \
    X(WRAP_CLAMP, "clamp", N_("Stretch the edge"), ) \
    X(WRAP_NONE, "none", N_("Transparent"), )        \
    X(WRAP_AUTO, "auto", N_("Automatic"), )

#define PHOTORBIT_INTERPOLATIONS(X)                      \
    X(INTERPOLATION_NEAREST, "nearest", N_("Nearest"), ) \
    X(INTERPOLATION_LINEAR, "linear", N_("Linear"), )    \
    X(INTERPOLATION_CUBIC, "cubic", N_("Cubic"), )

#define PHOTORBIT_QUALITIES(X)               \
    X(QUALITY_DRAFT, "draft", N_("Draft"), ) \
    X(QUALITY_GOOD, "good", N_("Good"), )    \
    X(QUALITY_BEST, "best", N_("Best"), )

// OpenCL C has no variadic macros.
#define PHOTORBIT_CONSTANT(constant, name, label, more) constant,
#define PHOTORBIT_FRACTAL_CONSTANT(constant, name, label, plane, ending) constant,
enum { PHOTORBIT_FRACTALS(PHOTORBIT_FRACTAL_CONSTANT) };
enum { PHOTORBIT_PLANES(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_SHAPES(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_COLORINGS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_SHADINGS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_MODES(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_BLENDS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_FRONTS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_WRAPS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_INTERPOLATIONS(PHOTORBIT_CONSTANT) };
enum { PHOTORBIT_QUALITIES(PHOTORBIT_CONSTANT) };

#endif
