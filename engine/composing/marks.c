// SPDX-License-Identifier: GPL-3.0-or-later
#include "marks.h"

#include <math.h>

#include "engine/base/number.h"
#include "engine/settings/relevance.h"

// A place that is picked by hand has few digits.
#define GRAIN 1e-4
#define SMALLEST 0.02

// Of its box, a selection fills more than this if it is a rectangle. An ellipse fills 0.79.
#define RECTANGULAR 0.9

static const struct {
    const char *source, *x, *y, *size;
    double largest;
} names[PHOTORBIT_MARK_KINDS] = {
    [PHOTORBIT_MARK_SUBJECT] = {"subject", "subject-x", "subject-y", "subject-size", 4},
    [PHOTORBIT_MARK_HOLE] = {"hole", "hole-x", "hole-y", "hole-size", 0.95},
};

static void choose(PhotorbitSettings *settings, const char *name, const char *choice)
{
    photorbit_setting_parse(photorbit_setting_find(settings->table, name, NULL), choice, settings,
                            NULL);
}

static gboolean has_choice(const PhotorbitSettings *settings, const char *name, const char *choice)
{
    const PhotorbitSetting *setting = photorbit_setting_find(settings->table, name, NULL);
    return g_str_equal(setting->choices[PHOTORBIT_FIELD(int, settings, setting)].name, choice);
}

const char *photorbit_mark_name(PhotorbitMarkKind kind)
{
    return names[kind].source;
}

PhotorbitMark photorbit_mark_in(const PhotorbitSettings *settled, PhotorbitMarkKind kind)
{
    return (PhotorbitMark){
        photorbit_get_number(settled, names[kind].x), photorbit_get_number(settled, names[kind].y),
        photorbit_get_number(settled, names[kind].size),
        kind == PHOTORBIT_MARK_SUBJECT || (photorbit_matters("hole-shape", settled) &&
                                           has_choice(settled, "hole-shape", "round"))};
}

static void put(PhotorbitSettings *settings, PhotorbitMarkKind kind, PhotorbitMark mark)
{
    photorbit_set_number(settings, names[kind].x,
                         photorbit_round_to_grain(CLAMP(mark.x, 0, 1), GRAIN));
    photorbit_set_number(settings, names[kind].y,
                         photorbit_round_to_grain(CLAMP(mark.y, 0, 1), GRAIN));
    photorbit_set_number(
        settings, names[kind].size,
        photorbit_round_to_grain(CLAMP(mark.size, SMALLEST, names[kind].largest), GRAIN));
}

void photorbit_mark_place(PhotorbitSettings *settings, const PhotorbitSettings *settled,
                          PhotorbitMarkKind kind, PhotorbitMark to)
{
    // A transparent hole stays one, and the copy moves behind it.
    choose(settings, names[kind].source,
           has_choice(settled, names[kind].source, "transparent") ? "transparent" : "manual");
    put(settings, kind, to);
}

void photorbit_mark_leave_to_photo(PhotorbitSettings *settings, PhotorbitMarkKind kind)
{
    choose(settings, names[kind].source, "auto");
}

PhotorbitSelected photorbit_measure_selection(const guint8 *selection, int width, int height)
{
    int left = width, top = 0, right = 0, bottom = 0;
    gsize count = 0;
    for (int y = 0; y < height; y++) {
        const guint8 *row = selection + (gsize)y * (gsize)width;
        for (int x = 0; x < width; x++) {
            if (row[x] < 128)
                continue;
            top = count++ ? top : y;
            bottom = y + 1;
            left = MIN(left, x);
            right = MAX(right, x + 1);
        }
    }
    return (PhotorbitSelected){
        width, height, {left, top, MAX(right - left, 0), bottom - top}, count};
}

void photorbit_mark_selected(PhotorbitSettings *settings, PhotorbitMarkKind kind,
                             const PhotorbitSelected *selected, const PhotorbitPhoto *photo)
{
    PhotorbitArea box = selected->box;
    double width = selected->layer_width, height = selected->layer_height;
    PhotorbitMark mark = {.x = (box.x + box.width / 2.0) / width,
                          .y = (box.y + box.height / 2.0) / height,
                          .is_round =
                              kind == PHOTORBIT_MARK_SUBJECT ||
                              (double)selected->count <= RECTANGULAR * box.width * box.height};
    double across = box.width / width, down = box.height / height;
    mark.size = mark.is_round ? fmax(across * photo->width, down * photo->height) /
                                    MIN(photo->width, photo->height)
                              : fmax(across, down);
    choose(settings, names[kind].source, "manual");
    if (kind == PHOTORBIT_MARK_HOLE)
        choose(settings, "hole-shape", mark.is_round ? "round" : "rectangle");
    put(settings, kind, mark);
}
