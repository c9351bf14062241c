// SPDX-License-Identifier: GPL-3.0-or-later
// The tables that describe settings. GEGL's properties, the dialogs' controls, the text form,
// presets and the reference page all derive from their rows.
#ifndef PHOTORBIT_TABLE_H
#define PHOTORBIT_TABLE_H

#include "engine/color/grade.h"

#include "parts.h"

typedef struct PhotorbitTable PhotorbitTable;

// Every table's struct begins with this, and has a field for each of its rows. The size, the
// grade and the framing are what all pictures have.
typedef struct {
    const PhotorbitTable *table;
    int output_width, output_height;
    PhotorbitGradeSettings grade;
    PhotorbitFraming framing;
} PhotorbitSettings;

typedef enum {
    PHOTORBIT_KIND_REAL,    // double
    PHOTORBIT_KIND_WHOLE,   // int
    PHOTORBIT_KIND_SWITCH,  // gboolean
    PHOTORBIT_KIND_CHOICE,  // int
    PHOTORBIT_KIND_COMPLEX, // char *: a complex decimal, kept as it was typed
    PHOTORBIT_KIND_COLOR,   // PhotorbitColor
    PHOTORBIT_KIND_PALETTE, // char *: a name or stops
    PHOTORBIT_KIND_FORMULA, // char *, which may have several lines
} PhotorbitKind;

typedef struct {
    const char *name, *label;
} PhotorbitChoice;

typedef struct {
    double min, max;
} PhotorbitRange;

// Labels, tooltips and groups are in English, marked for translation.
typedef struct {
    const char *name;
    size_t offset;       // in its table's struct
    const char *initial; // the default, in text form
    PhotorbitKind kind;

    gboolean logarithmic;           // how a slider moves
    PhotorbitRange slider;          // what a slider spans
    PhotorbitRange range;           // what is accepted; for a complex number, in each part
    const char *unit;               // as GEGL names it, or NULL
    const PhotorbitChoice *choices; // ends with a NULL name

    const char *group, *label, *tooltip;
    const char *visible; // when the setting has an effect, in GEGL's UI meta language; NULL: always
    const char *needs;   // a number that must also not be 0 for that, which the language cannot say
    const char *variable; // its name in formulas; one that has it in its text gives it an effect
    gboolean up_front;    // a dialog does not fold it away
    gboolean lapses;      // while it is hidden, it counts as its default
    gboolean of_photo;    // it is no part of the look, and stays when that changes
} PhotorbitSetting;

// The group that says how a picture is rendered, rather than what it shows.
#define PHOTORBIT_OUTPUT_GROUP "Output"

#define PHOTORBIT_FORMULA_GROUP "Formulas"

struct PhotorbitTable {
    const char *name, *title;     // the title is in English, marked for translation
    const char *section;          // its heading in preset files, if that is not its name
    const PhotorbitSetting *rows; // in the order of display; ends with a NULL name
    gsize size;                   // of its struct
    gsize view;                   // the offset of a PhotorbitView in that, or 0 if it has none
    // Needed if a row is a formula.
    gboolean (*check_formula)(const PhotorbitTable *table, const PhotorbitSetting *setting,
                              const char *text, GError **error);
};

// NOLINTBEGIN(bugprone-macro-parentheses): it declares its argument
#define PHOTORBIT_EACH_SETTING(setting, of_table) \
    for (const PhotorbitSetting *setting = (of_table)->rows; (setting)->name; (setting)++)
// NOLINTEND(bugprone-macro-parentheses)

#define PHOTORBIT_FIELD(type, settings, setting) (*(type *)((char *)(settings) + (setting)->offset))

static inline gboolean photorbit_is_angle(const PhotorbitSetting *setting)
{
    return g_strcmp0(setting->unit, "degree") == 0;
}

static inline gboolean photorbit_is_number(const PhotorbitSetting *setting)
{
    return setting->kind == PHOTORBIT_KIND_REAL || setting->kind == PHOTORBIT_KIND_WHOLE;
}

static inline gboolean photorbit_holds_text(const PhotorbitSetting *setting)
{
    return setting->kind == PHOTORBIT_KIND_COMPLEX || setting->kind == PHOTORBIT_KIND_PALETTE ||
           setting->kind == PHOTORBIT_KIND_FORMULA;
}

// NULL if the table has none. Writable if `settings` are.
static inline PhotorbitView *photorbit_view_of(const PhotorbitSettings *settings)
{
    return settings->table->view ? (PhotorbitView *)((char *)settings + settings->table->view)
                                 : NULL;
}

// Fails with the nearest valid name.
const PhotorbitSetting *photorbit_setting_find(const PhotorbitTable *table, const char *name,
                                               GError **error);

// Fails with a message for the user, unless the settings are of this table.
gboolean photorbit_settings_check_table(const PhotorbitSettings *settings,
                                        const PhotorbitTable *table, GError **error);

#endif
