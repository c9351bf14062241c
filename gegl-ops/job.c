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

void photorbit_job_deliver(const PhotorbitJob *job, PhotorbitArea block, const float *pixels,
                           int row_length)
{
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

void photorbit_job_run_on_cpu(const PhotorbitJob *job, const PhotorbitProgress *progress)
{
    Queue queue = {job, {job->area, BLOCK_WIDTH, BLOCK_HEIGHT}};
    if (photorbit_blocks_count(queue.blocks) < PLENTY_FOR_A_THREAD * photorbit_thread_count())
        queue.blocks = (PhotorbitBlocks){job->area, BLOCK_WIDTH / 2, BLOCK_HEIGHT / 2};
    photorbit_share_out(photorbit_blocks_count(queue.blocks), photorbit_thread_count(),
                        render_block, &queue, progress);
}
