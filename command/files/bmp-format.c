// SPDX-License-Identifier: GPL-3.0-or-later
// Windows bitmaps without compression.
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "exif.h"
#include "failure.h"
#include "format.h"

// Places in the file, of 4 bytes each but for the planes and the bits.
enum {
    FILE_SIZE = 2,
    PIXELS = 10,
    INFO = 14, // begins with its own size
    WIDTH = 18,
    HEIGHT = 22,
    PLANES = 26,
    BITS = 28,
    COMPRESSION = 30,
    PIXELS_SIZE = 34,
    RESOLUTION = 38,
    MASKS = 54,
    SPACE = 70,
    PROFILE = 126,
    PROFILE_SIZE = 130,
};
enum { INFO_SIZE_1 = 40, INFO_SIZE_3 = 56, INFO_SIZE_4 = 108, INFO_SIZE_5 = 124 };
enum { PLAIN = 0, MASKED = 3 };
enum { SPACE_SRGB = 0x73524742, SPACE_EMBEDDED = 0x4d424544 };

#define INCHES_PER_METRE (100 / CM_PER_INCH)

static const guint32 masks_of_bytes[4] = {0xff0000, 0xff00, 0xff, 0xff000000};
static const guint32 masks_of_15_bits[4] = {0x7c00, 0x3e0, 0x1f};

static guint32 number_at(const guint8 *place, int size)
{
    guint32 value = 0;
    memcpy(&value, place, size);
    return GUINT32_FROM_LE(value);
}

gboolean is_bmp(const guint8 *data, gsize size)
{
    return size >= INFO + 4 && memcmp(data, "BM", 2) == 0 &&
           number_at(data + INFO, 4) <= INFO_SIZE_5;
}

static guint64 stride_of(guint64 width, int bits)
{
    return (width * bits + 31) / 32 * 4;
}

typedef struct {
    int bits;
    guint32 masks[4];
    const guint8 *palette;
    gsize colors;
} Layout;

// Each channel is a fraction of its mask.
static gboolean read_row(const Layout *layout, const guint8 *stored, const Header *header,
                         guint8 *row)
{
    int bits = layout->bits, channels = header_channels(header);
    for (gsize x = 0; x < (gsize)header->width; x++) {
        guint32 value = number_at(stored + x * bits / 8, MAX(bits / 8, 1));
        if (bits <= 8) {
            gsize index = value >> (8 - bits - x * bits % 8) & ((1U << bits) - 1);
            if (index >= layout->colors)
                return FALSE;
            value = number_at(layout->palette + 4 * index, 3);
        }
        for (int i = 0; i < channels; i++)
            sample_set(row, header->depth, x * channels + i,
                       (float)(value & layout->masks[i]) / (float)MAX(layout->masks[i], 1));
    }
    return TRUE;
}

static gboolean read_layout(const guint8 *data, gsize size, Layout *layout, GError **error)
{
    guint32 info_size = number_at(data + INFO, 4), start = number_at(data + PIXELS, 4);
    if (start > size || start < INFO + info_size)
        return fail_as_damaged(error, NULL);
    int bits = layout->bits = info_size >= INFO_SIZE_1 ? (int)number_at(data + BITS, 2) : 0;
    gboolean is_known = bits == 1 || bits == 4 || (bits > 0 && bits <= 32 && bits % 8 == 0);
    guint32 compression = is_known ? number_at(data + COMPRESSION, 4) : PLAIN;
    gboolean is_masked = compression == MASKED && bits >= 16 && start >= MASKS + 12;
    if (!is_known || (compression != PLAIN && !is_masked))
        return fail(error, _("This kind of BMP cannot be read. Save it without compression."));
    const guint32 *usual = bits == 16 ? masks_of_15_bits : masks_of_bytes;
    for (int i = 0; i < (is_masked && info_size >= INFO_SIZE_3 ? 4 : 3); i++)
        layout->masks[i] = is_masked ? number_at(data + MASKS + 4 * i, 4) : usual[i];
    layout->palette = data + INFO + info_size;
    layout->colors = (start - INFO - info_size) / 4;
    return TRUE;
}

