// SPDX-License-Identifier: GPL-3.0-or-later
// The operations that make a fractal: one for each genre, named after it, and photorbit:map.
#ifndef PHOTORBIT_FRACTAL_OPERATION_H
#define PHOTORBIT_FRACTAL_OPERATION_H

#include <gegl.h>

#include "engine/scene/genre.h"

// Registers a genre's operation, unless that is done, and returns its name.
const char *photorbit_fractal_register(const PhotorbitGenre *genre);
void photorbit_map_register(const char *type_name, const char *operation_name);

// Why the node passed its input through on its latest request, or NULL if it rendered. GEGL itself
// has no way to fail a request.
const GError *photorbit_fractal_get_error(GeglNode *node);

#endif
