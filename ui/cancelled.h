// SPDX-License-Identifier: GPL-3.0-or-later
// Work that was left by Cancel or Escape, and can be taken up again.
#ifndef PHOTORBIT_CANCELLED_H
#define PHOTORBIT_CANCELLED_H

#include "document.h"

// Keeps the order, unless nothing was edited. The oldest of its genre makes room.
gboolean photorbit_keep_cancelled(const PhotorbitDocument *document, GError **error);

// Adopts such a preset, and also its destination, size, resolution and folder.
void photorbit_resume_cancelled(PhotorbitDocument *document, const PhotorbitPreset *preset);

#endif
