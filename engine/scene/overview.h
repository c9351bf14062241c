// SPDX-License-Identifier: GPL-3.0-or-later
// Finding the way back to the fractal, from a view that has lost it.
#ifndef PHOTORBIT_OVERVIEW_H
#define PHOTORBIT_OVERVIEW_H

#include "genre.h"

// Takes the position and the zoom of `from`, but not its rotation.
void photorbit_take_place(PhotorbitSettings *settings, const PhotorbitSettings *from);

// Moves the view so that a picture of this shape, width over height, holds all of the fractal. One
// that has no end gets its genre's first view. The view before does not matter, but for its angle.
void photorbit_show_whole(PhotorbitSettings *settings, double shape);

// Whether such a picture has next to no detail, while the whole fractal has some. This renders two
// tiny pictures on the calling thread. FALSE if cancelled.
gboolean photorbit_view_is_empty(const PhotorbitSettings *settings, double shape,
                                 const PhotorbitPhoto *photo, const PhotorbitSpace *space,
                                 const PhotorbitProgress *progress);

#endif
