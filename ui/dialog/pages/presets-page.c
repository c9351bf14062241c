// SPDX-License-Identifier: GPL-3.0-or-later
// Starting points: the shelves of presets, and a search among them.
#include "engine/presets/preset.h"
#include "gallery.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/saving.h"
#include "ui/dialog/widgets.h"
#include "ui/shelves.h"

typedef struct {
    PhotorbitDocument *document;
    GPtrArray *shelves;
    GtkWidget *sections[PHOTORBIT_SHELF_BUILT_IN]; // of the shelves that can change
    GtkWidget *list, *gallery, *none_found, *search, *category;
    GtkWidget *popover, *name, *save;
} Page;

static void refill(Page *self, PhotorbitShelfKind kind);

static void on_delete(Page *self, GtkWidget *button)
{
    const PhotorbitOffer *offer = g_object_get_data(G_OBJECT(button), "offer");
    if (!photorbit_delete_preset(button, self->document, offer->title, offer->path))
        return;
    if (offer->shelf->kind == PHOTORBIT_SHELF_FAVORITES)
        g_signal_emit_by_name(self->document, "favorites-changed");
    else
        refill(self, offer->shelf->kind);
}

static GtkWidget *new_delete_button(Page *self, const PhotorbitOffer *offer)
{
    g_autofree char *name = g_strdup_printf(_("Delete \"%s\""), offer->title);
    GtkWidget *button = photorbit_icon_button("user-trash-symbolic", name);
    g_object_set_data(G_OBJECT(button), "offer", (gpointer)offer);
    PHOTORBIT_ON(button, "clicked", on_delete, self);
    return photorbit_styled(photorbit_styled(button, "flat"), "small");
}

static void show_shelf(Page *self, GtkWidget *section, const PhotorbitShelf *shelf)
{
    for (guint i = 0; i < shelf->offers->len; i++) {
        const PhotorbitOffer *offer = shelf->offers->pdata[i];
        photorbit_gallery_add(section,
                              &(PhotorbitTile){
                                  .name = offer->title,
                                  .caption = offer->title,
                                  .description = offer->description,
                                  .preset = offer->preset,
                                  .button = offer->path ? new_delete_button(self, offer) : NULL,
                                  .was_cancelled = offer->was_cancelled,
                                  .tag = offer,
                              });
    }
}

static gboolean is_wanted(gconstpointer tag, gpointer data)
{
    const Page *self = data;
    const PhotorbitOffer *offer = tag;
    const char *heading = gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->category));
    return (!heading || g_str_equal(heading, offer->shelf->heading)) &&
           photorbit_offer_matches(offer, gtk_entry_get_text(GTK_ENTRY(self->search)));
}

static void filter(Page *self)
{
    gtk_widget_set_visible(self->none_found,
                           !photorbit_gallery_filter(self->gallery, is_wanted, self));
}

static void show_from_the_top(Page *self)
{
    filter(self);
    gtk_adjustment_set_value(gtk_container_get_focus_vadjustment(GTK_CONTAINER(self->list)), 0);
}

static void list_categories(Page *self)
{
    GtkComboBoxText *list = GTK_COMBO_BOX_TEXT(self->category);
    const char *chosen = gtk_combo_box_get_active_id(GTK_COMBO_BOX(list));
    g_signal_handlers_block_by_func(list, show_from_the_top, self);
    gtk_combo_box_text_remove_all(list);
    gtk_combo_box_text_append(list, NULL, _("All presets"));
    for (guint i = 0; i < self->shelves->len; i++) {
        const PhotorbitShelf *shelf = self->shelves->pdata[i];
        if (shelf->offers->len > 0)
            gtk_combo_box_text_append(list, shelf->heading, shelf->heading);
    }
    if (!chosen || !gtk_combo_box_set_active_id(GTK_COMBO_BOX(list), chosen))
        gtk_combo_box_set_active(GTK_COMBO_BOX(list), 0);
    g_signal_handlers_unblock_by_func(list, show_from_the_top, self);
}

static void refill(Page *self, PhotorbitShelfKind kind)
{
    photorbit_gallery_clear(self->sections[kind]);
    photorbit_shelf_refill(self->shelves->pdata[kind], self->document);
    show_shelf(self, self->sections[kind], self->shelves->pdata[kind]);
    list_categories(self);
    filter(self);
}

static void on_favorites_changed(Page *self)
{
    refill(self, PHOTORBIT_SHELF_FAVORITES);
}

// A search looks through all categories.
static void on_search(Page *self)
{
    gboolean is_empty = gtk_entry_get_text_length(GTK_ENTRY(self->search)) == 0;
    g_object_set(self->search, "secondary-icon-name", is_empty ? NULL : "edit-clear-symbolic",
                 NULL);
    if (!is_empty)
        gtk_combo_box_set_active(GTK_COMBO_BOX(self->category), 0);
    show_from_the_top(self);
}

static void clear_search(Page *self)
{
    gtk_entry_set_text(GTK_ENTRY(self->search), "");
}

