// SPDX-License-Identifier: GPL-3.0-or-later
// One setting's row, with the editor that suits its kind.
#include <math.h>
#include <string.h>

#include "engine/animation/sweeps.h"
#include "engine/base/number.h"
#include "engine/scene/warnings.h"
#include "engine/settings/relevance.h"
#include "engine/settings/slider.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { NUMBER_CHARS = 7, CHOICE_CHARS = 16 };
#define SLIDER_STEP 0.01

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitSetting *setting;
    GtkWidget *row;
    GtkWidget *entry;  // where the value is typed, if it can be
    GtkWidget *picker; // the slider, list, check box or colour button, if there is one
    gboolean has_focus, is_updating;
} Control;

static const PhotorbitSettings *present(const Control *self)
{
    const PhotorbitOrder *order = self->document->order;
    return photorbit_setting_find(&photorbit_timing, self->setting->name, NULL)
               ? &order->animation->timing->base
               : order->settings;
}

static void commit(Control *self, PhotorbitSettings *settings)
{
    if (self->is_updating)
        return;
    if (settings->table != &photorbit_timing)
        photorbit_follow_edit(present(self), settings);
    photorbit_document_set_settings(self->document, settings,
                                    GTK_IS_RANGE(self->picker) ? self : NULL);
}

// A number that would be cut off is rounded, until the user comes to edit it.
static char *text_to_show(const Control *self, gboolean is_edited)
{
    char *text = photorbit_setting_format(self->setting, present(self));
    if (is_edited || self->setting->kind != PHOTORBIT_KIND_REAL)
        return text;
    double value = photorbit_setting_get_number(self->setting, present(self));
    for (int digits = NUMBER_CHARS; digits > 1 && strlen(text) > NUMBER_CHARS; digits--) {
        g_free(text);
        text = g_strdup(photorbit_format_real(
                            photorbit_round_to_grain(value, fabs(value) * pow(10, 1 - digits)))
                            .text);
    }
    return text;
}

static void show_text(Control *self)
{
    g_autofree char *text = text_to_show(self, gtk_widget_is_focus(self->entry));
    gtk_entry_set_text(GTK_ENTRY(self->entry), text);
}

static char *with_label(const Control *self, const char *message)
{
    GString *text = g_string_new(message);
    g_string_replace(text, self->setting->name, _(self->setting->label), 1);
    return g_string_free(text, FALSE);
}

static void commit_text(Control *self, const char *text)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(present(self));
    g_autoptr(GError) error = NULL;
    if (photorbit_setting_parse_typed(self->setting, text, settings, &error)) {
        g_autoptr(GPtrArray) warnings = photorbit_warnings_new();
        photorbit_warn_of_text(self->setting, text, warnings);
        commit(self, settings);
        g_autofree char *warning = warnings->len > 0 ? with_label(self, warnings->pdata[0]) : NULL;
        photorbit_document_warn(self->document, warning);
        return;
    }
    g_autofree char *problem = with_label(self, error->message);
    photorbit_document_complain(self->document, problem);
}

static void on_typed(Control *self)
{
    commit_text(self, gtk_entry_get_text(GTK_ENTRY(self->entry)));
    show_text(self);
}

static void on_entry_focus(Control *self)
{
    gboolean had_focus = self->has_focus;
    self->has_focus = gtk_widget_is_focus(self->entry);
    if (had_focus && !self->has_focus)
        on_typed(self);
    else if (self->has_focus && !had_focus)
        show_text(self);
}

static gboolean on_slid(Control *self, GtkScrollType how, double position)
{
    const PhotorbitSetting *setting = self->setting;
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(present(self));
    double before = photorbit_setting_get_number(setting, settings);
    photorbit_slider_move(setting, settings, position);
    // A key's step may be too short to reach the next whole number.
    if (setting->kind == PHOTORBIT_KIND_WHOLE && how != GTK_SCROLL_JUMP &&
        photorbit_setting_get_number(setting, settings) == before) {
        double step = copysign(1, position - gtk_range_get_value(GTK_RANGE(self->picker)));
        photorbit_setting_set_number(
            setting, settings, CLAMP(before + step, setting->slider.min, setting->slider.max));
    }
    commit(self, settings);
    return TRUE;
}

static gboolean on_slider_button(Control *self, const GdkEventButton *event)
{
    if (event->type == GDK_BUTTON_PRESS)
        photorbit_document_begin_gesture(self->document);
    else if (event->type == GDK_BUTTON_RELEASE)
        photorbit_document_end_gesture(self->document);
    return GDK_EVENT_PROPAGATE;
}

static void on_chosen(Control *self)
{
    if (GTK_IS_COMBO_BOX(self->picker))
        commit_text(self, gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->picker)));
    else
        commit_text(self, gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->picker)) ? "true"
                                                                                        : "false");
}

// One-click loops alone come round, whatever `loop` says.
static void show_switch(Control *self)
{
    const PhotorbitAnimation *animation = self->document->order->animation;
    gboolean is_implied = g_str_equal(self->setting->name, "loop") && animation->keys->len == 1 &&
                          photorbit_has_sweeps(animation->timing);
    g_object_set(self->picker, "active",
                 is_implied || PHOTORBIT_FIELD(int, present(self), self->setting), "sensitive",
                 !is_implied, NULL);
}

