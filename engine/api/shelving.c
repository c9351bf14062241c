// SPDX-License-Identifier: GPL-3.0-or-later
// The shelves of presets, and putting favourites and cancelled work on them.
#include "engine/base/number.h"
#include "engine/composing/keeping.h"
#include "engine/genres/genres.h"
#include "engine/presets/categories.h"
#include "engine/presets/settings-text.h"
#include "json.h"
#include "private.h"

static char *text_of(const PhotorbitPreset *preset)
{
    return preset->animation ? photorbit_preset_format(preset)
                             : photorbit_settings_to_text(preset->settings);
}

static void put_offer(GString *json, const PhotorbitOffer *offer)
{
    const PhotorbitPreset *preset = offer->preset;
    g_autofree char *words = photorbit_offer_words(offer),
                    *settings = preset ? text_of(preset) : NULL;
    const char *note =
        offer->was_cancelled && preset ? photorbit_preset_get_note(preset, "resolution") : NULL;
    double resolution = 0;
    photorbit_json_raw(json, NULL, "{");
    photorbit_json_text(json, "title", offer->title);
    photorbit_json_text(json, "description", offer->description);
    photorbit_json_text(json, "words", words);
    photorbit_json_truth(json, "is_animated", preset && preset->animation);
    photorbit_json_truth(json, "was_cancelled", offer->was_cancelled);
    if (settings)
        photorbit_json_text(json, "settings", settings);
    if (offer->path)
        photorbit_json_text(json, "path", offer->path);
    if (note && photorbit_parse_real(note, &resolution))
        photorbit_json_number(json, "resolution", resolution);
    g_string_append_c(json, '}');
}

char *photorbit_text_shelves(const char *settings, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    g_autoptr(GPtrArray) shelves = photorbit_shelves_read(parsed->table);
    GString *json = g_string_new("[");
    for (guint i = 0; i < shelves->len; i++) {
        const PhotorbitShelf *shelf = shelves->pdata[i];
        photorbit_json_raw(json, NULL, "{");
        photorbit_json_text(json, "heading", shelf->heading);
        photorbit_json_raw(json, "offers", "[");
        for (guint at = 0; at < shelf->offers->len; at++)
            put_offer(json, shelf->offers->pdata[at]);
        g_string_append(json, "]}");
    }
    return g_string_free(g_string_append_c(json, ']'), FALSE);
}

int photorbit_words_match(const char *search, const char *words)
{
    g_autofree char *valid_search = g_utf8_make_valid(search, -1),
                    *valid_words = g_utf8_make_valid(words, -1);
    return photorbit_search_finds(valid_search, valid_words);
}

// As a favourite has it: for any photo and any size, and animated only if it moves.
static PhotorbitPreset *look_of(const char *settings, GError **error)
{
    g_autoptr(PhotorbitAnimation) animation =
        photorbit_animation_from_text(&photorbit_default_genre->table, settings, error);
    if (!animation)
        return NULL;
    for (guint i = 0; i < animation->keys->len; i++) {
        PhotorbitSettings *key = photorbit_key(animation, i)->settings;
        key->output_width = key->output_height = 0;
        photorbit_copy_photo_settings(NULL, key, NULL);
    }
    return photorbit_animation_moves(animation)
               ? photorbit_preset_of_animation(animation)
               : photorbit_preset_new(photorbit_key(animation, 0)->settings);
}

static gboolean shows(gconstpointer edited, const PhotorbitPreset *preset)
{
    const PhotorbitPreset *look = edited;
    if (preset->settings->table != look->settings->table || !preset->animation != !look->animation)
        return FALSE;
    return look->animation ? photorbit_animations_equal(look->animation, preset->animation)
                           : photorbit_looks_equal(look->settings, preset->settings);
}

int photorbit_text_is_favorite(const char *settings)
{
    g_autoptr(PhotorbitPreset) look = look_of(settings, NULL);
    if (!look)
        return 0;
    g_autoptr(PhotorbitShelf) favorites =
        photorbit_shelf_read(PHOTORBIT_SHELF_FAVORITES, look->settings->table);
    return photorbit_shown_offer(favorites, shows, look) != NULL;
}

static gboolean toggle_favorite(PhotorbitPreset *look, GError **error)
{
    g_autoptr(PhotorbitShelf) favorites =
        photorbit_shelf_read(PHOTORBIT_SHELF_FAVORITES, look->settings->table);
    const PhotorbitOffer *present = photorbit_shown_offer(favorites, shows, look);
    return present ? photorbit_delete_offer(present, error)
                   : photorbit_add_favorite(look, shows, look, error);
}

int photorbit_text_toggle_favorite(const char *settings, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitPreset) look = look_of(settings, &failure);
    if (look && toggle_favorite(look, &failure))
        return 1;
    photorbit_report(failure, error);
    return 0;
}

static gboolean keep_cancelled(const PhotorbitAnimation *animation, int resolution, GError **error)
{
    for (guint i = 0; i < animation->keys->len; i++)
        photorbit_copy_photo_settings(NULL, photorbit_key(animation, i)->settings, NULL);
    const PhotorbitSettings *first = photorbit_key(animation, 0)->settings;
    g_autoptr(PhotorbitPreset) preset = photorbit_animation_moves(animation)
                                            ? photorbit_preset_of_animation(animation)
                                            : photorbit_preset_new(first);
    if (!preset->animation && (first->output_width || first->output_height))
        photorbit_preset_set_note(preset, "destination", PHOTORBIT_NEW_IMAGE_NOTE);
    photorbit_preset_set_note(preset, "resolution", photorbit_format_real(resolution).text);
    return photorbit_add_cancelled(preset, error);
}

int photorbit_text_keep_cancelled(const char *settings, int resolution, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitAnimation) animation =
        photorbit_animation_from_text(&photorbit_default_genre->table, settings, &failure);
    if (animation && keep_cancelled(animation, resolution, &failure))
        return 1;
    photorbit_report(failure, error);
    return 0;
}
