// SPDX-License-Identifier: GPL-3.0-or-later
// Where a pixel's quads lie.
#ifndef PHOTORBIT_SAMPLE_PATTERN_H
#define PHOTORBIT_SAMPLE_PATTERN_H

#include "shaders/uniforms.h"

// Fills quad_x and quad_y: each quad's first corner, in pixels from the centre.
void photorbit_place_quads(PhotorbitDoubleGeometry *geometry);

#endif
