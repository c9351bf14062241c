// SPDX-License-Identifier: GPL-3.0-or-later
#include "input.h"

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
    PhotorbitPhoto *photo;
} Reading;

// A whole row of blocks, so that threads seldom touch the same fresh memory.
static void read_band(int band, G_GNUC_UNUSED int thread, gpointer data)
{
    const Reading *reading = data;
    GeglRectangle area = reading->recipe->area;
    PhotorbitBlocks blocks = {{0, 0, area.width, area.height}, BLOCK_WIDTH, BLOCK_HEIGHT};
    PHOTORBIT_SCRATCH(float, pixels, 4 * BLOCK_WIDTH * BLOCK_HEIGHT);
    int across = photorbit_blocks_across(blocks);
    for (int index = band * across; index < (band + 1) * across; index++) {
        PhotorbitArea block = photorbit_blocks_get(blocks, index);
        gegl_buffer_get(
            reading->buffer,
            GEGL_RECTANGLE(area.x + block.x, area.y + block.y, block.width, block.height), 1,
            reading->recipe->format, pixels, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
        if (!reading->photo->layout.is_compact)
            photorbit_clean_pixels(pixels, block.width * block.height);
        for (int y = 0; y < block.height; y++)
            photorbit_photo_put(reading->photo, (block.y + y) * area.width + block.x, block.width,
                                pixels + 4 * y * block.width);
    }
}

// Another space, or sharpening, could take values beyond 0 to 1. What fits needs no cleaning.
static gboolean fits_compact(GeglBuffer *buffer, const PhotorbitRecipe *recipe)
{
    const Babl *stored = gegl_buffer_get_format(buffer);
    return recipe->may_be_compact && recipe->edges.amount == 0 &&
           babl_format_get_type(stored, 0) == babl_type("u8") &&
           babl_format_get_space(stored) == babl_format_get_space(recipe->format) &&
           !(babl_get_model_flags(stored) & BABL_MODEL_FLAG_ASSOCIATED) &&
           babl_get_model_flags(stored) & (BABL_MODEL_FLAG_RGB | BABL_MODEL_FLAG_GRAY);
}

PhotorbitPhoto *photorbit_photo_from_buffer(GeglBuffer *buffer, const PhotorbitRecipe *recipe,
                                            const PhotorbitProgress *progress, GError **error)
{
    g_autoptr(PhotorbitPhoto) photo =
        (fits_compact(buffer, recipe) ? photorbit_photo_new_compact : photorbit_photo_new)(
            recipe->area.width, recipe->area.height, error);
    if (!photo)
        return NULL;
    // GEGL fetches pixels left on an OpenCL device at the first read, and other threads do not
    // wait.
    gegl_buffer_flush_ext(buffer, NULL);
    photorbit_share_out((recipe->area.height + BLOCK_HEIGHT - 1) / BLOCK_HEIGHT,
                        photorbit_thread_count(), read_band, &(Reading){buffer, recipe, photo},
                        progress);

    PhotorbitSpace space = photorbit_space_of(recipe->format);
    if (recipe->needs_subject)
        photorbit_subject_of(photo, &space);
    if (!photorbit_enhance_edges(photo, &space, recipe->edges, progress, error))
        return NULL;
    return g_steal_pointer(&photo);
}
