// SPDX-License-Identifier: GPL-3.0-or-later
// Messages over the canvas. News goes by itself; a problem stays until the next edit.
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { NEWS_SECONDS = 5 };

typedef struct {
    GtkWidget *frame, *icon, *text;
    guint timer;
} Notices;

static void stop_timer(Notices *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
}

static void dismiss(Notices *self)
{
    stop_timer(self);
    gtk_widget_hide(self->frame);
}

static gboolean on_timeout(gpointer self)
{
    dismiss(self);
    return G_SOURCE_REMOVE;
}

static void on_notice(Notices *self, const char *text, gboolean is_problem)
{
    stop_timer(self);
    gtk_label_set_text(GTK_LABEL(self->text), text);
    gtk_widget_set_visible(self->icon, is_problem);
    gtk_widget_show(self->frame);
    atk_object_set_name(gtk_widget_get_accessible(self->frame), text);
    if (!is_problem)
        self->timer = g_timeout_add_seconds(NEWS_SECONDS, on_timeout, self);
}

GtkWidget *photorbit_notices_new(PhotorbitDocument *document)
{
    GtkWidget *icon = gtk_image_new_from_icon_name("dialog-warning-symbolic", GTK_ICON_SIZE_BUTTON);
    GtkWidget *text = photorbit_text(NULL);
    g_object_set(text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 64,
                 NULL);
    GtkWidget *close = photorbit_icon_button("window-close-symbolic", _("Close the message"));
    gtk_widget_set_valign(photorbit_styled(close, "flat"), GTK_ALIGN_CENTER);
    GtkWidget *frame = photorbit_styled(
        PHOTORBIT_ROW(10, photorbit_styled(icon, "warning"), text, close), "app-notification");
    g_object_set(frame, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_START, NULL);
    atk_object_set_role(gtk_widget_get_accessible(frame), ATK_ROLE_NOTIFICATION);

    Notices *self = PHOTORBIT_STATE(Notices, frame);
    *self = (Notices){.frame = frame, .icon = icon, .text = text};
    PHOTORBIT_ON(document, "notice", on_notice, self);
    PHOTORBIT_ON(document, "changed", dismiss, self);
    PHOTORBIT_ON(close, "clicked", dismiss, self);
    PHOTORBIT_ON(frame, "destroy", stop_timer, self);
    return frame;
}
