// SPDX-License-Identifier: GPL-3.0-or-later
#include "fractal.h"

#include <gegl-plugin.h>
#include <glib/gi18n-lib.h>

#include "engine/base/error.h"
#include "engine/genres/genres.h"
#include "engine/photo/pyramid.h"
#include "engine/scene/framing.h"
#include "engine/scene/genre.h"
#include "engine/scene/warnings.h"
#include "feed.h"
#include "opencl.h"
#include "operation.h"
#include "properties.h"

enum { COARSEST_LEVEL = 8 };

typedef struct {
    GeglOperationFilter parent;
    PhotorbitSettings *settings;

    // What prepare() makes of the settings and the input's size.
    PhotorbitScene *scene; // NULL if they are refused
    gboolean is_ready;
    GError *refusal;
    GeglRectangle bounds;

    PhotorbitFeed feed;
    PhotorbitDevicePhoto device_photo;
    PhotorbitPace pace;

    PhotorbitRenderer renderer;
    int finest_level; // that was asked for since the last change; atomic, as the feed's news is
    PhotorbitProgress progress;
    GError *reported;
    char *warnings; // those last given
} Fractal;

static GeglOperationClass *parent_class;

static gboolean reads_photo(const Fractal *self)
{
    return photorbit_reads_photo(self->settings);
}

// A picture that has a size of its own, and colours too, needs no input.
static GeglRectangle input_of(const Fractal *self)
{
    const PhotorbitSettings *settings = self->settings;
    GeglRectangle input = self->feed.recipe.area;
    gboolean stands_alone = !photorbit_is_map(settings) && !reads_photo(self) &&
                            settings->output_width && settings->output_height;
    if (stands_alone &&
        (gegl_rectangle_is_empty(&input) || gegl_rectangle_is_infinite_plane(&input)))
        return (GeglRectangle){0, 0, 1, 1};
    return input;
}

static gboolean plan(Fractal *self, GError **error)
{
    GeglRectangle input = input_of(self);
    if (gegl_rectangle_is_infinite_plane(&input))
        return photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                              _("The input is an infinite plane; crop it to a photo first."));
    PhotorbitSpace space = photorbit_space_of(self->feed.recipe.format);
    self->scene = photorbit_scene_new(self->settings, input.width, input.height, &space, error);
    if (!self->scene)
        return FALSE;
    if (input.x > G_MAXINT - self->scene->width || input.y > G_MAXINT - self->scene->height)
        return photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                              _("The output would reach beyond GEGL's largest coordinate."));
    return TRUE;
}

static void prepare(GeglOperation *operation)
{
    Fractal *self = (Fractal *)operation;
    // A profile's curve could clip the numbers of a map.
    const Babl *format = photorbit_working_format(
        !photorbit_is_map(self->settings) ? gegl_operation_get_source_space(operation, "input")
                                          : NULL);
    photorbit_feed_prepare(&self->feed, format);
    gegl_operation_set_format(operation, "output", self->feed.recipe.format);

    g_clear_error(&self->refusal);
    g_clear_pointer(&self->scene, g_free);
    self->is_ready = FALSE;
    self->bounds = input_of(self);
    if (plan(self, &self->refusal)) {
        self->feed.recipe.edges = self->scene->edges;
        self->feed.recipe.needs_subject = photorbit_awaits_photo(self->settings);
        self->bounds.width = self->scene->width;
        self->bounds.height = self->scene->height;
    }
}

static GeglRectangle get_bounding_box(GeglOperation *operation)
{
    return ((Fractal *)operation)->bounds;
}

// Any pixel of the photo can show anywhere.
static GeglRectangle get_invalidated_by_change(GeglOperation *operation,
                                               G_GNUC_UNUSED const char *pad,
                                               const GeglRectangle *changed)
{
    Fractal *self = (Fractal *)operation;
    photorbit_feed_invalidate(&self->feed);
    g_atomic_int_set(&self->finest_level, COARSEST_LEVEL);
    GeglRectangle invalidated;
    gegl_rectangle_bounding_box(&invalidated, &self->bounds, changed);
    return invalidated;
}

static void attach(GeglOperation *operation)
{
    parent_class->attach(operation);
    photorbit_feed_attach(&((Fractal *)operation)->feed, operation, "input");
}

static GeglRectangle get_required_for_output(GeglOperation *operation,
                                             G_GNUC_UNUSED const char *pad,
                                             const GeglRectangle *area)
{
    Fractal *self = (Fractal *)operation;
    if (self->refusal)
        return *area;
    return reads_photo(self) ? photorbit_feed_request(&self->feed) : (GeglRectangle){0};
}

