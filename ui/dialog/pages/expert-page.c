// SPDX-License-Identifier: GPL-3.0-or-later
// The formulas, their sliders, and the list of functions.
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { WIDTH = 350 };

typedef struct {
    GtkTextView *view; // the one last typed in
    GtkTextView *color_view;
    GtkWidget *functions;
} Page;

static void on_focused(Page *self, GtkTextView *view)
{
    self->view = view;
}

static gboolean is_in_value(gunichar character, gunichar bracket)
{
    return g_unichar_isalnum(character) || character == bracket;
}

// Beside a value the example becomes a term, so that the formula stays whole.
static char *joined(const GtkTextIter *place, const char *example)
{
    GtkTextIter before = *place, after = *place;
    while (gtk_text_iter_backward_char(&before) && gtk_text_iter_get_char(&before) == ' ')
        continue;
    while (gtk_text_iter_get_char(&after) == ' ')
        gtk_text_iter_forward_char(&after);
    gboolean follows =
        !gtk_text_iter_is_start(place) && is_in_value(gtk_text_iter_get_char(&before), ')');
    return g_strconcat(follows ? " + " : "", example,
                       is_in_value(gtk_text_iter_get_char(&after), '(') ? " + " : "", NULL);
}

static void insert(gpointer data, const PhotorbitEntry *entry)
{
    Page *self = data;
    GtkTextView *view = entry->topic == PHOTORBIT_TOPIC_COLOR ? self->color_view : self->view;
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(view);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->functions), FALSE);
    if (view != self->view)
        gtk_text_buffer_set_text(buffer, "", 0);
    gtk_text_buffer_delete_selection(buffer, TRUE, TRUE);
    GtkTextIter place;
    gtk_text_buffer_get_iter_at_mark(buffer, &place, gtk_text_buffer_get_insert(buffer));
    g_autofree char *text = joined(&place, entry->example);
    gtk_text_buffer_insert(buffer, &place, text, -1);
    gtk_widget_grab_focus(GTK_WIDGET(view));
}

GtkWidget *photorbit_expert_page_new(PhotorbitDocument *document)
{
    const PhotorbitTable *table = document->order->settings->table;
    GtkWidget *hint =
        photorbit_paragraph(_(photorbit_genre_of(document->order->settings)->formulas->hint));
    GtkWidget *column =
        PHOTORBIT_COLUMN(6, photorbit_styled(photorbit_styled(hint, "note"), "dim-label"));
    gtk_widget_set_margin_bottom(column, 6);
    Page *self = PHOTORBIT_STATE(Page, column);
    PHOTORBIT_EACH_SETTING (setting, table) {
        if (setting->kind != PHOTORBIT_KIND_FORMULA)
            continue;
        GtkTextView *view = NULL;
        gtk_container_add(GTK_CONTAINER(column),
                          photorbit_formula_editor_new(document, setting, &view));
        PHOTORBIT_ON(view, "grab-focus", on_focused, self);
        self->view = self->view ? self->view : view;
        if (g_str_equal(setting->name, "color-formula"))
            self->color_view = view;
    }
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    GtkWidget *group =
        photorbit_group_new(document, table, PHOTORBIT_FORMULA_GROUP, labels, column);
    gtk_widget_set_size_request(group, WIDTH, -1);

    self->functions =
        photorbit_menu_button(NULL, photorbit_function_list_new(table, insert, self), GTK_ARROW_UP);
    gtk_container_add(GTK_CONTAINER(self->functions),
                      photorbit_label_for(self->functions, _("Functions and Examples…"),
                                          PHOTORBIT_MNEMONIC_FOLDED));
    gtk_widget_set_halign(gtk_bin_get_child(GTK_BIN(self->functions)), GTK_ALIGN_CENTER);
    return PHOTORBIT_COLUMN(0, photorbit_scrolling(group),
                            gtk_separator_new(GTK_ORIENTATION_HORIZONTAL),
                            photorbit_styled(PHOTORBIT_COLUMN(0, self->functions), "bar"));
}
