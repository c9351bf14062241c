// SPDX-License-Identifier: GPL-3.0-or-later
// Trained classifiers that tell whether a small window shows a face: Viola and Jones's cascades.
#ifndef PHOTORBIT_CASCADE_H
#define PHOTORBIT_CASCADE_H

#include <glib.h>

// Compares a weighted sum of boxes, over the window's contrast, with a threshold.
typedef struct {
    struct {
        gint8 x, y, width, height, weight;
    } boxes[3];
    float threshold;
    float votes[2]; // below it, and otherwise
} PhotorbitHaarStump;

// Compares the middle of 3 x 3 cells with the others, which gives a pattern of 8 bits.
typedef struct {
    struct {
        guint8 x, y, width, height;
    } first_cell;
    guint32 patterns[8]; // a set, with a bit for each
    float votes[2];      // for one in the set, and otherwise
} PhotorbitPatternStump;

typedef struct {
    int end; // of its stumps, which begin where the last stage's end
    float least_votes;
} PhotorbitCascadeStage;

typedef struct {
    int width, height, stage_count;
    const PhotorbitCascadeStage *stages;
    // It has one kind.
    const PhotorbitHaarStump *haar_stumps;
    const PhotorbitPatternStump *pattern_stumps;
} PhotorbitCascade;

// tools/convert-cascades.py writes them.
extern const PhotorbitCascade photorbit_lbpcascade_frontalface,
    photorbit_lbpcascade_frontalface_improved, photorbit_haarcascade_frontalface_alt,
    photorbit_lbpcascade_profileface, photorbit_haarcascade_profileface,
    photorbit_lbpcascade_frontalcatface, photorbit_haarcascade_frontalcatface;

// For each corner of a picture's pixels, the sum of the greys above and left of it, which may
// overflow. Windows begin at every `spacing`th corner of a row. So that those lie side by side, a
// row has first all corners 0, spacing, 2 spacing ..., then 1, spacing + 1 ..., and so on.
typedef struct {
    int spacing, stride;      // the latter is a multiple of the former
    guint16 *low_bits;        // all that patterns need; there is room for 8 more at the end
    guint32 *greys, *squares; // only for Haar stumps, whose spacing is 1; squares follow greys
} PhotorbitSums;

static inline int photorbit_corner_index(const PhotorbitSums *sums, int x, int y)
{
    return y * sums->stride + x % sums->spacing * (sums->stride / sums->spacing) +
           x / sums->spacing;
}

enum { PHOTORBIT_MOST_WINDOWS = 512 };

// Keeps the windows that pass the first `stage_count` stages, and returns how many. Each is the
// index of its top left corner in the sums, and they ascend.
int photorbit_cascade_sift(const PhotorbitCascade *cascade, int stage_count,
                           const PhotorbitSums *sums, int *windows, int count);

#endif
