// SPDX-License-Identifier: GPL-3.0-or-later
#include "renderer.h"

#include "engine/photo/sharpened.h"

void photorbit_renderer_clear(PhotorbitRenderer *renderer)
{
    if (renderer->sums)
        renderer->summed->genre->accumulator->free(renderer->sums);
    g_free(renderer->summed);
    *renderer = (PhotorbitRenderer){0};
}

double photorbit_preparing_share(const PhotorbitGenre *genre)
{
    return genre->accumulator ? 0.9 : 0;
}

gboolean photorbit_renderer_has_sums_for(const PhotorbitRenderer *renderer,
                                         const PhotorbitScene *scene)
{
    return renderer->sums && photorbit_scenes_paint_alike(renderer->summed, scene);
}

gboolean photorbit_renderer_begin(PhotorbitRenderer *renderer, const PhotorbitScene *scene,
                                  const PhotorbitPhoto *photo, int threads, GError **error)
{
    const PhotorbitAccumulator *accumulator = scene->genre->accumulator;
    if (!photorbit_renderer_has_sums_for(renderer, scene))
        photorbit_renderer_clear(renderer);
    renderer->scene = scene;
    renderer->photo = photo;
    if (accumulator && !renderer->sums) {
        renderer->summed = photorbit_scene_copy(scene);
        renderer->sums = accumulator->begin(renderer->summed, photo, threads, error);
    }
    return !accumulator || renderer->sums;
}

double photorbit_renderer_advance(PhotorbitRenderer *renderer, gint64 microseconds)
{
    const PhotorbitAccumulator *accumulator = renderer->scene->genre->accumulator;
    const PhotorbitProgress *progress = renderer->scene->progress;
    gint64 start = g_get_monotonic_time();
    while (accumulator && accumulator->done(renderer->sums) < 1) {
        if (g_get_monotonic_time() - start >= microseconds) {
            accumulator->gather(renderer->sums);
            return accumulator->done(renderer->sums);
        }
        if (!accumulator->advance(renderer->sums, progress)) {
            photorbit_renderer_clear(renderer);
            return -1;
        }
        photorbit_progress_report(progress, accumulator->done(renderer->sums));
    }
    return 1;
}

gboolean photorbit_renderer_prepare(PhotorbitRenderer *renderer, const PhotorbitScene *scene,
                                    const PhotorbitPhoto *photo, int threads, GError **error)
{
    if (!photorbit_renderer_begin(renderer, scene, photo, threads, error))
        return FALSE;
    photorbit_renderer_advance(renderer, G_MAXINT64);
    return renderer->scene != NULL; // cancelling clears it
}

void photorbit_renderer_draw(const PhotorbitRenderer *renderer, PhotorbitArea area, float *out)
{
    const PhotorbitGenre *genre = renderer->scene->genre;
    if (genre->accumulator)
        genre->accumulator->develop(renderer->sums, renderer->scene, area, out);
    else
        genre->pixelwise->render(renderer->scene, renderer->photo, area, out);
}

gboolean photorbit_render_alone(const PhotorbitSettings *settings, const PhotorbitPhoto *photo,
                                const PhotorbitSpace *space, const PhotorbitProgress *progress,
                                float *out)
{
    g_autoptr(PhotorbitScene) scene = photorbit_scene_new_for(settings, photo, space, NULL);
    g_auto(PhotorbitSharpened) sharpened = {0};
    photo = scene
                ? photorbit_sharpened_get(&sharpened, photo, space, scene->edges, 1, progress, NULL)
                : NULL;
    if (!photo)
        return FALSE;
    scene->progress = progress;
    photorbit_scene_meet_photo(scene, photo);
    g_auto(PhotorbitRenderer) renderer = {0};
    if (!photorbit_renderer_prepare(&renderer, scene, photo, 1, NULL))
        return FALSE;
    photorbit_renderer_draw(&renderer, (PhotorbitArea){0, 0, scene->width, scene->height}, out);
    return !photorbit_is_cancelled(progress);
}
