// SPDX-License-Identifier: GPL-3.0-or-later
// Small pieces that every part of the dialog is built from. All their text is plain text.
#ifndef PHOTORBIT_WIDGETS_H
#define PHOTORBIT_WIDGETS_H

#include <glib/gi18n-lib.h>
#include <gtk/gtk.h>

#include "mnemonics.h"

// Calls `handler(data, ...the signal's arguments)`.
#define PHOTORBIT_ON(object, signal, handler, data) \
    g_signal_connect_swapped(object, signal, G_CALLBACK(handler), data)

// Zeroed state that lasts as long as `widget` and its children can emit signals.
#define PHOTORBIT_STATE(Type, widget) ((Type *)photorbit_attach_state(widget, sizeof(Type)))
gpointer photorbit_attach_state(GtkWidget *widget, gsize size);
gpointer photorbit_state_of(gpointer widget);

GtkWidget *photorbit_box_of(GtkOrientation orientation, int spacing, ...) G_GNUC_NULL_TERMINATED;
#define PHOTORBIT_ROW(spacing, ...) \
    photorbit_box_of(GTK_ORIENTATION_HORIZONTAL, spacing, __VA_ARGS__, NULL)
#define PHOTORBIT_COLUMN(spacing, ...) \
    photorbit_box_of(GTK_ORIENTATION_VERTICAL, spacing, __VA_ARGS__, NULL)
GtkWidget *photorbit_scrolling(GtkWidget *content);

// These three return their widget.
GtkWidget *photorbit_styled(GtkWidget *widget, const char *style_class);
GtkWidget *photorbit_stretched(GtkWidget *widget);
// `name` is for screen readers. Either text may be NULL.
GtkWidget *photorbit_described(GtkWidget *widget, const char *name, const char *tooltip);

void photorbit_set_style(GtkWidget *widget, const char *style_class, gboolean has_it);

GtkWidget *photorbit_text(const char *text);
// Wraps to whatever width it is given.
GtkWidget *photorbit_paragraph(const char *text);
void photorbit_add_heading(GtkWidget *list_box, const char *text);
GtkWidget *photorbit_label_for(GtkWidget *target, const char *text, PhotorbitMnemonicRank rank);
// Puts a label with a mnemonic into an empty button, and returns the button.
GtkWidget *photorbit_captioned(GtkWidget *button, const char *text, const char *tooltip);
GtkWidget *photorbit_icon_button(const char *icon, const char *name);
// Gives such a button another icon and name.
void photorbit_dress(GtkWidget *button, const char *icon, const char *name);

// A button that shows `face`, which may be NULL, and opens a GtkMenu or else a popover.
GtkWidget *photorbit_menu_button(GtkWidget *face, GtkWidget *content, GtkArrowType direction);

// Asks for a file that matches the `patterns`, or NULL if the user cancels. To save, give a `name`.
char *photorbit_choose_file(GtkWidget *parent, const char *title, const char *kind,
                            const char *const *patterns, const char *name);

// Adds a button to a row of which exactly one is pressed. `chosen` gets its position from 0.
GtkWidget *photorbit_segments_new(void (*chosen)(gpointer data, int position), gpointer data);
GtkWidget *photorbit_segments_add(GtkWidget *segments, const char *text, const char *tooltip);

// The wheel scrolls past the widget instead of changing its value.
void photorbit_ignore_wheel(GtkWidget *widget);

cairo_rectangle_t photorbit_area_of(GtkWidget *widget);

// `area` is in the context's own units.
void photorbit_paint_checkerboard(cairo_t *cairo, cairo_rectangle_t area);
// Strokes the path light on dark, so that it shows on any picture.
void photorbit_stroke_on_anything(cairo_t *cairo);

#endif
