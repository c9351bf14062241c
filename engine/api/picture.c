// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture.h"

#include <glib/gi18n-lib.h>

#include "engine/base/error.h"
#include "engine/base/scratch.h"
#include "engine/base/threads.h"
#include "engine/color/color.h"

gpointer photorbit_picture_allocate(const PhotorbitPictureKind *kind, gsize size,
                                    PhotorbitImage *image)
{
    PhotorbitPicture *picture = g_malloc0(size);
    picture->kind = kind;
    picture->image = g_atomic_rc_box_acquire(image);
    return picture;
}

PhotorbitPicture *photorbit_picture_unless(GError *failure, PhotorbitPicture *picture, char **error)
{
    if (!failure)
        return picture;
    photorbit_picture_free(picture);
    photorbit_report(failure, error);
    g_error_free(failure);
    return NULL;
}

int photorbit_picture_width(const PhotorbitPicture *picture)
{
    return picture->width;
}

int photorbit_picture_height(const PhotorbitPicture *picture)
{
    return picture->height;
}

int photorbit_picture_is_map(const PhotorbitPicture *picture)
{
    return picture->is_map;
}

void photorbit_picture_on_progress(PhotorbitPicture *picture, PhotorbitReport *report, void *data)
{
    picture->progress.report = report;
    picture->progress.data = data;
}

typedef struct {
    const PhotorbitPicture *picture;
    PhotorbitBlocks blocks;
    const guint8 *mask;
    void *pixels;
    PhotorbitEncoding encoding;
    double to_srgb[3][3];
} Request;

static void encode(const Request *request, const float light[4], guint8 bytes[4])
{
    for (int channel = 0; channel < 3; channel++) {
        const double *shares = request->to_srgb[channel];
        double shown = shares[0] * light[0] + shares[1] * light[1] + shares[2] * light[2];
        bytes[channel] = (guint8)(255 * photorbit_srgb_encode(shown > 0 ? MIN(shown, 1) : 0) + 0.5);
    }
    bytes[3] = (guint8)(255.0 * CLAMP(light[3], 0, 1) + 0.5);
}

// From premultiplied to straight alpha.
static void straighten(const PhotorbitPixel *pixels, const guint8 *mask, int count,
                       PhotorbitPixel *lights)
{
    for (int x = 0; x < count; x++) {
        float alpha = pixels[x][3] * (mask ? (float)mask[x] / 255 : 1);
        PhotorbitPixel light = alpha > 0 ? pixels[x] / pixels[x][3] : (PhotorbitPixel){0};
        light[3] = alpha;
        lights[x] = light;
    }
}

static void deliver(const Request *request, gsize index, PhotorbitPixel *row, int count)
{
    gboolean takes_bytes = request->encoding == PHOTORBIT_SRGB_BYTES;
    straighten(row, request->mask ? request->mask + index : NULL, count,
               takes_bytes ? row : (PhotorbitPixel *)request->pixels + index);
    for (int x = 0; takes_bytes && x < count; x++)
        encode(request, (const float *)&row[x], (guint8 *)request->pixels + 4 * (index + x));
}

static void render_block(int index, G_GNUC_UNUSED int thread, gpointer data)
{
    const Request *request = data;
    const PhotorbitPicture *picture = request->picture;
    PhotorbitArea all = request->blocks.area, block = photorbit_blocks_get(request->blocks, index);
    PHOTORBIT_SCRATCH(float, pixels, 4 * PHOTORBIT_PICTURE_BLOCK * PHOTORBIT_PICTURE_BLOCK);
    picture->kind->draw(picture, block, pixels);
    for (int y = 0; y < block.height && !photorbit_is_cancelled(&picture->progress); y++)
        deliver(request, (gsize)(block.y + y - all.y) * all.width + block.x - all.x,
                (PhotorbitPixel *)pixels + y * block.width, block.width);
}

static gboolean render(PhotorbitPicture *picture, Request *request, GError **error)
{
    PhotorbitArea rows = request->blocks.area;
    if (!photorbit_check_encoding(request->encoding, error))
        return FALSE;
    if (rows.y < 0 || rows.height < 0 || rows.height > picture->height - rows.y)
        return photorbit_fail(error, PHOTORBIT_ERROR_VALUE,
                              _("Those rows lie outside the picture."));
    if (rows.x < 0 || rows.width < 0 || rows.width > picture->width - rows.x)
        return photorbit_fail(error, PHOTORBIT_ERROR_VALUE,
                              _("Those columns lie outside the picture."));
    PhotorbitProgress preparing =
                          photorbit_progress_part(&picture->progress, 0, picture->preparing),
                      all_rows = photorbit_progress_part(&picture->progress, picture->preparing, 1),
                      these_rows =
                          photorbit_progress_part(&all_rows, (double)rows.y / picture->height,
                                                  (double)(rows.y + rows.height) / picture->height);
    if (photorbit_is_cancelled(&preparing) || !picture->kind->prepare(picture, &preparing, error))
        return FALSE;
    photorbit_space_to_srgb(picture->is_map ? &photorbit_srgb : &picture->image->space,
                            request->to_srgb);
    photorbit_share_out(photorbit_blocks_count(request->blocks), (int)g_get_num_processors(),
                        render_block, request, &these_rows);
    return !photorbit_is_cancelled(&picture->progress);
}

static int render_area(PhotorbitPicture *picture, PhotorbitArea area, const guint8 *mask,
                       void *pixels, PhotorbitEncoding encoding, char **error)
{
    g_autoptr(GError) failure = NULL;
    PhotorbitBlocks blocks = {area, PHOTORBIT_PICTURE_BLOCK, PHOTORBIT_PICTURE_BLOCK};
    if (render(picture, &(Request){picture, blocks, mask, pixels, .encoding = encoding}, &failure))
        return 1;
    photorbit_report(failure, error);
    return 0;
}

int photorbit_picture_render(PhotorbitPicture *picture, int top, int count,
                             const unsigned char *mask, void *pixels, PhotorbitEncoding encoding,
                             char **error)
{
    return render_area(picture, (PhotorbitArea){0, top, picture->width, count}, mask, pixels,
                       encoding, error);
}

int photorbit_picture_render_area(PhotorbitPicture *picture, const int area[4], void *pixels,
                                  PhotorbitEncoding encoding, char **error)
{
    return render_area(picture, (PhotorbitArea){area[0], area[1], area[2], area[3]}, NULL, pixels,
                       encoding, error);
}

void photorbit_picture_cancel(PhotorbitPicture *picture)
{
    photorbit_set_cancelled(&picture->progress, TRUE);
}

void photorbit_picture_free(PhotorbitPicture *picture)
{
    if (!picture)
        return;
    picture->kind->clear(picture);
    photorbit_image_free(picture->image);
    g_free(picture);
}
