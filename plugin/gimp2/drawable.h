// SPDX-License-Identifier: GPL-3.0-or-later
// Questions about a drawable that libgimp does not answer in one call.
#ifndef PHOTORBIT_DRAWABLE_H
#define PHOTORBIT_DRAWABLE_H

#include <gegl.h>

// The drawable's pixel format, in the colour space of its image's profile.
const Babl *photorbit_drawable_format(gint32 drawable);
const Babl *photorbit_format_with_alpha(const Babl *format);

// Whether the item, or a group that holds it, has the lock that `has_lock` reads.
gboolean photorbit_item_is_locked(gint32 item, gboolean (*has_lock)(gint32 item));

#endif
