// SPDX-License-Identifier: GPL-3.0-or-later
// Showing and changing an animation as a dialog does.
#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/animation/keying.h"
#include "engine/animation/sweeps.h"
#include "engine/animation/tween.h"
#include "engine/base/error.h"
#include "engine/base/number.h"
#include "engine/genres/genres.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/framing.h"
#include "json.h"
#include "private.h"

static PhotorbitAnimation *read_animation(const char *settings, double moment, GError **error)
{
    if (moment >= 0 && moment <= 1)
        return photorbit_animation_from_text(&photorbit_default_genre->table, settings, error);
    photorbit_fail(error, PHOTORBIT_ERROR_VALUE, _("A moment must lie from 0 to 1."));
    return NULL;
}

static char *text_of(const PhotorbitAnimation *animation)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_of_animation(animation);
    return photorbit_preset_format(preset);
}

static gboolean adopt(PhotorbitAnimation **animation, double *moment, const char *text,
                      GError **error)
{
    g_autoptr(PhotorbitSettings) pose = photorbit_pose_at(*animation, *moment);
    PhotorbitAnimation *adopted = photorbit_animation_from_text_over(pose, text, error);
    if (!adopted)
        return FALSE;
    if (photorbit_key(adopted, 0)->settings->table == pose->table)
        photorbit_keep_output(adopted, pose);
    photorbit_animation_free(*animation);
    *animation = adopted;
    *moment = 0;
    return TRUE;
}

static gboolean set_timing(PhotorbitAnimation *animation, double *moment, const char *name,
                           const char *value, GError **error)
{
    const PhotorbitSetting *setting = photorbit_setting_find(&photorbit_timing, name, error);
    g_autoptr(PhotorbitSettings) timing = photorbit_settings_copy(&animation->timing->base);
    if (!setting || !photorbit_setting_parse_typed(setting, value, timing, error))
        return FALSE;
    *moment *= photorbit_set_timing(animation, (const PhotorbitTiming *)timing);
    return TRUE;
}

static gboolean change(PhotorbitAnimation *animation, double *moment, const char *what,
                       const char *value, gboolean edits_all_keys, GError **error)
{
    if (g_str_equal(what, "key")) {
        photorbit_toggle_key(animation, *moment);
    } else if (g_str_equal(what, "easing")) {
        int easing = 0;
        if (!photorbit_choice_parse(what, photorbit_easings, value, &easing, error))
            return FALSE;
        photorbit_set_easing(animation, *moment, easing, edits_all_keys);
    } else if (g_str_equal(what, "pose")) {
        g_autoptr(PhotorbitSettings) pose = photorbit_settings_from_text_as(
            photorbit_key(animation, 0)->settings->table, value, error);
        if (!pose)
            return FALSE;
        photorbit_key_changes(animation, *moment, pose, edits_all_keys);
    } else {
        return set_timing(animation, moment, what, value, error);
    }
    return animation->keys->len <= PHOTORBIT_MOST_KEYS ||
           photorbit_fail(error, PHOTORBIT_ERROR_LIMIT, _("An animation may have at most %d keys."),
                          PHOTORBIT_MOST_KEYS);
}

char *photorbit_text_animate(const char *settings, double *moment, const char *what,
                             const char *value, int edits_all_keys, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitAnimation) animation = read_animation(settings, *moment, &failure);
    if (animation && (g_str_equal(what, "preset")
                          ? adopt(&animation, moment, value, &failure)
                          : change(animation, moment, what, value, edits_all_keys, &failure)))
        return text_of(animation);
    return photorbit_report(failure, error);
}

static void put_taken(GString *json, const char *name, char *text)
{
    photorbit_json_text(json, name, text);
    g_free(text);
}

