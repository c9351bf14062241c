// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets.h"

#define STATE_KEY "photorbit-state"

enum { CHECK_SIDE = 8 };

gpointer photorbit_attach_state(GtkWidget *widget, gsize size)
{
    gpointer state = g_malloc0(size);
    g_object_set_data_full(G_OBJECT(widget), STATE_KEY, state, g_free);
    return state;
}

gpointer photorbit_state_of(gpointer widget)
{
    return g_object_get_data(widget, STATE_KEY);
}

GtkWidget *photorbit_box_of(GtkOrientation orientation, int spacing, ...)
{
    GtkWidget *box = gtk_box_new(orientation, spacing);
    va_list children;
    va_start(children, spacing);
    for (GtkWidget *child = NULL; (child = va_arg(children, GtkWidget *));)
        gtk_container_add(GTK_CONTAINER(box), child);
    va_end(children);
    return box;
}

GtkWidget *photorbit_scrolling(GtkWidget *content)
{
    GtkWidget *window =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "hexpand",
                     FALSE, "vexpand", TRUE, "child", content, NULL);
    gtk_container_set_focus_vadjustment(
        GTK_CONTAINER(content), gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(window)));
    return window;
}

void photorbit_set_style(GtkWidget *widget, const char *style_class, gboolean has_it)
{
    (has_it ? gtk_style_context_add_class
            : gtk_style_context_remove_class)(gtk_widget_get_style_context(widget), style_class);
}

GtkWidget *photorbit_styled(GtkWidget *widget, const char *style_class)
{
    photorbit_set_style(widget, style_class, TRUE);
    return widget;
}

GtkWidget *photorbit_stretched(GtkWidget *widget)
{
    gtk_widget_set_hexpand(widget, TRUE);
    return widget;
}

GtkWidget *photorbit_described(GtkWidget *widget, const char *name, const char *tooltip)
{
    if (name)
        atk_object_set_name(gtk_widget_get_accessible(widget), name);
    gtk_widget_set_tooltip_text(widget, tooltip);
    return widget;
}

GtkWidget *photorbit_text(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);
}

GtkWidget *photorbit_paragraph(const char *text)
{
    GtkWidget *label = photorbit_text(text);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars", 24,
                 "max-width-chars", 24, NULL);
    return label;
}

void photorbit_add_heading(GtkWidget *list_box, const char *text)
{
    gtk_container_add(GTK_CONTAINER(list_box),
                      g_object_new(GTK_TYPE_LIST_BOX_ROW, "activatable", FALSE, "selectable", FALSE,
                                   "can-focus", FALSE, "child",
                                   photorbit_styled(photorbit_text(text), "heading"), NULL));
}

GtkWidget *photorbit_label_for(GtkWidget *target, const char *text, PhotorbitMnemonicRank rank)
{
    GtkWidget *label = photorbit_text(text);
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), target);
    photorbit_ask_for_mnemonic(GTK_LABEL(label), rank);
    return label;
}

GtkWidget *photorbit_captioned(GtkWidget *button, const char *text, const char *tooltip)
{
    GtkWidget *label = gtk_label_new(text);
    photorbit_ask_for_mnemonic(GTK_LABEL(label), PHOTORBIT_MNEMONIC_BUTTON);
    gtk_container_add(GTK_CONTAINER(button), label);
    return photorbit_described(photorbit_styled(button, "text-button"), text, tooltip);
}

GtkWidget *photorbit_icon_button(const char *icon, const char *name)
{
    return photorbit_described(gtk_button_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON), name,
                               name);
}

void photorbit_dress(GtkWidget *button, const char *icon, const char *name)
{
    if (g_strcmp0(atk_object_get_name(gtk_widget_get_accessible(button)), name) == 0)
        return;
    g_object_set(gtk_button_get_image(GTK_BUTTON(button)), "icon-name", icon, NULL);
    photorbit_described(button, name, name);
}

GtkWidget *photorbit_menu_button(GtkWidget *face, GtkWidget *content, GtkArrowType direction)
{
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "direction", direction, NULL);
    gtk_widget_destroy(gtk_bin_get_child(GTK_BIN(button)));
    if (face)
        gtk_container_add(GTK_CONTAINER(button), face);
    gtk_widget_show_all(content);
    if (GTK_IS_MENU(content))
        gtk_menu_button_set_popup(GTK_MENU_BUTTON(button), content);
    else
        gtk_menu_button_set_popover(GTK_MENU_BUTTON(button),
                                    g_object_new(GTK_TYPE_POPOVER, "child", content, NULL));
    return button;
}

