// SPDX-License-Identifier: GPL-3.0-or-later
// Pictures that are kept with one click.
#ifndef PHOTORBIT_FAVORITES_H
#define PHOTORBIT_FAVORITES_H

#include "shelves.h"

// The offer on a shelf of favourites that the document shows, or NULL.
const PhotorbitOffer *photorbit_find_favorite(const PhotorbitShelf *favorites,
                                              const PhotorbitDocument *document);

// Adds the document's picture, or removes it if it is on the shelf. Complains if it cannot.
void photorbit_toggle_favorite(const PhotorbitShelf *favorites, PhotorbitDocument *document);

#endif
