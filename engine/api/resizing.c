// SPDX-License-Identifier: GPL-3.0-or-later
// Changing the picture's size as a dialog does.
#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"
#include "engine/base/sizes.h"
#include "engine/composing/named-sizes.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/framing.h"
#include "private.h"

// Leaves `side` alone if nothing was typed.
static gboolean read_side(const PhotorbitSetting *setting, const char *typed, int resolution,
                          double *side, GError **error)
{
    return !typed ||
           (photorbit_parse_side(typed, resolution, side) && round(*side) >= 1 &&
            round(*side) <= setting->range.max) ||
           photorbit_fail(
               error, PHOTORBIT_ERROR_VALUE,
               _("%s: type 1 to %d pixels, or a length within that, such as 30cm or 8in."),
               _(setting->label), (int)setting->range.max);
}

// The photo's own if they differ only by rounding, which would otherwise add up.
static double shape_near(double width, double height, const PhotorbitPhoto *photo)
{
    double own = (double)photo->width / photo->height;
    return fabs(width / own - height) <= 1 || fabs(height * own - width) <= 1 ? own
                                                                              : width / height;
}

static char *text_at(PhotorbitSettings *settings, PhotorbitSides sides, const PhotorbitPhoto *photo)
{
    photorbit_setting_set_number(photorbit_setting_find(settings->table, "output-width", NULL),
                                 settings, fmax(sides.width, 1));
    photorbit_setting_set_number(photorbit_setting_find(settings->table, "output-height", NULL),
                                 settings, fmax(sides.height, 1));
    if (settings->output_width == photo->width && settings->output_height == photo->height)
        settings->output_width = settings->output_height = 0;
    return photorbit_settings_to_text(settings);
}

char *photorbit_text_resize(const char *settings, const PhotorbitImage *image, const char *width,
                            const char *height, int resolution, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    const PhotorbitPhoto *photo = image->photo;
    const PhotorbitSetting *wide = photorbit_setting_find(parsed->table, "output-width", NULL);
    const PhotorbitSetting *high = photorbit_setting_find(parsed->table, "output-height", NULL);
    PhotorbitArea picture = photorbit_picture_area(parsed, photo->width, photo->height);
    double across = picture.width, down = picture.height;
    double shape = shape_near(across, down, photo);
    if (!read_side(wide, width, resolution, &across, &failure) ||
        !read_side(high, height, resolution, &down, &failure))
        return photorbit_report(failure, error);
    if (width && !height)
        down = across / shape;
    if (height && !width)
        across = down * shape;
    return text_at(parsed, (PhotorbitSides){across, down}, photo);
}

char *photorbit_text_choose_size(const char *settings, const PhotorbitImage *image,
                                 const char *name, int resolution, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    const PhotorbitNamedSize *size = photorbit_named_sizes;
    while (size->name && !g_str_equal(size->name, name))
        size++;
    if (!size->name) {
        g_autofree char *excerpt = photorbit_excerpt(name);
        photorbit_fail(&failure, PHOTORBIT_ERROR_NAME, _("There is no size \"%s\"."), excerpt);
        return photorbit_report(failure, error);
    }
    const PhotorbitPhoto *photo = image->photo;
    PhotorbitArea picture = photorbit_picture_area(parsed, photo->width, photo->height);
    PhotorbitSides sides =
        photorbit_named_size_apply(size, (PhotorbitSides){picture.width, picture.height},
                                   (PhotorbitSides){photo->width, photo->height}, resolution);
    const PhotorbitSetting *wide = photorbit_setting_find(parsed->table, "output-width", NULL);
    if (fmin(sides.width, sides.height) >= 1 && fmax(sides.width, sides.height) <= wide->range.max)
        return text_at(parsed, sides, photo);
    photorbit_fail(&failure, PHOTORBIT_ERROR_LIMIT,
                   _("That would be %.0f × %.0f pixels, but a side may have 1 to %d."), sides.width,
                   sides.height, (int)wide->range.max);
    return photorbit_report(failure, error);
}
