// SPDX-License-Identifier: GPL-3.0-or-later
// The interpreter of compiled formulas. Each instruction works on a whole group of vectors, which
// spreads the cost of choosing it.
#ifndef PHOTORBIT_INTERPRETER_H
#define PHOTORBIT_INTERPRETER_H

#include "engine/language/program.h"
#include "group.h"
#include "reading.h"
#include "shaders/silhouette.h"

typedef struct {
    real registers[PHOTORBIT_REGISTERS][GROUP];
    const PhotorbitProgram *program;
    const real *blur; // if the group holds quads that prefilter; else NULL
} Interpreter;

static void interpreter_load(Interpreter *interpreter, const PhotorbitProgram *program)
{
    interpreter->program = program;
    interpreter->blur = NULL;
    for (int i = 0; i < program->number_count; i++)
        for (int member = 0; member < GROUP; member++)
            interpreter->registers[photorbit_number_register(i)][member] =
                splat((scalar)program->numbers[i]);
}

SHADER Complex interpreter_get(const Interpreter *interpreter, int place, int member)
{
    return make_complex(interpreter->registers[place][member],
                        interpreter->registers[place + 1][member]);
}

SHADER void interpreter_set(Interpreter *interpreter, int place, int member, Complex value)
{
    interpreter->registers[place][member] = value.re;
    interpreter->registers[place + 1][member] = value.im;
}

SHADER void interpreter_set_point(Interpreter *interpreter, int member, Complex z, Complex prev,
                                  real n)
{
    interpreter_set(interpreter, INPUT_Z, member, z);
    interpreter_set(interpreter, INPUT_PREV, member, prev);
    interpreter->registers[INPUT_N][member] = n;
}

// The result of a paint formula. `lane` counts through the whole group.
SHADER rgba interpreter_color(const Interpreter *interpreter, int lane)
{
#define PART(part) \
    interpreter->registers[interpreter->program->results[part]][lane / LANES][lane % LANES]
    return tame_color(PART(0), PART(1), PART(2), PART(3));
#undef PART
}

#define OPERAND(i) interpreter->registers[instruction->operands[i]][member]
#define RESULT(i) interpreter->registers[instruction->results[i]][member]

static void interpreter_read_colors(Interpreter *interpreter,
                                    const PhotorbitInstruction *instruction, const Paints *paints)
{
    Complex places[GROUP];
    rgba colors[GROUP][LANES];
    if (instruction->operation == OP_PHOTO) {
        for (int member = 0; member < GROUP; member++)
            places[member] = make_complex(OPERAND(0), OPERAND(1));
        read_group(paints, places, interpreter->blur, colors[0]);
    }
    for (int member = 0; member < GROUP; member++) {
        if (instruction->operation != OP_PHOTO) {
            real positions = wrap_palette(OPERAND(0));
            for (int lane = 0; lane < LANES; lane++)
                colors[member][lane] = read_palette(paints->palette, (float)positions[lane]);
        }
        for (int channel = 0; channel < 4; channel++)
            for (int lane = 0; lane < LANES; lane++)
                RESULT(channel)[lane] = colors[member][lane][channel];
    }
}

#define LIBRARY_CASE(constant, function, count)                \
    case constant:                                             \
        RESULT(0) = PHOTORBIT_CALL_##count(function, OPERAND); \
        break;
#define COMPLEX_CASE(constant, function, count)           \
    case constant:                                        \
        pair = PHOTORBIT_CALL_##count(function, OPERAND); \
        RESULT(0) = pair.re;                              \
        RESULT(1) = pair.im;                              \
        break;

// Kept apart, so that the loop over the quick instructions saves no registers for these.
static __attribute__((noinline)) void interpreter_run_slow(Interpreter *interpreter,
                                                           const PhotorbitInstruction *instruction,
                                                           const Paints *paints)
{
    if (instruction->operation >= OP_PHOTO) {
        interpreter_read_colors(interpreter, instruction, paints);
        return;
    }
    for (int member = 0; member < GROUP; member++) {
        Complex pair;
        switch (instruction->operation) {
            PHOTORBIT_SLOW_OPERATIONS(LIBRARY_CASE)
            PHOTORBIT_COMPLEX_OPERATIONS(COMPLEX_CASE)
        case OP_SILHOUETTE:
            RESULT(0) = silhouette_distance(paints, OPERAND(0), OPERAND(1));
            break;
        default:
            RESULT(0) =
                distance_to_discs(paints->choices, paints->geometry, OPERAND(0), OPERAND(1));
        }
    }
}

// All are worked out before any is stored, since a store might change the instruction's bytes.
#define QUICK_CASE(constant, function, count)                                                   \
    case constant:                                                                              \
        _Pragma("GCC unroll 8") for (int member = 0; member < GROUP; member++) values[member] = \
            PHOTORBIT_CALL_##count(function, OPERAND);                                          \
        break;

SHADER void interpreter_square_plus(Interpreter *interpreter,
                                    const PhotorbitInstruction *instruction)
{
    Complex values[GROUP];
    for (int member = 0; member < GROUP; member++)
        values[member] = PHOTORBIT_CALL_4(complex_square_plus, OPERAND);
    real *re = interpreter->registers[instruction->results[0]],
         *im = interpreter->registers[instruction->results[1]];
    for (int member = 0; member < GROUP; member++) {
        re[member] = values[member].re;
        im[member] = values[member].im;
    }
}

SHADER void interpreter_run(Interpreter *interpreter, const Paints *paints)
{
    const PhotorbitInstruction *instruction = interpreter->program->code;
    for (const PhotorbitInstruction *end = instruction + interpreter->program->length;
         instruction < end; instruction++) {
        real values[GROUP];
        switch (instruction->operation) {
            PHOTORBIT_QUICK_OPERATIONS(QUICK_CASE)
        case OP_SQUARE_PLUS:
            interpreter_square_plus(interpreter, instruction);
            continue;
        default:
            interpreter_run_slow(interpreter, instruction, paints);
            continue;
        }
        real *result = interpreter->registers[instruction->results[0]];
#pragma GCC unroll 8
        for (int member = 0; member < GROUP; member++)
            result[member] = values[member];
    }
}

#undef OPERAND
#undef RESULT

#endif