static void read_metadata(const guint8 *data, gsize size, Raster *raster)
{
    raster->header.resolution =
        (Resolution){number_at(data + RESOLUTION, 4) / INCHES_PER_METRE,
                     number_at(data + RESOLUTION + 4, 4) / INCHES_PER_METRE};
    if (number_at(data + INFO, 4) < INFO_SIZE_5 || number_at(data + SPACE, 4) != SPACE_EMBEDDED)
        return;
    guint64 start = INFO + (guint64)number_at(data + PROFILE, 4),
            length = number_at(data + PROFILE_SIZE, 4);
    if (start + length <= size)
        raster->header.profile = g_bytes_new(data + start, length);
    else
        raster->has_broken_profile = TRUE;
}

gboolean read_bmp(const guint8 *data, gsize size, Raster *raster, GError **error)
{
    Layout layout = {0};
    if (!read_layout(data, size, &layout, error))
        return FALSE;
    read_metadata(data, size, raster);
    Header *header = &raster->header;
    header->model = MODEL_RGB;
    header->depth = DEPTH_8;
    header->has_alpha = layout.masks[3] != 0;
    gint64 height = (gint32)number_at(data + HEIGHT, 4); // negative if the top row comes first
    if (!raster_allocate(raster, number_at(data + WIDTH, 4), (guint32)ABS(height), error))
        return FALSE;
    guint64 start = number_at(data + PIXELS, 4), stride = stride_of(header->width, layout.bits);
    if (start + stride * header->height > size)
        return fail_as_damaged(error, NULL);
    for (int y = 0; y < header->height; y++)
        if (!read_row(&layout, data + start + y * stride, header,
                      raster_row(raster, height < 0 ? y : header->height - 1 - y)))
            return fail_as_damaged(error, NULL);
    return TRUE;
}

static void put(guint8 *place, guint64 number)
{
    guint32 stored = GUINT32_TO_LE((guint32)number);
    memcpy(place, &stored, sizeof stored);
}

// Returns its size. Only alpha needs more than the oldest kind, which every program reads.
static gsize make_head(const Header *header, gsize stride, guint8 *head)
{
    gsize size = INFO + (header->has_alpha ? INFO_SIZE_4 : INFO_SIZE_1);
    put(head, 'B' | 'M' << 8);
    put(head + FILE_SIZE, size + stride * header->height);
    put(head + PIXELS, size);
    put(head + INFO, size - INFO);
    put(head + WIDTH, header->width);
    put(head + HEIGHT, header->height);
    head[PLANES] = 1;
    head[BITS] = 8 * header_channels(header);
    put(head + COMPRESSION, header->has_alpha ? MASKED : PLAIN);
    put(head + PIXELS_SIZE, stride * header->height);
    put(head + RESOLUTION, lround(header->resolution.x * INCHES_PER_METRE));
    put(head + RESOLUTION + 4, lround(header->resolution.y * INCHES_PER_METRE));
    for (int i = 0; i < 4; i++)
        put(head + MASKS + 4 * i, masks_of_bytes[i]);
    put(head + SPACE, SPACE_SRGB);
    return size;
}

gboolean write_bmp(FILE *file, const Output *output, GError **error)
{
    const Header *header = &output->header;
    int channels = header_channels(header);
    guint8 head[INFO + INFO_SIZE_4] = {0};
    gsize stride = stride_of(header->width, 8 * channels), start = make_head(header, stride, head);
    if (fwrite(head, 1, start, file) != start)
        return fail_with_errno(error);
    g_autofree guint8 *stored = g_malloc0(stride);
    for (int y = 0; y < header->height; y++) {
        const guint8 *row = output->get_row(y, output->data, error);
        if (!row)
            return FALSE;
        for (gsize at = 0; at < header_row_size(header); at += channels)
            for (int i = 0; i < channels; i++)
                stored[at + i] = row[at + (i < 3 ? 2 - i : i)];
        if (fseek(file, (long)(start + (header->height - 1 - y) * stride), SEEK_SET) != 0 ||
            fwrite(stored, 1, stride, file) != stride)
            return fail_with_errno(error);
    }
    return TRUE;
}
