// SPDX-License-Identifier: GPL-3.0-or-later
#include "tiff-pixels.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "../failure.h"

typedef struct {
    guint32 width, height;
    guint16 photometric, bits, sample_format, samples, planar;
    int alpha; // which of the samples it is, or 0
    gboolean is_premultiplied;
} Storage;

// A strip or a tile, of all samples or of one.
typedef struct {
    guint32 x, y, width, height;
    int first_sample, samples;
    guint8 *data;
} Block;

static gboolean fail_as_libtiff_says(TIFF *tiff, GError **error)
{
    return fail_as_damaged(error, ((TiffStream *)TIFFClientdata(tiff))->complaint);
}

static gboolean has_complained(TIFF *tiff)
{
    return ((TiffStream *)TIFFClientdata(tiff))->complaint[0] != 0;
}

static gboolean refuse(const char *detail, GError **error)
{
    return fail(error, _("This kind of %s cannot be read (%s)."), "TIFF", detail);
}

static Storage storage_of(TIFF *tiff)
{
    Storage storage = {0};
    guint16 compression = 0, extra_count = 0, *extras = NULL;
    TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &storage.width);
    TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &storage.height);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_BITSPERSAMPLE, &storage.bits);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLEFORMAT, &storage.sample_format);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLESPERPIXEL, &storage.samples);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_PLANARCONFIG, &storage.planar);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_COMPRESSION, &compression);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_EXTRASAMPLES, &extra_count, &extras);
    if (!TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &storage.photometric))
        storage.photometric = storage.samples < 3 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB;
    if (storage.photometric == PHOTOMETRIC_YCBCR && compression == COMPRESSION_JPEG &&
        storage.planar == PLANARCONFIG_CONTIG &&
        TIFFSetField(tiff, TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB))
        storage.photometric = PHOTOMETRIC_RGB;
    // Unspecified samples are saved selections and spot colours.
    for (int i = 0; i < extra_count && !storage.alpha; i++) {
        storage.is_premultiplied = extras[i] == EXTRASAMPLE_ASSOCALPHA;
        if (storage.is_premultiplied || extras[i] == EXTRASAMPLE_UNASSALPHA)
            storage.alpha = storage.samples - extra_count + i;
    }
    return storage;
}

// FALSE unless the samples are whole bytes that are grey, RGB or CMYK as they stand.
static gboolean describe_plain(const Storage *storage, Header *header)
{
    int bits = storage->bits;
    if (storage->photometric == PHOTOMETRIC_RGB)
        header->model = MODEL_RGB;
    else if (storage->photometric == PHOTOMETRIC_SEPARATED)
        header->model = MODEL_CMYK;
    else if (storage->photometric <= PHOTOMETRIC_MINISBLACK)
        header->model = MODEL_GRAY;
    else
        return FALSE;
    header->has_alpha = storage->alpha >= (int)header->model;
    if (storage->samples < header->model)
        return FALSE;
    if (storage->sample_format == SAMPLEFORMAT_IEEEFP) {
        header->depth = DEPTH_FLOAT;
        return (bits == 16 || bits == 32 || bits == 64) && header->model != MODEL_CMYK;
    }
    header->depth = bits == 8 ? DEPTH_8 : DEPTH_16;
    return storage->sample_format != SAMPLEFORMAT_INT && (bits == 8 || bits == 16 || bits == 32);
}

static float from_half(guint16 half)
{
    int exponent = half >> 10 & 31, fraction = half & 1023;
    float size = exponent == 31  ? (fraction ? NAN : INFINITY)
                 : exponent == 0 ? ldexpf((float)fraction, -24)
                                 : ldexpf((float)(1024 + fraction), exponent - 25);
    return half >> 15 ? -size : size;
}

static float stored_value(const Storage *storage, const void *data, gsize index)
{
    if (storage->sample_format != SAMPLEFORMAT_IEEEFP)
        return storage->bits == 32 ? (float)((const guint32 *)data)[index] / (float)G_MAXUINT32
                                   : sample_get(data, storage->bits / 8, index);
    if (storage->bits == 16)
        return from_half(((const guint16 *)data)[index]);
    return storage->bits == 32 ? ((const float *)data)[index]
                               : (float)((const double *)data)[index];
}

static void place_row(const Storage *storage, const Block *block, guint32 y, Raster *raster)
{
    const Header *header = &raster->header;
    int channels = header_channels(header), colors = header->model;
    const guint8 *from = block->data + (gsize)y * block->width * block->samples * storage->bits / 8;
    guint8 *to =
        raster_row(raster, (int)(block->y + y)) + (gsize)block->x * channels * header->depth;
    gsize width = MIN(block->width, storage->width - block->x);
    gboolean is_inverted = storage->photometric == PHOTOMETRIC_MINISWHITE;
    if (block->samples == channels && storage->samples == channels && !is_inverted &&
        storage->bits == 8 * header->depth) {
        memcpy(to, from, width * channels * header->depth);
        return;
    }
    for (int channel = 0; channel < channels; channel++) {
        int sample = (channel < colors ? channel : storage->alpha) - block->first_sample;
        for (gsize x = 0; sample >= 0 && sample < block->samples && x < width; x++) {
            float value = stored_value(storage, from, x * block->samples + sample);
            sample_set(to, header->depth, x * channels + channel,
                       is_inverted && channel < colors ? 1 - value : value);
        }
    }
}

