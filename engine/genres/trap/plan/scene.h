// SPDX-License-Identifier: GPL-3.0-or-later
// An orbit trap's scene.
#ifndef PHOTORBIT_TRAP_SCENE_H
#define PHOTORBIT_TRAP_SCENE_H

#include "engine/scene/scene.h"
#include "formulas.h"

typedef struct {
    PhotorbitScene base;
    gboolean needs_double;
    gboolean photo_decides_wrap;
    PhotorbitUniforms uniforms;
    PhotorbitPrograms programs;
    int quality;     // that of a plain copy or a map is draft
    float eagerness; // quads for each unit of a pixel's spread; known once it has met the photo
} PhotorbitTrapScene;

// Writable if `scene` is.
static inline PhotorbitTrapScene *photorbit_trap_scene(const PhotorbitScene *scene)
{
    return (PhotorbitTrapScene *)scene;
}

// Whether the samples are the same for every pixel: in a draft, or once they have been fixed.
static inline gboolean photorbit_has_fixed_samples(const PhotorbitChoices *choices)
{
    return choices->first_quads == choices->most_quads;
}

// For wrap=auto, which is mirror until then.
void photorbit_trap_decide_wrap(PhotorbitScene *scene, const PhotorbitPhoto *photo);

// For the genre's row.
gboolean photorbit_trap_plan(PhotorbitScene *scene, const PhotorbitSettings *settings,
                             GError **error);
void photorbit_trap_fix_samples(PhotorbitScene *scene, const PhotorbitSettings *settings);
void photorbit_trap_coarsen(PhotorbitScene *scene, int x, int y, int step);
gboolean photorbit_traps_paint_alike(const PhotorbitScene *a, const PhotorbitScene *b);

// They do when only the photo's place or the colours differ. But only with fixed samples, and never
// in the modes that blend, which keep no one point.
gboolean photorbit_traps_trace_alike(const PhotorbitScene *a, const PhotorbitScene *b);

#endif
