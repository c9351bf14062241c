// SPDX-License-Identifier: GPL-3.0-or-later
// The shapes, papers and screens that dialogs list for the picture's size.
#ifndef PHOTORBIT_NAMED_SIZES_H
#define PHOTORBIT_NAMED_SIZES_H

#include <glib.h>

typedef struct {
    double width, height;
} PhotorbitSides;

typedef struct {
    const char *name;
    enum {
        PHOTORBIT_SIZE_SHAPE,
        PHOTORBIT_SIZE_CENTIMETRES,
        PHOTORBIT_SIZE_INCHES,
        PHOTORBIT_SIZE_PIXELS,
        PHOTORBIT_SIZE_OF_PHOTO,
        PHOTORBIT_SIZE_SWAPPED,
    } kind;
    gboolean is_set_off; // from the one before, by a line
    PhotorbitSides sides;
    const char *submenu, *label; // marked for translation; each may be NULL
} PhotorbitNamedSize;

// In the order of display. Ends with a NULL name.
extern const PhotorbitNamedSize photorbit_named_sizes[];

// In the user's language.
char *photorbit_named_size_label(const PhotorbitNamedSize *size);

// The pixels that it gives to a picture that now has these. They are not rounded.
PhotorbitSides photorbit_named_size_apply(const PhotorbitNamedSize *size, PhotorbitSides picture,
                                          PhotorbitSides photo, int resolution);

#endif
