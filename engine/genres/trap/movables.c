// SPDX-License-Identifier: GPL-3.0-or-later
#include "movables.h"

#include <complex.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/genres/trap/plan/settings.h"
#include "kernels.h"
#include "outline.h"

// A point farther than this from the trap's centre would fling it about.
#define FARTHEST_TRAP_PIVOT 1.5

typedef double complex Complex;

// The q that is trapped at a point of the picture, or 0 if no one point is.
static Complex trapped_at(const PhotorbitSettings *settings, PhotorbitPoint point, int photo_width,
                          int photo_height)
{
    g_autoptr(PhotorbitSettings) probe = photorbit_settings_copy(settings);
    Complex position = photorbit_position_at(photorbit_view_of(settings), point);
    probe->output_width = probe->output_height = 1;
    photorbit_trap_settings(probe)->quality = QUALITY_DRAFT;
    // Light would make a stack of it.
    g_autoptr(PhotorbitSettings) flat = photorbit_settings_new(settings->table);
    photorbit_trap_settings(probe)->depth = photorbit_trap_settings(flat)->depth;
    g_autoptr(PhotorbitScene) scene =
        photorbit_scene_new(probe, photo_width, photo_height, &photorbit_srgb, NULL);
    PhotorbitTrapScene *own = photorbit_trap_scene(scene);
    if (!scene || PHOTORBIT_MODE_BLENDS(own->uniforms.choices.mode))
        return 0;
    own->needs_double = TRUE;
    own->uniforms.double_geometry.center_x = creal(position);
    own->uniforms.double_geometry.center_y = cimag(position);
    double q[PHOTORBIT_MOST_TRAPPED_COLUMNS];
    photorbit_kernels_for(scene)->trace(scene, (PhotorbitArea){0, 0, 1, 1}, q);
    return isfinite(q[0]) && isfinite(q[1]) ? q[0] + I * q[1] : 0;
}

static Complex pivot_of(const PhotorbitSettings *settings, PhotorbitMotion motion, int photo_width,
                        int photo_height)
{
    return photorbit_only_travels(motion)
               ? 0
               : trapped_at(settings, motion.from, photo_width, photo_height);
}

static void move_photo(PhotorbitSettings *settings, PhotorbitMotion motion, int photo_width,
                       int photo_height)
{
    PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    photorbit_move_photo(settings, &own->image, motion,
                         pivot_of(settings, motion, photo_width, photo_height),
                         photorbit_travel(&own->view, motion, own->trap.scale, own->trap.angle));
}

static void move_trap(PhotorbitSettings *settings, PhotorbitMotion motion, int photo_width,
                      int photo_height)
{
    PhotorbitPlacement *trap = &photorbit_trap_settings(settings)->trap;
    Complex pivot = pivot_of(settings, motion, photo_width, photo_height);
    if (cabs(pivot) > FARTHEST_TRAP_PIVOT)
        pivot = 0;
    Complex travel =
        photorbit_travel(photorbit_view_of(settings), motion, trap->scale, trap->angle);
    Complex held =
        trap->x + I * trap->y + photorbit_turned(pivot + travel, trap->angle) * trap->scale;
    photorbit_move_placement(settings, trap, motion, pivot, held);
}

// A Droste picture places both by its hole.
static gboolean has_trap(const PhotorbitSettings *settings)
{
    return photorbit_trap_settings(settings)->fractal != FRACTAL_DROSTE;
}

static PhotorbitPlacement locate_trap(const PhotorbitSettings *settings)
{
    return photorbit_trap_settings(settings)->trap;
}

const PhotorbitMovable *const photorbit_trap_movables[] = {
    &photorbit_view_movable,
    &(const PhotorbitMovable){PHOTORBIT_PHOTO_MOVABLE, .move = move_photo, .is_there = has_trap},
    &(const PhotorbitMovable){
        .name = "trap",
        .label = N_("Trap"),
        .tooltip = N_("Move the shape that the fractal repeats"),
        .hint = N_("Drag to move the trap, scroll to resize it, Shift-drag to turn it"),
        .move = move_trap,
        .is_there = has_trap,
        .outline = photorbit_trap_outline,
        .locate = locate_trap,
    },
    NULL,
};
