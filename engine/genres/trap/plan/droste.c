// SPDX-License-Identifier: GPL-3.0-or-later
#include "droste.h"

#include <complex.h>
#include <math.h>

// Shares of the hole's radius.
#define CORE 0.04
#define FARTHEST_CENTER 0.85

// Round what a crop keeps, in halves of the photo's shorter side.
#define FOCUS_MARGIN 0.07

typedef double complex Complex;

static Complex place_of(PhotorbitSubject circle, Complex corner)
{
    return (2 * circle.x - 1) * creal(corner) + I * (1 - 2 * circle.y) * cimag(corner);
}

static Complex clamped(Complex z, Complex corner)
{
    return CLAMP(creal(z), -creal(corner), creal(corner)) +
           I * CLAMP(cimag(z), -cimag(corner), cimag(corner));
}

static gboolean has_round_hole(const PhotorbitTrapSettings *settings)
{
    return settings->hole_source != HOLE_TRANSPARENT && settings->hole_shape == HOLE_ROUND;
}

// From the hole to the place in the photo that shows at its centre. A round hole has room for a
// square of the photo, which takes in the subject and the hole. The copies must vanish within the
// hole, or there would be no end of the photo in sight.
static Complex way_to_middle(const PhotorbitDroste *droste, gboolean is_round, double size,
                             double subject_size)
{
    double farthest = FARTHEST_CENTER * (1 - size);
    if (!is_round)
        return clamped(-droste->hole, farthest * droste->corner);
    Complex apart = droste->subject - droste->hole;
    double share = CLAMP(0.5 + (subject_size - size) / (2 * fmax(cabs(apart), 1e-9)), 0, 1);
    Complex way = clamped(droste->hole + share * apart, droste->corner - 1 - I) - droste->hole;
    return cabs(way) > farthest ? way * farthest / cabs(way) : way;
}

PhotorbitDroste photorbit_droste_of(const PhotorbitTrapSettings *settings, int photo_width,
                                    int photo_height)
{
    double size = settings->hole.size;
    Complex corner = (photo_width + I * photo_height) / (double)MIN(photo_width, photo_height);
    PhotorbitDroste droste = {
        .corner = corner,
        .subject = place_of(settings->base.framing.subject, corner),
        .hole = place_of(settings->hole, corner),
        .twist = 1 + I * settings->twist * log(size) / (2 * G_PI),
        .core = CORE * size,
    };
    droste.center = droste.hole - way_to_middle(&droste, has_round_hole(settings), size,
                                                settings->base.framing.subject.size) *
                                      size / (1 - size);
    return droste;
}

gboolean photorbit_find_droste_focus(const PhotorbitSettings *settings, int photo_width,
                                     int photo_height, PhotorbitFocus *focus)
{
    const PhotorbitTrapSettings *own = photorbit_trap_settings(settings);
    if (own->fractal != FRACTAL_DROSTE)
        return FALSE;
    PhotorbitDroste droste = photorbit_droste_of(own, photo_width, photo_height);
    Complex margin = FOCUS_MARGIN * (1 + I);
    Complex subject = settings->framing.subject.size * (1 + I) + margin,
            hole = own->hole.size * (has_round_hole(own) ? 1 + I : droste.corner) + margin;
    *focus = (PhotorbitFocus){{fmin(creal(droste.subject - subject), creal(droste.hole - hole)),
                               fmin(cimag(droste.subject - subject), cimag(droste.hole - hole))},
                              {fmax(creal(droste.subject + subject), creal(droste.hole + hole)),
                               fmax(cimag(droste.subject + subject), cimag(droste.hole + hole))}};
    return TRUE;
}

void photorbit_spell_out_droste(PhotorbitTrapSettings *settings, int photo_width, int photo_height)
{
    PhotorbitDroste droste = photorbit_droste_of(settings, photo_width, photo_height);
    double size = settings->hole.size;
    Complex subject = (droste.subject - droste.hole) / size;
    settings->plane = PLANE_JULIA;
    // From the core to the photo's far corner, and a few copies more to show through.
    settings->iterations = (int)ceil(log(droste.core / (2 * cabs(droste.corner))) / log(size)) + 3;
    settings->skip = 1;
    settings->bailout = 1e30;
    settings->trap_shape = SHAPE_CUSTOM;
    settings->trap_mode = MODE_STACK;
    settings->trap = (PhotorbitPlacement){creal(droste.hole), cimag(droste.hole), size, 0};
    settings->image = (PhotorbitPlacement){creal(subject), cimag(subject),
                                           settings->base.framing.subject.size / size, 0};
    settings->flip_x = settings->flip_y = FALSE;
    settings->shading = 0;
    *settings->warp = '\0';
}
