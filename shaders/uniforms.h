// SPDX-License-Identifier: GPL-3.0-or-later
// What is the same for every pixel of a picture. These structs are copied to OpenCL devices as
// bytes, so each holds numbers of one size only and has no padding to disagree about.
#ifndef PHOTORBIT_UNIFORMS_H
#define PHOTORBIT_UNIFORMS_H

#include "catalog.h"

enum { PHOTORBIT_MAX_DISCS = 64, PHOTORBIT_MAX_QUADS = 64, PHOTORBIT_MAX_LEVELS = 16 };

// What a device keeps of one orbit between launches, where a number has this size.
#define PHOTORBIT_TRACING_BYTES(number_bytes, is_extended) \
    ((is_extended) ? 48 + 32 * (number_bytes) : 32 + 12 * (number_bytes))

// A compact texel holds the square roots of its four values, times this.
enum { PHOTORBIT_COMPACT_ONE = 1 << 15 };

// How a photo's texels lie in memory. Each level halves the sides of the one before, rounding up,
// and ends with one transparent texel.
typedef struct {
    int is_compact; // four 16-bit numbers for each texel, rather than four floats
    int level_count;
    int level_start[PHOTORBIT_MAX_LEVELS];

    // A cut-out's distances from its outline are floats, in the photo's pixels and negative inside,
    // one for each texel of this level.
    int distances_level;
    // These two come with the pyramid.
    int is_opaque;
    int distances_start; // in texels, after all levels; 0 if nothing is cut out
} PhotorbitLayout;

// Powers up to this are repeated products.
enum { PHOTORBIT_HIGHEST_WHOLE_POWER = 64 };

// A palette's table has one entry more, for its far end.
enum { PHOTORBIT_PALETTE_STEPS = 1024 };

typedef struct {
    int fractal;
    int plane;   // never PLANE_AUTO
    int ending;  // ESCAPES, SETTLES or both
    int squares; // the power is 2, or the user's formula is quadratic
    int has_gauge_formula, has_paint_formula;
    int roots;
    int iterations;
    int skip;
    int shape;
    int disc_count;
    int mode;
    int wrap;
    int interpolation;
    int photo_width, photo_height;
    int first_quads, most_quads; // see quads.h; 0 for one sample at each pixel's centre
    int has_scouts;              // see scouts.h
    int prefilters;              // quads read the photo's smaller levels

    // All 0 for the plain kernels, and `is_extended` if any is not.
    int is_extended;
    int pause;       // points that the trap misses after each that it sees
    int has_rival;   // the mode is second or weighted
    int has_tangent; // see tangent.h
    int has_relief;
    int is_layered; // see layers.h; the mode is then stack
    int later_in_front, blend;
    int follows_alpha; // a copy's edge is also that of the cut-out
} PhotorbitChoices;

// Moves a point by -(x + iy), then multiplies it by (re + i im): a turn and a scale.
#define PHOTORBIT_PLACEMENT(number) \
    struct {                        \
        number x, y, re, im;        \
    }

// How copies are lit and laid on each other. Lengths are in the units of q.
#define PHOTORBIT_DEPTH(number)                                                       \
    struct {                                                                          \
        number light_x, light_y; /* one long, in the picture with y up */             \
        number shadow, shadow_distance, shadow_blur;                                  \
        number bevel, bevel_width, gloss;                                             \
        number relief, relief_width, spine; /* how far inside the shape its top is */ \
        number border, border_color[4];                                               \
        number opacity, soft_edge;                                                    \
        number reach;      /* no shadow falls farther from a border */                \
        number near_gauge; /* nor at a greater gauge */                               \
        number probe;      /* over which a slope is measured */                       \
    }

// Every number that decides where a sample reads the photo, in the kernel's precision.
#define PHOTORBIT_GEOMETRY(number)                                                              \
    struct {                                                                                    \
        number quad_x[PHOTORBIT_MAX_QUADS], quad_y[PHOTORBIT_MAX_QUADS]; /* see quads.h */      \
        PHOTORBIT_PLACEMENT(number) view; /* from output pixels, y up, to the plane */          \
        number center_x, center_y;                                                              \
        number c_x, c_y;                                                                        \
        number power;                                                                           \
        number bailout_squared;                                                                 \
        PHOTORBIT_PLACEMENT(number) trap;                                                       \
        number trap_width;                                                                      \
        number trap_edge; /* the shape's gauge on its outline */                                \
        number disc_x[PHOTORBIT_MAX_DISCS], disc_y[PHOTORBIT_MAX_DISCS];                        \
        PHOTORBIT_PLACEMENT(number)                                                             \
        trap_step;                   /* what each step adds to its place, and its turn */       \
        number stretch_x, stretch_y; /* from q to the shape's own proportions */                \
        number softness;             /* of the weighted mode */                                 \
        PHOTORBIT_DEPTH(number) depth;                                                          \
        PHOTORBIT_PLACEMENT(number) image; /* from here on, the photo's place */                \
        number image_size;                 /* of the unit of m, in that of q */                 \
        number flip_x, flip_y;             /* 1 or -1 */                                        \
        number photo_x, photo_y;           /* the subject's centre, in pixels */                \
        number photo_unit;                 /* its radius */                                     \
        number middle_x, middle_y;         /* the photo's centre, as m */                       \
        number aspect_x, aspect_y; /* the subject's diameter over the width, over the height */ \
    }

typedef PHOTORBIT_GEOMETRY(float) PhotorbitSingleGeometry;
// A device without doubles may refuse even their declaration.
#if !defined(__OPENCL_VERSION__) || PHOTORBIT_DOUBLE
typedef PHOTORBIT_GEOMETRY(double) PhotorbitDoubleGeometry;
#endif

// The grade and the background, in linear light in the photo's colour space.
typedef struct {
    int is_graded;   // 0 when the next five change nothing
    float mix[3][3]; // exposure, temperature, saturation and hue; a row for each result channel
    float contrast;
    float luminance[3];
    float shadow_shift[3], highlight_shift[3];
    float background[4]; // premultiplied
} PhotorbitGrade;

#endif
