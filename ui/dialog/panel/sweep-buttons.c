// SPDX-License-Identifier: GPL-3.0-or-later
// One-click loops: a toggle for each sweep.
#include <glib/gi18n-lib.h>

#include "engine/animation/sweeps.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitSweep *sweep;
    const PhotorbitSetting *setting;
    GtkToggleButton *button;
} Toggle;

static gboolean is_on(const Toggle *self)
{
    return photorbit_sweep_amount(self->sweep, self->document->order->animation->timing) != 0;
}

static void on_toggled(Toggle *self)
{
    if (gtk_toggle_button_get_active(self->button) == is_on(self))
        return;
    g_autoptr(PhotorbitSettings) timing =
        photorbit_settings_copy(&self->document->order->animation->timing->base);
    photorbit_setting_set_number(self->setting, timing, is_on(self) ? 0 : self->sweep->usual);
    photorbit_document_set_settings(self->document, timing, NULL);
    if (is_on(self))
        g_signal_emit_by_name(self->document, "wants-playing");
}

static void on_changed(Toggle *self)
{
    gboolean shows = self->sweep->shows_in(self->document->order->settings);
    gtk_toggle_button_set_active(self->button, is_on(self));
    gtk_widget_set_sensitive(GTK_WIDGET(self->button), shows || is_on(self));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->button),
                                shows ? _(self->setting->tooltip) : _(self->sweep->problem));
}

GtkWidget *photorbit_sweep_buttons_new(PhotorbitDocument *document)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 4,
                                 "row-spacing", 4, "margin-bottom", 2, NULL);
    int count = 0;
    for (const PhotorbitSweep *sweep = photorbit_sweeps; sweep->name; sweep++) {
        if (!photorbit_setting_find(document->order->settings->table, sweep->moves, NULL))
            continue;
        GtkWidget *button = gtk_toggle_button_new_with_label(_(sweep->label));
        g_object_set(gtk_bin_get_child(GTK_BIN(button)), "ellipsize", PANGO_ELLIPSIZE_END, NULL);
        Toggle *self = PHOTORBIT_STATE(Toggle, button);
        *self =
            (Toggle){document, sweep, photorbit_setting_find(&photorbit_timing, sweep->name, NULL),
                     GTK_TOGGLE_BUTTON(button)};
        PHOTORBIT_ON(button, "toggled", on_toggled, self);
        PHOTORBIT_ON(document, "changed", on_changed, self);
        gtk_grid_attach(grid, photorbit_styled(button, "small"), count % 2, count / 2, 1, 1);
        count++;
    }
    return photorbit_styled(GTK_WIDGET(grid), "prominent");
}