static gboolean read_block(TIFF *tiff, const Storage *storage, const Block *block, Raster *raster)
{
    guint32 rows = MIN(block->height, storage->height - block->y);
    tmsize_t size = (tmsize_t)rows * block->width * block->samples * (storage->bits / 8);
    tmsize_t got =
        TIFFIsTiled(tiff)
            ? TIFFReadTile(tiff, block->data, block->x, block->y, 0, block->first_sample)
            : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, block->y, block->first_sample),
                                   block->data, size);
    if (got < size || has_complained(tiff))
        return FALSE;
    for (guint32 y = 0; y < rows; y++)
        place_row(storage, block, y, raster);
    return TRUE;
}

static gboolean read_blocks(TIFF *tiff, const Storage *storage, Raster *raster, GError **error)
{
    Block block = {.width = storage->width,
                   .samples = storage->planar == PLANARCONFIG_CONTIG ? storage->samples : 1};
    if (TIFFIsTiled(tiff)) {
        TIFFGetField(tiff, TIFFTAG_TILEWIDTH, &block.width);
        TIFFGetField(tiff, TIFFTAG_TILELENGTH, &block.height);
    } else {
        TIFFGetFieldDefaulted(tiff, TIFFTAG_ROWSPERSTRIP, &block.height);
    }
    tmsize_t size = TIFFIsTiled(tiff) ? TIFFTileSize(tiff) : TIFFStripSize(tiff);
    if (size <= 0 || block.width == 0 || block.height == 0)
        return fail_as_libtiff_says(tiff, error);
    g_autofree guint8 *data = block.data = g_try_malloc0(size);
    if (!data)
        return fail_for_memory(error);
    for (; block.first_sample < storage->samples; block.first_sample += block.samples)
        for (block.y = 0; block.y < storage->height; block.y += MIN(block.height, storage->height))
            for (block.x = 0; block.x < storage->width; block.x += MIN(block.width, storage->width))
                if (!read_block(tiff, storage, &block, raster))
                    return fail_as_libtiff_says(tiff, error);
    return TRUE;
}

static void divide_by_alpha(Raster *raster)
{
    const Header *header = &raster->header;
    gsize colors = header->model, count = (gsize)header->width * header->height * (colors + 1);
    for (gsize pixel = 0; pixel < count; pixel += colors + 1) {
        float alpha = sample_get(raster->pixels, header->depth, pixel + colors);
        for (gsize i = pixel; alpha > 0 && i < pixel + colors; i++)
            sample_set(raster->pixels, header->depth, i,
                       sample_get(raster->pixels, header->depth, i) / alpha);
    }
}

// libtiff itself turns palettes, single bits, YCbCr and Lab into 8-bit RGB, but drops their alpha.
static gboolean read_converted(TIFF *tiff, const Storage *storage, Raster *raster, GError **error)
{
    char reason[1024] = "";
    if (storage->alpha || storage->sample_format == SAMPLEFORMAT_INT)
        return refuse(storage->alpha ? "ExtraSamples" : "SampleFormat", error);
    if (!TIFFRGBAImageOK(tiff, reason))
        return refuse(reason, error);
    Header *header = &raster->header;
    header->model = storage->photometric <= PHOTOMETRIC_MINISBLACK ? MODEL_GRAY : MODEL_RGB;
    header->depth = DEPTH_8;
    if (!raster_allocate(raster, storage->width, storage->height, error))
        return FALSE;
    gsize count = (gsize)storage->width * storage->height;
    g_autofree guint32 *packed = g_try_new(guint32, count);
    if (!packed)
        return fail_for_memory(error);
    // Asking for the stored orientation keeps libtiff from applying half of it.
    if (!TIFFReadRGBAImageOriented(tiff, storage->width, storage->height, packed,
                                   raster->orientation, TRUE) ||
        has_complained(tiff))
        return fail_as_libtiff_says(tiff, error);
    for (gsize i = 0; i < count; i++)
        for (gsize channel = 0; channel < header->model; channel++)
            raster->pixels[i * header->model + channel] = (guint8)(packed[i] >> 8 * channel);
    return TRUE;
}

gboolean tiff_read_pixels(TIFF *tiff, Raster *raster, GError **error)
{
    Storage storage = storage_of(tiff);
    if (!describe_plain(&storage, &raster->header))
        return read_converted(tiff, &storage, raster, error);
    if (!raster_allocate(raster, storage.width, storage.height, error) ||
        !read_blocks(tiff, &storage, raster, error))
        return FALSE;
    if (raster->header.has_alpha && storage.is_premultiplied)
        divide_by_alpha(raster);
    return TRUE;
}
