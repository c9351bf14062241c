// SPDX-License-Identifier: GPL-3.0-or-later
// Evaluates the table's `visible` expressions, which are trusted: no user's text comes here.
#include "relevance.h"

#include <string.h>

#include "engine/language/lexer.h"

typedef struct {
    const char *rest;
    const PhotorbitSettings *settings;
} Reader;

static gboolean take(Reader *reader, char symbol)
{
    reader->rest += strspn(reader->rest, " ");
    gboolean found = *reader->rest == symbol;
    reader->rest += found;
    return found;
}

static char *take_name(Reader *reader)
{
    const char *start = reader->rest + strspn(reader->rest, " ");
    reader->rest = start + strcspn(start, " ,{}");
    return g_strndup(start, (gsize)(reader->rest - start));
}

// name {choice, choice}
static gboolean read_membership(Reader *reader)
{
    g_autofree char *name = take_name(reader);
    g_autofree char *value = photorbit_setting_format(
        photorbit_setting_find(reader->settings->table, name, NULL), reader->settings);
    gboolean is_listed = FALSE;
    while (take(reader, '{') || take(reader, ',')) {
        g_autofree char *choice = take_name(reader);
        is_listed |= g_str_equal(choice, value);
    }
    take(reader, '}');
    return is_listed;
}

static gboolean read_alternatives(Reader *reader);

static gboolean read_term(Reader *reader)
{
    if (take(reader, '!'))
        return !read_term(reader);
    if (!take(reader, '('))
        return read_membership(reader);
    gboolean holds = read_alternatives(reader);
    take(reader, ')');
    return holds;
}

static gboolean read_alternatives(Reader *reader)
{
    gboolean any = FALSE;
    do {
        gboolean all = read_term(reader);
        while (take(reader, '&'))
            all &= read_term(reader);
        any |= all;
    } while (take(reader, '|'));
    return any;
}

gboolean photorbit_is_in_a_formula(const char *variable, const PhotorbitSettings *settings)
{
    PHOTORBIT_EACH_SETTING (setting, settings->table) {
        if (setting->kind != PHOTORBIT_KIND_FORMULA ||
            !photorbit_setting_has_effect(setting, settings))
            continue;
        g_autofree char *text =
            photorbit_without_hash_signs(PHOTORBIT_FIELD(char *, settings, setting));
        PhotorbitToken token = photorbit_scan_token(text);
        for (; token.kind != TOKEN_END; token = photorbit_scan_token(token.end))
            if (g_str_equal(token.name, variable))
                return TRUE;
    }
    return FALSE;
}

gboolean photorbit_setting_has_effect(const PhotorbitSetting *setting,
                                      const PhotorbitSettings *settings)
{
    if (setting->needs && photorbit_get_number(settings, setting->needs) == 0)
        return FALSE;
    return !setting->visible || read_alternatives(&(Reader){setting->visible, settings}) ||
           (setting->variable && photorbit_is_in_a_formula(setting->variable, settings));
}

gboolean photorbit_matters(const char *name, const PhotorbitSettings *settings)
{
    const PhotorbitSetting *setting = photorbit_setting_find(settings->table, name, NULL);
    return setting && photorbit_setting_has_effect(setting, settings);
}

PhotorbitSettings *photorbit_settings_in_force(const PhotorbitSettings *settings)
{
    PhotorbitSettings *in_force = photorbit_settings_copy(settings);
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (setting->lapses && !photorbit_setting_is_default(setting, settings) &&
            !photorbit_setting_has_effect(setting, settings))
            photorbit_setting_parse(setting, setting->initial, in_force, NULL);
    return in_force;
}
