// SPDX-License-Identifier: GPL-3.0-or-later
#include "window.h"

#include "parts.h"
#include "widgets.h"

enum { THREE_COLUMNS_WIDTH = 398 };

typedef struct {
    PhotorbitDocument *document;
    GtkWindow *window;
    PhotorbitRespond *respond;
    gpointer data;
} Frame;

static gboolean complain_of_limits(PhotorbitDocument *document, gboolean is_final)
{
    g_autoptr(GError) error = NULL;
    if (!photorbit_document_check(document, is_final, &error))
        photorbit_document_complain(document, error->message);
    return error != NULL;
}

static void on_changed(PhotorbitDocument *document)
{
    complain_of_limits(document, FALSE);
}

// What was typed last counts even without Enter, and if it is refused the window stays.
static void accept(Frame *self)
{
    guint problems = self->document->problems;
    gtk_window_set_focus(self->window, NULL);
    g_signal_emit_by_name(self->document, "finishing");
    if (self->document->problems == problems && !complain_of_limits(self->document, TRUE))
        self->respond(TRUE, self->data);
}

static gboolean cancel(Frame *self)
{
    self->respond(FALSE, self->data);
    return GDK_EVENT_STOP;
}

static gboolean is_typing(const Frame *self)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);
    return GTK_IS_EDITABLE(focus) || GTK_IS_TEXT_VIEW(focus);
}

