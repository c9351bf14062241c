// SPDX-License-Identifier: GPL-3.0-or-later
// Lets libtiff read from memory or write to an open file, and keeps what it complains of.
#ifndef TIFF_STREAM_H
#define TIFF_STREAM_H

#include <glib.h>
#include <stdio.h>
#include <tiffio.h>

typedef struct {
    const guint8 *data; // to read
    FILE *file;         // or to write
    guint64 size, position;
    int write_errno;
    char complaint[200]; // the first; empty if there is none
} TiffStream;

// `mode` is as for TIFFOpen(). The stream must outlast the result.
TIFF *tiff_stream_open(TiffStream *stream, const char *mode);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TIFF, TIFFClose)

#endif
