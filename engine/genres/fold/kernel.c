// SPDX-License-Identifier: GPL-3.0-or-later
// Folds, after Tomasz Sulej (tsulej), and Barnsley's chaos game. Built in single precision for each
// instruction set.
#define PHOTORBIT_GROUP 8 // spreads the cost of interpreting a short formula

#include "engine/base/scratch.h"
#include "engine/density/plotter.h"
#include "engine/simd/interpreter.h"
#include "engine/simd/random.h"
#include "engine/simd/wide-registers.h"
#include "scene.h"

#define REACH ((scalar)PHOTORBIT_FOLD_REACH)
#define PI ((scalar)G_PI)

// A walker is not drawn until it has reached the attractor.
enum { WARM_UP = 64, MEMORY = 16 };
G_STATIC_ASSERT((int)PHOTORBIT_LONGEST_LAG < MEMORY);

// A group of points on their way.
typedef struct {
    Interpreter interpreter;
    Plotter plotter;
    const PhotorbitFoldScene *fold;
    word luck[GROUP];
    Complex z[GROUP];
    Amount amounts[GROUP_LANES];
    Marks marks;
} Flock;

SHADER word roll(word *luck)
{
    return scramble(*luck += 0x9E3779B9U);
}

// From 0 up to 1.
SHADER real share(word bits)
{
    return real_of(bits >> 8) * 0x1p-24F;
}

// Bell-shaped, with a standard deviation of 1.
SHADER real stray(word bits)
{
    return (real_of((bits & 1023) + (bits >> 10 & 1023) + (bits >> 22)) - 1534.5F) * (1 / 512.0F);
}

SHADER word numbered_from(uint32_t first)
{
    word numbers;
    for (int lane = 0; lane < LANES; lane++)
        numbers[lane] = lane;
    return numbers + first;
}

// Gives one member its starting point, and the numbers by which random() knows it.
SHADER void introduce(Flock *flock, int member, Complex start)
{
    word *luck = &flock->luck[member];
    flock->z[member] = start;
    interpreter_set(&flock->interpreter, INPUT_P, member, start);
    interpreter_set(&flock->interpreter, INPUT_PREV, member, make_complex(splat(0), splat(0)));
    if (flock->interpreter.program->inputs_read & 1U << INPUT_SAMPLE) {
        real across = share(roll(luck)), down = share(roll(luck));
        interpreter_set(&flock->interpreter, INPUT_SAMPLE, member,
                        make_complex(across * 65536, down * 65536));
    }
}

SHADER void step_all(Flock *flock, int n)
{
    Interpreter *interpreter = &flock->interpreter;
    unsigned inputs = interpreter->program->inputs_read;
    for (int member = 0; member < GROUP; member++)
        interpreter_set(interpreter, INPUT_Z, member, flock->z[member]);
    for (int member = 0; inputs & 1U << INPUT_N && member < GROUP; member++)
        interpreter->registers[INPUT_N][member] = splat((scalar)n);
    interpreter_run(interpreter, &flock->plotter.paints);
    const real *re = interpreter->registers[interpreter->program->results[0]],
               *im = interpreter->registers[interpreter->program->results[1]];
    for (int member = 0; member < GROUP; member++) {
        Complex next = make_complex(re[member], im[member]);
        if (inputs & 3U << INPUT_PREV)
            interpreter_set(interpreter, INPUT_PREV, member, flock->z[member]);
        flock->z[member] = next;
    }
}

SHADER void dip(Flock *flock, int member, Complex start, real tint)
{
    if (flock->plotter.plan->coloring == DOTS_INK)
        return;
    rgba colors[LANES];
    plotter_color(&flock->plotter, start, tint, colors);
    for (int lane = 0; lane < LANES; lane++)
        set_amount(&flock->amounts[member * LANES + lane], colors[lane], 1);
}

// Jitter has luck of its own, so that the points are the same with and without it.
SHADER Complex jittered(Complex z, word luck, int n, scalar jitter)
{
    word across = scramble(luck + ((uint32_t)n * 0x27D4EB2FU + 0x165667B1U));
    word down = (across ^ across >> 15) * 0x2C1B3C6DU;
    return make_complex(fused(stray(across), splat(jitter), z.re),
                        fused(stray(down), splat(jitter), z.im));
}