// GTK gives shortcuts the first turn, which would take Ctrl+C and Ctrl+V from entries. In a popover
// they must not reach the picture at all.
static gboolean on_key_first(Frame *self, GdkEventKey *event)
{
    if (!is_typing(self) || !(event->state & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    gboolean is_in_popover =
        gtk_widget_get_ancestor(gtk_window_get_focus(self->window), GTK_TYPE_POPOVER) != NULL;
    return gtk_window_propagate_key_event(self->window, event) || is_in_popover;
}

// Escape first gives up what is being typed.
static gboolean on_key_last(Frame *self, const GdkEventKey *event)
{
    if (event->keyval != GDK_KEY_Escape)
        return GDK_EVENT_PROPAGATE;
    if (!is_typing(self))
        return cancel(self);
    g_signal_emit_by_name(self->document, "changed");
    gtk_window_set_focus(self->window, NULL);
    return GDK_EVENT_STOP;
}

static GtkWidget *new_response(const char *text, GCallback handler, Frame *self)
{
    GtkWidget *button = photorbit_captioned(gtk_button_new(), text, NULL);
    photorbit_ask_for_mnemonic(GTK_LABEL(gtk_bin_get_child(GTK_BIN(button))),
                               PHOTORBIT_MNEMONIC_RESPONSE);
    // Taking the focus would commit what is being typed too soon for accept() to see a refusal.
    gtk_widget_set_focus_on_click(button, FALSE);
    PHOTORBIT_ON(button, "clicked", handler, self);
    return photorbit_styled(button, "response");
}

static void show_page(gpointer stack, int position)
{
    g_autoptr(GList) pages = gtk_container_get_children(stack);
    gtk_stack_set_visible_child(stack, g_list_nth_data(pages, position));
}

// A hidden page takes the focus to point at a mistake.
static void show_focused_page(GtkContainer *tabs, GtkWidget *page, GtkContainer *stack)
{
    g_autoptr(GList) pages = gtk_container_get_children(stack),
                     buttons = gtk_container_get_children(tabs);
    if (page)
        gtk_toggle_button_set_active(g_list_nth_data(buttons, g_list_index(pages, page)), TRUE);
}

// Not a GtkNotebook, which raises criticals as it closes under a screen reader.
static GtkWidget *new_starting_points(PhotorbitDocument *document, GtkAccelGroup *shortcuts)
{
    GtkWidget *stack = g_object_new(GTK_TYPE_STACK, "hhomogeneous", FALSE, NULL),
              *tabs = photorbit_segments_new(show_page, stack);
    gtk_container_add(GTK_CONTAINER(stack), photorbit_presets_page_new(document, shortcuts));
    photorbit_stretched(photorbit_segments_add(tabs, _("Presets"), NULL));
    const PhotorbitGenre *genre = photorbit_genre_of(document->order->settings);
    if (genre->breed) {
        gtk_container_add(GTK_CONTAINER(stack), photorbit_breeding_page_new(document));
        photorbit_stretched(photorbit_segments_add(tabs, _("Variations"), NULL));
    }
    if (genre->formulas) {
        gtk_container_add(GTK_CONTAINER(stack), photorbit_expert_page_new(document));
        photorbit_stretched(photorbit_segments_add(tabs, _("Expert"), NULL));
    }
    PHOTORBIT_ON(stack, "set-focus-child", show_focused_page, tabs);
    GtkWidget *column =
        PHOTORBIT_COLUMN(0, photorbit_styled(photorbit_styled(tabs, "tabs"), "bar"), stack);
    gtk_widget_set_hexpand(column, FALSE);
    return column;
}

static GtkWidget *new_content(Frame *self, GtkWidget *ok)
{
    PhotorbitDocument *document = self->document;
    g_autoptr(GtkAccelGroup) shortcuts = gtk_accel_group_new();
    gtk_window_add_accel_group(self->window, shortcuts);
    GtkWidget *work = gtk_paned_new(GTK_ORIENTATION_HORIZONTAL);
    g_object_set(work, "wide-handle", TRUE, NULL);
    // An upright photo leaves room beside it, and few of its thumbnails fit above each other.
    PhotorbitSize layer = photorbit_layer_size(&document->host->layer);
    if (layer.height > layer.width)
        gtk_paned_set_position(GTK_PANED(work), THREE_COLUMNS_WIDTH);
    gtk_paned_pack1(GTK_PANED(work), new_starting_points(document, shortcuts), FALSE, FALSE);
    gtk_paned_pack2(GTK_PANED(work),
                    PHOTORBIT_ROW(0, photorbit_stage_new(document, shortcuts),
                                  gtk_separator_new(GTK_ORIENTATION_VERTICAL),
                                  photorbit_panel_new(document)),
                    TRUE, FALSE);
    GtkWidget *footer =
        PHOTORBIT_ROW(6, photorbit_stretched(photorbit_destination_bar_new(document)),
                      photorbit_help_button_new(document, shortcuts),
                      new_response(_("Cancel"), G_CALLBACK(cancel), self), ok);
    return PHOTORBIT_COLUMN(0, work, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL),
                            photorbit_styled(footer, "bar"));
}

GtkWidget *photorbit_window_new(PhotorbitDocument *document, PhotorbitRespond *respond,
                                gpointer data)
{
    g_autofree char *title = g_strdup_printf("%s – Photorbit", document->host->layer.name);
    GtkWidget *window = g_object_new(GTK_TYPE_WINDOW, "title", title, "role", "photorbit", NULL);
    Frame *self = PHOTORBIT_STATE(Frame, window);
    *self = (Frame){document, GTK_WINDOW(window), respond, data};

    GtkWidget *ok =
        photorbit_styled(new_response(_("OK"), G_CALLBACK(accept), self), "suggested-action");
    GtkWidget *content = new_content(self, ok);
    gtk_container_add(GTK_CONTAINER(photorbit_styled(window, "photorbit")), content);
    gtk_widget_set_can_default(ok, TRUE);
    gtk_widget_grab_default(ok);
    photorbit_assign_mnemonics(window);
    gtk_widget_show_all(content);

    PHOTORBIT_ON(window, "delete-event", cancel, self);
    PHOTORBIT_ON(window, "key-press-event", on_key_first, self);
    g_signal_connect_data(window, "key-press-event", G_CALLBACK(on_key_last), self, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    PHOTORBIT_ON(window, "destroy", g_object_run_dispose, document);
    PHOTORBIT_ON(document, "changed", on_changed, document);
    g_signal_emit_by_name(document, "changed");
    if (document->host->notice)
        photorbit_document_complain(document, document->host->notice);
    return window;
}
