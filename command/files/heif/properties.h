// SPDX-License-Identifier: GPL-3.0-or-later
// What the boxes of an AVIF or HEIC file say of its main image, and libheif 1.15 does not tell.
#ifndef PROPERTIES_H
#define PROPERTIES_H

#include <glib.h>

typedef struct {
    int orientation;     // as in EXIF
    const guint8 *angle; // where the file has its quarter turns, or NULL
    gboolean is_cropped, is_gray;
    gboolean are_others_turned; // such as its alpha
} Properties;

Properties properties_of(const guint8 *data, gsize size, guint32 item);

#endif
