// SPDX-License-Identifier: GPL-3.0-or-later
// Changing settings text as a dialog does.
#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"
#include "engine/base/translation.h"
#include "engine/color/palette-file.h"
#include "engine/genres/genres.h"
#include "engine/presets/preset.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/editing.h"
#include "engine/scene/framing.h"
#include "engine/scene/overview.h"
#include "engine/settings/motion.h"
#include "engine/settings/slider.h"
#include "private.h"

static gboolean set_value(const PhotorbitSetting *setting, const char *value,
                          PhotorbitSettings *settings, GError **error)
{
    if (setting->kind == PHOTORBIT_KIND_PALETTE && photorbit_is_palette_path(value)) {
        g_autofree char *stops = photorbit_palette_import(value, NULL, error);
        return stops && photorbit_setting_parse(setting, stops, settings, error);
    }
    if (setting->kind != PHOTORBIT_KIND_FORMULA)
        return photorbit_setting_parse_typed(setting, value, settings, error);
    if (!photorbit_formula_check(settings->table, setting, value, error))
        return FALSE;
    photorbit_use_own_formula(setting, value, settings);
    return TRUE;
}

static char *text_after(const PhotorbitSettings *before, PhotorbitSettings *after)
{
    photorbit_follow_edit(before, after);
    return photorbit_settings_to_text(after);
}

char *photorbit_text_set(const char *settings, const char *name, const char *value, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) before = photorbit_settings_from_text(settings, &failure);
    const PhotorbitSetting *setting =
        before ? photorbit_setting_find(before->table, name, &failure) : NULL;
    if (!setting)
        return photorbit_report(failure, error);
    g_autoptr(PhotorbitSettings) after = photorbit_settings_copy(before);
    return set_value(setting, value, after, &failure) ? text_after(before, after)
                                                      : photorbit_report(failure, error);
}

int photorbit_text_find_mistake(const char *settings, const char *name, const char *formula,
                                int span[2])
{
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, NULL);
    const PhotorbitSetting *setting =
        parsed ? photorbit_setting_find(parsed->table, name, NULL) : NULL;
    if (!setting || setting->kind != PHOTORBIT_KIND_FORMULA)
        return 0;
    g_auto(PhotorbitMistake) mistake = photorbit_formula_find_mistake(setting, formula, parsed);
    span[0] = mistake.start;
    span[1] = mistake.end;
    return mistake.message != NULL;
}

char *photorbit_text_slide(const char *settings, const char *name, double position, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) before = photorbit_settings_from_text(settings, &failure);
    const PhotorbitSetting *setting =
        before ? photorbit_setting_find(before->table, name, &failure) : NULL;
    if (setting && !photorbit_is_number(setting))
        photorbit_fail(&failure, PHOTORBIT_ERROR_NAME, _("%s has no slider."), setting->name);
    if (!setting || failure)
        return photorbit_report(failure, error);
    g_autoptr(PhotorbitSettings) after = photorbit_settings_copy(before);
    photorbit_slider_move(setting, after, position);
    return text_after(before, after);
}

char *photorbit_text_move(const char *settings, const PhotorbitImage *image, const char *what,
                          const double motion[6], char **error)
{

    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) moved = photorbit_settings_from_text(settings, &failure);
    if (!moved)
        return photorbit_report(failure, error);
    gboolean is_sound = motion[4] > 0 && isfinite(motion[0] + motion[1] + motion[2] + motion[3] +
                                                  motion[4] + motion[5]);
    const PhotorbitMovable *movable = photorbit_movable_find(photorbit_genre_of(moved), what);
    if (is_sound && movable) {
        photorbit_move(
            movable, moved,
            (PhotorbitMotion){{motion[0], motion[1]}, {motion[2], motion[3]}, motion[4], motion[5]},
            image->photo->width, image->photo->height);
        return photorbit_settings_to_text(moved);
    }
    photorbit_fail(&failure, PHOTORBIT_ERROR_VALUE,
                   _("Only view, photo or trap can be moved, and only by finite numbers."));
    return photorbit_report(failure, error);
}

char *photorbit_text_adopt(const char *settings, const char *text, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) current = photorbit_settings_from_text(settings, &failure);
    g_autoptr(PhotorbitAnimation) adopted =
        current ? photorbit_animation_from_text_over(current, text, &failure) : NULL;
    return adopted ? photorbit_settings_to_text(photorbit_key(adopted, 0)->settings)
                   : photorbit_report(failure, error);
}

char *photorbit_text_settle(const char *settings, const PhotorbitImage *image, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    photorbit_settle(parsed, image->photo, &image->space);
    return photorbit_settings_to_text(parsed);
}

char *photorbit_text_lighten(const char *settings, int is_thumbnail, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    photorbit_genre_of(parsed)->adapt(parsed,
                                      is_thumbnail ? PHOTORBIT_FOR_THUMBNAIL : PHOTORBIT_FOR_DRAFT);
    return photorbit_settings_to_text(parsed);
}

static double shape_of(const PhotorbitSettings *settings, const PhotorbitImage *image)
{
    PhotorbitArea picture =
        photorbit_picture_area(settings, image->photo->width, image->photo->height);
    return (double)picture.width / picture.height;
}

int photorbit_text_view_is_empty(const char *settings, const PhotorbitImage *image)
{
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, NULL);
    return parsed && photorbit_view_is_empty(parsed, shape_of(parsed, image), image->photo,
                                             &image->space, NULL);
}

char *photorbit_text_show_whole(const char *settings, const PhotorbitImage *image, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    photorbit_show_whole(parsed, shape_of(parsed, image));
    return photorbit_settings_to_text(parsed);
}

// Settings text is kept as a still, even if it names an animated preset.
static PhotorbitPreset *preset_for_any_photo(const char *settings, GError **error)
{
    g_autoptr(PhotorbitSettings) still = photorbit_settings_from_text(settings, error);
    g_autoptr(PhotorbitAnimation) animation =
        still ? photorbit_animation_from_text(still->table, settings, error) : NULL;
    if (!animation)
        return NULL;
    for (guint i = 0; i < animation->keys->len; i++)
        photorbit_copy_photo_settings(NULL, photorbit_key(animation, i)->settings, NULL);
    return photorbit_is_preset_file(settings) && photorbit_animation_moves(animation)
               ? photorbit_preset_of_animation(animation)
               : photorbit_preset_new(photorbit_key(animation, 0)->settings);
}

static gboolean save(const char *settings, const char *title, gboolean replaces, GError **error)
{
    if (!*title || !g_utf8_validate(title, -1, NULL))
        return photorbit_fail(error, PHOTORBIT_ERROR_VALUE, _("A preset needs a name."));
    g_autoptr(PhotorbitPreset) preset = preset_for_any_photo(settings, error);
    g_autofree char *path = photorbit_preset_path_for(title);
    if (!preset || (!replaces && g_file_test(path, G_FILE_TEST_EXISTS)))
        return FALSE;
    photorbit_preset_set_note(preset, "title", title);
    return photorbit_preset_write(preset, path, error);
}

int photorbit_text_save(const char *settings, const char *title, int replaces, char **error)
{
    g_autoptr(GError) failure = NULL;
    if (save(settings, title, replaces, &failure))
        return 1;
    photorbit_report(failure, error);
    return 0;
}

char *photorbit_text_warnings(const char *settings)
{
    return photorbit_warnings_of_text(&photorbit_default_genre->table, settings);
}

void photorbit_use_translations(const char *folder)
{
    photorbit_bind_translations(folder);
}

const char *photorbit_translate(const char *message)
{
    return *message ? _(message) : "";
}
