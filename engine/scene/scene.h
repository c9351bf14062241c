// SPDX-License-Identifier: GPL-3.0-or-later
// Settings, worked out for one size of photo into the numbers that a genre's kernels read.
#ifndef PHOTORBIT_SCENE_H
#define PHOTORBIT_SCENE_H

#include <string.h>

#include "engine/photo/edges.h"
#include "engine/simd/instruction-set.h"
#include "genre.h"

// What every picture has. A genre's own scene begins with this.
struct PhotorbitScene {
    const PhotorbitGenre *genre;
    int width, height; // of the picture
    int photo_width, photo_height;
    PhotorbitSpace space;
    PhotorbitEdges edges;                          // that the photo must be given first
    gboolean needs_pyramid;                        // of the photo
    float palette[PHOTORBIT_PALETTE_STEPS + 1][4]; // premultiplied; zeros if it is not used
    gboolean awaits_palette;                       // which is to be drawn from the photo
    PhotorbitGrade grade;

    // The caller may set these two.
    PhotorbitInstructionSet instruction_set; // the fastest
    const PhotorbitProgress *progress;       // NULL
};

// Refuses bad settings, and sizes beyond the limits, without touching a pixel. What is left
// for the photo to decide has the settings' numbers. Free with g_free().
PhotorbitScene *photorbit_scene_new(const PhotorbitSettings *settings, int photo_width,
                                    int photo_height, const PhotorbitSpace *space, GError **error);
// The same, but lets the photo decide. It has not been sharpened.
PhotorbitScene *photorbit_scene_new_for(const PhotorbitSettings *settings,
                                        const PhotorbitPhoto *photo, const PhotorbitSpace *space,
                                        GError **error);
PhotorbitScene *photorbit_scene_copy(const PhotorbitScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitScene, g_free)

// For a genre's plan.
gboolean photorbit_scene_use_palette(PhotorbitScene *scene, const char *stops, GError **error);

// Gives every frame of an animation the same samples, whatever it shows: were they to follow the
// picture, their changes would flicker.
void photorbit_scene_fix_samples(PhotorbitScene *scene, const PhotorbitSettings *settings);

// Call once before rendering: a palette may be drawn from the photo, and a few pixels tried.
void photorbit_scene_meet_photo(PhotorbitScene *scene, const PhotorbitPhoto *photo);

// Whether the scenes give the same picture of one photo, but for their grades.
gboolean photorbit_scenes_paint_alike(const PhotorbitScene *a, const PhotorbitScene *b);

// See PhotorbitPixelwise.
gboolean photorbit_scenes_trace_alike(const PhotorbitScene *a, const PhotorbitScene *b);

// Scenes are compared as bytes, so a number that is added to one counts without a change there.
static inline gboolean photorbit_same_bytes(const void *a, const void *b, gsize size)
{
    return memcmp(a, b, size) == 0;
}

#endif