static void add_filter(GtkFileChooser *chooser, const char *kind, const char *const *patterns)
{
    GtkFileFilter *filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, kind);
    for (; *patterns; patterns++)
        gtk_file_filter_add_pattern(filter, *patterns);
    gtk_file_chooser_add_filter(chooser, filter);
}

char *photorbit_choose_file(GtkWidget *parent, const char *title, const char *kind,
                            const char *const *patterns, const char *name)
{
    g_autoptr(GtkFileChooserNative) native = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_toplevel(parent)),
        name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    add_filter(chooser, kind, patterns);
    add_filter(chooser, _("All files"), (const char *[]){"*", NULL});
    if (name)
        gtk_file_chooser_set_current_name(chooser, name);
    gboolean is_chosen = gtk_native_dialog_run(GTK_NATIVE_DIALOG(native)) == GTK_RESPONSE_ACCEPT;
    return is_chosen ? gtk_file_chooser_get_filename(chooser) : NULL;
}

typedef struct {
    void (*chosen)(gpointer data, int position);
    gpointer data;
    GtkRadioButton *last;
} Segments;

GtkWidget *photorbit_segments_new(void (*chosen)(gpointer data, int position), gpointer data)
{
    GtkWidget *box = photorbit_styled(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), "linked");
    *PHOTORBIT_STATE(Segments, box) = (Segments){.chosen = chosen, .data = data};
    return box;
}

static void on_segment_toggled(GtkContainer *box, GtkWidget *button)
{
    const Segments *segments = photorbit_state_of(box);
    int position = 0;
    gtk_container_child_get(box, button, "position", &position, NULL);
    if (gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(button)))
        segments->chosen(segments->data, position);
}

GtkWidget *photorbit_segments_add(GtkWidget *segments, const char *text, const char *tooltip)
{
    Segments *state = photorbit_state_of(segments);
    GtkWidget *button = gtk_radio_button_new_from_widget(state->last);
    state->last = GTK_RADIO_BUTTON(button);
    gtk_toggle_button_set_mode(GTK_TOGGLE_BUTTON(button), FALSE);
    gtk_container_add(GTK_CONTAINER(segments), photorbit_captioned(button, text, tooltip));
    PHOTORBIT_ON(button, "toggled", on_segment_toggled, segments);
    return button;
}

static gboolean pass_wheel_on(GtkWidget *widget)
{
    g_signal_stop_emission_by_name(widget, "scroll-event");
    return GDK_EVENT_PROPAGATE;
}

void photorbit_ignore_wheel(GtkWidget *widget)
{
    PHOTORBIT_ON(widget, "scroll-event", pass_wheel_on, widget);
}

cairo_rectangle_t photorbit_area_of(GtkWidget *widget)
{
    return (cairo_rectangle_t){0, 0, gtk_widget_get_allocated_width(widget),
                               gtk_widget_get_allocated_height(widget)};
}

void photorbit_paint_checkerboard(cairo_t *cairo, cairo_rectangle_t area)
{
    cairo_surface_t *tile = cairo_surface_create_similar(
        cairo_get_target(cairo), CAIRO_CONTENT_COLOR, 2 * CHECK_SIDE, 2 * CHECK_SIDE);
    cairo_t *pen = cairo_create(tile);
    cairo_set_source_rgb(pen, 0.6, 0.6, 0.6);
    cairo_paint(pen);
    cairo_set_source_rgb(pen, 0.4, 0.4, 0.4);
    cairo_rectangle(pen, 0, 0, CHECK_SIDE, CHECK_SIDE);
    cairo_rectangle(pen, CHECK_SIDE, CHECK_SIDE, CHECK_SIDE, CHECK_SIDE);
    cairo_fill(pen);
    cairo_destroy(pen);

    cairo_set_source_surface(cairo, tile, area.x, area.y);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_REPEAT);
    cairo_rectangle(cairo, area.x, area.y, area.width, area.height);
    cairo_fill(cairo);
    cairo_surface_destroy(tile);
}

void photorbit_stroke_on_anything(cairo_t *cairo)
{
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_source_rgba(cairo, 0, 0, 0, 0.75);
    cairo_set_line_width(cairo, 4);
    cairo_stroke_preserve(cairo);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_set_line_width(cairo, 1.75);
    cairo_stroke(cairo);
}