static void add_marks(Flock *flock)
{
    plotter_flush(&flock->plotter, &flock->marks, flock->amounts);
}

// Draws the members' `wanted` lanes. Ink may wait among the marks, since its amounts never change.
SHADER void draw_all(Flock *flock, int n, const mask wanted[GROUP])
{
    const Plotter plotter = flock->plotter;
    scalar jitter = (scalar)flock->fold->jitter;
    Marks *marks = &flock->marks;
    int count = marks->count;
#pragma GCC unroll 8
    for (int member = 0; member < GROUP; member++) {
        Complex z = jitter > 0 ? jittered(flock->z[member], flock->luck[member], n, jitter)
                               : flock->z[member];
        count = plotter.histogram.tallies
                    ? plotter_mark_tallies(&plotter, marks, count, z, (whole){0}, wanted[member])
                    : plotter_mark(&plotter, marks, count, z, (whole)numbered_from(member * LANES),
                                   wanted[member]);
    }
    marks->count = count;
    if (plotter.histogram.tallies)
        plotter_tally_some(&plotter, marks, count);
    if (!plotter.histogram.tallies || !has_room_for(marks, GROUP_LANES))
        add_marks(flock);
}

// 3 sin(x) to single precision, and several times as quick as a call: an odd polynomial over a
// quarter turn.
SHADER real wrapped_by_sine(real x)
{
    real turns = fused(x, splat(0.5F / PI), splat(0.25F));
    real u = 1 - 4 * real_abs(turns - real_floor_any(turns) - 0.5F), square = u * u;
    static const float terms[] = {-3.4182e-6F,   1.6021724e-4F, -4.6816203e-3F,
                                  7.9692587e-2F, -0.64596409F,  1.5707963F};
    real sum = splat(REACH * terms[0]);
    for (size_t i = 1; i < G_N_ELEMENTS(terms); i++)
        sum = fused(sum, square, splat(REACH * terms[i]));
    return sum * u;
}

SHADER real wrapped(real x, int wrap)
{
    if (wrap == FOLD_MODULO)
        return fused(real_floor_any(fused(x, splat(0.5F / REACH), splat(0.5F))), splat(-2 * REACH),
                     x);
    return wrap == FOLD_SINUSOIDAL ? wrapped_by_sine(x) : x;
}

// Each pass puts a point elsewhere in its cell of the grid, by Roberts's R2 sequence from a start
// of the cell's own. So any number of passes is even, and no pattern beats against the pixels.
static void start_on_grid(Flock *flock, const PhotorbitPasses *passes, int pass, int first)
{
    enum { TILE = PHOTORBIT_GRID_TILE };
    uint32_t of_tile = (uint32_t)random_for(flock->plotter.plan->seed, passes->unit, -1);
    uint32_t of_pass = (uint32_t)random_for(flock->plotter.plan->seed, passes->unit, pass);
    scalar cell = 2 * REACH / (scalar)(passes->size * TILE);
    for (int member = 0; member < GROUP; member++) {
        word point = numbered_from(first + member * LANES), own = scramble(point + of_tile);
        real x = real_of(point % TILE + (uint32_t)(passes->unit % passes->size * TILE)) +
                 share(own + (uint32_t)pass * 0xC13FA9A9U);
        real y = real_of(point / TILE + (uint32_t)(passes->unit / passes->size * TILE)) +
                 share(scramble(own) + (uint32_t)pass * 0x91E10DA5U);
        Complex start = make_complex(x * cell - REACH, y * cell - REACH);
        flock->luck[member] = scramble(point + of_pass);
        introduce(flock, member, start);
        dip(flock, member, start, real_sqrt(complex_norm(start)) * (scalar)(1 / (G_SQRT2 * REACH)));
    }
}

