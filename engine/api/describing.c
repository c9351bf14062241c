// SPDX-License-Identifier: GPL-3.0-or-later
// The settings table, the presets and the state of settings, as JSON.
#include <glib/gi18n-lib.h>

#include "engine/base/number.h"
#include "engine/color/palette.h"
#include "engine/composing/marks.h"
#include "engine/composing/named-sizes.h"
#include "engine/genres/genres.h"
#include "engine/presets/categories.h"
#include "engine/presets/preset.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/editing.h"
#include "engine/settings/relevance.h"
#include "engine/settings/slider.h"
#include "json.h"
#include "listing.h"
#include "private.h"

// GIMP's dialog shows only its map of c up front, but another dialog may have no map.
static gboolean is_basic(const PhotorbitSetting *setting)
{
    return setting->up_front || g_str_equal(setting->name, "c-x") ||
           g_str_equal(setting->name, "c-y");
}

static void put_setting(GString *json, const PhotorbitSetting *setting)
{
    static const char *const kinds[] = {
        [PHOTORBIT_KIND_REAL] = "number",     [PHOTORBIT_KIND_WHOLE] = "number",
        [PHOTORBIT_KIND_SWITCH] = "switch",   [PHOTORBIT_KIND_CHOICE] = "choice",
        [PHOTORBIT_KIND_COMPLEX] = "text",    [PHOTORBIT_KIND_COLOR] = "color",
        [PHOTORBIT_KIND_PALETTE] = "palette", [PHOTORBIT_KIND_FORMULA] = "formula"};
    photorbit_json_raw(json, NULL, "{");
    photorbit_json_text(json, "name", setting->name);
    photorbit_json_text(json, "kind", kinds[setting->kind]);
    photorbit_json_text(json, "group", _(setting->group));
    photorbit_json_text(json, "label", _(setting->label));
    photorbit_json_text(json, "tooltip", _(setting->tooltip));
    photorbit_json_truth(json, "basic", is_basic(setting));
    photorbit_json_raw(json, "choices", "[");
    for (const PhotorbitChoice *choice = setting->choices; choice && choice->name; choice++)
        photorbit_json_choice(json, choice->name, choice->label);
    for (int i = 0; setting->kind == PHOTORBIT_KIND_PALETTE && photorbit_palettes[i].name; i++)
        photorbit_json_choice(json, photorbit_palettes[i].name, photorbit_palettes[i].label);
    g_string_append(json, "]}");
}

typedef struct {
    GString *json;
    const PhotorbitGenre *genre;
} Shelf;

static void put_preset(const PhotorbitPresetInfo *info, const PhotorbitPreset *preset, void *data)
{
    const Shelf *shelf = data;
    GString *json = shelf->json;
    if (preset->settings->table != &shelf->genre->table || preset->animation)
        return;
    g_autofree char *settings = photorbit_settings_to_text(preset->settings);
    const PhotorbitChoice *category = photorbit_category_of(preset);
    photorbit_json_raw(json, NULL, "{");
    photorbit_json_text(json, "name", info->name);
    photorbit_json_text(json, "title", info->title);
    photorbit_json_text(json, "description", info->description);
    photorbit_json_text(json, "category", info->is_users_own ? _("Yours") : _(category->label));
    photorbit_json_text(json, "settings", settings);
    g_string_append_c(json, '}');
}

static void put_look(GString *json, const char *name, const PhotorbitSettings *settings)
{
    g_autoptr(PhotorbitSettings) look = photorbit_settings_copy(settings);
    photorbit_copy_photo_settings(NULL, look, NULL);
    g_autofree char *text = photorbit_settings_to_text(look);
    photorbit_json_text(json, name, text);
}

static void put_contents(GString *json, const PhotorbitGenre *genre)
{
    photorbit_json_raw(json, "settings", "[");
    PHOTORBIT_EACH_SETTING (setting, &genre->table)
        put_setting(json, setting);
    g_string_append(json, "],\"presets\":[");
    photorbit_visit_presets(put_preset, &(Shelf){json, genre});
    g_string_append_c(json, ']');
    g_autoptr(PhotorbitSettings) first = photorbit_first_look(&genre->table);
    put_look(json, "first", first);
}

