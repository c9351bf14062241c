// SPDX-License-Identifier: GPL-3.0-or-later
// WebP, through libwebp.
#include <string.h>
#include <webp/demux.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include "exif.h"
#include "failure.h"
#include "format.h"

// From 0 to 9. More takes several times as long to save a few percent.
enum { EFFORT = 1 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WebPAnimDecoder, WebPAnimDecoderDelete)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WebPDemuxer, WebPDemuxDelete)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WebPMux, WebPMuxDelete)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WebPChunkIterator, WebPDemuxReleaseChunkIterator)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WebPData, WebPDataClear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WebPMemoryWriter, WebPMemoryWriterClear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WebPPicture, WebPPictureFree)

static void read_metadata(const WebPDemuxer *demuxer, Raster *raster)
{
    g_auto(WebPChunkIterator) profile = {0}, exif = {0};
    if (WebPDemuxGetChunk(demuxer, "ICCP", 1, &profile))
        raster->header.profile = g_bytes_new(profile.chunk.bytes, profile.chunk.size);
    if (WebPDemuxGetChunk(demuxer, "EXIF", 1, &exif))
        exif_read(exif.chunk.bytes, exif.chunk.size, raster);
    raster->has_more_pages = WebPDemuxGetI(demuxer, WEBP_FF_FRAME_COUNT) > 1;
}

gboolean read_webp(const guint8 *data, gsize size, Raster *raster, GError **error)
{
    WebPData file = {data, size};
    g_autoptr(WebPDemuxer) demuxer = WebPDemux(&file);
    if (!demuxer)
        return fail_as_damaged(error, NULL);
    read_metadata(demuxer, raster);
    Header *header = &raster->header;
    header->model = MODEL_RGB;
    header->depth = DEPTH_8;
    header->has_alpha = TRUE; // as in GIMP: frames name their photo by its exact bytes
    if (!raster_allocate(raster, WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_WIDTH),
                         WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_HEIGHT), error))
        return FALSE;

    // A still is an animation of one frame to this decoder, which places a frame on its canvas.
    g_autoptr(WebPAnimDecoder) decoder = WebPAnimDecoderNew(&file, NULL);
    guint8 *canvas = NULL;
    int timestamp = 0;
    if (!decoder || !WebPAnimDecoderGetNext(decoder, &canvas, &timestamp))
        return fail_as_damaged(error, NULL);
    memcpy(raster->pixels, canvas, header->height * header_row_size(header));
    return TRUE;
}

static gboolean gather(const Output *output, WebPPicture *picture, GError **error)
{
    const Header *header = &output->header;
    picture->use_argb = TRUE;
    picture->width = header->width;
    picture->height = header->height;
    if (!WebPPictureAlloc(picture))
        return fail_for_memory(error);
    int channels = header_channels(header);
    for (int y = 0; y < header->height; y++) {
        const guint8 *pixel = output->get_row(y, output->data, error);
        if (!pixel)
            return FALSE;
        guint32 *row = picture->argb + (gsize)y * picture->argb_stride;
        for (int x = 0; x < header->width; x++, pixel += channels)
            row[x] = (guint32)(header->has_alpha ? pixel[3] : G_MAXUINT8) << 24 | pixel[0] << 16 |
                     pixel[1] << 8 | pixel[2];
    }
    return TRUE;
}

static int may_go_on(G_GNUC_UNUSED int percent, const WebPPicture *picture)
{
    const Output *output = picture->user_data;
    return !output->is_cancelled();
}

// Lossless, since lossy WebP always subsamples colours.
static gboolean encode(const Output *output, WebPMemoryWriter *encoded, GError **error)
{
    WebPConfig config;
    g_auto(WebPPicture) picture = {0};
    if (!WebPConfigInit(&config) || !WebPConfigLosslessPreset(&config, EFFORT) ||
        !WebPPictureInit(&picture))
        g_error("This libwebp is not the one that the command was built for.");
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = encoded;
    picture.progress_hook = may_go_on;
    picture.user_data = (gpointer)output;
    return gather(output, &picture, error) &&
           (WebPEncode(&config, &picture) || fail_for_memory(error));
}

static gboolean add_chunk(WebPMux *mux, const char *name, GBytes *bytes)
{
    return !bytes ||
           WebPMuxSetChunk(mux, name,
                           &(WebPData){g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)},
                           FALSE) == WEBP_MUX_OK;
}

gboolean write_webp(FILE *file, const Output *output, GError **error)
{
    g_auto(WebPMemoryWriter) encoded;
    WebPMemoryWriterInit(&encoded);
    if (!encode(output, &encoded, error))
        return FALSE;
    const Header *header = &output->header;
    g_autoptr(GBytes) exif =
        header->resolution.x > 0 ? exif_of_resolution(header->resolution) : NULL;
    g_autoptr(WebPMux) mux = WebPMuxCreate(&(WebPData){encoded.mem, encoded.size}, FALSE);
    g_auto(WebPData) whole = {0};
    if (!mux || !add_chunk(mux, "ICCP", header->profile) || !add_chunk(mux, "EXIF", exif) ||
        WebPMuxAssemble(mux, &whole) != WEBP_MUX_OK)
        return fail_for_memory(error);
    return fwrite(whole.bytes, 1, whole.size, file) == whole.size || fail_with_errno(error);
}
