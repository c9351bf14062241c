// SPDX-License-Identifier: GPL-3.0-or-later
// Running a cascade over a miniature, in terms of the heads that it stands for.
#ifndef PHOTORBIT_DETECTOR_H
#define PHOTORBIT_DETECTOR_H

#include "greys.h"

typedef struct {
    PhotorbitCircle circle;
    double tilt; // clockwise, in radians
    gboolean is_mirrored;
} PhotorbitHead;

typedef struct {
    const PhotorbitCascade *cascade;
    int skipped_stages; // the last and strictest
    // The circle round the head, in widths of the window and from its middle.
    PhotorbitCircle head;
} PhotorbitDetector;

// Appends to `heads` those of the size, tilt and side of `like` that pass,
// anywhere in a miniature of this size. It tries every second pixel of the cascade's, which
// must be one of patterns.
void photorbit_detector_sweep(const PhotorbitDetector *detector, PhotorbitGreys *greys, int width,
                              int height, PhotorbitHead like, GArray *heads);

// Tries a fine grid of places and sizes round `head`, and returns the share that pass.
// Their mean is put in `mean`, or the head's own circle if there are none.
double photorbit_detector_poll(const PhotorbitDetector *detector, PhotorbitGreys *greys,
                               PhotorbitHead head, PhotorbitCircle *mean);

#endif
