// SPDX-License-Identifier: GPL-3.0-or-later
// Finding a photo's subject.
#ifndef PHOTORBIT_FINDER_H
#define PHOTORBIT_FINDER_H

#include "engine/photo/photo.h"
#include "engine/photo/subject.h"

// A cut-out by its alpha, else the head of the main face, else what stands out, else the largest
// circle in the middle. It needs no pyramid. The numbers have four decimals, to be read by people.
PhotorbitSubject photorbit_find_subject(const PhotorbitPhoto *photo, const PhotorbitSpace *space);

// The same, but found only once: the photo keeps it, also if it is sharpened later. Any threads may
// ask at once.
PhotorbitSubject photorbit_subject_of(const PhotorbitPhoto *photo, const PhotorbitSpace *space);

#endif
