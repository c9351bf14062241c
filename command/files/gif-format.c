// SPDX-License-Identifier: GPL-3.0-or-later
// GIF, through giflib, with libimagequant to choose and dither its colours.
#include <gif_lib.h>
#include <libimagequant.h>
#include <string.h>

#include "failure.h"
#include "format.h"

#define PROFILE_EXTENSION "ICCRGBG1012"

enum { MOST_COLORS = 256, CONTROL_SIZE = 4 };

typedef GifFileType GifReader;
typedef GifFileType GifWriter;

static void close_reader(GifReader *gif)
{
    DGifCloseFile(gif, NULL);
}

static void close_writer(GifWriter *gif)
{
    EGifCloseFile(gif, NULL);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GifReader, close_reader)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GifWriter, close_writer)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(liq_attr, liq_attr_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(liq_image, liq_image_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(liq_result, liq_result_destroy)

typedef struct {
    const guint8 *next, *end;
} Input;

static int take_bytes(GifFileType *gif, GifByteType *bytes, int wanted)
{
    Input *input = gif->UserData;
    int count = (int)MIN(wanted, input->end - input->next);
    memcpy(bytes, input->next, count);
    input->next += count;
    return count;
}

// What the extensions before a frame say.
typedef struct {
    int hole; // the index that is transparent, or NO_TRANSPARENT_COLOR
    GByteArray *profile;
} Extensions;

// A block begins with its length.
static gboolean read_extension(GifReader *gif, Extensions *found)
{
    int code = 0;
    GifByteType *block = NULL;
    if (!DGifGetExtension(gif, &code, &block))
        return FALSE;
    GraphicsControlBlock control;
    if (block && code == GRAPHICS_EXT_FUNC_CODE &&
        DGifExtensionToGCB(block[0], block + 1, &control))
        found->hole = control.TransparentColor;
    gboolean is_profile = block && code == APPLICATION_EXT_FUNC_CODE &&
                          block[0] == strlen(PROFILE_EXTENSION) &&
                          memcmp(block + 1, PROFILE_EXTENSION, block[0]) == 0;
    while (block) {
        if (!DGifGetExtensionNext(gif, &block))
            return FALSE;
        if (block && is_profile)
            g_byte_array_append(found->profile, block + 1, block[0]);
    }
    return TRUE;
}

static gboolean find_frame(GifReader *gif, Extensions *found)
{
    GifRecordType type = UNDEFINED_RECORD_TYPE;
    while (DGifGetRecordType(gif, &type))
        if (type != EXTENSION_RECORD_TYPE || !read_extension(gif, found))
            return type == IMAGE_DESC_RECORD_TYPE;
    return FALSE;
}

static gboolean read_row(GifReader *gif, int y, int hole, guint8 *indices, Raster *raster)
{
    const GifImageDesc *frame = &gif->Image;
    const ColorMapObject *palette = frame->ColorMap ? frame->ColorMap : gif->SColorMap;
    if (!palette || !DGifGetLine(gif, indices, frame->Width))
        return FALSE;
    int channels = header_channels(&raster->header);
    guint8 *pixel = raster_row(raster, frame->Top + y) + frame->Left * channels;
    for (int x = 0; x < frame->Width; x++, pixel += channels) {
        if (indices[x] == hole)
            continue;
        if (indices[x] >= palette->ColorCount)
            return FALSE;
        GifColorType color = palette->Colors[indices[x]];
        memcpy(pixel, (guint8[]){color.Red, color.Green, color.Blue, G_MAXUINT8}, channels);
    }
    return TRUE;
}

static gboolean read_frame(GifReader *gif, int hole, Raster *raster)
{
    // The first row and the step of each pass.
    static const int plain[][2] = {{0, 1}, {0}},
                     interlaced[][2] = {{0, 8}, {4, 8}, {2, 4}, {1, 2}, {0}};
    g_autofree guint8 *indices = g_malloc(gif->Image.Width);
    for (const int(*pass)[2] = gif->Image.Interlace ? interlaced : plain; (*pass)[1]; pass++)
        for (int y = (*pass)[0]; y < gif->Image.Height; y += (*pass)[1])
            if (!read_row(gif, y, hole, indices, raster))
                return FALSE;
    return TRUE;
}

gboolean read_gif(const guint8 *data, gsize size, Raster *raster, GError **error)
{
    g_autoptr(GByteArray) profile = g_byte_array_new();
    Extensions found = {NO_TRANSPARENT_COLOR, profile};
    Input input = {data, data + size};
    g_autoptr(GifReader) gif = DGifOpen(&input, take_bytes, NULL);
    if (!gif || !find_frame(gif, &found) || !DGifGetImageDesc(gif) || gif->Image.Width == 0 ||
        gif->Image.Height == 0)
        return fail_as_damaged(error, NULL);

    // As in browsers, the canvas grows to hold the frame, and is transparent around it.
    const GifImageDesc *frame = &gif->Image;
    int width = MAX(gif->SWidth, frame->Left + frame->Width),
        height = MAX(gif->SHeight, frame->Top + frame->Height);
    Header *header = &raster->header;
    header->model = MODEL_RGB;
    header->depth = DEPTH_8;
    header->has_alpha =
        found.hole != NO_TRANSPARENT_COLOR || frame->Width < width || frame->Height < height;
    header->profile = profile->len ? g_bytes_new(profile->data, profile->len) : NULL;
    if (!raster_allocate(raster, width, height, error))
        return FALSE;
    memset(raster->pixels, 0, height * header_row_size(header));
    if (!read_frame(gif, found.hole, raster))
        return fail_as_damaged(error, NULL);
    raster->has_more_pages = find_frame(gif, &found);
    return TRUE;
}

typedef struct {
    GifColorType colors[MOST_COLORS];
    int hole;
    guint8 *indices;
} Indexed;

static int may_go_on(G_GNUC_UNUSED float percent, void *data)
{
    const Output *output = data;
    return !output->is_cancelled();
}

// Holes are left to the caller, so that dithering can neither open nor close one.
static void show_as_opaque(liq_color *row, int y, int width, void *data)
{
    const Raster *raster = data;
    int channels = header_channels(&raster->header);
    const guint8 *pixel = raster_row(raster, y);
    for (int x = 0; x < width; x++, pixel += channels)
        row[x] = (liq_color){pixel[0], pixel[1], pixel[2], G_MAXUINT8};
}

static gboolean quantize(const Output *output, Raster *raster, Indexed *indexed)
{
    const Header *header = &raster->header;
    gsize count = (gsize)header->width * header->height;
    g_autoptr(liq_attr) options = liq_attr_create();
    if (!options)
        return FALSE;
    liq_set_max_colors(options, MOST_COLORS - header->has_alpha);
    liq_attr_set_progress_callback(options, may_go_on, (gpointer)output);
    g_autoptr(liq_image) image =
        liq_image_create_custom(options, show_as_opaque, raster, header->width, header->height, 0);
    g_autoptr(liq_result) result = NULL;
    if (!image || liq_image_quantize(image, options, &result) != LIQ_OK)
        return FALSE;
    liq_set_dithering_level(result, 1);
    liq_result_set_progress_callback(result, may_go_on, (gpointer)output);
    if (liq_write_remapped_image(result, image, indexed->indices, count) != LIQ_OK)
        return FALSE;

    const liq_palette *palette = liq_get_palette(result);
    for (guint i = 0; i < palette->count; i++)
        indexed->colors[i] =
            (GifColorType){palette->entries[i].r, palette->entries[i].g, palette->entries[i].b};
    indexed->hole = header->has_alpha ? MOST_COLORS - 1 : NO_TRANSPARENT_COLOR;
    for (gsize i = 0; header->has_alpha && i < count; i++)
        if (raster->pixels[4 * i + 3] == 0)
            indexed->indices[i] = indexed->hole;
    return TRUE;
}

static int put_bytes(GifFileType *gif, const GifByteType *bytes, int count)
{
    return (int)fwrite(bytes, 1, count, gif->UserData);
}

static gboolean put_frame(FILE *file, const Header *header, Indexed *indexed)
{
    g_autoptr(GifWriter) gif = EGifOpen(file, put_bytes, NULL);
    if (!gif)
        return FALSE;
    EGifSetGifVersion(gif, TRUE);
    ColorMapObject palette = {MOST_COLORS, 8, .Colors = indexed->colors};
    GifByteType control[CONTROL_SIZE];
    EGifGCBToExtension(&(GraphicsControlBlock){.TransparentColor = indexed->hole}, control);
    gboolean is_put = EGifPutScreenDesc(gif, header->width, header->height, 8, 0, &palette) &&
                      EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, CONTROL_SIZE, control) &&
                      EGifPutImageDesc(gif, 0, 0, header->width, header->height, FALSE, NULL);
    for (gsize y = 0; is_put && y < (gsize)header->height; y++)
        is_put = EGifPutLine(gif, indexed->indices + y * header->width, header->width);
    return is_put;
}

gboolean write_gif(FILE *file, const Output *output, GError **error)
{
    const Header *header = &output->header;
    g_autofree guint8 *pixels = g_try_malloc_n(header->height, header_row_size(header)),
                      *indices = g_try_malloc_n(header->height, header->width);
    if (!pixels || !indices)
        return fail_for_memory(error);
    Raster raster = {*header, .pixels = pixels};
    for (int y = 0; y < header->height; y++) {
        const guint8 *row = output->get_row(y, output->data, error);
        if (!row)
            return FALSE;
        memcpy(raster_row(&raster, y), row, header_row_size(header));
    }
    Indexed indexed = {.indices = indices};
    if (!quantize(output, &raster, &indexed))
        return fail_for_memory(error);
    // giflib does not check all of its writes.
    return (put_frame(file, header, &indexed) && !ferror(file)) || fail_with_errno(error);
}
