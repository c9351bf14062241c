// SPDX-License-Identifier: GPL-3.0-or-later
#include "json.h"

#include <glib/gi18n-lib.h>

#include "engine/base/number.h"

void photorbit_json_raw(GString *json, const char *name, const char *text)
{
    char last = json->str[json->len - 1];
    if (last != '{' && last != '[')
        g_string_append_c(json, ',');
    if (name)
        g_string_append_printf(json, "\"%s\":", name);
    g_string_append(json, text);
}

void photorbit_json_text(GString *json, const char *name, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    photorbit_json_raw(json, name, "\"");
    for (const char *next = valid; *next; next++) {
        if ((guchar)*next < ' ' || *next == '"' || *next == '\\')
            g_string_append_printf(json, "\\u%04x", *next);
        else
            g_string_append_c(json, *next);
    }
    g_string_append_c(json, '"');
}

void photorbit_json_number(GString *json, const char *name, double number)
{
    photorbit_json_raw(json, name, photorbit_format_real(number).text);
}

void photorbit_json_truth(GString *json, const char *name, gboolean is_true)
{
    photorbit_json_raw(json, name, is_true ? "true" : "false");
}

void photorbit_json_choice(GString *json, const char *name, const char *label)
{
    photorbit_json_raw(json, NULL, "{");
    photorbit_json_text(json, "name", name);
    photorbit_json_text(json, "label", _(label));
    g_string_append_c(json, '}');
}
