// SPDX-License-Identifier: GPL-3.0-or-later
// The instructions of a compiled formula, one row each: (constant, function, operands).
#ifndef PHOTORBIT_INSTRUCTIONS_H
#define PHOTORBIT_INSTRUCTIONS_H

// Functions of operations.h and the dialects that give one real, in an instruction or two.
#define PHOTORBIT_QUICK_OPERATIONS(X)       \
    X(OP_ADD, real_add, 2)                  \
    X(OP_SUBTRACT, real_subtract, 2)        \
    X(OP_MULTIPLY, real_multiply, 2)        \
    X(OP_FUSED, fused, 3)                   \
    X(OP_FUSED_NEGATIVE, fused_negative, 3) \
    X(OP_NEGATE, real_negate, 1)            \
    X(OP_ABS, real_abs, 1)                  \
    X(OP_DIVIDE, real_divide, 2)            \
    X(OP_IF_LESS, if_less, 4)               \
    X(OP_MIN, real_min, 2)                  \
    X(OP_MAX, real_max, 2)                  \
    X(OP_COPYSIGN, real_copysign, 2)        \
    X(OP_FLOOR, real_floor_any, 1)          \
    X(OP_SQRT, real_sqrt, 1)

// Those that take many.
#define PHOTORBIT_SLOW_OPERATIONS(X) \
    X(OP_EXP, real_exp, 1)           \
    X(OP_LOG, real_log, 1)           \
    X(OP_SINH, real_sinh, 1)         \
    X(OP_COSH, real_cosh, 1)         \
    X(OP_ATAN2, real_atan2, 2)       \
    X(OP_RANDOM, real_random, 4)

#define PHOTORBIT_REAL_OPERATIONS(X) PHOTORBIT_QUICK_OPERATIONS(X) PHOTORBIT_SLOW_OPERATIONS(X)

// Those that give a Complex.
#define PHOTORBIT_COMPLEX_OPERATIONS(X)       \
    X(OP_SQUARE_PLUS, complex_square_plus, 4) \
    X(OP_TURN, complex_turn, 1)               \
    X(OP_POWER, complex_power, 3)

// Those that read the scene: two reals, and two colours.
#define PHOTORBIT_SCENE_OPERATIONS(X)  \
    X(OP_DISCS, distance_to_discs, 2)  \
    X(OP_SILHOUETTE, silhouette_at, 2) \
    X(OP_PHOTO, photo_at, 2)           \
    X(OP_PALETTE, palette_at, 1)

#define PHOTORBIT_OPERATIONS(X) \
    PHOTORBIT_REAL_OPERATIONS(X) PHOTORBIT_COMPLEX_OPERATIONS(X) PHOTORBIT_SCENE_OPERATIONS(X)

#define PHOTORBIT_OPERATION_CONSTANT(constant, function, operands) constant,
enum { PHOTORBIT_OPERATIONS(PHOTORBIT_OPERATION_CONSTANT) PHOTORBIT_OPERATION_COUNT };

#define PHOTORBIT_RESULTS_OF(operation) \
    ((operation) >= OP_PHOTO ? 4 : (operation) >= OP_SQUARE_PLUS && (operation) < OP_DISCS ? 2 : 1)

// Calls an operation's function with as many of AT(0) to AT(3) as it takes.
#define PHOTORBIT_CALL_1(function, AT) function(AT(0))
#define PHOTORBIT_CALL_2(function, AT) function(AT(0), AT(1))
#define PHOTORBIT_CALL_3(function, AT) function(AT(0), AT(1), AT(2))
#define PHOTORBIT_CALL_4(function, AT) function(AT(0), AT(1), AT(2), AT(3))

// What a formula is told of its point. A complex input takes two places.
enum {
    INPUT_Z = 0,
    INPUT_PREV = 2,
    INPUT_C = 4,
    INPUT_P = 6,
    INPUT_Q = 8,
    INPUT_LOT = INPUT_Q, // in the chaos game, the random number that picks a map
    INPUT_SAMPLE = 10,   // its position in the picture
    INPUT_N = 12,
    PHOTORBIT_POINT_INPUTS
};

#endif
