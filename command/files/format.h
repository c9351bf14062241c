// SPDX-License-Identifier: GPL-3.0-or-later
// The file formats. Each has a source file, and a row in the table in format.c.
#ifndef FORMAT_H
#define FORMAT_H

#include <stdio.h>

#include "raster.h"

// What is to be written. It is always RGB, and its rows are asked for from the top down.
typedef struct {
    Header header;
    const char *stamp; // names an animation's frame, in PNG; or NULL
    // The row lasts until the next call. NULL after a failure.
    const guint8 *(*get_row)(int y, gpointer data, GError **error);
    gpointer data;
    gboolean (*is_cancelled)(void); // for encoders that work on after the last row
} Output;

typedef gboolean FormatRecognize(const guint8 *data, gsize size);
// Fills an empty raster, which the caller frees also after a failure.
typedef gboolean FormatRead(const guint8 *data, gsize size, Raster *raster, GError **error);
typedef gboolean FormatWrite(FILE *file, const Output *output, GError **error);
// Has another program turn the contents into those of a format that can be read.
typedef GBytes *FormatConvert(GBytes *contents, gboolean (*is_cancelled)(void), GError **error);

// With holes, a pixel is either opaque or wholly transparent.
typedef enum { ALPHA_NONE, ALPHA_HOLES, ALPHA_FULL } Alpha;

typedef struct {
    const char *name;
    const char *extensions[5]; // the usual one first; ends with NULL
    Depth deepest;
    int longest_side;
    Alpha alpha;
    gboolean keeps_profile;
    FormatRecognize *recognize;
    FormatRead *read; // NULL, like the next, if this build lacks the format's library
    FormatWrite *write;
    FormatConvert *convert; // in place of those two
} Format;

FormatRecognize is_png, is_jpeg, is_tiff, is_webp, is_avif, is_heic, is_gif, is_bmp, is_ppm, is_xcf;
FormatRecognize is_heif_animation;
FormatRead read_png, read_jpeg, read_tiff, read_webp, read_heif, read_gif, read_bmp, read_ppm;
FormatWrite write_png, write_jpeg, write_tiff, write_webp, write_avif, write_heic, write_gif,
    write_bmp, write_ppm;
FormatConvert flatten_xcf;

// As in "PNG, JPEG", for those that this build can read.
char *format_names(void);

// The errors of these name the file.
const Format *format_by_extension(const char *path, GError **error);
const Format *format_by_content(const char *path, GError **error);
// The first full page or frame, upright. Only a conversion asks whether it is cancelled.
Raster *format_load(const char *path, gboolean (*is_cancelled)(void), GError **error);
gboolean format_save(const Format *format, const char *path, const Output *output, GError **error);

#endif
