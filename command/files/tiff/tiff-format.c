// SPDX-License-Identifier: GPL-3.0-or-later
// TIFF, through libtiff.
#include <glib/gi18n-lib.h>
#include <string.h>
#include <zlib.h>

#include "../exif.h"
#include "../failure.h"
#include "../format.h"
#include "tiff-pixels.h"

// A plain TIFF ends at 4 GB, and noise grows a little under compression.
#define BIG_TIFF_FROM 4e9

enum { STRIP_SIZE = 1 << 18, COMPRESSION_LEVEL = 3 };

static gboolean is_full_page(TIFF *tiff)
{
    guint32 type = 0;
    TIFFGetField(tiff, TIFFTAG_SUBFILETYPE, &type);
    return !(type & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK));
}

static gboolean go_to_first_page(TIFF *tiff, Raster *raster, GError **error)
{
    guint64 first = 0;
    do {
        if (is_full_page(tiff) && first)
            raster->has_more_pages = TRUE;
        else if (is_full_page(tiff))
            first = TIFFCurrentDirOffset(tiff);
    } while (!raster->has_more_pages && TIFFReadDirectory(tiff));
    if (!first)
        return fail(error, _("Only a thumbnail can be read. If this is a raw photo, develop it."));
    if (TIFFCurrentDirOffset(tiff) != first && !TIFFSetSubDirectory(tiff, first))
        return fail_as_damaged(error, NULL);
    return TRUE;
}

static void read_metadata(TIFF *tiff, Raster *raster)
{
    guint32 size = 0;
    void *profile = NULL;
    if (TIFFGetField(tiff, TIFFTAG_ICCPROFILE, &size, &profile))
        raster->header.profile = g_bytes_new(profile, size);
    guint16 orientation = ORIENTATION_TOPLEFT, unit = RESUNIT_INCH;
    float x = 0, y = 0;
    TIFFGetField(tiff, TIFFTAG_ORIENTATION, &orientation);
    TIFFGetField(tiff, TIFFTAG_RESOLUTIONUNIT, &unit);
    TIFFGetField(tiff, TIFFTAG_XRESOLUTION, &x);
    TIFFGetField(tiff, TIFFTAG_YRESOLUTION, &y);
    double scale = unit == RESUNIT_CENTIMETER ? CM_PER_INCH : unit == RESUNIT_INCH;
    raster->header.resolution = (Resolution){scale * x, scale * y};
    raster->orientation = orientation;
}

static gboolean inflates(const guint8 *data, guint32 size)
{
    guint8 discarded[1 << 15];
    z_stream stream = {.next_in = (Bytef *)data, .avail_in = size};
    int status = inflateInit(&stream);
    while (status == Z_OK) {
        stream.next_out = discarded;
        stream.avail_out = sizeof discarded;
        status = inflate(&stream, Z_NO_FLUSH);
    }
    inflateEnd(&stream);
    return status == Z_STREAM_END;
}

// libtiff stops inflating once it has enough pixels, and so misses a wrong checksum.
static gboolean has_right_checksums(TIFF *tiff, const guint8 *data, gsize size)
{
    guint16 compression = 0, bit_order = FILLORDER_MSB2LSB;
    TIFFGetField(tiff, TIFFTAG_COMPRESSION, &compression);
    TIFFGetField(tiff, TIFFTAG_FILLORDER, &bit_order);
    if ((compression != COMPRESSION_ADOBE_DEFLATE && compression != COMPRESSION_DEFLATE) ||
        bit_order != FILLORDER_MSB2LSB)
        return TRUE;
    guint32 count = TIFFIsTiled(tiff) ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
    for (guint32 i = 0; i < count; i++) {
        guint64 start = MIN(TIFFGetStrileOffset(tiff, i), size),
                length = MIN(TIFFGetStrileByteCount(tiff, i), size - start);
        if (length <= G_MAXUINT32 && !inflates(data + start, (guint32)length))
            return FALSE;
    }
    return TRUE;
}

gboolean read_tiff(const guint8 *data, gsize size, Raster *raster, GError **error)
{
    TiffStream stream = {.data = data, .size = size};
    g_autoptr(TIFF) tiff = tiff_stream_open(&stream, "rm");
    if (!tiff)
        return fail_as_damaged(error, stream.complaint);
    if (!go_to_first_page(tiff, raster, error))
        return FALSE;
    read_metadata(tiff, raster);
    stream.complaint[0] = 0; // odd tags and broken later pages do no harm
    return tiff_read_pixels(tiff, raster, error) &&
           (has_right_checksums(tiff, data, size) || fail_as_damaged(error, NULL));
}

static void describe(TIFF *tiff, const Header *header)
{
    gboolean is_float = header->depth == DEPTH_FLOAT;
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, (guint32)header->width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, (guint32)header->height);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, header_channels(header));
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8 * (int)header->depth);
    TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT, is_float ? SAMPLEFORMAT_IEEEFP : SAMPLEFORMAT_UINT);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, (guint32)(STRIP_SIZE / header_row_size(header) + 1));
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
    TIFFSetField(tiff, TIFFTAG_ZIPQUALITY, COMPRESSION_LEVEL);
    TIFFSetField(tiff, TIFFTAG_PREDICTOR,
                 is_float ? PREDICTOR_FLOATINGPOINT : PREDICTOR_HORIZONTAL);
    if (header->has_alpha)
        TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, (guint16[]){EXTRASAMPLE_UNASSALPHA});
    if (header->profile)
        TIFFSetField(tiff, TIFFTAG_ICCPROFILE, (guint32)g_bytes_get_size(header->profile),
                     g_bytes_get_data(header->profile, NULL));
    if (header->resolution.x > 0) {
        TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
        TIFFSetField(tiff, TIFFTAG_XRESOLUTION, header->resolution.x);
        TIFFSetField(tiff, TIFFTAG_YRESOLUTION, header->resolution.y);
    }
}

static gboolean fail_to_write(const TiffStream *stream, GError **error)
{
    return fail(error, "%s.",
                stream->write_errno ? g_strerror(stream->write_errno) : stream->complaint);
}

gboolean write_tiff(FILE *file, const Output *output, GError **error)
{
    const Header *header = &output->header;
    gsize row_size = header_row_size(header);
    TiffStream stream = {.file = file};
    g_autoptr(TIFF) tiff =
        tiff_stream_open(&stream, (double)row_size * header->height > BIG_TIFF_FROM ? "w8" : "w");
    if (!tiff)
        return fail_to_write(&stream, error);
    describe(tiff, header);
    // Whole strips let libtiff use libdeflate, which is much faster than zlib.
    guint32 strip_rows = 0;
    TIFFGetField(tiff, TIFFTAG_ROWSPERSTRIP, &strip_rows);
    g_autofree guint8 *strip = g_malloc_n(strip_rows, row_size);
    for (int y = 0; y < header->height; y++) {
        const guint8 *row = output->get_row(y, output->data, error);
        if (!row)
            return FALSE;
        guint32 rows = y % strip_rows + 1;
        memcpy(strip + (rows - 1) * row_size, row, row_size);
        if ((rows == strip_rows || y + 1 == header->height) &&
            TIFFWriteEncodedStrip(tiff, y / strip_rows, strip, (tmsize_t)(rows * row_size)) < 0)
            return fail_to_write(&stream, error);
    }
    return TIFFWriteDirectory(tiff) || fail_to_write(&stream, error);
}
