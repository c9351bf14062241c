// SPDX-License-Identifier: GPL-3.0-or-later
// Going back to the photo that a picture was made of, and opening it first if it is closed.
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *check, *opener;
} Original;

static void use(PhotorbitDocument *document, gboolean uses_original)
{
    PhotorbitOrder order = *document->order;
    order.uses_original = uses_original;
    photorbit_document_set_order(document, &order, NULL);
}

static void on_toggled(Original *self)
{
    use(self->document, gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->check)));
}

static void on_changed(Original *self)
{
    const PhotorbitDocument *document = self->document;
    const PhotorbitLayer *original = &document->host->original;
    gtk_widget_set_visible(self->opener, !original->pixels);
    gtk_widget_set_sensitive(self->opener, !document->is_reading);
    gtk_widget_set_visible(self->check, original->pixels != NULL);
    if (!original->pixels)
        return;
    g_autofree char *text = g_strdup_printf(_("Use the original photo, \"%s\""), original->name);
    gtk_label_set_text(GTK_LABEL(gtk_bin_get_child(GTK_BIN(self->check))), text);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->check), document->order->uses_original);
}

static gboolean open_chosen(const Original *self, gboolean *is_the_same, GError **error)
{
    static const char *const patterns[] = {"*.[jJ][pP][gG]",
                                           "*.[jJ][pP][eE][gG]",
                                           "*.[pP][nN][gG]",
                                           "*.[tT][iI][fF]*",
                                           "*.[wW][eE][bB][pP]",
                                           "*.[hH][eE][iI][cCfF]",
                                           "*.avif",
                                           "*.xcf*",
                                           NULL};
    const PhotorbitClosedPhoto *closed = &self->document->host->closed;
    g_autofree char *path =
        photorbit_choose_file(self->opener, _("Choose the Photo"), _("Photos"), patterns, NULL);
    return path && closed->open(closed->data, path, is_the_same, error);
}

static void on_open(Original *self)
{
    PhotorbitDocument *document = self->document;
    const PhotorbitClosedPhoto *closed = &document->host->closed;
    g_autoptr(GError) error = NULL;
    gboolean is_the_same = FALSE;
    if (!closed->open(closed->data, NULL, &is_the_same, NULL) &&
        !open_chosen(self, &is_the_same, &error)) {
        if (error)
            photorbit_document_complain(document, error->message);
        return;
    }
    use(document, TRUE);
    // A filter cannot use it, so the order may be as it was.
    on_changed(self);
    if (!is_the_same)
        photorbit_document_warn(document,
                                _("This photo differs from the one that the picture was made of."));
}

GtkWidget *photorbit_original_photo_new(PhotorbitDocument *document)
{
    GtkWidget *check = gtk_check_button_new_with_label("");
    g_object_set(gtk_bin_get_child(GTK_BIN(check)), "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                 "max-width-chars", 1, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, "lines", 2,
                 "halign", GTK_ALIGN_FILL, NULL);
    photorbit_described(check, NULL,
                        _("Rework this picture from the photo that it was made of. "
                          "Otherwise the picture itself is the photo."));
    GtkWidget *opener = photorbit_captioned(gtk_button_new(), _("Open the Photo"),
                                            _("Rework this picture from the photo's file"));
    GtkWidget *box = PHOTORBIT_COLUMN(0, check, photorbit_styled(opener, "suggested-action"));
    Original *self = PHOTORBIT_STATE(Original, box);
    *self = (Original){document, check, opener};
    PHOTORBIT_ON(check, "toggled", on_toggled, self);
    PHOTORBIT_ON(opener, "clicked", on_open, self);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(document, "source-changed", on_changed, self);
    return photorbit_styled(box, "group");
}
