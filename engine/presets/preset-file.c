// SPDX-License-Identifier: GPL-3.0-or-later
// GKeyFile reads this syntax too, but cannot say on which line a mistake is, nor ignore letter
// case.
#include "preset-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/error.h"
#include "engine/base/names.h"
#include "engine/base/number.h"
#include "engine/genres/genres.h"
#include "engine/scene/warnings.h"
#include "engine/settings/preset-line.h"

enum { FORMAT_VERSION = 1 };

typedef struct {
    enum { BEFORE_HEADER, IN_HEADER, IN_SETTINGS, IN_TIMING, IN_KEY } section;
    gboolean has_version;
    PhotorbitPreset *preset;
} Reader;

static int compare_names(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer data)
{
    return strcmp(a, b);
}

PhotorbitPreset *photorbit_preset_new(const PhotorbitSettings *settings)
{
    PhotorbitPreset preset = {photorbit_settings_copy(settings),
                              g_tree_new_full(compare_names, NULL, g_free, g_free),
                              photorbit_warnings_new(), g_ptr_array_new(), NULL};
    return g_memdup2(&preset, sizeof preset);
}

PhotorbitPreset *photorbit_preset_of_animation(const PhotorbitAnimation *animation)
{
    PhotorbitPreset *preset = photorbit_preset_new(photorbit_key(animation, 0)->settings);
    PhotorbitAnimation *copy = preset->animation = photorbit_animation_copy(animation);
    copy->timing->first_frame = 1;
    copy->timing->last_frame = 0;
    return preset;
}

void photorbit_preset_free(PhotorbitPreset *preset)
{
    photorbit_settings_free(preset->settings);
    g_clear_pointer(&preset->animation, photorbit_animation_free);
    g_tree_unref(preset->notes);
    g_ptr_array_unref(preset->warnings);
    g_ptr_array_unref(preset->named);
    g_free(preset);
}

void photorbit_preset_keep_photo_settings(PhotorbitPreset *preset, const PhotorbitSettings *current)
{
    photorbit_copy_photo_settings(current, preset->settings, preset->named);
    for (guint i = 0; preset->animation && i < preset->animation->keys->len; i++)
        photorbit_copy_photo_settings(current, photorbit_key(preset->animation, i)->settings,
                                      preset->named);
}

const char *photorbit_preset_get_note(const PhotorbitPreset *preset, const char *name)
{
    const char *text = g_tree_lookup(preset->notes, name);
    return text && *text ? text : NULL;
}

void photorbit_preset_set_note(PhotorbitPreset *preset, const char *name, const char *text)
{
    char *line = g_utf8_make_valid(text, -1);
    for (char *letter = line; *letter; letter++)
        if (g_ascii_iscntrl(*letter))
            *letter = ' ';
    g_tree_replace(preset->notes, g_ascii_strdown(name, -1), line);
}

static gboolean unexpected(const char *found, const char *wanted, GError **error)
{
    g_autofree char *excerpt = photorbit_excerpt(found);
    return photorbit_fail(error, PHOTORBIT_ERROR_FILE, _("expected %s, but found \"%s\"."), wanted,
                          excerpt);
}

static const char *section_of(const PhotorbitTable *table)
{
    return table->section ? table->section : table->name;
}

static gboolean begin_picture(Reader *reader, const char *name, const char *line, GError **error)
{
    PHOTORBIT_EACH_GENRE (genre) {
        if (photorbit_names_match(name, section_of(&genre->table))) {
            photorbit_settings_free(reader->preset->settings);
            reader->preset->settings = photorbit_settings_new(&genre->table);
            reader->section = IN_SETTINGS;
            return TRUE;
        }
    }
    return unexpected(line, "[settings]", error);
}

static PhotorbitKey *last_key(const PhotorbitAnimation *animation)
{
    return photorbit_key(animation, animation->keys->len - 1);
}

