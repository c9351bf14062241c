// SPDX-License-Identifier: GPL-3.0-or-later
#include "opencl-program.h"

#include "engine/base/embedded.h"
#include "engine/base/error.h"
#include "engine/language/writer.h"

// Each formula that is typed needs a build of its own, so only the latest are kept.
enum { KEPT_BUILDS = 16 };

gboolean photorbit_opencl_check(cl_int status, const char *action, GError **error)
{
    return status == CL_SUCCESS || photorbit_fail(error, PHOTORBIT_ERROR_HOST, "%s failed: %s",
                                                  action, gegl_cl_errstring(status));
}

static char *build_log(cl_program program)
{
    size_t size = 0;
    gegl_clGetProgramBuildInfo(program, gegl_cl_get_device(), CL_PROGRAM_BUILD_LOG, 0, NULL, &size);
    char *log = g_malloc0(size + 1);
    gegl_clGetProgramBuildInfo(program, gegl_cl_get_device(), CL_PROGRAM_BUILD_LOG, size, log,
                               NULL);
    return log;
}

// Left to itself a GPU may be a few roundings off, which chaotic orbits magnify. Asking this of a
// device that does not offer it fails the build.
static const char *build_options(void)
{
    cl_device_fp_config offered = 0;
    gegl_clGetDeviceInfo(gegl_cl_get_device(), CL_DEVICE_SINGLE_FP_CONFIG, sizeof offered, &offered,
                         NULL);
    return offered & PHOTORBIT_ROUNDS_CORRECTLY ? "-cl-fp32-correctly-rounded-divide-sqrt" : "";
}

// gegl_cl_compile_and_build() would retry a failed build on every call, with a warning each time,
// and would share one kernel's arguments among all threads.
static cl_program compile(const char *source, GError **error)
{
    cl_int status = CL_SUCCESS;
    cl_program program =
        gegl_clCreateProgramWithSource(gegl_cl_get_context(), 1, &source, NULL, &status);
    if (!photorbit_opencl_check(status, "creating the program", error))
        return NULL;

    status = gegl_clBuildProgram(program, 0, NULL, build_options(), NULL, NULL);
    if (status == CL_SUCCESS)
        return program;
    g_autofree char *log = build_log(program);
    photorbit_fail(error, PHOTORBIT_ERROR_HOST, "building the program failed: %s\n%s",
                   gegl_cl_errstring(status), log);
    gegl_clReleaseProgram(program);
    return NULL;
}

GBytes *photorbit_opencl_numbers(const PhotorbitDeviceScene *scene)
{
    const PhotorbitProgram *programs[] = {scene->step, scene->gauge, scene->paint};
    GByteArray *bytes = g_byte_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(programs); i++) {
        for (size_t at = 0; at < G_N_ELEMENTS(programs[i]->numbers); at++) {
            double wide = programs[i]->numbers[at];
            float narrow = (float)wide;
            if (scene->needs_double)
                g_byte_array_append(bytes, (guint8 *)&wide, sizeof wide);
            else
                g_byte_array_append(bytes, (guint8 *)&narrow, sizeof narrow);
        }
    }
    return g_byte_array_free_to_bytes(bytes);
}

static void write_formula(GString *source, const char *name, const PhotorbitProgram *program,
                          size_t order)
{
    g_string_append_printf(source, "FORMULA(%s)\n{\n    numbers += %zu;\n", name,
                           order * G_N_ELEMENTS(program->numbers));
    photorbit_write_program(source, program, NULL, "numbers");
    g_string_append(source, "}\n");
}

static char *source_for(const PhotorbitDeviceScene *scene)
{
    GString *source = g_string_new(NULL);
    g_string_printf(
        source,
        "#define PHOTORBIT_DOUBLE %d\n#define IS_EXTENDED %d\n#define HAS_STEP_FORMULA %d\n#define "
        "HAS_GAUGE_FORMULA %d\n#define HAS_PAINT_FORMULA %d\n%s",
        !!scene->needs_double, scene->uniforms->choices.is_extended, scene->step->result_count > 0,
        scene->gauge->result_count > 0, scene->paint->result_count > 0,
        photorbit_opencl_sources[0].text);
    write_formula(source, "formula_step", scene->step, 0);
    write_formula(source, "formula_gauge", scene->gauge, 1);
    write_formula(source, "formula_paint", scene->paint, 2);
    return g_string_free(source, FALSE);
}

static void build_clear(gpointer data)
{
    PhotorbitBuild *build = data;
    g_clear_pointer(&build->program, gegl_clReleaseProgram);
    g_clear_error(&build->error);
    g_free(build->source);
}

void photorbit_build_unref(PhotorbitBuild *build)
{
    g_atomic_rc_box_release_full(build, build_clear);
}

static int compare_source(gconstpointer build, gconstpointer source)
{
    return g_strcmp0(((const PhotorbitBuild *)build)->source, source);
}

static PhotorbitBuild *find_or_build(const char *source)
{
    static GMutex lock;
    static GQueue builds; // the last used first
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    GList *found = g_queue_find_custom(&builds, source, compare_source);
    PhotorbitBuild *build = found ? found->data : g_atomic_rc_box_new0(PhotorbitBuild);
    if (found) {
        g_queue_delete_link(&builds, found);
    } else {
        build->source = g_strdup(source);
        build->program = compile(source, &build->error);
    }
    g_queue_push_head(&builds, build);
    if (builds.length > KEPT_BUILDS)
        photorbit_build_unref(g_queue_pop_tail(&builds));
    return g_atomic_rc_box_acquire(build);
}

PhotorbitBuild *photorbit_opencl_build(const PhotorbitDeviceScene *scene, GError **error)
{
    if (scene->needs_double && !gegl_cl_has_extension("cl_khr_fp64")) {
        photorbit_fail(error, PHOTORBIT_ERROR_HOST,
                       "these settings need doubles, and the device has none");
        return NULL;
    }
    g_autofree char *source = source_for(scene);
    g_autoptr(PhotorbitBuild) build = find_or_build(source);
    if (!build->error)
        return g_steal_pointer(&build);
    g_propagate_error(error, g_error_copy(build->error));
    return NULL;
}
