// SPDX-License-Identifier: GPL-3.0-or-later
#include "job.h"

#include "engine/base/scratch.h"
#include "engine/base/threads.h"
#include "input.h"

// Where there are plenty, blocks are GEGL's tiles, which it need not clear before they are written.
enum { BLOCK_WIDTH = 128, BLOCK_HEIGHT = 64, PLENTY_FOR_A_THREAD = 12 };

typedef struct {
    const PhotorbitJob *job;
    PhotorbitBlocks blocks;
} Queue;

static void deliver_enlarged(const PhotorbitJob *job, PhotorbitArea block,
                             const PhotorbitPixel *pixels, int row_length)
{
    int level = job->level;
    GeglRectangle place = {job->corner_x + (block.x << level), job->corner_y + (block.y << level),
                           block.width << level, block.height << level},
                  within;
    if (!gegl_rectangle_intersect(&within, &place, gegl_buffer_get_extent(job->output)))
        return;
    GeglBufferIterator *tiles = gegl_buffer_iterator_new(job->output, &within, 0, job->format,
                                                         GEGL_ACCESS_WRITE, GEGL_ABYSS_NONE, 1);
    while (gegl_buffer_iterator_next(tiles)) {
        GeglRectangle tile = tiles->items[0].roi;
        PhotorbitPixel *out = tiles->items[0].data;
        for (int y = tile.y - place.y; y < tile.y - place.y + tile.height; y++)
            for (int x = tile.x - place.x; x < tile.x - place.x + tile.width; x++)
                *out++ = pixels[(y >> level) * row_length + (x >> level)];
    }
}

void photorbit_job_deliver(const PhotorbitJob *job, PhotorbitArea block, const float *pixels,
                           int row_length)
{
    if (job->level > 0) {
        deliver_enlarged(job, block, (const PhotorbitPixel *)pixels, row_length);
        return;
    }
    GeglRectangle place = {job->corner_x + block.x, job->corner_y + block.y, block.width,
                           block.height};
    gegl_buffer_set(job->output, &place, 0, job->format, pixels,
                    row_length * (int)sizeof(float[4]));
}

static void render_block(int index, G_GNUC_UNUSED int thread, gpointer data)
{
    const Queue *queue = data;
    PHOTORBIT_SCRATCH(float, pixels, BLOCK_WIDTH *BLOCK_HEIGHT * 4);
    PhotorbitArea block = photorbit_blocks_get(queue->blocks, index);
    photorbit_renderer_draw(queue->job->renderer, block, pixels);
    photorbit_job_deliver(queue->job, block, pixels, block.width);
}

PhotorbitScene *photorbit_job_reduce(PhotorbitJob *job, int level)
{
    // GEGL's reduced pixels begin at multiples of their size, wherever the picture does.
    int step = 1 << level, left = job->corner_x & (step - 1), top = job->corner_y & (step - 1);
    PhotorbitScene *scene = photorbit_scene_copy(job->renderer->scene);
    scene->genre->pixelwise->coarsen(scene, -left, -top, step);
    PhotorbitArea area = job->area;
    job->area.x = (left + area.x) >> level;
    job->area.y = (top + area.y) >> level;
    job->area.width = photorbit_level_side(left + area.x + area.width, level) - job->area.x;
    job->area.height = photorbit_level_side(top + area.y + area.height, level) - job->area.y;
    job->corner_x -= left;
    job->corner_y -= top;
    job->level = level;
    return scene;
}

void photorbit_job_run_on_cpu(const PhotorbitJob *job, const PhotorbitProgress *progress)
{
    Queue queue = {job, {job->area, BLOCK_WIDTH, BLOCK_HEIGHT}};
    if (photorbit_blocks_count(queue.blocks) < PLENTY_FOR_A_THREAD * photorbit_thread_count())
        queue.blocks = (PhotorbitBlocks){job->area, BLOCK_WIDTH / 2, BLOCK_HEIGHT / 2};
    photorbit_share_out(photorbit_blocks_count(queue.blocks), photorbit_thread_count(),
                        render_block, &queue, progress);
}