// A key begins as a copy of the one before.
static gboolean begin_key(Reader *reader, const char *name, const char *line, GError **error)
{
    PhotorbitAnimation *animation = reader->preset->animation;
    g_autofree char *typed = g_strdelimit(g_strdup(name), ",", '.');
    double seconds = 0, length = animation->timing->seconds;
    if (g_ascii_strncasecmp(name, "key", 3) != 0 || !photorbit_parse_real(typed + 3, &seconds))
        return unexpected(line, "[key 1.5]", error);
    double moment = seconds / length;
    gboolean is_later =
        moment > last_key(animation)->moment && !photorbit_has_key_at(animation, moment);
    if (moment > 1 || !(is_later || (moment == 0 && reader->section == IN_TIMING)))
        return photorbit_fail(error, PHOTORBIT_ERROR_FILE,
                              _("the keys must follow each other from 0 to %s seconds."),
                              photorbit_format_real(length).text);
    if (is_later && animation->keys->len == PHOTORBIT_MOST_KEYS)
        return photorbit_fail(error, PHOTORBIT_ERROR_FILE,
                              _("An animation may have at most %d keys."), PHOTORBIT_MOST_KEYS);
    photorbit_put_key(animation, moment, last_key(animation)->settings);
    reader->section = IN_KEY;
    return TRUE;
}

static gboolean read_heading(Reader *reader, const char *line, GError **error)
{
    g_autofree char *inside =
        g_strndup(line + 1, g_str_has_suffix(line, "]") ? strlen(line) - 2 : 0);
    const char *name = photorbit_trim(inside);
    PhotorbitPreset *preset = reader->preset;
    switch (reader->section) {
    case BEFORE_HEADER:
        reader->section = IN_HEADER;
        return photorbit_names_match(name, "photorbit") || unexpected(line, "[photorbit]", error);
    case IN_HEADER:
        return reader->has_version ? begin_picture(reader, name, line, error)
                                   : unexpected(line, "version=1", error);
    case IN_SETTINGS:
        if (photorbit_names_match(name, section_of(preset->settings->table)))
            return TRUE;
        reader->section = IN_TIMING;
        preset->animation = photorbit_animation_new(preset->settings);
        return photorbit_names_match(name, section_of(&photorbit_timing)) ||
               unexpected(line, "[animation]", error);
    default:
        return begin_key(reader, name, line, error);
    }
}

static gboolean read_version(Reader *reader, const char *value, GError **error)
{
    double version = 0;
    if (!photorbit_parse_real(value, &version) || version < FORMAT_VERSION)
        return unexpected(value, "version=1", error);
    if (version > FORMAT_VERSION)
        return photorbit_fail(
            error, PHOTORBIT_ERROR_FILE,
            _("format version %s needs a newer Photorbit; this one reads up to %d."),
            photorbit_format_real(version).text, FORMAT_VERSION);
    reader->has_version = TRUE;
    return TRUE;
}

static gboolean read_header_entry(Reader *reader, const char *name, const char *value,
                                  GError **error)
{
    if (photorbit_names_match(name, "version"))
        return read_version(reader, value, error);
    // A setting here would be lost without a word.
    if (photorbit_setting_find(&photorbit_default_genre->table, name, NULL))
        return unexpected(name, "[settings]", error);
    photorbit_preset_set_note(reader->preset, name, value);
    return TRUE;
}

static gboolean read_setting(PhotorbitSettings *settings, const char *name, char *value,
                             PhotorbitPreset *preset, GError **error)
{
    g_autofree char *plain = photorbit_plain_text(name);
    const PhotorbitSetting *setting = photorbit_setting_find(settings->table, plain, error);
    if (!setting)
        return FALSE;
    photorbit_warn_of_text(setting, value, preset->warnings);
    g_ptr_array_add(preset->named, (gpointer)setting);
    return photorbit_read_value(setting, value, settings, error);
}

