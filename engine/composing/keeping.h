// SPDX-License-Identifier: GPL-3.0-or-later
// What is kept without a name: favourites, and work that was cancelled.
#ifndef PHOTORBIT_KEEPING_H
#define PHOTORBIT_KEEPING_H

#include "shelves.h"

// In a preset's note "destination", for a picture with a size of its own.
#define PHOTORBIT_NEW_IMAGE_NOTE "new-image"

// Whether two of one genre are alike but for their output and what belongs to the photo.
gboolean photorbit_looks_equal(const PhotorbitSettings *a, const PhotorbitSettings *b);

// Whether what a dialog is editing has the look of a preset, which may be of any genre.
typedef gboolean PhotorbitShows(gconstpointer edited, const PhotorbitPreset *preset);

// NULL if none on the shelf is shown.
const PhotorbitOffer *photorbit_shown_offer(const PhotorbitShelf *shelf, PhotorbitShows *shows,
                                            gconstpointer edited);

// `preset` holds what is edited. It gets the title of a built-in one that has the same look.
gboolean photorbit_add_favorite(PhotorbitPreset *preset, PhotorbitShows *shows,
                                gconstpointer edited, GError **error);

// Deletes the file of an offer that has one.
gboolean photorbit_delete_offer(const PhotorbitOffer *offer, GError **error);

// Dates the preset. The oldest of its genre makes room.
gboolean photorbit_add_cancelled(PhotorbitPreset *preset, GError **error);

#endif
