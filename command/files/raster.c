// SPDX-License-Identifier: GPL-3.0-or-later
#include "raster.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "failure.h"

enum {
    MOST_MEGAPIXELS = 500, // the library's limit, applied before any decoding
    TURNED_AT_ONCE = 32,   // rows, so that a column of them stays in the cache
};

int header_channels(const Header *header)
{
    return (int)header->model + (header->has_alpha ? 1 : 0);
}

gsize header_row_size(const Header *header)
{
    return (gsize)header->width * header_channels(header) * header->depth;
}

gboolean raster_check_size(guint32 width, guint32 height, GError **error)
{
    if (width == 0 || height == 0)
        return fail(error, _("The photo is empty."));
    if ((double)width * height > MOST_MEGAPIXELS * 1e6)
        return fail(error, _("The photo has %d x %d pixels; the limit is %d megapixels."),
                    (int)MIN(width, G_MAXINT), (int)MIN(height, G_MAXINT), MOST_MEGAPIXELS);
    return TRUE;
}

gboolean raster_allocate(Raster *raster, guint32 width, guint32 height, GError **error)
{
    if (!raster_check_size(width, height, error))
        return FALSE;
    Header *header = &raster->header;
    header->width = (int)width;
    header->height = (int)height;
    raster->pixels = g_try_malloc_n((gsize)width * height, header_channels(header) * header->depth);
    return raster->pixels || fail_for_memory(error);
}

void raster_free(Raster *raster)
{
    g_bytes_unref(raster->header.profile);
    g_free(raster->pixels);
    g_free(raster);
}

guint8 *raster_row(const Raster *raster, int y)
{
    return raster->pixels + y * header_row_size(&raster->header);
}

// Where the upright top left pixel is stored, and the bytes from a pixel to its neighbours.
typedef struct {
    const guint8 *corner;
    gssize right, down;
} Walk;

static Walk walk_upright(const Raster *raster, gssize pixel_size)
{
    int orientation = raster->orientation;
    gssize across = pixel_size, along = (gssize)header_row_size(&raster->header);
    const guint8 *corner = raster->pixels;
    if (orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8) {
        corner += along - across;
        across = -across;
    }
    if (orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7) {
        corner += along * (raster->header.height - 1);
        along = -along;
    }
    return orientation < 5 ? (Walk){corner, across, along} : (Walk){corner, along, across};
}

static inline void copy_along(Walk walk, const Header *header, gssize pixel_size, guint8 *upright)
{
    for (int top = 0; top < header->height; top += TURNED_AT_ONCE)
        for (gssize x = 0; x < header->width; x++)
            for (gssize y = top; y < MIN(top + TURNED_AT_ONCE, header->height); y++)
                memcpy(upright + (y * header->width + x) * pixel_size,
                       walk.corner + y * walk.down + x * walk.right, pixel_size);
}

gboolean raster_turn_upright(Raster *raster, GError **error)
{
    if (raster->orientation < 2 || raster->orientation > 8)
        return TRUE;
    Header stored = raster->header, *header = &raster->header;
    guint8 *upright = g_try_malloc_n(stored.height, header_row_size(&stored));
    if (!upright)
        return fail_for_memory(error);
    gssize pixel_size = header_channels(&stored) * (gssize)stored.depth;
    Walk walk = walk_upright(raster, pixel_size);
    if (raster->orientation >= 5) {
        header->width = stored.height;
        header->height = stored.width;
        header->resolution = (Resolution){stored.resolution.y, stored.resolution.x};
    }
    // A phone's photos get a loop of their own, in which the copy is no call.
    if (pixel_size == 3)
        copy_along(walk, header, 3, upright);
    else
        copy_along(walk, header, pixel_size, upright);
    g_free(raster->pixels);
    raster->pixels = upright;
    raster->orientation = 1;
    return TRUE;
}
