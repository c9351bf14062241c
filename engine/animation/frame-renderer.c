// SPDX-License-Identifier: GPL-3.0-or-later
#include "frame-renderer.h"

#include "engine/base/scratch.h"
#include "engine/base/threads.h"
#include "engine/photo/sharpened.h"
#include "engine/scene/framing.h"
#include "engine/simd/grading.h"
#include "tween.h"

// Blocks beyond this are traced anew for every frame.
#define MOST_TRACED_BYTES 1e9

enum { BLOCK_SIDE = 64 };

struct PhotorbitFrameRenderer {
    PhotorbitAnimation *animation; // with nothing left for the photo to decide
    const PhotorbitPhoto *plain_photo;
    PhotorbitSpace space;
    int threads;
    PhotorbitBlocks blocks;

    // Of the latest frame. The scene has no grade, which is given as its pixels are fetched.
    PhotorbitScene *scene;
    gboolean has_frame;
    PhotorbitGrade grade;
    PhotorbitSharpened sharpened;
    PhotorbitRenderer still;
    PhotorbitReuse reuse;

    // Only for a genre that works pixel by pixel. The others keep their sums.
    float *pixels;
    gpointer *traced; // by block
    int kept_blocks;  // the first so many are to be kept
};

static PhotorbitScene *new_scene(const PhotorbitFrameRenderer *self,
                                 const PhotorbitSettings *settings, GError **error)
{
    PhotorbitScene *scene = photorbit_scene_new(settings, self->plain_photo->width,
                                                self->plain_photo->height, &self->space, error);
    if (scene)
        photorbit_scene_fix_samples(scene, settings);
    return scene;
}

static PhotorbitScene *scene_of_frame(const PhotorbitFrameRenderer *self, int frame, GError **error)
{
    g_autoptr(PhotorbitSettings) settings =
        photorbit_picture_at(self->animation, photorbit_moment_of(self->animation, frame),
                             (double)self->plain_photo->width / self->plain_photo->height);
    return new_scene(self, settings, error);
}

PhotorbitFrameRenderer *photorbit_frame_renderer_new(const PhotorbitAnimation *animation,
                                                     const PhotorbitPhoto *photo,
                                                     const PhotorbitSpace *space, int threads,
                                                     GError **error)
{
    g_autoptr(PhotorbitFrameRenderer) self = g_new0(PhotorbitFrameRenderer, 1);
    self->animation = photorbit_animation_copy(animation);
    self->plain_photo = photo;
    self->space = *space;
    self->threads = threads;
    guint key = 0;
    do {
        PhotorbitSettings *settings = photorbit_key(self->animation, key)->settings;
        photorbit_settle(settings, photo, space);
        g_free(self->scene);
        self->scene = new_scene(self, settings, error);
    } while (self->scene && ++key < animation->keys->len);
    if (!self->scene)
        return NULL;

    int width = self->scene->width, height = self->scene->height;
    self->blocks = (PhotorbitBlocks){{0, 0, width, height}, BLOCK_SIDE, BLOCK_SIDE};
    if (!self->scene->genre->pixelwise)
        return g_steal_pointer(&self);
    self->traced = g_new0(gpointer, photorbit_blocks_count(self->blocks));
    self->pixels = photorbit_photo_allocate(width, height, sizeof(float[4]), error);
    return self->pixels ? g_steal_pointer(&self) : NULL;
}

static void forget_traced(PhotorbitFrameRenderer *self)
{
    while (self->kept_blocks > 0) {
        self->kept_blocks--;
        g_clear_pointer(&self->traced[self->kept_blocks], g_free);
    }
}

void photorbit_frame_renderer_free(PhotorbitFrameRenderer *self)
{
    forget_traced(self);
    photorbit_renderer_clear(&self->still);
    photorbit_sharpened_clear(&self->sharpened);
    g_free(self->scene);
    photorbit_animation_free(self->animation);
    g_free(self->traced);
    g_free(self->pixels);
    g_free(self);
}

PhotorbitArea photorbit_frame_renderer_area(const PhotorbitFrameRenderer *self)
{
    return self->blocks.area;
}

