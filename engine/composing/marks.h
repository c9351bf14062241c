// SPDX-License-Identifier: GPL-3.0-or-later
// What the user marks on the photo: its subject, and a Droste picture's hole.
#ifndef PHOTORBIT_COMPOSING_MARKS_H
#define PHOTORBIT_COMPOSING_MARKS_H

#include "engine/scene/genre.h"

typedef enum { PHOTORBIT_MARK_SUBJECT, PHOTORBIT_MARK_HOLE } PhotorbitMarkKind;
enum { PHOTORBIT_MARK_KINDS = PHOTORBIT_MARK_HOLE + 1 };

// As its three settings have it. A round one's size is a share of the photo's shorter side, and any
// other has the photo's shape and that share of its sides.
typedef struct {
    double x, y, size;
    gboolean is_round;
} PhotorbitMark;

// That of the setting which says where it comes from.
const char *photorbit_mark_name(PhotorbitMarkKind kind);

// `settled` has numbers for what the settings leave to the photo.
PhotorbitMark photorbit_mark_in(const PhotorbitSettings *settled, PhotorbitMarkKind kind);

// Keeps the shape, and the centre within the photo.
void photorbit_mark_place(PhotorbitSettings *settings, const PhotorbitSettings *settled,
                          PhotorbitMarkKind kind, PhotorbitMark to);
void photorbit_mark_leave_to_photo(PhotorbitSettings *settings, PhotorbitMarkKind kind);

// The pixels of a layer that are half selected or more.
typedef struct {
    int layer_width, layer_height;
    PhotorbitArea box;
    gsize count;
} PhotorbitSelected;

// `selection` has a byte for each pixel.
PhotorbitSelected photorbit_measure_selection(const guint8 *selection, int width, int height);

// Lays the mark over at least one pixel of a layer that shows the photo at any size. A hole becomes
// a rectangle if the selection is one.
void photorbit_mark_selected(PhotorbitSettings *settings, PhotorbitMarkKind kind,
                             const PhotorbitSelected *selected, const PhotorbitPhoto *photo);

#endif
