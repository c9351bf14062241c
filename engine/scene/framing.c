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
    double complex shift; // of the centre, as on the picture before this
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

// Along one side, and from the photo's centre: the nearest to the focus that stays in the photo.
static double crop_center(double low, double high, double edge, double half_shown)
{
    double room = fmax(edge - half_shown, 0);
    return CLAMP((low + high) / 2, -room, room);
}

static PhotorbitPoint within(PhotorbitPoint point, PhotorbitPoint corner)
{
    return (PhotorbitPoint){CLAMP(point.x, -corner.x, corner.x),
                            CLAMP(point.y, -corner.y, corner.y)};
}

// The photo fills the picture, unless that would cut what is in focus.
static Adjustment crop_to(PhotorbitFocus focus, PhotorbitPoint photo, PhotorbitPoint picture)
{
    PhotorbitPoint low = within(focus.low, photo), high = within(focus.high, photo);
    double zoom = fmin(fmax(picture.x / photo.x, picture.y / photo.y),
                       2 * fmin(picture.x / (high.x - low.x), picture.y / (high.y - low.y)));
    return (Adjustment){zoom, 0,
                        crop_center(low.x, high.x, photo.x, picture.x / zoom) +
                            I * crop_center(low.y, high.y, photo.y, picture.y / zoom)};
}

static PhotorbitPoint corner_of(int width, int height)
{
    double side = MIN(width, height);
    return (PhotorbitPoint){width / side, height / side};
}

static Adjustment adjustment_for(const PhotorbitSettings *settings, int photo_width,
                                 int photo_height)
{
    PhotorbitArea picture = photorbit_picture_area(settings, photo_width, photo_height);
    int fit = settings->framing.fit, width = picture.width, height = picture.height;
    if (fit == FIT_SHORT_SIDE)
        return (Adjustment){1, 0, 0};
    const PhotorbitGenre *genre = photorbit_genre_of(settings);
    PhotorbitFocus focus;
    if (genre->find_focus && genre->find_focus(settings, photo_width, photo_height, &focus))
        return crop_to(focus, corner_of(photo_width, photo_height), corner_of(width, height));
    // A picture that is never turned has no use for `upright`.
    if (fit == FIT_AUTO)
        fit = photorbit_matters("upright", settings) && !settings->framing.is_upright ? FIT_TURN
                                                                                      : FIT_WHOLE;
    gboolean turns = fit == FIT_TURN && height > width;
    return (Adjustment){fmin(1, (turns ? height : width) / (FRAME_ASPECT * MIN(width, height))),
                        turns ? 90 : 0, 0};
}

PhotorbitSettings *photorbit_fitted(const PhotorbitSettings *settings, int photo_width,
                                    int photo_height)
{
    Adjustment adjustment = adjustment_for(settings, photo_width, photo_height);
    PhotorbitSettings *fitted = photorbit_settings_copy(settings);
    PhotorbitView *view = photorbit_view_of(fitted);
    double complex shift = photorbit_turned(adjustment.shift, -view->rotation) / view->zoom;
    view->center_x += creal(shift);
    view->center_y += cimag(shift);
    view->zoom *= adjustment.zoom;
    view->rotation += adjustment.degrees;
    const PhotorbitSetting *angle = photorbit_setting_find(fitted->table, "image-angle", NULL);
    if (angle)
        PHOTORBIT_FIELD(double, fitted, angle) -= adjustment.degrees;
    fitted->framing.fit = FIT_SHORT_SIDE;
    return fitted;
}

static PhotorbitPoint unfitted(PhotorbitPoint point, Adjustment adjustment)
{
    double complex place =
        photorbit_turned(point.x + I * point.y, -adjustment.degrees) / adjustment.zoom +
        adjustment.shift;
    return (PhotorbitPoint){creal(place), cimag(place)};
}

void photorbit_move(const PhotorbitMovable *movable, PhotorbitSettings *settings,
                    PhotorbitMotion motion, int photo_width, int photo_height)
{
    Adjustment adjustment = adjustment_for(settings, photo_width, photo_height);
    motion.from = unfitted(motion.from, adjustment);
    motion.to = unfitted(motion.to, adjustment);
    movable->move(settings, motion, photo_width, photo_height);
}
