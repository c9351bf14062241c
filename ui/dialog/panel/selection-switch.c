// SPDX-License-Identifier: GPL-3.0-or-later
// Whether the selection limits the picture.
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

static void on_toggled(PhotorbitDocument *document, GtkToggleButton *button)
{
    PhotorbitOrder order = *document->order;
    order.drops_selection = !gtk_toggle_button_get_active(button);
    photorbit_document_set_order(document, &order, NULL);
}

static void on_changed(GtkWidget *button, PhotorbitDocument *document)
{
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), !document->order->drops_selection);
    gtk_widget_set_visible(gtk_widget_get_parent(button),
                           document->host->selection &&
                               !photorbit_leaves_image(document->order->destination));
}

GtkWidget *photorbit_selection_switch_new(PhotorbitDocument *document)
{
    GtkWidget *button = gtk_check_button_new_with_label(_("Only in the selection"));
    photorbit_described(
        button, NULL,
        _("Otherwise the picture covers the whole layer, and the selection is dropped"));
    PHOTORBIT_ON(button, "toggled", on_toggled, document);
    PHOTORBIT_ON(document, "changed", on_changed, button);
    return photorbit_styled(PHOTORBIT_COLUMN(0, button), "group");
}
