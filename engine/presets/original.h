// SPDX-License-Identifier: GPL-3.0-or-later
// Which of a host's layers is the photo that a picture remembers.
#ifndef PHOTORBIT_ORIGINAL_H
#define PHOTORBIT_ORIGINAL_H

#include <glib.h>

// Whether the layer has the remembered "id", "name", "size" or "pixels".
typedef int PhotorbitHasTrait(int layer, const char *trait, void *data);

// The index of the layer, or -1. An id outlasts retouching, so it counts first; one that the host
// may give out again needs the size or the name too. Else it is the first with the same pixels.
int photorbit_choose_original(int count, gboolean are_ids_unique, PhotorbitHasTrait *has,
                              void *data);

#endif
