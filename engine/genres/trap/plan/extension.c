// SPDX-License-Identifier: GPL-3.0-or-later
#include "extension.h"

#include "choices.h"
#include "engine/settings/relevance.h"

#define LONGEST_PROBE 0.01

// A shadow fades out over the last third of its reach, which a true distance leaves empty.
#define REACH_TO_SPARE 1.5

// About two of the distances that are kept of a cut-out, as a share of the photo's longer side.
#define SILHOUETTE_PROBE 0.005

static gboolean has_edge_effects(const PhotorbitDepth *depth)
{
    return depth->shadow > 0 || depth->bevel > 0 || depth->border > 0 || depth->soft_edge > 0;
}

gboolean photorbit_is_layered(const PhotorbitTrapSettings *settings)
{
    const PhotorbitDepth *depth = &settings->depth;
    return has_edge_effects(depth) || depth->opacity < 1 || depth->blend != BLEND_NORMAL ||
           depth->in_front == FRONT_LATER ||
           (settings->fractal == FRACTAL_DROSTE && settings->coloring == COLORING_IMAGE);
}

gboolean photorbit_trap_moves(const PhotorbitTrapSettings *settings)
{
    PhotorbitPlacement step = settings->trap_step;
    return step.x != 0 || step.y != 0 || step.angle != 0 || step.scale != 1;
}

// A frame or a fade goes round the trap's shape, if the trap has one of its own.
static gboolean edges_follow_alpha(const PhotorbitTrapSettings *settings)
{
    const PhotorbitDepth *depth = &settings->depth;
    gboolean is_shapeless = settings->fractal == FRACTAL_DROSTE
                                ? settings->hole_source == HOLE_TRANSPARENT
                                : settings->trap_shape == SHAPE_IMAGE;
    return has_edge_effects(depth) && photorbit_shows_plain_photo(settings) &&
           (is_shapeless || (depth->border == 0 && depth->soft_edge == 0));
}

static void choose(PhotorbitChoices *choices, const PhotorbitTrapSettings *settings)
{
    const PhotorbitDepth *depth = &settings->depth;
    if (settings->trap_until > 0)
        choices->iterations = MIN(choices->iterations, settings->trap_until);
    choices->pause = settings->trap_every - 1;
    choices->has_rival = choices->mode == MODE_SECOND || choices->mode == MODE_WEIGHTED;
    choices->has_relief = depth->relief > 0;
    choices->is_layered = photorbit_is_layered(settings);
    if (choices->is_layered) {
        choices->later_in_front = choices->mode == MODE_LAST || depth->in_front == FRONT_LATER;
        choices->mode = MODE_STACK;
        choices->blend = depth->blend;
        choices->follows_alpha = edges_follow_alpha(settings);
    }
    choices->has_tangent = depth->shadow > 0 || depth->bevel > 0 || choices->has_relief;
    choices->is_extended = choices->pause > 0 || choices->has_rival || choices->has_relief ||
                           choices->is_layered || photorbit_trap_moves(settings) ||
                           settings->trap_aspect != 1;
}

// The gauge of every point that lies within this distance of the shape is at most this.
static double gauge_within(const PhotorbitUniforms *uniforms, double distance)
{
    const PhotorbitDoubleGeometry *geometry = &uniforms->double_geometry;
    int shape = uniforms->choices.has_gauge_formula ? SHAPE_CUSTOM : uniforms->choices.shape;
    if (shape == SHAPE_POINT || shape == SHAPE_DISC)
        return pow(sqrt(geometry->trap_edge) + distance, 2);
    return shape == SHAPE_IMAGE
               ? distance * fmax(geometry->aspect_x, geometry->aspect_y) / geometry->image_size
               : distance;
}

static double probe_for(const PhotorbitUniforms *uniforms, const PhotorbitDepth *depth)
{
    const PhotorbitDoubleGeometry *geometry = &uniforms->double_geometry;
    double probe =
        fmin(LONGEST_PROBE,
             (uniforms->choices.has_relief ? depth->relief_width : depth->bevel_width) / 8);
    double longer_side = 2 * geometry->image_size / fmin(geometry->aspect_x, geometry->aspect_y);
    return uniforms->choices.follows_alpha ? CLAMP(SILHOUETTE_PROBE * longer_side, probe, 4 * probe)
                                           : probe;
}

static void measure_depth(PhotorbitUniforms *uniforms, const PhotorbitTrapSettings *settings,
                          const PhotorbitSpace *space)
{
    PhotorbitDoubleGeometry *geometry = &uniforms->double_geometry;
    const PhotorbitDepth *depth = &settings->depth;
    double stretch = fmax(geometry->stretch_x, geometry->stretch_y);
    double reach = depth->shadow > 0 ? depth->shadow_distance * stretch + depth->shadow_blur : 0;
    // The shapes before the formula's are true distances.
    double spare = uniforms->choices.has_gauge_formula || uniforms->choices.shape >= SHAPE_CUSTOM
                       ? REACH_TO_SPARE
                       : 1;
    float border[4];
    photorbit_premultiply_in(space, depth->border_color, border);
    geometry->depth = (typeof(geometry->depth)){
        .light_x = cos(depth->light_angle * (G_PI / 180)),
        .light_y = sin(depth->light_angle * (G_PI / 180)),
        .shadow = depth->shadow,
        .shadow_distance = depth->shadow_distance,
        .shadow_blur = depth->shadow_blur,
        .bevel = depth->bevel,
        .bevel_width = depth->bevel_width,
        .gloss = depth->gloss,
        .relief = depth->relief,
        .relief_width = depth->relief_width,
        .spine = photorbit_matters("trap-width", &settings->base) ? settings->trap_width : 1,
        .border = depth->border,
        .border_color = {border[0], border[1], border[2], border[3]},
        .opacity = depth->opacity,
        .soft_edge = depth->soft_edge,
        .reach = REACH_TO_SPARE * reach,
        .near_gauge = gauge_within(uniforms, depth->border + spare * reach),
        .probe = probe_for(uniforms, depth),
    };
}

void photorbit_plan_extension(PhotorbitUniforms *uniforms, const PhotorbitTrapSettings *settings,
                              const PhotorbitSpace *space)
{
    PhotorbitDoubleGeometry *geometry = &uniforms->double_geometry;
    PhotorbitPlacement step = settings->trap_step;
    choose(&uniforms->choices, settings);
    geometry->trap_step =
        (typeof(geometry->trap_step))PHOTORBIT_PLACED(step.x, step.y, step.angle, step.scale);
    geometry->stretch_y = sqrt(settings->trap_aspect);
    geometry->stretch_x = 1 / geometry->stretch_y;
    geometry->softness = settings->trap_softness;
    if (uniforms->choices.is_layered || uniforms->choices.has_relief)
        measure_depth(uniforms, settings, space);
}
