// SPDX-License-Identifier: GPL-3.0-or-later
// The shelves of presets, with what the host and the last animation add to them.
#ifndef PHOTORBIT_SHELVES_H
#define PHOTORBIT_SHELVES_H

#include "document.h"
#include "engine/composing/shelves.h"

// In the order of display, with what suits the document's genre. Some may be empty.
GPtrArray *photorbit_shelves_new(const PhotorbitDocument *document);

// These are for one that is not built in. Refilling reads its files again.
PhotorbitShelf *photorbit_shelf_new(PhotorbitShelfKind kind, const PhotorbitDocument *document);
void photorbit_shelf_refill(PhotorbitShelf *shelf, const PhotorbitDocument *document);

#endif
