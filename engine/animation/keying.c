// SPDX-License-Identifier: GPL-3.0-or-later
#include "keying.h"

#include <math.h>

#include "tween.h"

#define SHORTEST_WAY_BACK 0.2 // of a loop

// A photo's own size would be far too much for an animation.
enum { USUAL_FRAME_SIDE = 960 };

void photorbit_key_changes(PhotorbitAnimation *animation, double moment,
                           const PhotorbitSettings *edited, gboolean edits_all_keys)
{
    g_autoptr(PhotorbitSettings) pose = photorbit_pose_at(animation, moment);
    gboolean moves = FALSE;
    PHOTORBIT_EACH_SETTING (setting, pose->table) {
        if (photorbit_setting_equal(setting, pose, edited))
            continue;
        moves |= photorbit_setting_can_move(setting) && !setting->of_photo;
        if (!setting->of_photo)
            continue;
        photorbit_setting_copy(setting, edited, pose);
        for (guint i = 0; i < animation->keys->len; i++)
            photorbit_setting_copy(setting, pose, photorbit_key(animation, i)->settings);
    }
    if (moves && !edits_all_keys)
        photorbit_put_key(animation, moment, edited);
    else
        photorbit_change_all_keys(animation, pose, edited);
}

void photorbit_toggle_key(PhotorbitAnimation *animation, double moment)
{
    g_autoptr(PhotorbitSettings) pose = photorbit_pose_at(animation, moment);
    if (photorbit_has_key_at(animation, moment))
        photorbit_remove_key(animation, photorbit_key_until(animation, moment));
    else
        photorbit_put_key(animation, moment, pose);
}

void photorbit_set_easing(PhotorbitAnimation *animation, double moment, PhotorbitEasing easing,
                          gboolean edits_all_keys)
{
    guint current = photorbit_key_until(animation, moment);
    for (guint i = 0; i < animation->keys->len; i++)
        if (edits_all_keys || i == current)
            photorbit_key(animation, i)->easing = easing;
}

gboolean photorbit_easing_matters(const PhotorbitAnimation *animation, double moment)
{
    return photorbit_key_until(animation, moment) + 1 < animation->keys->len ||
           animation->timing->loop;
}

double photorbit_earlier_key(const PhotorbitAnimation *animation, double moment)
{
    guint key = photorbit_key_until(animation, moment);
    return photorbit_key(animation, key - (key > 0 && photorbit_has_key_at(animation, moment)))
        ->moment;
}

double photorbit_later_key(const PhotorbitAnimation *animation, double moment)
{
    guint key = photorbit_key_until(animation, moment) + 1;
    return key < animation->keys->len ? photorbit_key(animation, key)->moment : 1;
}

double photorbit_set_timing(PhotorbitAnimation *animation, const PhotorbitTiming *timing)
{
    guint count = animation->keys->len;
    gboolean needs_room = timing->loop && !animation->timing->loop &&
                          photorbit_has_key_at(animation, 1) &&
                          !photorbit_settings_equal(photorbit_key(animation, 0)->settings,
                                                    photorbit_key(animation, count - 1)->settings);
    double squeeze = needs_room ? 1 - MAX(1.0 / count, SHORTEST_WAY_BACK) : 1;
    for (guint i = 0; i < count; i++)
        photorbit_key(animation, i)->moment *= squeeze;
    *animation->timing = *timing;
    return squeeze;
}

void photorbit_keep_output(PhotorbitAnimation *animation, const PhotorbitSettings *current)
{
    PHOTORBIT_EACH_SETTING (setting, current->table) {
        if (!g_str_equal(setting->group, PHOTORBIT_OUTPUT_GROUP))
            continue;
        for (guint i = 0; i < animation->keys->len; i++)
            if (photorbit_setting_is_default(setting, photorbit_key(animation, i)->settings))
                photorbit_setting_copy(setting, current, photorbit_key(animation, i)->settings);
    }
}

// Video wants even sides.
PhotorbitArea photorbit_usual_frame(int photo_width, int photo_height)
{
    double shrink = (double)USUAL_FRAME_SIDE / MAX(photo_width, photo_height);
    if (shrink >= 1)
        return (PhotorbitArea){0, 0, photo_width, photo_height};
    return (PhotorbitArea){0, 0, 2 * (int)ceil(photo_width * shrink / 2 - 1e-9),
                           2 * (int)ceil(photo_height * shrink / 2 - 1e-9)};
}