static void put_genre(GString *json, const PhotorbitGenre *genre)
{
    photorbit_json_raw(json, NULL, "{");
    photorbit_json_text(json, "name", genre->table.name);
    photorbit_json_text(json, "title", _(genre->table.title));
    photorbit_json_text(json, "menu", _(genre->texts.menu_label));
    photorbit_json_truth(json, "has_variations", genre->breed != NULL);
    photorbit_json_truth(json, "has_c_map", genre->chart != NULL);
    photorbit_json_raw(json, "movables", "[");
    for (const PhotorbitMovable *const *each = genre->movables; *each; each++) {
        photorbit_json_raw(json, NULL, "{");
        photorbit_json_text(json, "name", (*each)->name);
        photorbit_json_text(json, "label", _((*each)->label));
        photorbit_json_text(json, "tooltip", _((*each)->tooltip));
        photorbit_json_text(json, "hint", _((*each)->hint));
        photorbit_json_truth(json, "has_outline", (*each)->outline != NULL);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
    put_contents(json, genre);
    g_string_append_c(json, '}');
}

static void put_sizes(GString *json)
{
    photorbit_json_raw(json, "sizes", "[");
    for (const PhotorbitNamedSize *size = photorbit_named_sizes; size->name; size++) {
        g_autofree char *label = photorbit_named_size_label(size);
        photorbit_json_raw(json, NULL, "{");
        photorbit_json_text(json, "name", size->name);
        photorbit_json_text(json, "label", label);
        photorbit_json_text(json, "submenu", size->submenu ? _(size->submenu) : NULL);
        photorbit_json_truth(json, "is_set_off", size->is_set_off);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

char *photorbit_catalog(void)
{
    GString *json = g_string_new("{");
    put_contents(json, photorbit_default_genre);
    put_sizes(json);
    photorbit_json_raw(json, "categories", "[");
    photorbit_json_text(json, NULL, _("Yours"));
    for (const PhotorbitChoice *category = photorbit_categories; category->name; category++)
        photorbit_json_text(json, NULL, _(category->label));
    g_string_append(json, "],\"genres\":[");
    PHOTORBIT_EACH_GENRE (genre)
        put_genre(json, genre);
    return g_string_free(g_string_append(json, "]}"), FALSE);
}

static void put_value(GString *json, const PhotorbitSetting *setting,
                      const PhotorbitSettings *settings)
{
    gboolean is_formula = setting->kind == PHOTORBIT_KIND_FORMULA;
    g_autofree char *text = photorbit_setting_format(setting, settings);
    photorbit_json_raw(json, setting->name, "{");
    photorbit_json_text(json, "text",
                        is_formula ? photorbit_formula_in_force(setting, settings) : text);
    photorbit_json_truth(json, "shown",
                         is_formula || photorbit_setting_has_effect(setting, settings));
    if (photorbit_is_number(setting))
        photorbit_json_number(
            json, "slider",
            photorbit_slider_position(setting, photorbit_setting_get_number(setting, settings) /
                                                   photorbit_slider_unit(setting, settings)));
    g_string_append_c(json, '}');
}

static void put_movables(GString *json, const PhotorbitSettings *settings)
{
    photorbit_json_raw(json, "movables", "[");
    for (const PhotorbitMovable *const *each = photorbit_genre_of(settings)->movables; *each;
         each++)
        if (!(*each)->is_there || (*each)->is_there(settings))
            photorbit_json_text(json, NULL, (*each)->name);
    g_string_append_c(json, ']');
}

static void put_marks(GString *json, const PhotorbitSettings *settings)
{
    photorbit_json_raw(json, "marks", "{");
    for (int kind = 0; kind < PHOTORBIT_MARK_KINDS; kind++) {
        if (!photorbit_matters(photorbit_mark_name(kind), settings))
            continue;
        PhotorbitMark mark = photorbit_mark_in(settings, kind);
        photorbit_json_raw(json, photorbit_mark_name(kind), "{");
        photorbit_json_number(json, "x", mark.x);
        photorbit_json_number(json, "y", mark.y);
        photorbit_json_number(json, "size", mark.size);
        photorbit_json_truth(json, "is_round", mark.is_round);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, '}');
}

char *photorbit_text_inspect(const char *settings, char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    g_autofree char *text = photorbit_settings_to_text(parsed);
    GString *json = g_string_new("{");
    photorbit_json_text(json, "settings", text);
    photorbit_json_text(json, "genre", parsed->table->name);
    put_look(json, "look", parsed);
    put_movables(json, parsed);
    put_marks(json, parsed);
    photorbit_json_raw(json, "values", "{");
    PHOTORBIT_EACH_SETTING (setting, parsed->table)
        put_value(json, setting, parsed);
    return g_string_free(g_string_append(json, "}}"), FALSE);
}
