// SPDX-License-Identifier: GPL-3.0-or-later
// What the user marks on the photo: its subject, and a Droste picture's hole.
#ifndef PHOTORBIT_MARKS_H
#define PHOTORBIT_MARKS_H

#include "document.h"

typedef enum { PHOTORBIT_MARK_SUBJECT, PHOTORBIT_MARK_HOLE } PhotorbitMarkKind;
enum { PHOTORBIT_MARK_KINDS = PHOTORBIT_MARK_HOLE + 1 };

// As its three settings have it. A round one's size is a share of the photo's shorter side, and any
// other has the photo's shape and that share of its sides.
typedef struct {
    double x, y, size;
    gboolean is_round;
} PhotorbitMark;

gboolean photorbit_mark_matters(const PhotorbitDocument *document, PhotorbitMarkKind kind);
PhotorbitMark photorbit_mark_get(const PhotorbitDocument *document, PhotorbitMarkKind kind);
// Whether it lies where the photo alone would have it, which holds until the photo is read.
gboolean photorbit_mark_is_found(const PhotorbitDocument *document, PhotorbitMarkKind kind);

// Edits. This one keeps the shape, and the centre within the photo.
void photorbit_mark_move(PhotorbitDocument *document, PhotorbitMarkKind kind, PhotorbitMark to,
                         gconstpointer control);
void photorbit_mark_find(PhotorbitDocument *document, PhotorbitMarkKind kind);

// Whether any of the layer is selected, as far as is known.
gboolean photorbit_has_selection(const PhotorbitDocument *document);
// Lays the mark over the selection, which then no longer limits the picture. A hole becomes a
// rectangle if the selection is one.
void photorbit_mark_selection(PhotorbitDocument *document, PhotorbitMarkKind kind);

#endif