static void render_block(int index, G_GNUC_UNUSED int thread, gpointer data)
{
    PhotorbitFrameRenderer *self = data;
    PhotorbitArea block = photorbit_blocks_get(self->blocks, index);
    const PhotorbitPixelwise *pixelwise = self->scene->genre->pixelwise;
    gpointer *traced = &self->traced[index];
    if (index < self->kept_blocks && !*traced) {
        *traced = g_try_malloc(pixelwise->traced_size(self->scene, block.width * block.height));
        if (*traced)
            pixelwise->trace(self->scene, block, *traced);
    }

    PHOTORBIT_SCRATCH(float, pixels, 4 * BLOCK_SIDE * BLOCK_SIDE);
    if (*traced)
        pixelwise->paint(self->scene, self->still.photo, *traced, block, pixels);
    else
        photorbit_renderer_draw(&self->still, block, pixels);
    for (int y = 0; y < block.height; y++)
        memcpy(self->pixels + 4 * ((gsize)(block.y + y) * self->scene->width + block.x),
               pixels + 4 * y * block.width, sizeof(float[4]) * block.width);
}

static gboolean next_traces_alike(const PhotorbitFrameRenderer *self, int frame)
{
    g_autoptr(PhotorbitScene) next = frame < photorbit_frame_count(self->animation)
                                         ? scene_of_frame(self, frame + 1, NULL)
                                         : NULL;
    return next && photorbit_scenes_trace_alike(self->scene, next);
}

static gboolean render_blocks(PhotorbitFrameRenderer *self, int frame)
{
    int count = photorbit_blocks_count(self->blocks);
    if (self->kept_blocks == 0 && next_traces_alike(self, frame)) {
        gsize size =
            self->scene->genre->pixelwise->traced_size(self->scene, BLOCK_SIDE * BLOCK_SIDE);
        self->kept_blocks = (int)MIN(count, MOST_TRACED_BYTES / (double)size);
    }
    photorbit_share_out(count, self->threads, render_block, self, self->scene->progress);
    return !photorbit_is_cancelled(self->scene->progress);
}

static PhotorbitReuse reuse_for(const PhotorbitFrameRenderer *self, const PhotorbitScene *scene)
{
    if (!self->has_frame)
        return PHOTORBIT_FROM_SCRATCH;
    if (photorbit_scenes_paint_alike(self->scene, scene))
        return PHOTORBIT_FROM_PIXELS;
    return self->kept_blocks > 0 && photorbit_scenes_trace_alike(self->scene, scene)
               ? PHOTORBIT_FROM_TRACED
               : PHOTORBIT_FROM_SCRATCH;
}

gboolean photorbit_render_frame(PhotorbitFrameRenderer *self, int frame,
                                const PhotorbitProgress *progress, GError **error)
{
    PhotorbitScene *scene = scene_of_frame(self, frame, error);
    if (!scene)
        return FALSE;
    self->reuse = reuse_for(self, scene);
    self->grade = scene->grade;
    scene->grade = (PhotorbitGrade){0};
    scene->progress = progress;
    g_free(self->scene);
    self->scene = scene;
    if (self->reuse == PHOTORBIT_FROM_PIXELS && self->pixels)
        return TRUE;

    self->has_frame = FALSE;
    if (self->reuse == PHOTORBIT_FROM_SCRATCH)
        forget_traced(self);
    const PhotorbitPhoto *photo =
        photorbit_sharpened_get(&self->sharpened, self->plain_photo, &self->space, scene->edges,
                                self->threads, progress, error);
    if (!photo)
        return FALSE;
    photorbit_scene_meet_photo(scene, photo);
    self->has_frame =
        photorbit_renderer_prepare(&self->still, scene, photo, self->threads, error) &&
        (!self->pixels || render_blocks(self, frame));
    return self->has_frame;
}

void photorbit_frame_renderer_get(const PhotorbitFrameRenderer *self, PhotorbitArea area,
                                  float *out)
{
    if (!self->pixels)
        photorbit_renderer_draw(&self->still, area, out);
    for (int y = area.y; y < area.y + area.height; y++, out += 4 * area.width)
        photorbit_grade_pixels(
            &self->grade,
            self->pixels ? self->pixels + 4 * ((gsize)y * self->scene->width + area.x) : out,
            area.width, out);
}

PhotorbitReuse photorbit_frame_renderer_reuse(const PhotorbitFrameRenderer *self)
{
    return self->reuse;
}
