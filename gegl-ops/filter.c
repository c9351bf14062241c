// SPDX-License-Identifier: GPL-3.0-or-later
#include "filter.h"

#include <gegl-plugin.h>

#include "engine/photo/pyramid.h"
#include "engine/scene/framing.h"
#include "input.h"
#include "opencl.h"
#include "properties.h"

#define REMAP "photorbit-linked:remap"

// Enough work to occupy many threads, or a device, between two reports of progress.
enum { CHUNK_WIDTH = 512, CHUNK_HEIGHT = 256 };

static void draw_on_device(PhotorbitJob job, const PhotorbitProgress *progress)
{
    PhotorbitDevicePhoto device_photo = {0};
    PhotorbitPace pace = {0};
    PhotorbitBlocks chunks = {job.area, CHUNK_WIDTH, CHUNK_HEIGHT};
    int count = photorbit_blocks_count(chunks);
    for (int done = 0; done < count && !photorbit_is_cancelled(progress); done++) {
        job.area = photorbit_blocks_get(chunks, done);
        if (!photorbit_job_run_on_device(&job, &device_photo, &pace))
            photorbit_job_run_on_cpu(&job, NULL);
        photorbit_progress_report(progress, (done + 1.0) / count);
    }
    photorbit_device_photo_clear(&device_photo);
}

// `job` lacks only its renderer and its area.
static gboolean render(PhotorbitScene *scene, const PhotorbitPhoto *photo, PhotorbitJob job,
                       const PhotorbitProgress *progress, GError **error)
{
    double share = photorbit_preparing_share(scene->genre);
    PhotorbitProgress preparing = photorbit_progress_part(progress, 0, share),
                      drawing = photorbit_progress_part(progress, share, 1);
    scene->progress = &preparing;
    photorbit_scene_meet_photo(scene, photo);
    g_auto(PhotorbitRenderer) renderer = {0};
    if (!photorbit_renderer_prepare(&renderer, scene, photo, photorbit_thread_count(), error))
        return FALSE;
    GeglRectangle area = {job.corner_x, job.corner_y, scene->width, scene->height};
    gegl_rectangle_intersect(&area, &area, gegl_buffer_get_extent(job.output));
    job.renderer = &renderer;
    job.area =
        (PhotorbitArea){area.x - job.corner_x, area.y - job.corner_y, area.width, area.height};
    if (photorbit_runs_on_devices(scene->genre) && gegl_cl_is_accelerated())
        draw_on_device(job, &drawing);
    else
        photorbit_job_run_on_cpu(&job, &drawing);
    return !photorbit_is_cancelled(progress);
}

// With no graph in between, each thread converts its own blocks into the picture's format.
gboolean photorbit_filter(GeglBuffer *photo, const PhotorbitSettings *settings, GeglBuffer *picture,
                          const PhotorbitProgress *progress, GError **error)
{
    const GeglRectangle *area = gegl_buffer_get_extent(photo);
    // A profile's curve could clip the numbers of a map.
    const Babl *format = photorbit_working_format(
        photorbit_is_map(settings) ? NULL : babl_format_get_space(gegl_buffer_get_format(photo)));
    PhotorbitSpace space = photorbit_space_of(format);
    g_autoptr(PhotorbitScene) scene =
        photorbit_scene_new(settings, area->width, area->height, &space, error);
    if (!scene)
        return FALSE;
    PhotorbitJob job = {
        .output = picture, .corner_x = area->x, .corner_y = area->y, .format = format};
    if (!photorbit_reads_photo(settings))
        return render(scene, &photorbit_no_photo, job, progress, error);

    // No progress is reported meanwhile: GIMP's pixels and its progress bar share one pipe.
    PhotorbitRecipe recipe = {*area, format, scene->edges, .may_be_compact = TRUE,
                              .needs_subject = photorbit_awaits_photo(settings)};
    g_autoptr(PhotorbitPhoto) prepared = photorbit_photo_from_buffer(photo, &recipe, NULL, error);
    g_autoptr(PhotorbitScene) settled =
        prepared ? photorbit_scene_new_for(settings, prepared, &space, error) : NULL;
    if (!settled)
        return FALSE;
    if (settled->needs_pyramid)
        photorbit_photo_build_pyramid(prepared, photorbit_thread_count(), NULL);
    return render(settled, prepared, job, progress, error);
}

static GeglNode *new_source(GeglNode *graph, GeglBuffer *buffer)
{
    return gegl_node_new_child(graph, "operation", "gegl:buffer-source", "buffer", buffer, NULL);
}

static gboolean fill(GeglBuffer *picture, GeglNode *remap, const PhotorbitProgress *progress,
                     GError **error)
{
    const GeglRectangle *extent = gegl_buffer_get_extent(picture);
    PhotorbitBlocks chunks = {
        {extent->x, extent->y, extent->width, extent->height}, CHUNK_WIDTH, CHUNK_HEIGHT};
    int count = photorbit_blocks_count(chunks);
    for (int index = 0; index < count; index++) {
        PhotorbitArea chunk = photorbit_blocks_get(chunks, index);
        gegl_node_blit_buffer(remap, picture,
                              GEGL_RECTANGLE(chunk.x, chunk.y, chunk.width, chunk.height), 0,
                              GEGL_ABYSS_NONE);
        const GError *failure = photorbit_remap_get_error(remap);
        if (failure) {
            g_propagate_error(error, g_error_copy(failure));
            return FALSE;
        }
        photorbit_progress_report(progress, (index + 1.0) / count);
        if (photorbit_is_cancelled(progress))
            return FALSE;
    }
    return TRUE;
}

// Newer GEGL has deprecated the old name, and older has no other.
#if GEGL_MICRO_VERSION < 48
#define gegl_node_connect gegl_node_connect_to
#endif

gboolean photorbit_filter_through_map(const PhotorbitRemapping *remapping, GeglBuffer *picture,
                                      const PhotorbitProgress *progress, GError **error)
{
    photorbit_remap_register("PhotorbitLinkedRemap", REMAP);
    g_autoptr(GeglNode) graph = gegl_node_new();
    GeglNode *remap =
        gegl_node_new_child(graph, "operation", REMAP, "map-format", remapping->format, NULL);
    photorbit_properties_apply(remapping->settings, remap);
    gegl_node_connect(new_source(graph, remapping->map), "output", remap, "aux");
    for (int i = 0; i < PHOTORBIT_MOST_PHOTOS && remapping->photos[i]; i++)
        gegl_node_connect(new_source(graph, remapping->photos[i]), "output", remap,
                          photorbit_photo_pads[i]);
    return fill(picture, remap, progress, error);
}
