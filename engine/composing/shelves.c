// SPDX-License-Identifier: GPL-3.0-or-later
#include "shelves.h"

#include <glib/gi18n-lib.h>

#include "engine/base/embedded.h"
#include "engine/presets/categories.h"
#include "engine/presets/collection.h"
#include "engine/presets/preset.h"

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

PhotorbitOffer *photorbit_shelf_put(PhotorbitShelf *shelf, PhotorbitPreset *taken,
                                    const char *title, const char *description)
{
    PhotorbitOffer *offer = g_new(PhotorbitOffer, 1);
    *offer = (PhotorbitOffer){.shelf = shelf,
                              .title = g_strdup(title),
                              .description = g_strdup(description),
                              .preset = taken};
    g_ptr_array_add(shelf->offers, offer);
    return offer;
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

static void fill_recent(PhotorbitShelf *shelf, const PhotorbitTable *genre)
{
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(PHOTORBIT_CANCELLED);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], NULL);
        if (!preset || preset->settings->table != genre)
            continue;
        g_autofree char *description = describe_cancelled(preset);
        const char *title = shelf->offers->len == 0 ? _("Last cancelled") : _("Cancelled earlier");
        photorbit_shelf_put(shelf, g_steal_pointer(&preset), title, description)->was_cancelled =
            TRUE;
    }
}

// One that is a built-in preset as it came has that one's name.
static char *title_of_favorite(const PhotorbitPreset *preset, const char *path)
{
    const char *built_in = preset ? photorbit_preset_get_note(preset, "built-in") : NULL;
    return built_in ? g_strdup(_(built_in))
                    : g_strdup_printf(_("Favourite %u"), photorbit_collection_number(path));
}

static void fill_favorites(PhotorbitShelf *shelf, const PhotorbitTable *genre)
{
    g_autoptr(GPtrArray) paths = photorbit_collection_paths(PHOTORBIT_FAVORITES);
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], &error);
        if (preset && preset->settings->table != genre)
            continue;
        g_autofree char *title = title_of_favorite(preset, paths->pdata[i]);
        photorbit_shelf_put(shelf, g_steal_pointer(&preset), title, error ? error->message : NULL)
            ->path = g_strdup(paths->pdata[i]);
    }
}

static void fill_own(PhotorbitShelf *shelf, const PhotorbitTable *genre)
{
    g_autoptr(GPtrArray) paths = photorbit_own_presets();
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(paths->pdata[i], &error);
        if (preset && preset->settings->table != genre)
            continue;
        g_autofree char *name = photorbit_preset_name_of(paths->pdata[i]);
        const char *title = preset ? photorbit_preset_get_note(preset, "title") : NULL;
        const char *description =
            preset ? photorbit_preset_get_note(preset, "description") : error->message;
        photorbit_shelf_put(shelf, g_steal_pointer(&preset), title ? title : name, description)
            ->path = g_strdup(paths->pdata[i]);
    }
}

static const struct {
    const char *heading;
    void (*fill)(PhotorbitShelf *shelf, const PhotorbitTable *genre);
} personal[PHOTORBIT_SHELF_BUILT_IN] = {
    [PHOTORBIT_SHELF_RECENT] = {N_("Recent"), fill_recent},
    [PHOTORBIT_SHELF_FAVORITES] = {N_("Favourites"), fill_favorites},
    [PHOTORBIT_SHELF_OWN] = {N_("Yours"), fill_own},
    [PHOTORBIT_SHELF_OPEN_IMAGES] = {N_("In open images"), NULL},
};

void photorbit_shelf_read_again(PhotorbitShelf *shelf, const PhotorbitTable *genre)
{
    g_ptr_array_set_size(shelf->offers, 0);
    if (personal[shelf->kind].fill)
        personal[shelf->kind].fill(shelf, genre);
}

static PhotorbitShelf *new_empty(PhotorbitShelfKind kind, const char *heading)
{
    PhotorbitShelf shelf = {kind, _(heading), g_ptr_array_new_with_free_func(offer_free)};
    return g_memdup2(&shelf, sizeof shelf);
}

PhotorbitShelf *photorbit_shelf_read(PhotorbitShelfKind kind, const PhotorbitTable *genre)
{
    PhotorbitShelf *shelf = new_empty(kind, personal[kind].heading);
    photorbit_shelf_read_again(shelf, genre);
    return shelf;
}

static void add_built_in(GPtrArray *shelves, const PhotorbitTable *genre)
{
    for (const PhotorbitChoice *category = photorbit_categories; category->name; category++)
        g_ptr_array_add(shelves, new_empty(PHOTORBIT_SHELF_BUILT_IN, category->label));
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(file->text, NULL);
        if (preset->settings->table != genre)
            continue;
        guint place = PHOTORBIT_SHELF_BUILT_IN +
                      (guint)(photorbit_category_of(preset) - photorbit_categories);
        const char *title = _(photorbit_preset_get_note(preset, "title"));
        const char *description = _(photorbit_preset_get_note(preset, "description"));
        photorbit_shelf_put(shelves->pdata[place], g_steal_pointer(&preset), title, description)
            ->name = g_strdup(file->name);
    }
}

GPtrArray *photorbit_shelves_read(const PhotorbitTable *genre)
{
    GPtrArray *shelves = g_ptr_array_new_with_free_func(photorbit_shelf_free);
    for (int kind = 0; kind < PHOTORBIT_SHELF_BUILT_IN; kind++)
        g_ptr_array_add(shelves, photorbit_shelf_read(kind, genre));
    add_built_in(shelves, genre);
    return shelves;
}

char *photorbit_offer_words(const PhotorbitOffer *offer)
{
    return g_strjoin(" ", offer->title, offer->shelf->heading,
                     offer->description ? offer->description : "", offer->name, NULL);
}

gboolean photorbit_offer_matches(const PhotorbitOffer *offer, const char *search)
{
    g_autofree char *words = photorbit_offer_words(offer);
    return photorbit_search_finds(search, words);
}
