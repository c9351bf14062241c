// SPDX-License-Identifier: GPL-3.0-or-later
// Reading AVIF and HEIC, through libheif.
#include <glib/gi18n-lib.h>
#include <string.h>

#include "../exif.h"
#include "../failure.h"
#include "../format.h"
#include "nclx.h"

static gboolean check(HeifResult result, GError **error)
{
    if (result.code == heif_error_Ok)
        return TRUE;
    if (result.code != heif_error_Unsupported_feature &&
        result.code != heif_error_Plugin_loading_error)
        return fail_as_damaged(error, result.message);
    g_autofree char *cause = printable(result.message);
    return fail(error, _("This libheif cannot read the file (%s)."), cause);
}

// The orientation in EXIF only repeats the container's, which libheif applies.
static void read_resolution(const HeifHandle *handle, Raster *raster)
{
    heif_item_id id = 0;
    if (heif_image_handle_get_list_of_metadata_block_IDs(handle, "Exif", &id, 1) < 1)
        return;
    gsize size = heif_image_handle_get_metadata_size(handle, id);
    g_autofree guint32 *block = size > sizeof *block ? g_malloc(size) : NULL;
    if (!block || heif_image_handle_get_metadata(handle, id, block).code != heif_error_Ok)
        return;
    guint64 start = sizeof *block + (guint64)GUINT32_FROM_BE(block[0]);
    if (start < size)
        exif_read((const guint8 *)block + start, size - start, raster);
    Resolution *resolution = &raster->header.resolution;
    if (raster->orientation >= 5)
        *resolution = (Resolution){resolution->y, resolution->x};
    raster->orientation = 1;
}

static GBytes *read_profile(const HeifHandle *handle)
{
    gsize size = heif_image_handle_get_raw_color_profile_size(handle);
    g_autofree guint8 *profile = g_malloc(size);
    return size && heif_image_handle_get_raw_color_profile(handle, profile).code == heif_error_Ok
               ? g_bytes_new_take(g_steal_pointer(&profile), size)
               : NULL;
}

// The container's, or else the codec's own.
static HeifNclx *read_nclx(const HeifHandle *handle, const HeifImage *image)
{
    HeifNclx *nclx = NULL;
    if (heif_image_handle_get_nclx_color_profile(handle, &nclx).code == heif_error_Ok)
        return nclx;
    return heif_image_get_nclx_color_profile(image, &nclx).code == heif_error_Ok ? nclx : NULL;
}

typedef struct {
    int bits;
    gboolean is_premultiplied;
    const HeifNclx *hdr; // or NULL
} Storage;

static void convert_row(const guint8 *stored, Storage storage, const Header *header, guint8 *row)
{
    gsize channels = header_channels(header);
    float white = (float)((1 << storage.bits) - 1);
    for (gsize at = 0; at < header->width * channels; at += channels) {
        float pixel[4] = {0, 0, 0, 1};
        for (gsize i = 0, j = at; i < channels; i++, j++)
            pixel[i] =
                (float)(storage.bits > 8 ? stored[2 * j] | stored[2 * j + 1] << 8 : stored[j]) /
                white;
        for (int i = 0; storage.is_premultiplied && i < 3; i++)
            pixel[i] = clamp_to_unit(pixel[i] / pixel[3]);
        if (storage.hdr)
            nclx_expand(storage.hdr, pixel);
        for (gsize i = 0; i < channels; i++)
            sample_set(row, header->depth, at + i, pixel[i]);
    }
}

static gboolean read_pixels(const HeifImage *image, Storage storage, Raster *raster, GError **error)
{
    Header *header = &raster->header;
    header->depth = storage.hdr ? DEPTH_FLOAT : storage.bits > 8 ? DEPTH_16 : DEPTH_8;
    int stride = 0;
    const guint8 *stored = heif_image_get_plane_readonly(image, heif_channel_interleaved, &stride);
    if (!stored || storage.bits < 8 || storage.bits > 16)
        return fail_as_damaged(error, NULL);
    if (!raster_allocate(raster, heif_image_get_width(image, heif_channel_interleaved),
                         heif_image_get_height(image, heif_channel_interleaved), error))
        return FALSE;
    for (int y = 0; y < header->height; y++, stored += stride) {
        if (header->depth == DEPTH_8 && !storage.is_premultiplied)
            memcpy(raster_row(raster, y), stored, header_row_size(header));
        else
            convert_row(stored, storage, header, raster_row(raster, y));
    }
    return TRUE;
}

static gboolean decode(const HeifHandle *handle, Raster *raster, GError **error)
{
    Header *header = &raster->header;
    header->model = MODEL_RGB;
    header->has_alpha = heif_image_handle_has_alpha_channel(handle);
    gboolean is_deep = heif_image_handle_get_luma_bits_per_pixel(handle) > 8;
    g_autoptr(HeifImage) image = NULL;
    if (!raster_check_size(heif_image_handle_get_width(handle),
                           heif_image_handle_get_height(handle), error) ||
        !check(heif_decode_image(handle, &image, heif_colorspace_RGB,
                                 interleaving_of(is_deep, header->has_alpha), NULL),
               error))
        return FALSE;
    header->profile = read_profile(handle);
    g_autoptr(HeifNclx) nclx = header->profile ? NULL : read_nclx(handle, image);
    if (nclx)
        header->profile = nclx_profile(nclx);
    Storage storage = {heif_image_get_bits_per_pixel_range(image, heif_channel_interleaved),
                       heif_image_handle_is_premultiplied_alpha(handle),
                       nclx && nclx_is_hdr(nclx) ? nclx : NULL};
    return read_pixels(image, storage, raster, error);
}

gboolean read_heif(const guint8 *data, gsize size, Raster *raster, GError **error)
{
    g_autoptr(HeifContext) context = context_new();
    g_autoptr(HeifHandle) handle = NULL;
    if (!check(heif_context_read_from_memory_without_copy(context, data, size, NULL), error) ||
        !check(heif_context_get_primary_image_handle(context, &handle), error))
        return FALSE;
    raster->has_more_pages =
        heif_context_get_number_of_top_level_images(context) > 1 || is_heif_animation(data, size);
    read_resolution(handle, raster);
    return decode(handle, raster, error);
}
