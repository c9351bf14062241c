// SPDX-License-Identifier: GPL-3.0-or-later
#include "sampling.h"

#include <math.h>

#include "engine/photo/silhouette.h"

static const struct {
    int first, most;
    int first_for_outlines; // whose smallest copies are dust
    int fixed;              // also the even grid whose quality the others are to reach
    float margin;           // on that, for the picture that is easiest
} quad_counts[] = {
    [QUALITY_GOOD] = {1, 16, 1, 4, 1.1F},
    [QUALITY_BEST] = {2, PHOTORBIT_MAX_QUADS, 3, 16, 1.22F},
};

// An even grid does well on long, sharp edges: those of lines and cut-outs, and less so a trap's
// outline. The second margin is also that where no prefilter helps.
#define MARGIN_FOR_EDGES 1.62F
#define MARGIN_FOR_OUTLINES 1.42F

// Thrift saves a small picture no time that anyone would feel, and few of its pixels are smooth.
#define MOST_SMALL_PIXELS 200000
#define MARGIN_FOR_SMALL_PICTURES 1.35F

#define LEAST_SCOUTED_WIDTH 0.15 // in the plane

static gboolean is_small(const PhotorbitScene *scene)
{
    return (double)scene->width * scene->height <= MOST_SMALL_PIXELS;
}

static gboolean shows_outline(int mode)
{
    return mode == MODE_FIRST || mode == MODE_LAST || mode == MODE_STACK;
}

// Whether each output pixel covers exactly one pixel's worth of the photo, upright or on its side.
// Such a pixel already is the mean over its square, and more samples would only blur it.
static gboolean copies_pixels(const PhotorbitTrapSettings *settings, double photo_side,
                              double output_side)
{
    double magnification = settings->view.zoom * settings->trap.scale * settings->image.scale *
                           output_side / (photo_side * settings->base.framing.subject.size);
    double angle = settings->view.rotation + settings->trap.angle + settings->image.angle;
    return settings->iterations == 0 && !shows_outline(settings->trap_mode) &&
           fabs(magnification - 1) < 1e-9 && fmod(angle, 90) == 0;
}

static gboolean is_made_of_lines(int shape)
{
    return shape == SHAPE_RING || shape == SHAPE_LINE || shape == SHAPE_CROSS ||
           shape == SHAPE_FRAME || shape == SHAPE_SPIRAL || shape == SHAPE_WAVES ||
           shape == SHAPE_GRID || shape == SHAPE_SQUARES || shape == SHAPE_CUSTOM;
}

// A narrow trap leaves specks and hairlines on an empty ground, which pass between scouts.
static gboolean leaves_specks(const PhotorbitTrapSettings *settings, int mode)
{
    int shape = settings->trap_shape;
    gboolean has_width = is_made_of_lines(shape) || shape == SHAPE_POINT || shape == SHAPE_DISCS;
    double width = settings->trap.scale * (has_width ? settings->trap_width : 1) *
                   (shape == SHAPE_IMAGE || shape == SHAPE_OUTLINE ? settings->image.scale : 1);
    return shows_outline(mode) && (shape == SHAPE_CUSTOM || width < LEAST_SCOUTED_WIDTH);
}

int photorbit_quality_needed(const PhotorbitChoices *choices, const PhotorbitTrapSettings *settings,
                             const PhotorbitScene *scene)
{
    gboolean copies = !choices->has_paint_formula && !choices->is_extended &&
                      copies_pixels(settings, MIN(scene->photo_width, scene->photo_height),
                                    MIN(scene->width, scene->height));
    // A map holds positions, which must not be averaged.
    return copies || settings->coloring == COLORING_MAP ? QUALITY_DRAFT : settings->quality;
}

void photorbit_spend_samples(PhotorbitChoices *choices, const PhotorbitTrapSettings *settings,
                             int quality, const PhotorbitScene *scene)
{
    choices->first_quads = shows_outline(choices->mode) ? quad_counts[quality].first_for_outlines
                                                        : quad_counts[quality].first;
    choices->most_quads = quad_counts[quality].most;
    // What scouts miss would be most of the error that best leaves.
    choices->has_scouts =
        quality == QUALITY_GOOD && !is_small(scene) && !leaves_specks(settings, choices->mode);
    // A colour formula may do anything with the photo, so a mean must not be taken before it.
    choices->prefilters =
        quality != QUALITY_DRAFT && settings->coloring == COLORING_IMAGE &&
        (choices->is_layered ? !choices->has_paint_formula : !PHOTORBIT_MODE_BLENDS(choices->mode));
    // Layers learn from the tangent how small a copy is.
    choices->has_tangent |= choices->is_layered && choices->prefilters;
}

void photorbit_spend_evenly(PhotorbitChoices *choices, int quality)
{
    choices->first_quads = choices->most_quads = quad_counts[quality].fixed;
    choices->has_scouts = FALSE;
}

float photorbit_rival_quads(const PhotorbitChoices *choices, int quality,
                            const PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    float margin = quad_counts[quality].margin;
    if (is_made_of_lines(choices->shape) || photorbit_rim_has_gaps(photo))
        margin = MARGIN_FOR_EDGES;
    else if (shows_outline(choices->mode) || !choices->prefilters)
        margin = MARGIN_FOR_OUTLINES;
    else if (is_small(scene))
        margin = MARGIN_FOR_SMALL_PICTURES;
    return margin * (float)quad_counts[quality].fixed;
}
