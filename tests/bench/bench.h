// SPDX-License-Identifier: GPL-3.0-or-later
// What the benchmark's tables share. Each prints itself as Markdown.
#ifndef BENCH_H
#define BENCH_H

#include "tests/support/quality.h"

void print_quality(void);
void print_rivals(void);
void print_orbits(void);
void print_kernels(void);
void print_sharing(void);
void print_levels(void);
void print_memory(void);
void print_sizes(void);
void print_formulas(void);
void print_depth(void);
void print_preview(void);
void print_subject(void);
void print_densities(void);
void print_frames(void);

// Keeps in `best` the least seconds that the statement has taken. It starts as INFINITY. Rivals
// take turns within one loop, so that a busy spell of the machine slows all of them.
#define TIME(best, statement)                                                \
    do {                                                                     \
        gint64 began = g_get_monotonic_time();                               \
        statement;                                                           \
        (best) = fmin(best, (double)(g_get_monotonic_time() - began) / 1e6); \
    } while (0)

// Prints the names of the columns, which are separated by bars, and the rule below them.
void print_heading(const char *columns);

// A sample photo, stretched to this size, in this babl format.
GeglBuffer *stretched_sample(const char *name, int width, int height, const char *format);

typedef struct {
    GeglBuffer *photo;
    const char *settings, *more_settings;
    int chunk; // the side of the squares that are asked for; 0 for one request
} Request;

// Makes a new node, so the photo is prepared anew, and asks it for the whole picture in its own
// format.
void run_operation(Request request);

// Calls the kernel on this thread for the whole picture.
void run_kernel(PhotorbitKernel *kernel, const PhotorbitScene *scene, const Picture *photo);

#endif
