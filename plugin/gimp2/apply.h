// SPDX-License-Identifier: GPL-3.0-or-later
// Replacing a drawable's selected pixels with their fractal.
#ifndef PHOTORBIT_APPLY_H
#define PHOTORBIT_APPLY_H

#include "engine/settings.h"

// One undo step. Nothing changes on failure, or if the user cancels.
gboolean photorbit_apply_to_drawable(gint32 drawable, const PhotorbitSettings *settings,
                                     GError **error);

#endif
