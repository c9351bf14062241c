// SPDX-License-Identifier: GPL-3.0-or-later
// Going back to the photo that a picture was made of.
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

static void on_original_toggled(PhotorbitDocument *document, GtkToggleButton *button)
{
    PhotorbitOrder order = *document->order;
    order.uses_original = gtk_toggle_button_get_active(button);
    photorbit_document_set_order(document, &order, NULL);
}

static void show_original(GtkToggleButton *button, PhotorbitDocument *document)
{
    gtk_toggle_button_set_active(button, document->order->uses_original);
}

GtkWidget *photorbit_original_photo_new(PhotorbitDocument *document)
{
    g_autofree char *text =
        g_strdup_printf(_("Use the original photo, \"%s\""), document->host->original.name);
    GtkWidget *button = gtk_check_button_new_with_label(text);
    g_object_set(gtk_bin_get_child(GTK_BIN(button)), "wrap", TRUE, "wrap-mode",
                 PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "xalign", 0.0, "ellipsize",
                 PANGO_ELLIPSIZE_END, "lines", 2, "halign", GTK_ALIGN_FILL, NULL);
    photorbit_described(button, NULL,
                        _("Rework this picture from the photo that it was made of. "
                          "Otherwise the picture itself is the photo."));
    PHOTORBIT_ON(button, "toggled", on_original_toggled, document);
    PHOTORBIT_ON(document, "changed", show_original, button);
    return photorbit_styled(PHOTORBIT_COLUMN(0, button), "group");
}
