// SPDX-License-Identifier: GPL-3.0-or-later
// The checks that every renderer must pass: each CPU kernel, and the operation on CPU and OpenCL.
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "fixtures.h"

typedef struct Renderer {
    // Renders an area of the picture into `out`.
    void (*render)(const struct Renderer *self, const PhotorbitSettings *settings,
                   const Picture *photo, PhotorbitArea area, Picture *out);
    gconstpointer data;
    gboolean single_only; // it is given only settings that do not need doubles
} Renderer;

// Adds the tests under `path`. The renderer must outlive them.
void harness_add_tests(const char *path, const Renderer *renderer);

#endif
