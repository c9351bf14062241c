// SPDX-License-Identifier: GPL-3.0-or-later
#include "canvas.h"
#include "compare-button.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

typedef struct {
    PhotorbitDocument *document;
    PhotorbitCanvas *canvas;
    GtkWidget *undo, *redo, *hint, *tools;
    const PhotorbitMovable *const *movables;
    gboolean was_fitted;
} Stage;

static void on_changed(Stage *self)
{
    gtk_widget_set_sensitive(self->undo, self->document->history.past.length > 0);
    gtk_widget_set_sensitive(self->redo, self->document->history.future.length > 0);
    const PhotorbitSettings *settings = self->document->order->settings;
    g_autoptr(GList) tools = gtk_container_get_children(GTK_CONTAINER(self->tools));
    for (int i = 0; self->movables[i]; i++) {
        const PhotorbitMovable *movable = self->movables[i];
        gboolean is_there = !movable->is_there || movable->is_there(settings);
        gtk_widget_set_sensitive(g_list_nth_data(tools, i), is_there);
        if (!is_there && self->canvas->movable == movable)
            gtk_toggle_button_set_active(tools->data, TRUE);
    }
}

static void on_movable_chosen(gpointer data, int position)
{
    Stage *self = data;
    const PhotorbitMovable *movable = self->movables[position];
    photorbit_canvas_set_movable(self->canvas, movable);
    gtk_label_set_text(GTK_LABEL(self->hint), _(movable->hint));
    atk_object_set_description(gtk_widget_get_accessible(self->canvas->area), _(movable->hint));
}

static void on_magnification_chosen(gpointer data, int position)
{
    photorbit_canvas_show_final_pixels(((Stage *)data)->canvas, position == 1);
}

// A click that only leaves 1:1 must not undo the user's framing. Radio buttons are also "clicked"
// as they are let go.
static void on_fit_clicked(Stage *self, GtkToggleButton *fit)
{
    if (self->was_fitted && gtk_toggle_button_get_active(fit))
        photorbit_document_fit(self->document);
    self->was_fitted = gtk_toggle_button_get_active(fit);
}

static GtkWidget *new_history_buttons(Stage *self, GtkAccelGroup *shortcuts)
{
    self->undo = photorbit_icon_button("edit-undo-symbolic", _("Undo"));
    self->redo = photorbit_icon_button("edit-redo-symbolic", _("Redo"));
    PHOTORBIT_ON(self->undo, "clicked", photorbit_document_undo, self->document);
    PHOTORBIT_ON(self->redo, "clicked", photorbit_document_redo, self->document);
    gtk_widget_add_accelerator(self->undo, "clicked", shortcuts, GDK_KEY_z, GDK_CONTROL_MASK, 0);
    gtk_widget_add_accelerator(self->redo, "clicked", shortcuts, GDK_KEY_y, GDK_CONTROL_MASK, 0);
    gtk_widget_add_accelerator(self->redo, "clicked", shortcuts, GDK_KEY_z,
                               GDK_CONTROL_MASK | GDK_SHIFT_MASK, 0);
    return photorbit_styled(PHOTORBIT_ROW(0, self->undo, self->redo), "linked");
}

static GtkWidget *new_tool_bar(Stage *self, GtkAccelGroup *shortcuts)
{
    self->tools = photorbit_styled(photorbit_segments_new(on_movable_chosen, self), "prominent");
    for (int i = 0; self->movables[i]; i++)
        photorbit_segments_add(self->tools, _(self->movables[i]->label),
                               _(self->movables[i]->tooltip));
    GtkWidget *magnification = photorbit_segments_new(on_magnification_chosen, self);
    GtkWidget *fit = photorbit_segments_add(magnification, _("Fit"),
                                            _("Show the whole picture. Click again for the "
                                              "preset's view, and then the whole fractal."));
    self->was_fitted = TRUE;
    PHOTORBIT_ON(fit, "clicked", on_fit_clicked, self);
    photorbit_segments_add(magnification, "1:1",
                           _("Show the final pixels at 100 percent. The middle button scrolls."));

    GtkWidget *bar = PHOTORBIT_ROW(6, new_history_buttons(self, shortcuts),
                                   photorbit_exchange_menu_new(self->document, shortcuts),
                                   photorbit_favorite_button_new(self->document, shortcuts));
    gtk_box_set_center_widget(GTK_BOX(bar),
                              PHOTORBIT_ROW(8, photorbit_text(_("Move:")), self->tools));
    gtk_box_pack_end(GTK_BOX(bar), magnification, FALSE, FALSE, 0);
    return photorbit_styled(bar, "bar");
}

GtkWidget *photorbit_stage_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts)
{
    PhotorbitCanvas *canvas = photorbit_canvas_new(document);
    GtkWidget *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", canvas->widget, NULL);
    GtkWidget *notices = photorbit_notices_new(document);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), notices);
    // GTK gives wrapped text a window far taller than it looks, which would swallow drags.
    gtk_overlay_set_overlay_pass_through(GTK_OVERLAY(overlay), notices, TRUE);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), photorbit_empty_view_offer_new(document));

    Stage *self = PHOTORBIT_STATE(Stage, overlay);
    self->document = document;
    self->canvas = canvas;
    self->movables = photorbit_genre_of(document->order->settings)->movables;
    self->hint = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    on_movable_chosen(self, 0);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(canvas->area, "map", gtk_widget_grab_focus, canvas->area);
    GtkWidget *foot =
        PHOTORBIT_ROW(6, photorbit_stretched(photorbit_styled(self->hint, "dim-label")),
                      photorbit_compare_button_new(canvas));
    return PHOTORBIT_COLUMN(0, new_tool_bar(self, shortcuts), overlay,
                            photorbit_styled(foot, "foot"), photorbit_transport_new(document));
}
