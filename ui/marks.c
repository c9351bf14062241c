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

static PhotorbitMark mark_in(const PhotorbitSettings *settings, PhotorbitMarkKind kind)
{
    return (PhotorbitMark){photorbit_get_number(settings, names[kind].x),
                           photorbit_get_number(settings, names[kind].y),
                           photorbit_get_number(settings, names[kind].size),
                           kind == PHOTORBIT_MARK_SUBJECT ||
                               (photorbit_matters("hole-shape", settings) &&
                                has_choice(settings, "hole-shape", "round"))};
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

gboolean photorbit_mark_matters(const PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    return photorbit_matters(names[kind].source, document->order->settings);
}

PhotorbitMark photorbit_mark_get(const PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    return mark_in(settled, kind);
}

gboolean photorbit_mark_is_found(const PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    g_autoptr(PhotorbitSettings) found = photorbit_settings_copy(document->order->settings);
    choose(found, names[kind].source, "auto");
    photorbit_document_settle(document, found);
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    return !document->source || photorbit_settings_equal(found, settled);
}

void photorbit_mark_move(PhotorbitDocument *document, PhotorbitMarkKind kind, PhotorbitMark to,
                         gconstpointer control)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(document->order->settings);
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    // A transparent hole stays one, and the copy moves behind it.
    choose(settings, names[kind].source,
           has_choice(settled, names[kind].source, "transparent") ? "transparent" : "manual");
    put(settings, kind, to);
    photorbit_document_set_settings(document, settings, control);
}

void photorbit_mark_find(PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(document->order->settings);
    choose(settings, names[kind].source, "auto");
    photorbit_document_set_settings(document, settings, NULL);
}

gboolean photorbit_has_selection(const PhotorbitDocument *document)
{
    return document->source && document->source->selected_count > 0;
}

void photorbit_mark_selection(PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    const PhotorbitSource *source = document->source;
    const PhotorbitPhoto *layer = source->layer, *photo = source->photo;
    PhotorbitArea box = source->selected;
    PhotorbitMark mark = {.x = (box.x + box.width / 2.0) / layer->width,
                          .y = (box.y + box.height / 2.0) / layer->height,
                          .is_round = kind == PHOTORBIT_MARK_SUBJECT ||
                                      (double)source->selected_count <=
                                          RECTANGULAR * box.width * box.height};
    double across = (double)box.width / layer->width, down = (double)box.height / layer->height;
    mark.size = mark.is_round ? fmax(across * photo->width, down * photo->height) /
                                    MIN(photo->width, photo->height)
                              : fmax(across, down);

    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    choose(order->settings, names[kind].source, "manual");
    if (kind == PHOTORBIT_MARK_HOLE)
        choose(order->settings, "hole-shape", mark.is_round ? "round" : "rectangle");
    put(order->settings, kind, mark);
    order->drops_selection = TRUE;
    photorbit_document_set_order(document, order, NULL);
}
