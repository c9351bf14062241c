// SPDX-License-Identifier: GPL-3.0-or-later
// What a genre brings to a density picture: the dots. They are counted in whole numbers, whose sum
// does not depend on their order, and so not on the threads.
#ifndef PHOTORBIT_DENSITY_METHOD_H
#define PHOTORBIT_DENSITY_METHOD_H

#include "scene.h"

// What a whole dot adds. The most dots, all in one cell and as bright as may be, fit in 63 bits.
enum { PHOTORBIT_WHOLE_DOT = 1 << 24, PHOTORBIT_BRIGHTEST_DOT = 4 };

// Often all dots are whole, and differ at most in the channels that they add to.
enum { PHOTORBIT_MOST_KINDS = 3 };
typedef struct {
    int count;                               // 0 if dots have colours or weights of their own
    unsigned channels[PHOTORBIT_MOST_KINDS]; // a bit for each
} PhotorbitDotKinds;

// One thread's access to the counts.
typedef struct {
    gint64 *cells;      // row by row
    int channels;       // 1: the amount of dots; 4: their red, green and blue, and then that
    gboolean is_shared; // other threads are adding every dot to them
    // Dots of a kind are tallied in a byte for each cell, which suits the processor's caches far
    // better. The thread has a plane of them for each kind, and carries into the common cells.
    PhotorbitDotKinds kinds;
    guint8 *tallies;
} PhotorbitHistogram;

// The work falls into units that need nothing of each other, and have random numbers of their own.
// Each goes through the same number of passes, in order. Passes are short enough for a first
// glimpse.
typedef struct {
    int units;
    int size;            // of a pass, in the genre's own terms
    int passes;          // 0 if that is known only after the first
    double points, dots; // in one pass of all units; the dots may be unknown
    PhotorbitDotKinds kinds;
} PhotorbitSchedule;

// Enough to keep many threads busy.
enum { PHOTORBIT_USUAL_UNITS = 64 };

static inline int photorbit_whole_within(double value, int least, int most)
{
    return (int)CLAMP(value, least, most);
}

// Some passes of one unit.
typedef struct {
    const PhotorbitDensityScene *scene;
    const PhotorbitPhoto *photo; // needed only for DOTS_IMAGE
    const PhotorbitProgress *progress;
    PhotorbitHistogram histogram;
    int unit, first_pass, count, size;
    gpointer memory; // what the unit keeps between passes; starts zeroed
} PhotorbitPasses;

typedef void PhotorbitDotKernel(const PhotorbitPasses *passes);

typedef struct PhotorbitDensityMethod {
    PhotorbitDotKernel *kernels[PHOTORBIT_INSTRUCTION_SETS];
    gsize memory_size;
    // It must depend on the scene alone.
    PhotorbitSchedule (*schedule)(const PhotorbitDensityScene *scene);
    // If that leaves the passes open: their number, from all units' memories after the first.
    int (*count_passes)(const PhotorbitDensityScene *scene, gconstpointer memories, int units);
    // The density that a count of 1 stands for in each channel, once so many `dots` were scheduled.
    void (*weigh)(const PhotorbitDensityScene *scene, const PhotorbitHistogram *histogram,
                  double dots, double per_count[4]);
} PhotorbitDensityMethod;

// What the counts of each channel mean.
typedef struct {
    double per_count[4]; // see PhotorbitDensityMethod
    double grain[4];     // see grain.h
} PhotorbitWeights;

// Turns counts into an area of pixels.
typedef void PhotorbitDevelopKernel(const PhotorbitDensityScene *scene,
                                    const PhotorbitHistogram *histogram,
                                    const PhotorbitWeights *weights, PhotorbitArea area,
                                    float *out);
PHOTORBIT_DECLARE_KERNEL(PhotorbitDevelopKernel, photorbit_develop);

#endif
