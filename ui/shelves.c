// SPDX-License-Identifier: GPL-3.0-or-later
#include "shelves.h"

#include <glib/gi18n-lib.h>

#include "last-order.h"

static const PhotorbitTable *genre_of(const PhotorbitDocument *document)
{
    return document->order->settings->table;
}

static void add_last_animation(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    g_autoptr(PhotorbitOrder) last = photorbit_order_load_last(&photorbit_timing, NULL);
    if (last && photorbit_animation_moves(last->animation) &&
        last->settings->table == genre_of(document))
        photorbit_shelf_put(shelf, photorbit_preset_of_animation(last->animation),
                            _("Last animation"), NULL);
}

static void add_open_images(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    const GPtrArray *presets = document->host->remembered;
    for (guint i = 0; presets && i < presets->len; i++) {
        const PhotorbitPreset *preset = presets->pdata[i];
        if (preset->settings->table == genre_of(document))
            photorbit_shelf_put(shelf,
                                preset->animation ? photorbit_preset_of_animation(preset->animation)
                                                  : photorbit_preset_new(preset->settings),
                                photorbit_preset_get_note(preset, "title"), NULL);
    }
}

static void complete(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    if (shelf->kind == PHOTORBIT_SHELF_RECENT)
        add_last_animation(shelf, document);
    if (shelf->kind == PHOTORBIT_SHELF_OPEN_IMAGES)
        add_open_images(shelf, document);
}

void photorbit_shelf_refill(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    photorbit_shelf_read_again(shelf, genre_of(document));
    complete(shelf, document);
}

PhotorbitShelf *photorbit_shelf_new(PhotorbitShelfKind kind, const PhotorbitDocument *document)
{
    PhotorbitShelf *shelf = photorbit_shelf_read(kind, genre_of(document));
    complete(shelf, document);
    return shelf;
}

static void put_animations_first(GPtrArray *shelves)
{
    for (guint i = PHOTORBIT_SHELF_BUILT_IN; i < shelves->len; i++) {
        const GPtrArray *offers = ((PhotorbitShelf *)shelves->pdata[i])->offers;
        if (offers->len > 0 && ((PhotorbitOffer *)offers->pdata[0])->preset->animation)
            g_ptr_array_insert(shelves, PHOTORBIT_SHELF_BUILT_IN,
                               g_ptr_array_steal_index(shelves, i));
    }
}

GPtrArray *photorbit_shelves_new(const PhotorbitDocument *document)
{
    GPtrArray *shelves = photorbit_shelves_read(genre_of(document));
    for (guint i = 0; i < shelves->len; i++)
        complete(shelves->pdata[i], document);
    if (photorbit_document_is_animating(document))
        put_animations_first(shelves);
    return shelves;
}
