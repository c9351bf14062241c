// SPDX-License-Identifier: GPL-3.0-or-later
#include "opencl.h"

#include <math.h>

#include "engine/base/error.h"
#include "engine/scene/cells.h"
#include "opencl-launcher.h"

enum {
    PIXEL_BYTES = 4 * sizeof(float),
    WORK_GROUP = 64,
    // In a block: enough to fill a large GPU, and within the 128 MiB that any device can allocate.
    MOST_SAMPLES = 1 << 19,
};

static void launcher_clear(PhotorbitLauncher *launcher)
{
    cl_kernel kernels[] = {launcher->trace, launcher->sample, launcher->judge, launcher->plan,
                           launcher->finish};
    for (size_t i = 0; i < G_N_ELEMENTS(kernels); i++)
        g_clear_pointer(&kernels[i], gegl_clReleaseKernel);
    cl_mem buffers[] = {launcher->means,    launcher->variances,    launcher->wanted,
                        launcher->tracings, launcher->lists[0],     launcher->lists[1],
                        launcher->tally,    launcher->choices,      launcher->geometry,
                        launcher->layout,   launcher->grade,        launcher->palette,
                        launcher->numbers,  launcher->scout_weights};
    for (size_t i = 0; i < G_N_ELEMENTS(buffers); i++)
        g_clear_pointer(&buffers[i], gegl_clReleaseMemObject);
    g_free(launcher->pixels);
}

void photorbit_device_photo_clear(PhotorbitDevicePhoto *photo)
{
    g_clear_pointer(&photo->pixels, gegl_clReleaseMemObject);
    photo->failed = FALSE;
}

static gboolean allocate(cl_mem *buffer, cl_mem_flags flags, const void *data, size_t size,
                         GError **error)
{
    cl_int status = CL_SUCCESS;
    *buffer = gegl_clCreateBuffer(gegl_cl_get_context(), flags | (data ? CL_MEM_COPY_HOST_PTR : 0),
                                  size, (void *)data, &status);
    return photorbit_opencl_check(status, "allocating device memory", error);
}

// With `data`, a read-only copy of it; without, memory for the kernels to write.
static gboolean create_buffer(cl_mem *buffer, const void *data, size_t size, GError **error)
{
    return allocate(buffer, data ? CL_MEM_READ_ONLY : CL_MEM_READ_WRITE, data, size, error);
}

static gboolean upload(const PhotorbitPhoto *photo, cl_mem *pixels, GError **error)
{
    size_t size = photorbit_photo_size(photo);
    cl_ulong largest = 0;
    cl_int status = gegl_clGetDeviceInfo(gegl_cl_get_device(), CL_DEVICE_MAX_MEM_ALLOC_SIZE,
                                         sizeof largest, &largest, NULL);
    if (!photorbit_opencl_check(status, "asking for the device's limits", error))
        return FALSE;
    if (size > largest)
        return photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                              "the photo is too large for the device");
    return create_buffer(pixels, photo->pixels, size, error);
}

static gboolean create_kernel(PhotorbitLauncher *launcher, cl_kernel *kernel, cl_program program,
                              const char *name, GError **error)
{
    cl_int status = CL_SUCCESS;
    size_t largest_group = 0;
    *kernel = gegl_clCreateKernel(program, name, &status);
    if (status == CL_SUCCESS)
        status =
            gegl_clGetKernelWorkGroupInfo(*kernel, gegl_cl_get_device(), CL_KERNEL_WORK_GROUP_SIZE,
                                          sizeof largest_group, &largest_group, NULL);
    launcher->work_group = CLAMP(largest_group, 1, launcher->work_group);
    return photorbit_opencl_check(status, "creating a kernel", error);
}

static gboolean create_numbers(cl_mem *buffer, const PhotorbitDeviceScene *scene, GError **error)
{
    g_autoptr(GBytes) numbers = photorbit_opencl_numbers(scene);
    return create_buffer(buffer, g_bytes_get_data(numbers, NULL), g_bytes_get_size(numbers), error);
}

static gboolean create_tracings(PhotorbitLauncher *launcher, size_t pixels, GError **error)
{
    size_t samples = pixels * photorbit_samples_at_once(launcher->scene);
    size_t number = launcher->scene->needs_double ? sizeof(double) : sizeof(float);
    return create_buffer(&launcher->tracings, NULL,
                         samples * PHOTORBIT_TRACING_BYTES(
                                       number, launcher->scene->uniforms->choices.is_extended),
                         error) &&
           create_buffer(&launcher->lists[0], NULL, samples * sizeof(cl_int), error) &&
           create_buffer(&launcher->lists[1], NULL, samples * sizeof(cl_int), error) &&
           allocate(&launcher->tally, CL_MEM_READ_WRITE, &launcher->counted,
                    sizeof launcher->counted, error);
}

