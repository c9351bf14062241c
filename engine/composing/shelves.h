// SPDX-License-Identifier: GPL-3.0-or-later
// The presets that a dialog offers, under their headings.
#ifndef PHOTORBIT_COMPOSING_SHELVES_H
#define PHOTORBIT_COMPOSING_SHELVES_H

#include "engine/presets/preset-file.h"

typedef enum {
    PHOTORBIT_SHELF_RECENT,
    PHOTORBIT_SHELF_FAVORITES,
    PHOTORBIT_SHELF_OWN,
    PHOTORBIT_SHELF_OPEN_IMAGES, // for the host to fill
    PHOTORBIT_SHELF_BUILT_IN,    // one for each category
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

// In the order of display, with what suits the genre. Some may be empty.
GPtrArray *photorbit_shelves_read(const PhotorbitTable *genre);

// These are for one that is not built in.
PhotorbitShelf *photorbit_shelf_read(PhotorbitShelfKind kind, const PhotorbitTable *genre);
void photorbit_shelf_read_again(PhotorbitShelf *shelf, const PhotorbitTable *genre);
void photorbit_shelf_free(gpointer shelf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitShelf, photorbit_shelf_free)

// Takes the preset.
PhotorbitOffer *photorbit_shelf_put(PhotorbitShelf *shelf, PhotorbitPreset *taken,
                                    const char *title, const char *description);

// What a search looks in: its title, description, heading and English name.
char *photorbit_offer_words(const PhotorbitOffer *offer);
gboolean photorbit_offer_matches(const PhotorbitOffer *offer, const char *search);

#endif
