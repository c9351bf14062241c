// SPDX-License-Identifier: GPL-3.0-or-later
#include "pass.h"

#include <string.h>

#include "engine/base/scratch.h"
#include "engine/base/threads.h"
#include "engine/simd/grading.h"
#include "gegl-ops/input.h"

enum { BLOCK_WIDTH = 64, BLOCK_HEIGHT = 32, BLOCK_PIXELS = BLOCK_WIDTH * BLOCK_HEIGHT };

void photorbit_memo_clear(PhotorbitMemo *memo)
{
    g_clear_pointer(&memo->scene, g_free);
    g_clear_pointer(&memo->blocks, g_free);
    g_clear_pointer(&memo->is_filled, g_free);
}

gboolean photorbit_memo_covers(const PhotorbitMemo *memo, PhotorbitArea area)
{
    return memo->blocks && memcmp(&memo->area, &area, sizeof area) == 0;
}

void photorbit_memo_reset(PhotorbitMemo *memo, const PhotorbitScene *scene, PhotorbitArea area,
                          gsize bytes_per_pixel)
{
    int count = photorbit_blocks_count((PhotorbitBlocks){area, BLOCK_WIDTH, BLOCK_HEIGHT});
    gsize block_size = BLOCK_PIXELS * bytes_per_pixel;
    guint8 *blocks = g_realloc_n(memo->blocks, count, block_size);
    g_free(memo->is_filled);
    g_free(memo->scene);
    *memo = (PhotorbitMemo){photorbit_scene_copy(scene), area, block_size, blocks,
                            g_new0(gboolean, count),     count};
}

static void *memo_block(const PhotorbitMemo *memo, int index)
{
    return memo->blocks + memo->block_size * index;
}

static void memo_keep(PhotorbitMemo *memo, int index, const PhotorbitProgress *progress)
{
    if (photorbit_is_cancelled(progress))
        return;
    memo->is_filled[index] = TRUE;
    g_atomic_int_add(&memo->missing, -1);
}

typedef struct {
    PhotorbitPass *pass;
    PhotorbitScene *scene; // at the surface's resolution; with no grade if plain pixels are kept
    PhotorbitBlocks blocks;
    gint64 deadline;
    PhotorbitProgress until_deadline;
} Run;

static void render_block(const Run *run, int index, PhotorbitArea block, float *out)
{
    const PhotorbitPixelwise *kernels = run->scene->genre->pixelwise;
    PhotorbitMemo *traced = run->pass->traced;
    if (!traced) {
        kernels->render(run->scene, run->pass->photo, block, out);
        return;
    }
    if (!traced->is_filled[index]) {
        kernels->trace(run->scene, block, memo_block(traced, index));
        memo_keep(traced, index, run->scene->progress);
    }
    kernels->paint(run->scene, run->pass->photo, memo_block(traced, index), block, out);
}

static void finish_block(const Run *run, int index, PhotorbitArea block, float *out)
{
    PhotorbitMemo *plain = run->pass->plain;
    if (run->pass->summing) {
        photorbit_renderer_draw(run->pass->summing, block, out);
        return;
    }
    if (!plain) {
        render_block(run, index, block, out);
        return;
    }
    if (!plain->is_filled[index]) {
        render_block(run, index, block, memo_block(plain, index));
        memo_keep(plain, index, run->scene->progress);
    }
    photorbit_grade_pixels(&run->pass->scene->grade, memo_block(plain, index),
                           block.width * block.height, out);
}

static void show_block(const Run *run, PhotorbitArea block, float *pixels)
{
    const PhotorbitPass *pass = run->pass;
    guint8 *surface = cairo_image_surface_get_data(pass->surface);
    gsize stride = (gsize)cairo_image_surface_get_stride(pass->surface);
    int left = block.x - run->blocks.area.x, top = block.y - run->blocks.area.y;
    double x = (pass->area.x + (left + 0.5) * pass->step) / pass->scene->width;
    for (int row = top; row < top + block.height; row++, pixels += 4 * block.width) {
        double y = (pass->area.y + (row + 0.5) * pass->step) / pass->scene->height;
        photorbit_source_merge(pass->source, pass->destination, pass->drops_selection, x, y,
                               (double)pass->step / pass->scene->width, pixels, block.width);
        photorbit_screen_convert(&pass->source->screen, pixels, block.width,
                                 (guint32 *)(surface + row * stride) + left);
    }
}

static void run_block(int offset, G_GNUC_UNUSED int thread, gpointer data)
{
    const Run *run = data;
    PHOTORBIT_SCRATCH(float, pixels, BLOCK_PIXELS * 4);
    int index = run->pass->next_block + offset;
    PhotorbitArea block = photorbit_blocks_get(run->blocks, index);
    finish_block(run, index, block, pixels);
    if (!photorbit_is_cancelled(run->scene->progress))
        show_block(run, block, pixels);
}

static void pause_at_deadline(G_GNUC_UNUSED double done, gpointer data)
{
    Run *run = data;
    if (g_get_monotonic_time() >= run->deadline)
        photorbit_set_cancelled(&run->until_deadline, TRUE);
}

double photorbit_pass_run(PhotorbitPass *pass, gint64 microseconds)
{
    g_autoptr(PhotorbitScene) scene = photorbit_scene_copy(pass->scene);
    Run run = {pass,
               scene,
               {pass->area, BLOCK_WIDTH, BLOCK_HEIGHT},
               g_get_monotonic_time() + microseconds,
               {pause_at_deadline, &run, .parent = pass->scene->progress}};
    if (pass->step > 1) {
        scene->genre->pixelwise->coarsen(scene, pass->area.x, pass->area.y, pass->step);
        run.blocks.area = (PhotorbitArea){0, 0, cairo_image_surface_get_width(pass->surface),
                                          cairo_image_surface_get_height(pass->surface)};
    }
    if (pass->plain)
        scene->grade = (PhotorbitGrade){0};

    int count = photorbit_blocks_count(run.blocks);
    cairo_surface_flush(pass->surface);
    pass->next_block += photorbit_share_out(count - pass->next_block, photorbit_thread_count(),
                                            run_block, &run, &run.until_deadline);
    cairo_surface_mark_dirty(pass->surface);
    return (double)pass->next_block / count;
}