static void on_changed(Control *self)
{
    const PhotorbitSetting *setting = self->setting;
    self->is_updating = TRUE;
    if (self->entry)
        show_text(self);
    if (GTK_IS_RANGE(self->picker))
        gtk_range_set_value(GTK_RANGE(self->picker),
                            photorbit_slider_position(
                                setting, photorbit_setting_get_number(setting, present(self)) /
                                             photorbit_slider_unit(setting, present(self))));
    else if (GTK_IS_COMBO_BOX(self->picker))
        gtk_combo_box_set_active_id(
            GTK_COMBO_BOX(self->picker),
            setting->choices[PHOTORBIT_FIELD(int, present(self), setting)].name);
    else if (GTK_IS_CHECK_BUTTON(self->picker))
        show_switch(self);
    gtk_widget_set_visible(self->row, photorbit_setting_has_effect(setting, present(self)));
    self->is_updating = FALSE;
}

static GtkWidget *new_entry(Control *self, float alignment)
{
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", NUMBER_CHARS, "max-width-chars", NUMBER_CHARS,
                     "xalign", alignment, "valign", GTK_ALIGN_CENTER, NULL);
    PHOTORBIT_ON(entry, "activate", on_typed, self);
    PHOTORBIT_ON(entry, "notify::is-focus", on_entry_focus, self);
    return entry;
}

static GtkWidget *new_slider(Control *self)
{
    GtkWidget *slider = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, SLIDER_STEP);
    g_object_set(slider, "draw-value", FALSE, "has-origin", FALSE, "round-digits", -1, NULL);
    PHOTORBIT_ON(slider, "change-value", on_slid, self);
    PHOTORBIT_ON(slider, "button-press-event", on_slider_button, self);
    PHOTORBIT_ON(slider, "button-release-event", on_slider_button, self);
    return slider;
}

static GtkWidget *new_list(Control *self)
{
    GtkWidget *list = gtk_combo_box_text_new();
    // Stored files fix the table's order, but the user's own formula belongs at the end.
    for (int last = 0; last <= 1; last++)
        for (const PhotorbitChoice *choice = self->setting->choices; choice->name; choice++)
            if (g_str_equal(choice->name, "custom") == last)
                gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(list), choice->name, _(choice->label));
    // One long choice, even of a hidden setting, would widen the whole panel.
    g_autoptr(GList) renderers = gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(list));
    g_object_set(renderers->data, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", CHOICE_CHARS,
                 NULL);
    gtk_combo_box_set_popup_fixed_width(GTK_COMBO_BOX(list), FALSE);
    PHOTORBIT_ON(list, "changed", on_chosen, self);
    return list;
}

static void make_editors(Control *self)
{
    switch (self->setting->kind) {
    case PHOTORBIT_KIND_REAL:
    case PHOTORBIT_KIND_WHOLE:
        self->picker = new_slider(self);
        self->entry = new_entry(self, 1);
        break;
    case PHOTORBIT_KIND_COMPLEX:
    case PHOTORBIT_KIND_FORMULA:
        self->entry = new_entry(self, 0);
        break;
    case PHOTORBIT_KIND_CHOICE:
        self->picker = new_list(self);
        break;
    case PHOTORBIT_KIND_SWITCH:
        self->picker = gtk_check_button_new();
        PHOTORBIT_ON(self->picker, "toggled", on_chosen, self);
        break;
    case PHOTORBIT_KIND_COLOR:
        self->picker = photorbit_color_button_new(self->document, self->setting);
        break;
    case PHOTORBIT_KIND_PALETTE:
        self->picker = photorbit_palette_button_new(self->document, self->setting);
        break;
    }
}

GtkWidget *photorbit_control_new(PhotorbitDocument *document, const PhotorbitSetting *setting,
                                 GtkSizeGroup *labels)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    Control *self = PHOTORBIT_STATE(Control, row);
    *self = (Control){.document = document, .setting = setting, .row = row};
    make_editors(self);

    GtkWidget *label = photorbit_label_for(
        self->entry ? self->entry : self->picker, _(setting->label),
        setting->up_front ? PHOTORBIT_MNEMONIC_CONTROL : PHOTORBIT_MNEMONIC_FOLDED);
    gtk_widget_set_tooltip_text(label, _(setting->tooltip));
    gtk_size_group_add_widget(labels, label);
    gtk_container_add(GTK_CONTAINER(row), label);
    photorbit_stretched(self->picker ? self->picker : self->entry);
    GtkWidget *editors[] = {self->picker, self->entry};
    for (size_t i = 0; i < G_N_ELEMENTS(editors); i++) {
        if (!editors[i])
            continue;
        photorbit_ignore_wheel(editors[i]);
        gtk_container_add(GTK_CONTAINER(row),
                          photorbit_described(editors[i], _(setting->label), _(setting->tooltip)));
    }
    PHOTORBIT_ON(document, "changed", on_changed, self);
    return row;
}
