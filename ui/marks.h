// SPDX-License-Identifier: GPL-3.0-or-later
// A document's marks on the photo.
#ifndef PHOTORBIT_MARKS_H
#define PHOTORBIT_MARKS_H

#include "document.h"
#include "engine/composing/marks.h"

gboolean photorbit_mark_matters(const PhotorbitDocument *document, PhotorbitMarkKind kind);
PhotorbitMark photorbit_mark_get(const PhotorbitDocument *document, PhotorbitMarkKind kind);
// Whether it lies where the photo alone would have it, which holds until the photo is read.
gboolean photorbit_mark_is_found(const PhotorbitDocument *document, PhotorbitMarkKind kind);

// Edits.
void photorbit_mark_move(PhotorbitDocument *document, PhotorbitMarkKind kind, PhotorbitMark to,
                         gconstpointer control);
void photorbit_mark_find(PhotorbitDocument *document, PhotorbitMarkKind kind);

// Whether any of the layer is selected, as far as is known.
gboolean photorbit_has_selection(const PhotorbitDocument *document);
// Lays the mark over the selection, which then no longer limits the picture.
void photorbit_mark_selection(PhotorbitDocument *document, PhotorbitMarkKind kind);

#endif
