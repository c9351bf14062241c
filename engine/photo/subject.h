// SPDX-License-Identifier: GPL-3.0-or-later
// The part of a photo that every copy should show.
#ifndef PHOTORBIT_SUBJECT_H
#define PHOTORBIT_SUBJECT_H

// A circle. Its centre is in shares of the photo's width and height from the top left corner, and
// its diameter is a share of the shorter side.
typedef struct {
    double x, y, size;
} PhotorbitSubject;

#endif
