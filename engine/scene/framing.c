// SPDX-License-Identifier: GPL-3.0-or-later
#include "framing.h"

#include <complex.h>
#include <math.h>

#include "engine/settings/relevance.h"
#include "engine/subject/finder.h"

// Looks are framed for this shape.
#define FRAME_ASPECT 1.5

typedef struct {
    double zoom, degrees;
} Adjustment;

static gboolean awaits_subject(const PhotorbitSettings *settings)
{
    return settings->framing.subject_source == SOURCE_AUTO &&
           photorbit_matters("subject", settings);
}

static gboolean genre_awaits_photo(const PhotorbitSettings *settings)
{
    const PhotorbitGenre *genre = photorbit_genre_of(settings);
    return genre->awaits_photo && genre->awaits_photo(settings);
}

gboolean photorbit_awaits_photo(const PhotorbitSettings *settings)
{
    return awaits_subject(settings) || genre_awaits_photo(settings);
}

void photorbit_settle(PhotorbitSettings *settings, const PhotorbitPhoto *photo,
                      const PhotorbitSpace *space)
{
    if (awaits_subject(settings)) {
        settings->framing.subject = photorbit_subject_of(photo, space);
        settings->framing.subject_source = SOURCE_MANUAL;
    }
    if (genre_awaits_photo(settings))
        photorbit_genre_of(settings)->settle(settings, photo);
}

PhotorbitArea photorbit_picture_area(const PhotorbitSettings *settings, int photo_width,
                                     int photo_height)
{
    return (PhotorbitArea){0, 0, settings->output_width ? settings->output_width : photo_width,
                           settings->output_height ? settings->output_height : photo_height};
}

static Adjustment adjustment_for(const PhotorbitSettings *settings, int width, int height)
{
    int fit = settings->framing.fit;
    if (fit == FIT_SHORT_SIDE || !photorbit_matters("fit", settings))
        return (Adjustment){1, 0};
    // A picture that is never turned has no use for `upright`.
    if (fit == FIT_AUTO)
        fit = photorbit_matters("upright", settings) && !settings->framing.is_upright ? FIT_TURN
                                                                                      : FIT_WHOLE;
    gboolean turns = fit == FIT_TURN && height > width;
    return (Adjustment){fmin(1, (turns ? height : width) / (FRAME_ASPECT * MIN(width, height))),
                        turns ? 90 : 0};
}

PhotorbitView photorbit_fitted_view(const PhotorbitSettings *settings, int width, int height)
{
    Adjustment adjustment = adjustment_for(settings, width, height);
    PhotorbitView view = *photorbit_view_of(settings);
    view.zoom *= adjustment.zoom;
    view.rotation += adjustment.degrees;
    return view;
}

PhotorbitSettings *photorbit_fitted(const PhotorbitSettings *settings, int width, int height)
{
    PhotorbitSettings *fitted = photorbit_settings_copy(settings);
    *photorbit_view_of(fitted) = photorbit_fitted_view(fitted, width, height);
    const PhotorbitSetting *angle = photorbit_setting_find(fitted->table, "image-angle", NULL);
    if (angle)
        PHOTORBIT_FIELD(double, fitted, angle) -= adjustment_for(settings, width, height).degrees;
    fitted->framing.fit = FIT_SHORT_SIDE;
    return fitted;
}

static PhotorbitPoint unfitted(PhotorbitPoint point, Adjustment adjustment)
{
    double complex place =
        photorbit_turned(point.x + I * point.y, -adjustment.degrees) / adjustment.zoom;
    return (PhotorbitPoint){creal(place), cimag(place)};
}

void photorbit_move(const PhotorbitMovable *movable, PhotorbitSettings *settings,
                    PhotorbitMotion motion, int photo_width, int photo_height)
{
    PhotorbitArea picture = photorbit_picture_area(settings, photo_width, photo_height);
    Adjustment adjustment = adjustment_for(settings, picture.width, picture.height);
    motion.from = unfitted(motion.from, adjustment);
    motion.to = unfitted(motion.to, adjustment);
    movable->move(settings, motion, photo_width, photo_height);
}
