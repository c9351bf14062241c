// SPDX-License-Identifier: GPL-3.0-or-later
#include "settings-text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/error.h"
#include "engine/base/names.h"
#include "engine/base/number.h"
#include "engine/color/palette-file.h"
#include "engine/genres/genres.h"
#include "engine/scene/warnings.h"
#include "engine/settings/pairs.h"
#include "preset.h"

static gboolean is_named(const PhotorbitPair *pair, const char *name)
{
    return photorbit_names_match(pair->name, name);
}

static const PhotorbitTable *table_of(const PhotorbitAnimation *animation)
{
    return photorbit_key(animation, 0)->settings->table;
}

gboolean photorbit_is_preset_file(const char *text)
{
    char first = *photorbit_skip_blanks(text);
    return first == '[' || first == '#' || first == ';';
}

static PhotorbitAnimation *take_preset(PhotorbitPreset *preset, const PhotorbitSettings *current,
                                       GPtrArray *warnings)
{
    for (guint i = 0; i < preset->warnings->len; i++)
        photorbit_warn(warnings, "%s", (char *)preset->warnings->pdata[i]);
    if (current)
        photorbit_preset_keep_photo_settings(preset, current);
    return preset->animation ? g_steal_pointer(&preset->animation)
                             : photorbit_animation_new(preset->settings);
}

// The text's preset, or the defaults of its genre, which is `genre` unless it says otherwise.
static PhotorbitAnimation *starting_point(const GArray *pairs, const PhotorbitTable *table,
                                          const PhotorbitSettings *current, GPtrArray *warnings,
                                          GError **error)
{
    const char *name = NULL, *genre_name = NULL;
    for (guint i = 0; i < pairs->len; i++) {
        const PhotorbitPair *pair = &g_array_index(pairs, PhotorbitPair, i);
        if (is_named(pair, "preset") && name) {
            photorbit_malformed(pair->value, _("only one preset can be loaded."), error);
            return NULL;
        }
        name = is_named(pair, "preset") ? pair->value : name;
        genre_name = is_named(pair, "genre") ? pair->value : genre_name;
    }
    g_autofree char *plain_genre = genre_name ? photorbit_plain_text(genre_name) : NULL;
    const PhotorbitGenre *named = genre_name ? photorbit_genre_find(plain_genre, error) : NULL;
    if (genre_name && !named)
        return NULL;
    table = named ? &named->table : table;
    g_autoptr(PhotorbitSettings) defaults = photorbit_settings_new(table);
    g_autoptr(PhotorbitPreset) preset =
        name ? photorbit_preset_load(name, error) : photorbit_preset_new(defaults);
    if (!preset || (genre_name && !photorbit_settings_check_table(preset->settings, table, error)))
        return NULL;
    return take_preset(preset, current, warnings);
}

// A palette's file becomes its stops here, so that whatever is saved needs no other file.
static gboolean take_value(const PhotorbitSetting *setting, const char *value,
                           PhotorbitSettings *settings, GPtrArray *warnings, GError **error)
{
    photorbit_warn_of_text(setting, value, warnings);
    if (setting->kind != PHOTORBIT_KIND_PALETTE || !photorbit_is_palette_path(value))
        return photorbit_setting_parse(setting, value, settings, error);
    g_autofree char *stops = photorbit_palette_import(value, warnings, error);
    return stops && photorbit_setting_parse(setting, stops, settings, error);
}

static gboolean take_invention(const PhotorbitPair *pair, PhotorbitSettings *settings,
                               GError **error)
{
    struct Invention {
        PhotorbitSettings settings;
        int number;
    } invention = {0};
    const PhotorbitSetting row = {"invent", offsetof(struct Invention, number), "0",
                                  PHOTORBIT_KIND_WHOLE, .range = {0, G_MAXINT}};
    if (!photorbit_setting_parse(&row, pair->value, &invention.settings, error))
        return FALSE;
    photorbit_genre_of(settings)->inventions->invent(settings, invention.number);
    return TRUE;
}

// Returns the setting that has changed.
static const PhotorbitSetting *take_pair(const PhotorbitPair *pair, PhotorbitSettings *settings,
                                         GPtrArray *warnings, GError **error)
{
    const PhotorbitSetting *setting = photorbit_setting_find(settings->table, pair->name, error);
    return setting && take_value(setting, pair->value, settings, warnings, error) ? setting : NULL;
}

// A value of the picture's goes to every key.
static gboolean take_pair_into(const PhotorbitPair *pair, PhotorbitAnimation *animation,
                               gboolean is_timed, GPtrArray *warnings, GError **error)
{
    if (is_named(pair, "preset") || is_named(pair, "genre"))
        return TRUE;
    if (is_timed && photorbit_setting_find(&photorbit_timing, pair->name, NULL))
        return take_pair(pair, &animation->timing->base, warnings, error) != NULL;
    PhotorbitSettings *first = photorbit_key(animation, 0)->settings;
    gboolean invents = is_named(pair, "invent") && photorbit_genre_of(first)->inventions;
    const PhotorbitSetting *taken = invents ? NULL : take_pair(pair, first, warnings, error);
    if (invents ? !take_invention(pair, first, error) : !taken)
        return FALSE;
    for (guint i = 1; i < animation->keys->len; i++) {
        PhotorbitSettings *later = photorbit_key(animation, i)->settings;
        PHOTORBIT_EACH_SETTING (setting, first->table)
            if (setting == taken || !photorbit_setting_can_move(setting))
                photorbit_setting_copy(setting, first, later);
    }
    return TRUE;
}