// The plan was made before there were pixels to look at.
static gboolean plan_for_photo(Fractal *self, const PhotorbitPhoto *photo, GError **error)
{
    if (!photorbit_awaits_photo(self->settings))
        return TRUE;
    PhotorbitScene *scene =
        photorbit_scene_new_for(self->settings, photo, &self->scene->space, error);
    if (!scene)
        return FALSE;
    g_free(self->scene);
    self->scene = scene;
    return TRUE;
}

static const PhotorbitPhoto *current_photo(Fractal *self, GeglOperationContext *context, int level,
                                           GError **error)
{
    if (!reads_photo(self) || !photorbit_feed_is_current(&self->feed)) {
        photorbit_device_photo_clear(&self->device_photo);
        self->is_ready = FALSE;
    }
    if (reads_photo(self) && !photorbit_feed_is_current(&self->feed))
        photorbit_renderer_clear(&self->renderer);
    if (!reads_photo(self)) {
        photorbit_feed_clear(&self->feed);
        return &photorbit_no_photo;
    }
    PhotorbitPhoto *photo = photorbit_feed_get(&self->feed, context, level, error);
    if (photo && !self->is_ready && !plan_for_photo(self, photo, error))
        return NULL;
    if (photo && self->scene->needs_pyramid && photo->layout.level_count == 1) {
        photorbit_photo_build_pyramid(photo, photorbit_thread_count(), NULL);
        photorbit_device_photo_clear(&self->device_photo);
    }
    return photo;
}

static void report_progress(double done, gpointer operation)
{
    gegl_operation_progress(operation, done, _(((Fractal *)operation)->settings->table->title));
}

static void give_warnings(Fractal *self)
{
    g_autoptr(GPtrArray) warnings = photorbit_warnings_new();
    PHOTORBIT_EACH_SETTING (setting, self->settings->table)
        photorbit_warn_if_idle(setting, self->settings, warnings);
    photorbit_warn_of_formulas(self->settings, warnings);
    g_autofree char *last = g_steal_pointer(&self->warnings);
    self->warnings = photorbit_warnings_join(warnings);
    if (self->warnings && g_strcmp0(self->warnings, last) != 0)
        g_message("%s", self->warnings);
}

// Whatever the request's area, this is done for the whole picture, and once for each change.
static gboolean get_ready(Fractal *self, const PhotorbitPhoto *photo, GError **error)
{
    if (self->is_ready)
        return TRUE;
    give_warnings(self);
    self->progress = (PhotorbitProgress){.report = report_progress, .data = self};
    self->scene->progress = &self->progress;
    self->pace = (PhotorbitPace){0};
    photorbit_scene_meet_photo(self->scene, photo);
    self->is_ready = photorbit_renderer_prepare(&self->renderer, self->scene, photo,
                                                photorbit_thread_count(), error);
    return self->is_ready;
}

// A reduced level is rendered small, but written at full size, since many operations read only
// that and GEGL's caches copy only that. A cache may thus replace fine pixels that it still counts
// on, so none are made coarser than any since the last change.
static void run(Fractal *self, PhotorbitJob job, int level)
{
    int finest = g_atomic_int_get(&self->finest_level);
    level = MIN(level, finest);
    g_atomic_int_set(&self->finest_level, level);
    PhotorbitRenderer renderer = self->renderer;
    g_autoptr(PhotorbitScene) reduced = NULL;
    if (level > 0 && self->scene->genre->pixelwise) {
        reduced = photorbit_job_reduce(&job, level);
        renderer.scene = reduced;
        job.renderer = &renderer;
    }
    if (!photorbit_runs_on_devices(self->scene->genre) ||
        !gegl_operation_use_opencl(GEGL_OPERATION(self)) ||
        !photorbit_job_run_on_device(&job, &self->device_photo, &self->pace))
        photorbit_job_run_on_cpu(&job, NULL);
}

static gboolean process(GeglOperation *operation, GeglOperationContext *context,
                        G_GNUC_UNUSED const char *pad, const GeglRectangle *area, int level)
{
    Fractal *self = (Fractal *)operation;
    g_autoptr(GError) error = NULL;
    const PhotorbitPhoto *photo =
        self->refusal ? NULL : current_photo(self, context, level, &error);
    if (!photo || !get_ready(self, photo, &error))
        return photorbit_pass_through(context, self->refusal ? self->refusal : error,
                                      &self->reported);
    g_clear_error(&self->reported);
    PhotorbitJob job = {
        .renderer = &self->renderer,
        .area = {area->x - self->bounds.x, area->y - self->bounds.y, area->width, area->height},
        .output = gegl_operation_context_get_target(context, "output"),
        .corner_x = self->bounds.x,
        .corner_y = self->bounds.y,
        .format = self->feed.recipe.format,
    };
    run(self, job, level);
    return TRUE;
}