static void fold_tile(Flock *flock, const PhotorbitPasses *passes, int pass)
{
    const PhotorbitFoldScene *fold = flock->fold;
    for (int first = 0; first < PHOTORBIT_GRID_TILE * PHOTORBIT_GRID_TILE; first += GROUP_LANES) {
        start_on_grid(flock, passes, pass, first);
        for (int n = 0; n < fold->steps; n++) {
            step_all(flock, n);
            mask all[GROUP];
            for (int member = 0; member < GROUP; member++) {
                flock->z[member] = make_complex(wrapped(flock->z[member].re, fold->wrap),
                                                wrapped(flock->z[member].im, fold->wrap));
                all[member] = ~(mask){0};
            }
            if (n >= fold->first_drawn)
                draw_all(flock, n, all);
        }
    }
}

SHADER Complex anywhere(word *luck)
{
    real x = share(roll(luck)), y = share(roll(luck));
    return make_complex(x * (2 * REACH) - REACH, y * (2 * REACH) - REACH);
}

// What the chaos game remembers of one vector of walkers.
typedef struct {
    real age;
    real tint; // as in Draves's flames, each map draws it halfway to its own
    Complex past[MEMORY];
} Walkers;

// One that a map has flung away begins again.
SHADER void follow(Flock *flock, int member, Walkers *walkers, int n)
{
    const Interpreter *interpreter = &flock->interpreter;
    mask is_sound = complex_norm(flock->z[member]) < splat(1e20F);
    walkers->age = pick(is_sound, walkers->age + 1, splat(0));
    if (lane_bits(is_sound) != ALL_LANES) {
        word luck = flock->luck[member] ^ 0x5BD1E995U;
        flock->z[member] = complex_pick(is_sound, flock->z[member], anywhere(&luck));
    }
    if (flock->plotter.plan->coloring == DOTS_IMAGE)
        walkers->past[n % MEMORY] = flock->z[member];
    if (flock->plotter.plan->coloring == DOTS_PALETTE)
        walkers->tint =
            (walkers->tint + interpreter->registers[interpreter->program->results[2]][member]) *
            0.5F;
}

static void walk(Flock *flock, uint32_t first_luck, int steps)
{
    Walkers walkers[GROUP];
    for (int member = 0; member < GROUP; member++) {
        flock->luck[member] = scramble(numbered_from(first_luck + member * LANES));
        introduce(flock, member, anywhere(&flock->luck[member]));
        walkers[member] = (Walkers){0};
    }
    for (int n = 0; n < WARM_UP + steps; n++) {
        for (int member = 0; member < GROUP; member++)
            flock->interpreter.registers[INPUT_LOT][member] = share(roll(&flock->luck[member]));
        step_all(flock, n);
        for (int member = 0; member < GROUP; member++)
            follow(flock, member, &walkers[member], n);
        if (n < WARM_UP)
            continue;
        mask are_settled[GROUP];
        for (int member = 0; member < GROUP; member++) {
            const Walkers *own = &walkers[member];
            dip(flock, member, own->past[(n - flock->fold->photo_lag) % MEMORY], own->tint);
            are_settled[member] = own->age > splat(WARM_UP);
        }
        draw_all(flock, n, are_settled);
    }
}

void PHOTORBIT_KERNEL(const PhotorbitPasses *passes)
{
    CLEAR_WIDE_REGISTERS_ON_RETURN;
    PHOTORBIT_SCRATCH(Flock, flock, 1);
    flock->plotter = plotter_for(passes);
    flock->fold = (const PhotorbitFoldScene *)passes->scene;
    interpreter_load(&flock->interpreter, &flock->fold->step);
    forget_marks(&flock->marks);
    for (int pass = passes->first_pass;
         pass < passes->first_pass + passes->count && !photorbit_is_cancelled(passes->progress);
         pass++) {
        if (flock->fold->mode == FOLD_GRID) {
            fold_tile(flock, passes, pass);
            continue;
        }
        uint32_t luck = (uint32_t)random_for(flock->plotter.plan->seed, passes->unit, pass);
        for (int first = 0; first < PHOTORBIT_WALKERS; first += GROUP_LANES)
            walk(flock, luck + first, passes->size);
    }
    add_marks(flock);
}