static gboolean launcher_init(PhotorbitLauncher *launcher, cl_program program,
                              const PhotorbitJob *job, size_t pixels, GError **error)
{
    const PhotorbitScene *scene = job->renderer->scene;
    const PhotorbitUniforms *uniforms = launcher->scene->uniforms;
    const PhotorbitLayout *layout = &job->renderer->photo->layout;
    launcher->work_group = WORK_GROUP;
    launcher->pixels = g_try_malloc_n(pixels, PIXEL_BYTES);
    if (!launcher->pixels)
        return photorbit_fail(error, PHOTORBIT_ERROR_MEMORY, "there is no memory for the results");
    return create_kernel(launcher, &launcher->trace, program, "photorbit_trace", error) &&
           create_kernel(launcher, &launcher->sample, program, "photorbit_sample", error) &&
           create_kernel(launcher, &launcher->finish, program, "photorbit_finish", error) &&
           create_kernel(launcher, &launcher->judge, program, "photorbit_judge", error) &&
           create_kernel(launcher, &launcher->plan, program, "photorbit_plan", error) &&
           create_tracings(launcher, pixels, error) &&
           create_buffer(&launcher->means, NULL, pixels * PIXEL_BYTES, error) &&
           create_buffer(&launcher->variances, NULL, pixels * sizeof(float), error) &&
           create_buffer(&launcher->wanted, NULL, pixels * sizeof(float), error) &&
           create_buffer(&launcher->scout_weights, NULL, pixels * sizeof(float), error) &&
           create_buffer(&launcher->layout, layout, sizeof *layout, error) &&
           create_buffer(&launcher->choices, &uniforms->choices, sizeof uniforms->choices, error) &&
           create_buffer(&launcher->grade, &scene->grade, sizeof scene->grade, error) &&
           create_buffer(&launcher->palette, scene->palette, sizeof scene->palette, error) &&
           create_numbers(&launcher->numbers, launcher->scene, error) &&
           (launcher->scene->needs_double
                ? create_buffer(&launcher->geometry, &uniforms->double_geometry,
                                sizeof uniforms->double_geometry, error)
                : create_buffer(&launcher->geometry, &uniforms->single_geometry,
                                sizeof uniforms->single_geometry, error));
}

static PhotorbitBlocks blocks_for(const PhotorbitJob *job, const PhotorbitDeviceScene *scene)
{
    // An extended scene keeps over twice as much of each.
    int samples = scene->uniforms->choices.is_extended ? MOST_SAMPLES / 2 : MOST_SAMPLES;
    int pixels = samples / photorbit_samples_at_once(scene);
    // Square blocks have the least border.
    int height = MIN(job->area.height, (int)sqrt(pixels));
    // A border would multiply a single row.
    return (PhotorbitBlocks){job->area, MIN(job->area.width, pixels / MAX(height, 16)), height};
}

static gboolean run(const PhotorbitJob *job, const PhotorbitDeviceScene *scene, cl_program program,
                    cl_mem *photo, PhotorbitPace *pace, GError **error)
{
    if (!*photo && !upload(job->renderer->photo, photo, error))
        return FALSE;
    PhotorbitBlocks blocks = blocks_for(job, scene);
    int borders = scene->uniforms->choices.first_quads > 0 ? PHOTORBIT_WIDEST_BORDERS : 0;
    size_t pixels =
        (size_t)(blocks.block_width + borders) * (size_t)(blocks.block_height + borders);
    PhotorbitLauncher launcher = {.scene = scene, .pace = pace, .photo = *photo};
    gboolean working = launcher_init(&launcher, program, job, pixels, error);
    for (int index = 0; working && index < photorbit_blocks_count(blocks); index++) {
        PhotorbitArea block = photorbit_blocks_get(blocks, index);
        PhotorbitArea bordered = borders ? photorbit_cells_round(block) : block;
        int first = (block.y - bordered.y) * bordered.width + block.x - bordered.x;
        working = photorbit_launcher_render(&launcher, bordered, error);
        if (working)
            photorbit_job_deliver(job, block, launcher.pixels + 4 * first, bordered.width);
    }
    launcher_clear(&launcher);
    return working;
}

gboolean photorbit_job_run_on_device(const PhotorbitJob *job, PhotorbitDevicePhoto *photo,
                                     PhotorbitPace *pace)
{
    if (photo->failed)
        return FALSE;
    g_autoptr(GError) error = NULL;
    PhotorbitDeviceScene scene =
        job->renderer->scene->genre->pixelwise->for_device(job->renderer->scene);
    g_autoptr(PhotorbitBuild) build = photorbit_opencl_build(&scene, &error);
    if (build && run(job, &scene, build->program, &photo->pixels, pace, &error))
        return TRUE;
    if (build) {
        photorbit_device_photo_clear(photo);
        photo->failed = TRUE;
    }
    g_info("Rendering on the CPU instead of OpenCL: %s", error->message);
    return FALSE;
}
