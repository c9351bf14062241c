// SPDX-License-Identifier: GPL-3.0-or-later
// Small pictures, each rendered in one go.
#ifndef PHOTORBIT_STILL_H
#define PHOTORBIT_STILL_H

#include <cairo.h>

#include "source.h"

// The picture of the source's photo, in the monitor's colours. NULL if cancelled.
cairo_surface_t *photorbit_render_thumbnail(const PhotorbitSource *source,
                                            const PhotorbitSettings *settings, int width,
                                            int height, const PhotorbitProgress *progress);

// The photo itself in those colours, at least this wide if it can be, and at most twice.
cairo_surface_t *photorbit_render_photo(const PhotorbitSource *source, int width);

// A genre's chart of c, as an alpha mask. NULL if cancelled.
cairo_surface_t *photorbit_render_chart(const PhotorbitSettings *chart,
                                        const PhotorbitProgress *progress);

#endif
