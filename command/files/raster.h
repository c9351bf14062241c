// SPDX-License-Identifier: GPL-3.0-or-later
// Pixels as a file stores them.
#ifndef RASTER_H
#define RASTER_H

#include <glib.h>

// Each is its number of channels. In CMYK, 0 is no ink.
typedef enum { MODEL_GRAY = 1, MODEL_RGB = 3, MODEL_CMYK = 4 } Model;
// Each is its number of bytes, which are in the machine's order.
typedef enum { DEPTH_8 = 1, DEPTH_16 = 2, DEPTH_FLOAT = 4 } Depth;

typedef struct {
    double x, y; // pixels an inch; 0 if unknown
} Resolution;

typedef struct {
    int width, height;
    Model model;
    gboolean has_alpha; // last, and not premultiplied
    Depth depth;
    GBytes *profile; // NULL for sRGB, which floats have in linear light
    Resolution resolution;
} Header;

typedef struct {
    Header header;
    guint8 *pixels;  // rows with no padding
    int orientation; // as in EXIF, from 1 to 8; any other number is upright too
    gboolean has_more_pages, has_broken_profile;
} Raster;

int header_channels(const Header *header);
gsize header_row_size(const Header *header);

// Fails for what is empty, or too large to be a photo.
gboolean raster_check_size(guint32 width, guint32 height, GError **error);
// Checks the size, and gives the raster that and room for its pixels.
gboolean raster_allocate(Raster *raster, guint32 width, guint32 height, GError **error);
void raster_free(Raster *raster);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Raster, raster_free)

guint8 *raster_row(const Raster *raster, int y);
gboolean raster_turn_upright(Raster *raster, GError **error);

// Integers stand for 0 to 1.
static inline float sample_get(const void *samples, Depth depth, gsize index)
{
    if (depth == DEPTH_FLOAT)
        return ((const float *)samples)[index];
    return depth == DEPTH_16 ? (float)((const guint16 *)samples)[index] / G_MAXUINT16
                             : (float)((const guint8 *)samples)[index] / G_MAXUINT8;
}

// Not a number becomes 0.
static inline float clamp_to_unit(float value)
{
    return value > 0 ? MIN(value, 1) : 0;
}

static inline void sample_set(void *samples, Depth depth, gsize index, float value)
{
    if (depth == DEPTH_FLOAT)
        ((float *)samples)[index] = value;
    else if (depth == DEPTH_16)
        ((guint16 *)samples)[index] = (guint16)(0.5F + clamp_to_unit(value) * G_MAXUINT16);
    else
        ((guint8 *)samples)[index] = (guint8)(0.5F + clamp_to_unit(value) * G_MAXUINT8);
}

#endif
