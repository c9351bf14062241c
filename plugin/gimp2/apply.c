// SPDX-License-Identifier: GPL-3.0-or-later
#include "apply.h"

#include <glib/gi18n-lib.h>
#include <libgimp/gimp.h>

#include "alpha.h"
#include "drawable.h"
#include "engine/error.h"
#include "engine/scene.h"
#include "gegl-ops/filter.h"

typedef struct {
    gint32 image, drawable;
    const Babl *format; // before any alpha is added
    gboolean resizes;
    GeglRectangle area; // what to render, in the drawable's coordinates
} Target;

static gboolean refuse(const char *reason, GError **error)
{
    return photorbit_fail(error, PHOTORBIT_ERROR_HOST, "%s", reason);
}

static gboolean check_editable(gint32 drawable, GError **error)
{
    if (!gimp_item_is_valid(drawable))
        return refuse(_("There is no layer or channel to work on."), error);
    if (gimp_drawable_is_indexed(drawable))
        return refuse(
            _("Photorbit cannot work on indexed images. Choose Image > Mode > RGB first."), error);
    if (gimp_item_is_group(drawable))
        return refuse(
            _("Photorbit cannot work on a layer group. Choose a layer, or merge the group."),
            error);
    if (photorbit_item_is_locked(drawable, gimp_item_get_lock_content))
        return refuse(_("The pixels of this layer or channel are locked."), error);
    return TRUE;
}

static gboolean check_resizable(const Target *target, GError **error)
{
    if (!gimp_item_is_layer(target->drawable))
        return refuse(_("output-width and output-height cannot resize a mask or a channel."),
                      error);
    if (!gimp_selection_is_empty(target->image))
        return refuse(
            _("output-width and output-height resize the whole layer. Choose Select > None first."),
            error);
    if (photorbit_item_is_locked(target->drawable, gimp_item_get_lock_position))
        return refuse(_("output-width and output-height cannot resize a layer whose position and "
                        "size are locked."),
                      error);
    if (gimp_layer_get_mask(target->drawable) != -1 || gimp_layer_get_lock_alpha(target->drawable))
        return refuse(_("output-width and output-height cannot resize a layer that has a mask or a "
                        "locked alpha channel."),
                      error);
    return TRUE;
}

static gboolean find_target(Target *target, gint32 drawable, const PhotorbitSettings *settings,
                            GError **error)
{
    if (!check_editable(drawable, error))
        return FALSE;
    int width = gimp_drawable_width(drawable), height = gimp_drawable_height(drawable);
    PhotorbitScene scene;
    if (!photorbit_scene_init(&scene, settings, width, height, &photorbit_srgb, error))
        return FALSE;
    *target = (Target){
        .image = gimp_item_get_image(drawable),
        .drawable = drawable,
        .format = photorbit_drawable_format(drawable),
        .resizes = scene.width != width || scene.height != height,
        .area = {0, 0, scene.width, scene.height},
    };
    if (target->resizes)
        return check_resizable(target, error);
    GeglRectangle *area = &target->area;
    if (!gimp_drawable_mask_intersect(drawable, &area->x, &area->y, &area->width, &area->height))
        *area = (GeglRectangle){0};
    return TRUE;
}

static gboolean alpha_can_change(gint32 drawable)
{
    return gimp_item_is_layer(drawable) && !gimp_layer_get_lock_alpha(drawable);
}

static void report_progress(double done)
{
    gimp_progress_update(done);
}

static gboolean render(const Target *target, const PhotorbitSettings *settings, GeglBuffer *picture,
                       GError **error)
{
    g_autoptr(GeglBuffer) photo = gimp_drawable_get_buffer(target->drawable);
    gegl_buffer_set_format(photo, target->format);

    gimp_progress_init(_("Orbit Trap"));
    gboolean rendered = photorbit_filter(photo, settings, picture, report_progress, error);
    if (rendered && !alpha_can_change(target->drawable))
        photorbit_keep_alpha(picture, photo);
    // Cancel kills the plug-in wherever it is, so the button goes before the image is touched.
    gimp_progress_end();
    return rendered;
}

static gboolean commit(const Target *target, GeglBuffer *picture, GError **error)
{
    gint32 drawable = target->drawable;
    GeglRectangle area = target->area;
    gboolean adds_alpha = alpha_can_change(drawable) && !gimp_drawable_has_alpha(drawable) &&
                          photorbit_shows_through_selection(drawable, picture);

    gimp_image_undo_group_start(target->image);
    gboolean done =
        (!adds_alpha || gimp_layer_add_alpha(drawable)) &&
        (!target->resizes || gimp_layer_resize(drawable, area.width, area.height, 0, 0));
    if (done) {
        GeglBuffer *shadow = gimp_drawable_get_shadow_buffer(drawable);
        gegl_buffer_set_format(shadow, photorbit_drawable_format(drawable));
        gegl_buffer_copy(picture, &area, GEGL_ABYSS_NONE, shadow, &area);
        g_object_unref(shadow); // sends its last tiles
        done = gimp_drawable_merge_shadow(drawable, TRUE) &&
               gimp_drawable_update(drawable, area.x, area.y, area.width, area.height);
    }
    if (!done)
        refuse(gimp_get_pdb_error(), error);
    gimp_image_undo_group_end(target->image);
    return done;
}

gboolean photorbit_apply_to_drawable(gint32 drawable, const PhotorbitSettings *settings,
                                     GError **error)
{
    Target target = {0};
    if (!find_target(&target, drawable, settings, error))
        return FALSE;
    if (gegl_rectangle_is_empty(&target.area))
        return TRUE;
    g_autoptr(GeglBuffer) picture =
        gegl_buffer_new(&target.area, photorbit_format_with_alpha(target.format));
    return render(&target, settings, picture, error) && commit(&target, picture, error);
}
