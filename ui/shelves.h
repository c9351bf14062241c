// SPDX-License-Identifier: GPL-3.0-or-later
// The presets that a dialog offers, under their headings.
#ifndef PHOTORBIT_SHELVES_H
#define PHOTORBIT_SHELVES_H

#include "document.h"

typedef enum {
    PHOTORBIT_SHELF_RECENT,
    PHOTORBIT_SHELF_FAVORITES,
    PHOTORBIT_SHELF_OWN,
    PHOTORBIT_SHELF_OPEN_IMAGES,
    PHOTORBIT_SHELF_BUILT_IN, // one for each category
} PhotorbitShelfKind;

// Its texts are translated.
typedef struct {
    PhotorbitShelfKind kind;
    const char *heading;
    GPtrArray *offers;
} PhotorbitShelf;

typedef struct {
    const PhotorbitShelf *shelf;
    char *title, *description; // the second may be NULL
    char *name;                // of a built-in one, or NULL
    char *path;                // of a file that the user may delete, or NULL
    PhotorbitPreset *preset;   // NULL if it is broken, and the description then says why
    gboolean was_cancelled;    // and so is resumed, not just adopted
} PhotorbitOffer;

// In the order of display, with what suits the document's genre. Some may be empty.
GPtrArray *photorbit_shelves_new(const PhotorbitDocument *document);

// These are for one that is not built in. Refilling reads its files again.
PhotorbitShelf *photorbit_shelf_new(PhotorbitShelfKind kind, const PhotorbitDocument *document);
void photorbit_shelf_free(gpointer shelf);
void photorbit_shelf_refill(PhotorbitShelf *shelf, const PhotorbitDocument *document);

// Looks in its title, description, heading and English name.
gboolean photorbit_offer_matches(const PhotorbitOffer *offer, const char *search);

#endif
