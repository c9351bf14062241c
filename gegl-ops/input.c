// SPDX-License-Identifier: GPL-3.0-or-later
#include "input.h"

#include "byte-reader.h"
#include "engine/base/area.h"
#include "engine/base/scratch.h"
#include "engine/base/threads.h"
#include "engine/subject/finder.h"

// Small enough to be cleaned and put away while it is still in the cache.
enum { BLOCK_WIDTH = 128, BLOCK_HEIGHT = 64 };

const Babl *photorbit_working_format(const Babl *space)
{
    return babl_format_with_space("RaGaBaA float",
                                  space && !babl_space_is_cmyk(space) ? space : NULL);
}

PhotorbitSpace photorbit_space_of(const Babl *format)
{
    const Babl *space = babl_format_get_space(format);
    if (space == babl_space("sRGB") || babl_space_is_gray(space))
        return photorbit_srgb;

    float primaries[3][3];
    babl_process(babl_fish(babl_format("RGB float"), babl_format_with_space("RGB float", space)),
                 photorbit_srgb.from_srgb, primaries, 3);
    double luminance[3];
    babl_space_get_rgb_luminance(space, &luminance[0], &luminance[1], &luminance[2]);

    PhotorbitSpace described;
    for (int channel = 0; channel < 3; channel++) {
        described.luminance[channel] = (float)luminance[channel];
        for (int primary = 0; primary < 3; primary++)
            described.from_srgb[channel][primary] = primaries[primary][channel];
    }
    return described;
}

int photorbit_thread_count(void)
{
    int threads = 1;
    g_object_get(gegl_config(), "threads", &threads, NULL);
    return threads;
}

gboolean photorbit_recipe_equal(const PhotorbitRecipe *a, const PhotorbitRecipe *b)
{
    return gegl_rectangle_equal(&a->area, &b->area) && a->format == b->format &&
           photorbit_edges_equal(a->edges, b->edges) &&
           (a->edges.amount == 0 || a->needs_subject == b->needs_subject);
}

typedef struct {
    GeglBuffer *buffer;
    const PhotorbitRecipe *recipe;
    const PhotorbitByteReader *bytes; // NULL unless the photo is compact
    PhotorbitPhoto *photo;
} Reading;

static void read_block(const Reading *reading, PhotorbitArea block)
{
    PhotorbitPhoto *photo = reading->photo;
    GeglRectangle area = reading->recipe->area;
    const Babl *format =
        reading->bytes ? gegl_buffer_get_format(reading->buffer) : reading->recipe->format;
    PHOTORBIT_SCRATCH(float, pixels, 4 * BLOCK_WIDTH * BLOCK_HEIGHT);
    gegl_buffer_get(reading->buffer,
                    GEGL_RECTANGLE(area.x + block.x, area.y + block.y, block.width, block.height),
                    1, format, pixels, sizeof(float[4 * BLOCK_WIDTH]), GEGL_ABYSS_NONE);
    for (int y = 0; y < block.height; y++) {
        float *row = pixels + 4 * BLOCK_WIDTH * y;
        int index = (block.y + y) * area.width + block.x;
        if (reading->bytes) {
            photorbit_byte_reader_convert(reading->bytes, (const guint8 *)row, block.width,
                                          photo->compact + 4 * (gsize)index);
        } else {
            photorbit_clean_pixels(row, block.width);
            photorbit_photo_put(photo, index, block.width, row);
        }
    }
}

// A whole row of blocks, so that threads seldom touch the same fresh memory.
static void read_band(int band, G_GNUC_UNUSED int thread, gpointer data)
{
    const Reading *reading = data;
    PhotorbitBlocks blocks = {
        {0, 0, reading->photo->width, reading->photo->height}, BLOCK_WIDTH, BLOCK_HEIGHT};
    int across = photorbit_blocks_across(blocks);
    for (int index = band * across; index < (band + 1) * across; index++)
        read_block(reading, photorbit_blocks_get(blocks, index));
}

PhotorbitPhoto *photorbit_photo_from_buffer(GeglBuffer *buffer, const PhotorbitRecipe *recipe,
                                            const PhotorbitProgress *progress, GError **error)
{
    // Another space could take values beyond 0 to 1.
    const Babl *stored = gegl_buffer_get_format(buffer);
    PhotorbitByteReader bytes;
    gboolean is_compact = recipe->may_be_compact &&
                          babl_format_get_space(stored) == babl_format_get_space(recipe->format) &&
                          photorbit_byte_reader_init(&bytes, stored);
    g_autoptr(PhotorbitPhoto) photo =
        (is_compact ? photorbit_photo_new_compact
                    : photorbit_photo_new)(recipe->area.width, recipe->area.height, error);
    if (!photo)
        return NULL;
    // GEGL fetches pixels left on an OpenCL device at the first read, and other threads do not
    // wait.
    gegl_buffer_flush_ext(buffer, NULL);
    photorbit_share_out((recipe->area.height + BLOCK_HEIGHT - 1) / BLOCK_HEIGHT,
                        photorbit_thread_count(), read_band,
                        &(Reading){buffer, recipe, is_compact ? &bytes : NULL, photo}, progress);

    PhotorbitSpace space = photorbit_space_of(recipe->format);
    if (recipe->needs_subject)
        photorbit_subject_of(photo, &space);
    if (!photorbit_enhance_edges(photo, &space, recipe->edges, photorbit_thread_count(), progress,
                                 error))
        return NULL;
    return g_steal_pointer(&photo);
}
