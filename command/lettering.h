// SPDX-License-Identifier: GPL-3.0-or-later
// A line of text as pixels, through Pango or, on Windows, through the system's GDI.
#ifndef LETTERING_H
#define LETTERING_H

#include <glib.h>

typedef struct {
    int size; // of the font, in pixels
    int width, height;
} Line;

// Writes how much of each pixel the letters cover, from 0 to 255, in rows with no padding. Text
// that is too long ends in an ellipsis. Fails only for want of memory.
gboolean draw_letters(const char *text, Line line, guint8 *coverage);

#endif
