// SPDX-License-Identifier: GPL-3.0-or-later
#include "shelves.h"

#include <glib/gi18n-lib.h>

#include "engine/base/embedded.h"
#include "engine/presets/categories.h"
#include "engine/presets/collection.h"
#include "engine/presets/preset.h"
#include "last-order.h"

static void offer_free(gpointer data)
{
    PhotorbitOffer *offer = data;
    g_clear_pointer(&offer->preset, photorbit_preset_free);
    g_free(offer->title);
    g_free(offer->description);
    g_free(offer->name);
    g_free(offer->path);
    g_free(offer);
}

void photorbit_shelf_free(gpointer shelf)
{
    g_ptr_array_unref(((PhotorbitShelf *)shelf)->offers);
    g_free(shelf);
}

// Takes the preset.
static PhotorbitOffer *put(PhotorbitShelf *shelf, PhotorbitPreset *taken, const char *title,
                           const char *description)
{
    PhotorbitOffer *offer = g_new(PhotorbitOffer, 1);
    *offer = (PhotorbitOffer){.shelf = shelf,
                              .title = g_strdup(title),
                              .description = g_strdup(description),
                              .preset = taken};
    g_ptr_array_add(shelf->offers, offer);
    return offer;
}

static gboolean suits(const PhotorbitDocument *document, const PhotorbitPreset *preset)
{
    return preset->settings->table == document->order->settings->table;
}

static char *describe_cancelled(const PhotorbitPreset *preset)
{
    const char *note = photorbit_preset_get_note(preset, "date");
    g_autoptr(GDateTime) time = note ? g_date_time_new_from_iso8601(note, NULL) : NULL;
    g_autoptr(GDateTime) local = time ? g_date_time_to_local(time) : NULL;
    g_autofree char *text = local ? g_date_time_format(local, "%x %R") : NULL;
    // TRANSLATORS: a date and a time
    return text ? g_strdup_printf(_("What you had when you cancelled, %s"), text) : NULL;
}

static void fill_recent(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(PHOTORBIT_CANCELLED);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], NULL);
        if (!preset || !suits(document, preset))
            continue;
        g_autofree char *description = describe_cancelled(preset);
        const char *title = shelf->offers->len == 0 ? _("Last cancelled") : _("Cancelled earlier");
        put(shelf, g_steal_pointer(&preset), title, description)->was_cancelled = TRUE;
    }
    g_autoptr(PhotorbitOrder) last = photorbit_order_load_last(&photorbit_timing, NULL);
    if (last && photorbit_animation_moves(last->animation) &&
        last->settings->table == document->order->settings->table)
        put(shelf, photorbit_preset_of_animation(last->animation), _("Last animation"), NULL);
}

// One that is a built-in preset as it came has that one's name.
static char *title_of_favorite(const PhotorbitPreset *preset, const char *path)
{
    const char *built_in = preset ? photorbit_preset_get_note(preset, "built-in") : NULL;
    return built_in ? g_strdup(_(built_in))
                    : g_strdup_printf(_("Favourite %u"), photorbit_collection_number(path));
}

static void fill_favorites(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(PHOTORBIT_FAVORITES);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], &error);
        if (preset && !suits(document, preset))
            continue;
        g_autofree char *title = title_of_favorite(preset, paths->pdata[i]);
        put(shelf, g_steal_pointer(&preset), title, error ? error->message : NULL)->path =
            g_strdup(paths->pdata[i]);
    }
}

static void fill_own(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    g_autoptr(GPtrArray) paths = photorbit_own_presets();
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], &error);
        if (preset && !suits(document, preset))
            continue;
        g_autofree char *name = photorbit_preset_name_of(paths->pdata[i]);
        const char *title = preset ? photorbit_preset_get_note(preset, "title") : NULL;
        const char *description =
            preset ? photorbit_preset_get_note(preset, "description") : error->message;
        put(shelf, g_steal_pointer(&preset), title ? title : name, description)->path =
            g_strdup(paths->pdata[i]);
    }
}

static void fill_open_images(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    const GPtrArray *presets = document->host->remembered;
    for (guint i = 0; presets && i < presets->len; i++) {
        const PhotorbitPreset *preset = presets->pdata[i];
        if (suits(document, preset))
            put(shelf,
                preset->animation ? photorbit_preset_of_animation(preset->animation)
                                  : photorbit_preset_new(preset->settings),
                photorbit_preset_get_note(preset, "title"), NULL);
    }
}

static const struct {
    const char *heading;
    void (*fill)(PhotorbitShelf *shelf, const PhotorbitDocument *document);
} personal[PHOTORBIT_SHELF_BUILT_IN] = {
    [PHOTORBIT_SHELF_RECENT] = {N_("Recent"), fill_recent},
    [PHOTORBIT_SHELF_FAVORITES] = {N_("Favourites"), fill_favorites},
    [PHOTORBIT_SHELF_OWN] = {N_("Yours"), fill_own},
    [PHOTORBIT_SHELF_OPEN_IMAGES] = {N_("In open images"), fill_open_images},
};

void photorbit_shelf_refill(PhotorbitShelf *shelf, const PhotorbitDocument *document)
{
    g_ptr_array_set_size(shelf->offers, 0);
    personal[shelf->kind].fill(shelf, document);
}

static PhotorbitShelf *new_empty(PhotorbitShelfKind kind, const char *heading)
{
    PhotorbitShelf shelf = {kind, _(heading), g_ptr_array_new_with_free_func(offer_free)};
    return g_memdup2(&shelf, sizeof shelf);
}

PhotorbitShelf *photorbit_shelf_new(PhotorbitShelfKind kind, const PhotorbitDocument *document)
{
    PhotorbitShelf *shelf = new_empty(kind, personal[kind].heading);
    photorbit_shelf_refill(shelf, document);
    return shelf;
}

static void add_built_in(GPtrArray *shelves, const PhotorbitDocument *document)
{
    for (const PhotorbitChoice *category = photorbit_categories; category->name; category++)
        g_ptr_array_add(shelves, new_empty(PHOTORBIT_SHELF_BUILT_IN, category->label));
    guint animations = PHOTORBIT_SHELF_BUILT_IN;
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(file->text, NULL);
        if (!suits(document, preset))
            continue;
        guint place = PHOTORBIT_SHELF_BUILT_IN +
                      (guint)(photorbit_category_of(preset) - photorbit_categories);
        animations = preset->animation ? place : animations;
        const char *title = _(photorbit_preset_get_note(preset, "title"));
        const char *description = _(photorbit_preset_get_note(preset, "description"));
        put(shelves->pdata[place], g_steal_pointer(&preset), title, description)->name =
            g_strdup(file->name);
    }
    if (photorbit_document_is_animating(document))
        g_ptr_array_insert(shelves, PHOTORBIT_SHELF_BUILT_IN,
                           g_ptr_array_steal_index(shelves, animations));
}

GPtrArray *photorbit_shelves_new(const PhotorbitDocument *document)
{
    GPtrArray *shelves = g_ptr_array_new_with_free_func(photorbit_shelf_free);
    for (int kind = 0; kind < PHOTORBIT_SHELF_BUILT_IN; kind++)
        g_ptr_array_add(shelves, photorbit_shelf_new(kind, document));
    add_built_in(shelves, document);
    return shelves;
}

gboolean photorbit_offer_matches(const PhotorbitOffer *offer, const char *search)
{
    g_autofree char *text =
        g_strjoin(" ", offer->title, offer->shelf->heading,
                  offer->description ? offer->description : "", offer->name, NULL);
    return photorbit_search_finds(search, text);
}
