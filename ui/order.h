// SPDX-License-Identifier: GPL-3.0-or-later
// What the user asks for: a picture, and where it goes.
#ifndef PHOTORBIT_ORDER_H
#define PHOTORBIT_ORDER_H

#include "engine/presets/preset-file.h"

typedef enum {
    PHOTORBIT_TO_LAYER,
    PHOTORBIT_TO_NEW_LAYER,
    PHOTORBIT_TO_NEW_IMAGE,
    PHOTORBIT_TO_FILTER,
    PHOTORBIT_TO_ANIMATION,
} PhotorbitDestination;
enum { PHOTORBIT_DESTINATIONS = PHOTORBIT_TO_ANIMATION + 1 };

enum { PHOTORBIT_MIN_RESOLUTION = 10, PHOTORBIT_MAX_RESOLUTION = 4800 };

typedef struct PhotorbitBasis PhotorbitBasis;

typedef struct {
    PhotorbitSettings *settings;
    PhotorbitDestination destination;
    int resolution;           // of a new image, in pixels an inch
    gboolean uses_original;   // the photo is the host's `original`, not its `layer`
    gboolean drops_selection; // it has only marked a place, and does not limit the picture

    // For an animation, `settings` are its pose at `moment`. Other orders leave these three be, so
    // that the user can come back to them.
    PhotorbitAnimation *animation;
    double moment;
    char *folder; // for the frames; NULL makes them layers

    // The preset, variation or pasted text that the look was last taken from, or else what the
    // order began with. Copies share it, and it does not count in comparisons.
    PhotorbitBasis *basis;
} PhotorbitOrder;

// These two have a size of their own, and take no notice of the selection.
static inline gboolean photorbit_leaves_image(PhotorbitDestination destination)
{
    return destination == PHOTORBIT_TO_NEW_IMAGE || destination == PHOTORBIT_TO_ANIMATION;
}

// These settings, for the layer itself.
PhotorbitOrder *photorbit_order_new(const PhotorbitSettings *settings);
PhotorbitOrder *photorbit_order_copy(const PhotorbitOrder *order);
gboolean photorbit_order_equal(const PhotorbitOrder *a, const PhotorbitOrder *b);
void photorbit_order_free(PhotorbitOrder *order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitOrder, photorbit_order_free)

// Makes it an order for a copy of this animation, at its start.
void photorbit_order_set_animation(PhotorbitOrder *order, const PhotorbitAnimation *animation);

// A loop that is switched on gets time for its way back.
void photorbit_order_set_timing(PhotorbitOrder *order, const PhotorbitTiming *timing);

// Takes the settings from the animation, at this moment.
void photorbit_order_seek(PhotorbitOrder *order, double moment);

// The reverse: whatever has been changed in the settings goes to a key at the order's moment, or to
// all keys.
void photorbit_order_key_changes(PhotorbitOrder *order, gboolean edits_all_keys);

// Takes the look of `settings`, and only those of their output settings that are not defaults. A
// size makes the order one for a new image, unless it is for an animation. What belongs to the
// photo stays, here and in the functions below.
void photorbit_order_adopt(PhotorbitOrder *order, const PhotorbitSettings *settings);

// The same for every key of an animation, and with its timing.
void photorbit_order_adopt_animation(PhotorbitOrder *order, const PhotorbitAnimation *animation);

// Its settings or its timing, with one group's as the basis has them.
PhotorbitSettings *photorbit_order_reset_group(const PhotorbitOrder *order,
                                               const PhotorbitTable *table, const char *group);

// Whether the order has the look of `settings`, whatever its output.
gboolean photorbit_order_shows(const PhotorbitOrder *order, const PhotorbitSettings *settings);

// The same for a still preset. An animated one must be all of the order's animation.
gboolean photorbit_order_shows_preset(const PhotorbitOrder *order, const PhotorbitPreset *preset);

// A coordinate map does, since it holds floating-point numbers.
gboolean photorbit_order_needs_new_image(const PhotorbitOrder *order);

// An order is kept as a preset, with the rest in its notes.
PhotorbitPreset *photorbit_order_to_preset(const PhotorbitOrder *order);
PhotorbitOrder *photorbit_order_from_preset(const PhotorbitPreset *preset);

#endif