// c= stands for the settings that make up the constant.
static gboolean take_constant(const char *value, PhotorbitAnimation *animation, GError **error)
{
    double re = 0, im = 0;
    g_autofree char *typed = photorbit_excerpt(value);
    if (!photorbit_parse_complex(value, &re, &im))
        return photorbit_fail(error, PHOTORBIT_ERROR_VALUE, "c=%s: %s", typed,
                              _("not a complex number such as -0.75+0.1i."));
    PhotorbitNumberText x = photorbit_format_real(re), y = photorbit_format_real(im);
    const PhotorbitPair parts[] = {{"c-x", x.text}, {"c-y", y.text}, {"c-origin", "0"}};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (photorbit_setting_find(table_of(animation), parts[i].name, NULL) &&
            !take_pair_into(&parts[i], animation, FALSE, NULL, error))
            return FALSE;
    return TRUE;
}

static void warn_of_result(const GArray *pairs, const PhotorbitSettings *settings,
                           GPtrArray *warnings)
{
    PHOTORBIT_EACH_SETTING (setting, settings->table) {
        guint found = 0;
        while (found < pairs->len &&
               !is_named(&g_array_index(pairs, PhotorbitPair, found), setting->name))
            found++;
        if (found < pairs->len)
            photorbit_warn_if_idle(setting, settings, warnings);
    }
    photorbit_warn_of_formulas(settings, warnings);
}

static PhotorbitAnimation *read_text(const char *text, const PhotorbitTable *table,
                                     const PhotorbitSettings *current, gboolean is_timed,
                                     GPtrArray *warnings, GError **error)
{
    if (g_utf8_validate(text, -1, NULL) && photorbit_is_preset_file(text)) {
        g_autoptr(PhotorbitPreset) preset = photorbit_preset_parse(text, error);
        if (preset && warnings)
            photorbit_warn_of_formulas(preset->settings, preset->warnings);
        return preset ? take_preset(preset, current, warnings) : NULL;
    }
    g_autoptr(GArray) pairs = photorbit_split_pairs(text, error);
    g_autoptr(PhotorbitAnimation) animation =
        pairs ? starting_point(pairs, table, current, warnings, error) : NULL;
    for (guint i = 0; animation && i < pairs->len; i++) {
        const PhotorbitPair *pair = &g_array_index(pairs, PhotorbitPair, i);
        gboolean is_constant =
            is_named(pair, "c") && photorbit_setting_find(table_of(animation), "c-x", NULL);
        if (is_constant ? !take_constant(pair->value, animation, error)
                        : !take_pair_into(pair, animation, is_timed, warnings, error))
            return NULL;
    }
    if (animation && warnings)
        warn_of_result(pairs, photorbit_key(animation, 0)->settings, warnings);
    return g_steal_pointer(&animation);
}

static PhotorbitSettings *read_still(const char *text, const PhotorbitTable *table, GError **error)
{
    g_autoptr(PhotorbitAnimation) animation = read_text(text, table, NULL, FALSE, NULL, error);
    return animation ? photorbit_settings_copy(photorbit_key(animation, 0)->settings) : NULL;
}

PhotorbitSettings *photorbit_settings_from_text(const char *text, GError **error)
{
    return read_still(text, &photorbit_default_genre->table, error);
}

PhotorbitSettings *photorbit_settings_from_text_as(const PhotorbitTable *table, const char *text,
                                                   GError **error)
{
    g_autoptr(PhotorbitSettings) settings = read_still(text, table, error);
    return settings && photorbit_settings_check_table(settings, table, error)
               ? g_steal_pointer(&settings)
               : NULL;
}

PhotorbitAnimation *photorbit_animation_from_text(const PhotorbitTable *table, const char *text,
                                                  GError **error)
{
    return read_text(text, table, NULL, TRUE, NULL, error);
}

PhotorbitAnimation *photorbit_animation_from_text_over(const PhotorbitSettings *current,
                                                       const char *text, GError **error)
{
    return read_text(text, current->table, current, TRUE, NULL, error);
}

char *photorbit_warnings_of_text(const PhotorbitTable *table, const char *text)
{
    g_autoptr(GPtrArray) warnings = photorbit_warnings_new();
    g_autoptr(PhotorbitAnimation) animation = read_text(text, table, NULL, TRUE, warnings, NULL);
    return animation ? photorbit_warnings_join(warnings) : NULL;
}

char *photorbit_warnings_of_preset(const PhotorbitPreset *preset)
{
    photorbit_warn_of_formulas(preset->settings, preset->warnings);
    return photorbit_warnings_join(preset->warnings);
}

char *photorbit_settings_to_text(const PhotorbitSettings *settings)
{
    GString *text = g_string_new(NULL);
    if (settings->table != &photorbit_default_genre->table)
        g_string_printf(text, "genre=%s", settings->table->name);
    PHOTORBIT_EACH_SETTING (setting, settings->table) {
        if (photorbit_setting_is_default(setting, settings))
            continue;
        g_autofree char *value = photorbit_setting_format(setting, settings);
        photorbit_append_pair(text, setting->name, value);
    }
    return g_string_free(text, FALSE);
}