static gboolean on_search_key(Page *self, const GdkEventKey *event)
{
    if (event->keyval == GDK_KEY_Escape)
        clear_search(self);
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *new_finder(Page *self, GtkAccelGroup *shortcuts)
{
    self->search =
        g_object_new(GTK_TYPE_ENTRY, "placeholder-text", _("Search"), "width-chars", 6, NULL);
    photorbit_described(photorbit_stretched(self->search), _("Search the presets"), NULL);
    gtk_widget_add_accelerator(self->search, "grab-focus", shortcuts, GDK_KEY_f, GDK_CONTROL_MASK,
                               0);
    self->category = photorbit_described(gtk_combo_box_text_new(), _("Category"), NULL);
    g_autoptr(GList) renderers = gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(self->category));
    g_object_set(renderers->data, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 11, NULL);
    gtk_combo_box_set_popup_fixed_width(GTK_COMBO_BOX(self->category), FALSE);
    PHOTORBIT_ON(self->search, "changed", on_search, self);
    PHOTORBIT_ON(self->search, "icon-release", clear_search, self);
    PHOTORBIT_ON(self->search, "key-press-event", on_search_key, self);
    PHOTORBIT_ON(self->search, "activate", photorbit_gallery_choose_first, self->gallery);
    PHOTORBIT_ON(self->category, "changed", show_from_the_top, self);
    list_categories(self);
    GtkWidget *row = PHOTORBIT_ROW(4, self->search);
    gtk_box_pack_end(GTK_BOX(row), self->category, FALSE, FALSE, 0);
    return photorbit_styled(row, "finder");
}

static char *typed_title(const Page *self)
{
    return g_strstrip(g_strdup(gtk_entry_get_text(GTK_ENTRY(self->name))));
}

static void on_name_changed(Page *self)
{
    g_autofree char *title = typed_title(self);
    gtk_widget_set_sensitive(self->save, *title != '\0');
}

static void on_save(Page *self)
{
    g_autofree char *title = typed_title(self);
    if (*title == '\0')
        return;
    g_autofree char *path = photorbit_preset_path_for(title);
    gtk_widget_hide(self->popover);
    if (!photorbit_save_preset(self->list, self->document, title, path))
        return;
    refill(self, PHOTORBIT_SHELF_OWN);
    clear_search(self);
    gtk_combo_box_set_active(GTK_COMBO_BOX(self->category), 0);
    show_from_the_top(self);
}

static GtkWidget *new_save_button(Page *self)
{
    self->name = photorbit_described(gtk_entry_new(), _("Name"), NULL);
    self->save = photorbit_styled(photorbit_captioned(gtk_button_new(), _("Save"), NULL),
                                  "suggested-action");
    GtkWidget *form =
        PHOTORBIT_ROW(6, photorbit_label_for(self->name, _("Name"), PHOTORBIT_MNEMONIC_CONTROL),
                      self->name, self->save);
    GtkWidget *button = photorbit_menu_button(NULL, photorbit_styled(form, "bar"), GTK_ARROW_UP);
    photorbit_captioned(button, _("Save as a Preset…"), _("Keep these settings for other photos"));
    self->popover = gtk_widget_get_parent(form);
    PHOTORBIT_ON(self->name, "changed", on_name_changed, self);
    PHOTORBIT_ON(self->name, "activate", on_save, self);
    PHOTORBIT_ON(self->save, "clicked", on_save, self);
    on_name_changed(self);
    return button;
}

GtkWidget *photorbit_presets_page_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts)
{
    GtkWidget *gallery = photorbit_gallery_new(document);
    GtkWidget *none_found = g_object_new(GTK_TYPE_LABEL, "label", _("No preset matches."),
                                         "no-show-all", TRUE, "margin", 12, NULL);
    GtkWidget *list = photorbit_styled(
        PHOTORBIT_COLUMN(0, gallery, photorbit_styled(none_found, "dim-label")), "galleries");
    Page *self = PHOTORBIT_STATE(Page, list);
    *self = (Page){.document = document,
                   .shelves = photorbit_shelves_new(document),
                   .list = list,
                   .gallery = gallery,
                   .none_found = none_found};
    g_object_set_data_full(G_OBJECT(list), "shelves", self->shelves,
                           (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < self->shelves->len; i++) {
        const PhotorbitShelf *shelf = self->shelves->pdata[i];
        GtkWidget *section = photorbit_gallery_add_section(gallery, shelf->heading);
        if (i < G_N_ELEMENTS(self->sections))
            self->sections[i] = section;
        show_shelf(self, section, shelf);
    }
    PHOTORBIT_ON(document, "favorites-changed", on_favorites_changed, self);
    return PHOTORBIT_COLUMN(0, new_finder(self, shortcuts), photorbit_scrolling(list),
                            gtk_separator_new(GTK_ORIENTATION_HORIZONTAL),
                            photorbit_styled(PHOTORBIT_COLUMN(0, new_save_button(self)), "bar"));
}
