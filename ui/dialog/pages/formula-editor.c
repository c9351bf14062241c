// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/scene/warnings.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { LEAST_HEIGHT = 44, MOST_HEIGHT = 150, PADDING = 4 };

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitSetting *setting;
    GtkTextBuffer *buffer;
    GtkTextTag *underline;
    GtkWidget *view, *message;
    char *in_force; // when the editor last looked; its own text may be a broken edit of that
    const PhotorbitBasis *basis; // the order's, at that time
} Editor;

static void show_mistake(Editor *self, const PhotorbitMistake *mistake)
{
    GtkTextIter start, end;
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag(self->buffer, self->underline, &start, &end);
    gtk_label_set_text(GTK_LABEL(self->message), mistake->message);
    gtk_widget_set_visible(self->message, mistake->message != NULL);
    if (!mistake->message)
        return;
    // What is missing has no width, so the character before it is marked.
    gtk_text_buffer_get_iter_at_offset(self->buffer, &start,
                                       CLAMP(mistake->end - 1, 0, mistake->start));
    gtk_text_buffer_get_iter_at_offset(self->buffer, &end, mistake->end);
    gtk_text_buffer_apply_tag(self->buffer, self->underline, &start, &end);
}

static char *typed_text(const Editor *self)
{
    char *text = NULL;
    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

static void on_typed(Editor *self)
{
    g_autofree char *text = typed_text(self);
    g_auto(PhotorbitMistake) mistake =
        photorbit_formula_find_mistake(self->setting, text, self->document->order->settings);
    show_mistake(self, &mistake);
    if (mistake.message || g_strcmp0(text, self->in_force) == 0)
        return;
    g_autoptr(PhotorbitSettings) settings =
        photorbit_settings_copy(self->document->order->settings);
    photorbit_use_own_formula(self->setting, text, settings);
    g_free(self->in_force);
    self->in_force = g_steal_pointer(&text);
    photorbit_document_set_settings(self->document, settings, self);

    g_autoptr(GPtrArray) warnings = photorbit_warnings_new();
    photorbit_warn_of_formulas(settings, warnings);
    g_autofree char *lines = photorbit_warnings_join(warnings);
    photorbit_document_warn(self->document, lines);
}

static void show_text(Editor *self, const char *text)
{
    g_free(self->in_force);
    self->in_force = g_strdup(text);
    g_signal_handlers_block_by_func(self->buffer, on_typed, self);
    gtk_text_buffer_set_text(self->buffer, text, -1);
    g_signal_handlers_unblock_by_func(self->buffer, on_typed, self);
    show_mistake(self, &(PhotorbitMistake){0});
}

// A broken edit outlasts other edits, but not the choice of another preset.
static void on_changed(Editor *self)
{
    const PhotorbitOrder *order = self->document->order;
    const char *text = photorbit_formula_in_force(self->setting, order->settings);
    if (g_strcmp0(text, self->in_force) != 0 || order->basis != self->basis)
        show_text(self, text);
    self->basis = order->basis;
}

static gboolean on_key(Editor *self, const GdkEventKey *event)
{
    if (event->keyval == GDK_KEY_Escape)
        show_text(self, photorbit_formula_in_force(self->setting, self->document->order->settings));
    return GDK_EVENT_PROPAGATE;
}

// The picture is of an earlier text, which OK must not pass off as this one.
static void on_finishing(Editor *self)
{
    g_autofree char *text = typed_text(self);
    if (g_str_equal(text, self->in_force))
        return;
    g_auto(PhotorbitMistake) mistake =
        photorbit_formula_find_mistake(self->setting, text, self->document->order->settings);
    g_autoptr(GError) error = NULL;
    if (photorbit_report_mistake(&mistake, _(self->setting->label), &error)) {
        on_typed(self); // other edits have mended it
        return;
    }
    GtkTextIter place;
    gtk_text_buffer_get_iter_at_offset(self->buffer, &place, mistake.end);
    gtk_text_buffer_place_cursor(self->buffer, &place);
    gtk_widget_grab_focus(self->view);
    gtk_text_view_scroll_mark_onscreen(GTK_TEXT_VIEW(self->view),
                                       gtk_text_buffer_get_insert(self->buffer));
    photorbit_document_complain(self->document, error->message);
}

static void on_destroy(Editor *self)
{
    g_signal_handlers_disconnect_by_data(self->buffer, self);
    g_clear_pointer(&self->in_force, g_free);
}

GtkWidget *photorbit_formula_editor_new(PhotorbitDocument *document,
                                        const PhotorbitSetting *setting, GtkTextView **view)
{
    GtkWidget *text = g_object_new(GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR,
                                   "accepts-tab", FALSE, "left-margin", PADDING, "right-margin",
                                   PADDING, "top-margin", PADDING, "bottom-margin", PADDING, NULL);
    photorbit_described(photorbit_styled(text, "code"), _(setting->label), NULL);
    *view = GTK_TEXT_VIEW(text);
    GtkWidget *frame =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", text, "shadow-type", GTK_SHADOW_IN,
                     "hscrollbar-policy", GTK_POLICY_EXTERNAL, "propagate-natural-height", TRUE,
                     "min-content-height", LEAST_HEIGHT, "max-content-height", MOST_HEIGHT, NULL);
    GtkWidget *title = photorbit_label_for(text, _(setting->label), PHOTORBIT_MNEMONIC_FOLDED);
    GtkWidget *message = photorbit_styled(photorbit_paragraph(NULL), "mistake");
    atk_object_set_role(gtk_widget_get_accessible(message), ATK_ROLE_NOTIFICATION);
    GtkWidget *column =
        PHOTORBIT_COLUMN(3, photorbit_described(title, NULL, _(setting->tooltip)), frame, message);

    Editor *self = PHOTORBIT_STATE(Editor, column);
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(*view);
    GtkTextTag *underline =
        gtk_text_buffer_create_tag(buffer, NULL, "underline", PANGO_UNDERLINE_ERROR,
                                   "background-rgba", &(GdkRGBA){1, 0, 0, 0.25}, NULL);
    *self = (Editor){document, setting, buffer, underline, text, message, NULL, NULL};
    PHOTORBIT_ON(text, "key-press-event", on_key, self);
    PHOTORBIT_ON(document, "finishing", on_finishing, self);
    PHOTORBIT_ON(buffer, "changed", on_typed, self);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(column, "destroy", on_destroy, self);
    return column;
}
