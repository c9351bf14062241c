// SPDX-License-Identifier: GPL-3.0-or-later
// The star, which is filled while the picture is a favourite.
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"
#include "ui/favorites.h"

typedef struct {
    PhotorbitDocument *document;
    PhotorbitShelf *favorites;
    GtkWidget *button;
} Star;

static void on_changed(Star *self)
{
    gboolean is_favorite = photorbit_find_favorite(self->favorites, self->document) != NULL;
    photorbit_dress(self->button, is_favorite ? "starred-symbolic" : "non-starred-symbolic",
                    is_favorite ? _("Remove from the favourites") : _("Keep as a favourite"));
}

static void on_favorites_changed(Star *self)
{
    photorbit_shelf_refill(self->favorites, self->document);
    on_changed(self);
}

static void on_clicked(Star *self)
{
    photorbit_toggle_favorite(self->favorites, self->document);
}

GtkWidget *photorbit_favorite_button_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts)
{
    GtkWidget *button = photorbit_icon_button("non-starred-symbolic", _("Keep as a favourite"));
    Star *self = PHOTORBIT_STATE(Star, button);
    *self = (Star){document, photorbit_shelf_new(PHOTORBIT_SHELF_FAVORITES, document), button};
    g_object_set_data_full(G_OBJECT(button), "favorites", self->favorites, photorbit_shelf_free);
    gtk_widget_add_accelerator(button, "clicked", shortcuts, GDK_KEY_d, GDK_CONTROL_MASK, 0);
    PHOTORBIT_ON(button, "clicked", on_clicked, self);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(document, "favorites-changed", on_favorites_changed, self);
    return button;
}
