// SPDX-License-Identifier: GPL-3.0-or-later
// What a dialog's edits do to an animation, with the playhead at a moment.
#ifndef PHOTORBIT_KEYING_H
#define PHOTORBIT_KEYING_H

#include "animation.h"
#include "engine/base/area.h"

// Whatever `edited` has changed in the pose goes to a key at the moment, or to all keys. A change
// to what cannot move makes no key, nor does one to what belongs to the photo.
void photorbit_key_changes(PhotorbitAnimation *animation, double moment,
                           const PhotorbitSettings *edited, gboolean edits_all_keys);

// Removes the key at the moment, or else adds one that changes nothing there.
void photorbit_toggle_key(PhotorbitAnimation *animation, double moment);

// Of the way that the moment is on, or of all.
void photorbit_set_easing(PhotorbitAnimation *animation, double moment, PhotorbitEasing easing,
                          gboolean edits_all_keys);
// Whether the moment is on the way to a key.
gboolean photorbit_easing_matters(const PhotorbitAnimation *animation, double moment);

// Where the playhead jumps to. After the last key comes the end.
double photorbit_earlier_key(const PhotorbitAnimation *animation, double moment);
double photorbit_later_key(const PhotorbitAnimation *animation, double moment);

// A loop that is switched on gets time for its way back. Returns the factor by which that has
// moved the keys.
double photorbit_set_timing(PhotorbitAnimation *animation, const PhotorbitTiming *timing);

// The output settings that the keys leave at their defaults become those of `current`.
void photorbit_keep_output(PhotorbitAnimation *animation, const PhotorbitSettings *current);

// The size that an animation of such a photo starts with.
PhotorbitArea photorbit_usual_frame(int photo_width, int photo_height);

#endif
