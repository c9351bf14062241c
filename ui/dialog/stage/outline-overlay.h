// SPDX-License-Identifier: GPL-3.0-or-later
// The outline of what is being moved, drawn over the picture.
#ifndef PHOTORBIT_OUTLINE_OVERLAY_H
#define PHOTORBIT_OUTLINE_OVERLAY_H

#include <cairo.h>

#include "engine/scene/genre.h"
#include "ui/document.h"

// `shown` is the visible part of `picture`. An outline that misses it is drawn in a small map.
void photorbit_draw_outline(cairo_t *cairo, const PhotorbitDocument *document,
                            const PhotorbitMovable *movable, cairo_rectangle_t picture,
                            cairo_rectangle_t shown, double canvas_height);

#endif
