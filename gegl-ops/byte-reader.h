// SPDX-License-Identifier: GPL-3.0-or-later
// Turning 8-bit pixels into a compact photo's texels through tables. It is quicker than babl's way
// through floats, for which some versions first spend half a second on timing their own tables.
#ifndef PHOTORBIT_BYTE_READER_H
#define PHOTORBIT_BYTE_READER_H

#include <gegl.h>

typedef struct {
    int colors; // 1 or 3
    gboolean has_alpha;
    float roots[256][3], alpha_roots[256];
} PhotorbitByteReader;

// FALSE unless `format` is plain 8-bit grey or RGB, with or without straight alpha.
gboolean photorbit_byte_reader_init(PhotorbitByteReader *reader, const Babl *format);

void photorbit_byte_reader_convert(const PhotorbitByteReader *reader, const guint8 *bytes,
                                   int count, guint16 *texels);

#endif