static gboolean read_key_entry(PhotorbitKey *key, const char *name, char *value,
                               PhotorbitPreset *preset, GError **error)
{
    if (photorbit_names_match(name, "easing")) {
        int easing = key->easing;
        gboolean is_known =
            photorbit_choice_parse("easing", photorbit_easings, value, &easing, error);
        key->easing = easing;
        return is_known;
    }
    const PhotorbitSetting *setting = photorbit_setting_find(key->settings->table, name, NULL);
    if (setting && !photorbit_setting_can_move(setting))
        return photorbit_fail(error, PHOTORBIT_ERROR_FILE,
                              _("%s cannot change between keys; it belongs under [%s]."),
                              setting->name, section_of(key->settings->table));
    return read_setting(key->settings, name, value, preset, error);
}

static gboolean read_line(Reader *reader, char *line, GError **error)
{
    if (*line == '\0' || *line == '#' || *line == ';')
        return TRUE;
    if (*line == '[')
        return read_heading(reader, line, error);
    if (reader->section == BEFORE_HEADER)
        return unexpected(line, "[photorbit]", error);
    char *equals = strchr(line, '=');
    if (!equals)
        return unexpected(line, "name=value", error);
    *equals = '\0';
    char *name = photorbit_trim(line), *value = photorbit_unquote(photorbit_trim(equals + 1));
    PhotorbitPreset *preset = reader->preset;
    if (reader->section == IN_HEADER)
        return read_header_entry(reader, name, value, error);
    if (reader->section == IN_KEY)
        return read_key_entry(last_key(preset->animation), name, value, preset, error);
    return read_setting(preset->animation ? &preset->animation->timing->base : preset->settings,
                        name, value, preset, error);
}

PhotorbitPreset *photorbit_preset_parse(const char *text, GError **error)
{
    g_autoptr(PhotorbitSettings) defaults = photorbit_settings_new(&photorbit_default_genre->table);
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_new(defaults);
    Reader reader = {.preset = preset};
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (int i = 0; lines[i]; i++) {
        if (!read_line(&reader, photorbit_trim(lines[i]), error)) {
            g_prefix_error(error, _("Line %d: "), i + 1);
            return NULL;
        }
    }
    if (reader.section < IN_SETTINGS) {
        photorbit_fail(error, PHOTORBIT_ERROR_FILE, _("It has no [settings] section."));
        return NULL;
    }
    if (preset->animation) {
        photorbit_settings_free(preset->settings);
        preset->settings = photorbit_settings_copy(photorbit_key(preset->animation, 0)->settings);
    }
    return g_steal_pointer(&preset);
}

static gboolean append_note(gpointer name, gpointer value, gpointer text)
{
    photorbit_append_line(text, name, value);
    return FALSE;
}

static void append_section(GString *text, const PhotorbitSettings *settings)
{
    g_string_append_printf(text, "\n[%s]\n", section_of(settings->table));
    photorbit_append_changes(text, settings, NULL);
}

static void append_keys(GString *text, const PhotorbitAnimation *animation)
{
    double length = animation->timing->seconds;
    PhotorbitKey before = {0, PHOTORBIT_EASE, photorbit_key(animation, 0)->settings};
    for (guint i = 0; i < animation->keys->len; i++) {
        PhotorbitKey key = *photorbit_key(animation, i);
        double seconds = MIN(photorbit_round_to_grain(key.moment * length, length * 1e-7), length);
        if (i > 0 || key.easing != before.easing)
            g_string_append_printf(text, "\n[key %s]\n", photorbit_format_real(seconds).text);
        if (key.easing != before.easing)
            photorbit_append_line(text, "easing", photorbit_easings[key.easing].name);
        photorbit_append_changes(text, key.settings, before.settings);
        before = key;
    }
}

char *photorbit_preset_format(const PhotorbitPreset *preset)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "[photorbit]\nversion=%d\n", FORMAT_VERSION);
    g_tree_foreach(preset->notes, append_note, text);
    append_section(text, preset->settings);
    if (preset->animation) {
        append_section(text, &preset->animation->timing->base);
        append_keys(text, preset->animation);
    }
    return g_string_free(text, FALSE);
}