static void put_keys(GString *json, const PhotorbitAnimation *animation, double moment)
{
    photorbit_json_raw(json, "keys", "[");
    for (guint i = 0; i < animation->keys->len; i++)
        photorbit_json_number(json, NULL, photorbit_key(animation, i)->moment);
    g_string_append_c(json, ']');
    photorbit_json_truth(json, "is_key", photorbit_has_key_at(animation, moment));
    photorbit_json_number(json, "earlier", photorbit_earlier_key(animation, moment));
    photorbit_json_number(json, "later", photorbit_later_key(animation, moment));
    const PhotorbitKey *key = photorbit_key(animation, photorbit_key_until(animation, moment));
    photorbit_json_text(json, "easing", photorbit_easings[key->easing].name);
    photorbit_json_truth(json, "easing_matters", photorbit_easing_matters(animation, moment));
    photorbit_json_raw(json, "easings", "[");
    for (const PhotorbitChoice *easing = photorbit_easings; easing->name; easing++)
        photorbit_json_choice(json, easing->name, easing->label);
    g_string_append_c(json, ']');
}

static void put_timing(GString *json, const PhotorbitTiming *timing, const PhotorbitSettings *pose)
{
    photorbit_json_raw(json, "timing", "{");
    PHOTORBIT_EACH_SETTING (setting, &photorbit_timing) {
        photorbit_json_raw(json, setting->name, "{");
        photorbit_json_text(json, "label", _(setting->label));
        photorbit_json_text(json, "tooltip", _(setting->tooltip));
        put_taken(json, "text", photorbit_setting_format(setting, &timing->base));
        g_string_append_c(json, '}');
    }
    g_string_append(json, "},\"loops\":[");
    for (const PhotorbitSweep *sweep = photorbit_sweeps; sweep->name; sweep++) {
        if (!photorbit_setting_find(pose->table, sweep->moves, NULL))
            continue;
        photorbit_json_raw(json, NULL, "{");
        photorbit_json_text(json, "name", sweep->name);
        photorbit_json_text(json, "label", _(sweep->label));
        photorbit_json_text(json, "usual", photorbit_format_real(sweep->usual).text);
        photorbit_json_truth(json, "is_on", photorbit_sweep_amount(sweep, timing) != 0);
        photorbit_json_text(json, "problem", sweep->shows_in(pose) ? "" : _(sweep->problem));
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

// It settles the keys, as the frames do.
static void put_frame(GString *json, PhotorbitAnimation *animation, const PhotorbitImage *image,
                      double moment)
{
    const PhotorbitPhoto *photo = image->photo;
    for (guint i = 0; i < animation->keys->len; i++)
        photorbit_settle(photorbit_key(animation, i)->settings, photo, &image->space);
    g_autoptr(PhotorbitSettings) shown =
        photorbit_picture_at(animation, moment, (double)photo->width / photo->height);
    put_taken(json, "shown", photorbit_settings_to_text(shown));
    PhotorbitArea usual = photorbit_usual_frame(photo->width, photo->height);
    gboolean is_own = usual.width == photo->width && usual.height == photo->height;
    put_taken(json, "usual_size",
              g_strdup_printf("output-width=%d output-height=%d", is_own ? 0 : usual.width,
                              is_own ? 0 : usual.height));
}

char *photorbit_text_inspect_animation(const char *settings, const PhotorbitImage *image,
                                       double moment, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitAnimation) animation = read_animation(settings, moment, &failure);
    if (!animation)
        return photorbit_report(failure, error);
    g_autoptr(PhotorbitSettings) pose = photorbit_pose_at(animation, moment);
    GString *json = g_string_new("{");
    put_taken(json, "animation", text_of(animation));
    put_taken(json, "pose", photorbit_settings_to_text(pose));
    photorbit_json_truth(json, "moves", photorbit_animation_moves(animation));
    photorbit_json_number(json, "frames", photorbit_frame_count(animation));
    photorbit_json_number(json, "steps", round(1 / photorbit_moment_of(animation, 2)));
    photorbit_check_sweeps(animation->timing, pose, &failure);
    photorbit_json_text(json, "problem", failure ? failure->message : "");
    put_keys(json, animation, moment);
    put_timing(json, animation->timing, pose);
    if (image)
        put_frame(json, animation, image, moment);
    return g_string_free(g_string_append_c(json, '}'), FALSE);
}
