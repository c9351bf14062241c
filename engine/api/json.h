// SPDX-License-Identifier: GPL-3.0-or-later
// Writing JSON. Each function adds a member, or with no name an element.
#ifndef PHOTORBIT_API_JSON_H
#define PHOTORBIT_API_JSON_H

#include <glib.h>

// Starts it with `text` as it is.
void photorbit_json_raw(GString *json, const char *name, const char *text);
void photorbit_json_text(GString *json, const char *name, const char *text);
void photorbit_json_number(GString *json, const char *name, double number);
void photorbit_json_truth(GString *json, const char *name, gboolean is_true);

// An element with these two as members. It translates the label.
void photorbit_json_choice(GString *json, const char *name, const char *label);

#endif