const GError *photorbit_fractal_get_error(GeglNode *node)
{
    return ((Fractal *)gegl_node_get_gegl_operation(node))->reported;
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    photorbit_properties_get(((Fractal *)object)->settings, id, value);
}

static void set_property(GObject *object, guint id, const GValue *value,
                         G_GNUC_UNUSED GParamSpec *spec)
{
    photorbit_properties_set(((Fractal *)object)->settings, id, value);
    g_atomic_int_set(&((Fractal *)object)->finest_level, COARSEST_LEVEL);
}

static void finalize(GObject *object)
{
    Fractal *self = (Fractal *)object;
    photorbit_feed_clear(&self->feed);
    photorbit_device_photo_clear(&self->device_photo);
    photorbit_renderer_clear(&self->renderer);
    photorbit_settings_free(self->settings);
    g_free(self->scene);
    g_clear_error(&self->refusal);
    g_clear_error(&self->reported);
    g_free(self->warnings);
    G_OBJECT_CLASS(parent_class)->finalize(object);
}

// An operation is named after its genre, and a map is of the default one.
static const PhotorbitGenre *genre_named(const char *operation_name)
{
    const PhotorbitGenre *genre = photorbit_genre_find(strchr(operation_name, ':') + 1, NULL);
    return genre ? genre : photorbit_default_genre;
}

static void instance_init(GTypeInstance *instance, gpointer type_class)
{
    ((Fractal *)instance)->settings =
        photorbit_settings_new(&genre_named(GEGL_OPERATION_CLASS(type_class)->name)->table);
}

static void init_shared(GeglOperationClass *operation_class, const char *name)
{
    parent_class = g_type_class_peek_parent(operation_class);

    GObjectClass *object_class = G_OBJECT_CLASS(operation_class);
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->finalize = finalize;

    operation_class->attach = attach;
    operation_class->prepare = prepare;
    operation_class->get_bounding_box = get_bounding_box;
    operation_class->get_invalidated_by_change = get_invalidated_by_change;
    operation_class->get_required_for_output = get_required_for_output;
    operation_class->process = process;
    operation_class->opencl_support = photorbit_runs_on_devices(genre_named(name));
    operation_class->threaded = FALSE; // a job threads itself
    gegl_operation_class_set_keys(operation_class, "name", name, "categories", "map", "needs-alpha",
                                  "true", "position-dependent", "true", NULL);
}

static void fractal_class_init(gpointer type_class, gpointer operation_name)
{
    const PhotorbitGenre *genre = genre_named(operation_name);
    init_shared(type_class, operation_name);
    g_autoptr(PhotorbitSettings) defaults = photorbit_settings_new(&genre->table);
    photorbit_properties_install(type_class, defaults, NULL);
    gegl_operation_class_set_keys(type_class, "title", _(genre->texts.filter_title), "description",
                                  _(genre->texts.filter_description), "gimp:menu-path",
                                  "<Image>/Filters/Map", "gimp:menu-label",
                                  _(genre->texts.filter_menu_label), NULL);
}

static void map_class_init(gpointer type_class, gpointer operation_name)
{
    init_shared(type_class, operation_name);
    g_autoptr(PhotorbitSettings) defaults = photorbit_settings_new(&photorbit_default_genre->table);
    photorbit_properties_install(type_class, defaults, photorbit_default_genre->maps->shapes);
    gegl_operation_class_set_keys(
        type_class, "title", _("Coordinate Map (Photorbit)"), "description",
        _("Records where a fractal reads its photo, to paint any photo through later"), NULL);
}

static void map_init(GTypeInstance *instance, gpointer type_class)
{
    instance_init(instance, type_class);
    photorbit_default_genre->maps->make_map(((Fractal *)instance)->settings);
}

// Files hold the names of the choices' types, which begin with their operation's.
const char *photorbit_fractal_register(const PhotorbitGenre *genre)
{
    const char *name = genre->table.name;
    g_autofree char *operation = g_strconcat("photorbit:", name, NULL);
    g_autofree char *type = g_strdup_printf("Photorbit%c%s", g_ascii_toupper(*name), name + 1);
    photorbit_register_filter(type, operation, sizeof(Fractal), fractal_class_init, instance_init);
    return g_intern_string(operation);
}

void photorbit_map_register(const char *type_name, const char *operation_name)
{
    photorbit_register_filter(type_name, operation_name, sizeof(Fractal), map_class_init, map_init);
}
