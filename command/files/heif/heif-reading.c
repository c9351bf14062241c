// SPDX-License-Identifier: GPL-3.0-or-later
// Reading AVIF and HEIC, through libheif.
#include <glib/gi18n-lib.h>
#include <string.h>

#include "../exif.h"
#include "../failure.h"
#include "../format.h"
#include "nclx.h"
#include "properties.h"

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

// The orientation in EXIF only repeats the container's.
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
    const guint8 *first;
    int stride, step, bits; // the step is in samples
    float black, white;
} Channel;

static Channel channel_of(const HeifImage *image, int index, const Header *header,
                          gboolean is_limited)
{
    gboolean is_gray = heif_image_get_colorspace(image) == heif_colorspace_monochrome;
    enum heif_channel plane = !is_gray    ? heif_channel_interleaved
                              : index < 3 ? heif_channel_Y
                                          : heif_channel_Alpha;
    Channel channel = {.step = is_gray ? 1 : header_channels(header),
                       .bits = heif_image_get_bits_per_pixel_range(image, plane)};
    channel.first = heif_image_get_plane_readonly(image, plane, &channel.stride);
    if (!channel.first || channel.bits < 8 || channel.bits > 16 ||
        heif_image_get_width(image, plane) != header->width ||
        heif_image_get_height(image, plane) != header->height)
        return (Channel){0};
    channel.first += is_gray ? 0 : index * (channel.bits > 8 ? 2 : 1);
    gboolean has_margins = plane == heif_channel_Y && is_limited;
    channel.black = (float)(has_margins ? 16 << (channel.bits - 8) : 0);
    channel.white = (float)(has_margins ? 235 << (channel.bits - 8) : (1 << channel.bits) - 1);
    return channel;
}

static float value_at(const Channel *channel, gsize x, gsize y)
{
    const void *row = channel->first + y * channel->stride;
    int level = channel->bits > 8 ? ((const guint16 *)row)[x * channel->step]
                                  : ((const guint8 *)row)[x * channel->step];
    return clamp_to_unit(((float)level - channel->black) / (channel->white - channel->black));
}

typedef struct {
    Channel channels[4];
    int count;
    gboolean is_premultiplied;
    const HeifNclx *hdr; // or NULL
} Storage;

static void convert_row(const Storage *storage, int y, Raster *raster)
{
    int count = storage->count;
    guint8 *row = raster_row(raster, y);
    for (gsize x = 0; x < (gsize)raster->header.width; x++) {
        float pixel[4] = {0, 0, 0, 1};
        for (int i = 0; i < count; i++)
            pixel[i] = value_at(&storage->channels[i], x, y);
        for (int i = 0; storage->is_premultiplied && i < 3; i++)
            pixel[i] = clamp_to_unit(pixel[i] / pixel[3]);
        if (storage->hdr)
            nclx_expand(storage->hdr, pixel);
        for (int i = 0; i < count; i++)
            sample_set(row, raster->header.depth, x * count + i, pixel[i]);
    }
}

static gboolean read_pixels(const HeifHandle *handle, const HeifImage *image, Raster *raster,
                            GError **error)
{
    Header *header = &raster->header;
    g_autoptr(HeifNclx) nclx = read_nclx(handle, image);
    Storage storage = {.count = header_channels(header),
                       .is_premultiplied = heif_image_handle_is_premultiplied_alpha(handle)};
    header->profile = read_profile(handle);
    if (nclx && !header->profile) {
        header->profile = nclx_profile(nclx);
        storage.hdr = nclx_is_hdr(nclx) ? nclx : NULL;
    }
    if (storage.hdr)
        header->depth = DEPTH_FLOAT;
    if (!raster_allocate(raster, heif_image_get_primary_width(image),
                         heif_image_get_primary_height(image), error))
        return FALSE;
    for (int i = 0; i < storage.count; i++) {
        storage.channels[i] = channel_of(image, i, header, nclx && !nclx->full_range_flag);
        if (!storage.channels[i].first)
            return fail_as_damaged(error, NULL);
    }
    const Channel *red = &storage.channels[0];
    gboolean is_as_stored =
        header->depth == DEPTH_8 && red->bits == 8 && red->step > 1 && !storage.is_premultiplied;
    for (int y = 0; y < header->height; y++) {
        if (is_as_stored)
            memcpy(raster_row(raster, y), red->first + (gsize)y * red->stride,
                   header_row_size(header));
        else
            convert_row(&storage, y, raster);
    }
    return TRUE;
}

static gboolean is_turned_alone(Properties properties)
{
    return properties.orientation != 1 && !properties.is_cropped && !properties.are_others_turned;
}

// libheif 1.15 cannot mirror deep samples, and leaves alpha unturned unless the file asks for that
// too, which older libavif's do not. It also takes grey to use the full range.
static gboolean decode(const HeifHandle *handle, Properties properties, Raster *raster,
                       GError **error)
{
    Header *header = &raster->header;
    gboolean is_deep = heif_image_handle_get_luma_bits_per_pixel(handle) > 8;
    header->model = MODEL_RGB;
    header->depth = is_deep ? DEPTH_16 : DEPTH_8;
    header->has_alpha = heif_image_handle_has_alpha_channel(handle);
    g_autoptr(HeifDecoding) options = heif_decoding_options_alloc();
    options->ignore_transformations =
        is_turned_alone(properties) || (is_deep && !header->has_alpha && !properties.is_cropped);
    raster->orientation = options->ignore_transformations ? properties.orientation : 1;
    if (raster->orientation == 1 && properties.orientation >= 5)
        header->resolution = (Resolution){header->resolution.y, header->resolution.x};
    g_autoptr(HeifImage) image = NULL;
    HeifResult result =
        properties.is_gray
            ? heif_decode_image(handle, &image, heif_colorspace_monochrome, heif_chroma_monochrome,
                                options)
            : heif_decode_image(handle, &image, heif_colorspace_RGB,
                                interleaving_of(is_deep, header->has_alpha), options);
    return check(result, error) && read_pixels(handle, image, raster, error);
}

// The context borrows the data.
static gboolean open_main_image(HeifContext *context, const guint8 *data, gsize size,
                                heif_item_id *item, GError **error)
{
    return check(heif_context_read_from_memory_without_copy(context, data, size, NULL), error) &&
           check(heif_context_get_primary_image_ID(context, item), error);
}

gboolean read_heif(const guint8 *data, gsize size, Raster *raster, GError **error)
{
    g_autofree guint8 *unturned = NULL;
    g_autoptr(HeifContext) context = context_new();
    heif_item_id item = 0;
    if (!open_main_image(context, data, size, &item, error))
        return FALSE;
    Properties properties = properties_of(data, size, item);
    // libheif would drop an alpha channel that is not as wide as the turned image.
    if (is_turned_alone(properties) && properties.angle) {
        unturned = g_memdup2(data, size);
        unturned[properties.angle - data] = 0;
        heif_context_free(context);
        context = context_new();
        if (!open_main_image(context, unturned, size, &item, error))
            return FALSE;
    }
    g_autoptr(HeifHandle) handle = NULL;
    if (!check(heif_context_get_image_handle(context, item, &handle), error) ||
        !raster_check_size(heif_image_handle_get_width(handle),
                           heif_image_handle_get_height(handle), error))
        return FALSE;
    raster->has_more_pages =
        heif_context_get_number_of_top_level_images(context) > 1 || is_heif_animation(data, size);
    read_resolution(handle, raster);
    return decode(handle, properties, raster, error);
}
