// SPDX-License-Identifier: GPL-3.0-or-later
// Mutations of the current picture, to click on.
#include "gallery.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { OFFSPRING = 12 };

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *gallery, *section, *strength, *none_found;
    PhotorbitWorker *breeder;
    PhotorbitSettings *parent; // of those shown
    GPtrArray *children;       // their presets
    int found, awaited;
} Page;

typedef struct {
    Page *page;
    PhotorbitSource *source;
    PhotorbitSettings *parent, *child;
    double strength;
} Search;

static void search_work(gpointer data, const PhotorbitProgress *progress)
{
    Search *search = data;
    g_autoptr(GRand) random = g_rand_new_with_seed(g_random_int());
    search->child =
        photorbit_genre_of(search->parent)
            ->breed(search->parent, search->source->small, search->strength, random, progress);
}

static void search_finish(gpointer data)
{
    const Search *search = data;
    Page *page = search->page;
    if (search->child) {
        g_autofree char *name = g_strdup_printf(_("Variation %d"), ++page->found);
        PhotorbitPreset *child = photorbit_preset_new(search->child);
        g_ptr_array_add(page->children, child);
        photorbit_gallery_add(page->section, &(PhotorbitTile){.name = name, .preset = child});
    }
    gtk_widget_set_visible(page->none_found, --page->awaited == 0 && page->found == 0);
}

static void search_free(gpointer data)
{
    Search *search = data;
    photorbit_source_unref(search->source);
    photorbit_settings_free(search->parent);
    g_clear_pointer(&search->child, photorbit_settings_free);
    g_free(search);
}

static void forget(Page *self)
{
    photorbit_worker_cancel(self->breeder);
    photorbit_gallery_clear(self->section);
    g_ptr_array_set_size(self->children, 0);
    gtk_widget_hide(self->none_found);
    g_clear_pointer(&self->parent, photorbit_settings_free);
}

static void breed(Page *self)
{
    static const PhotorbitChore chore = {search_work, search_finish, search_free};
    forget(self);
    if (!self->document->source || !gtk_widget_get_mapped(self->gallery))
        return;
    self->parent = photorbit_document_settings_at(self->document, (PhotorbitSize){0, 0});
    self->found = 0;
    self->awaited = OFFSPRING;
    for (int i = 0; i < OFFSPRING; i++) {
        Search search = {.page = self,
                         .source = photorbit_source_ref(self->document->source),
                         .parent = photorbit_settings_copy(self->parent),
                         .strength = gtk_range_get_value(GTK_RANGE(self->strength))};
        photorbit_worker_add(self->breeder, &chore, g_memdup2(&search, sizeof search));
    }
}

// The grid stays while the user compares its pictures, with one another or with their parent.
static void on_shown(Page *self)
{
    if (!self->parent || !(photorbit_order_shows(self->document->order, self->parent) ||
                           photorbit_gallery_has_current(self->gallery)))
        breed(self);
}

static void on_destroy(Page *self)
{
    photorbit_worker_free(self->breeder);
    g_ptr_array_unref(self->children);
    g_clear_pointer(&self->parent, photorbit_settings_free);
}

static GtkWidget *new_footer(Page *self)
{
    self->strength = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.05);
    gtk_scale_set_draw_value(GTK_SCALE(self->strength), FALSE);
    gtk_range_set_value(GTK_RANGE(self->strength), 0.5);
    photorbit_described(photorbit_stretched(self->strength), _("Boldness"),
                        _("How far the variations stray from the picture"));
    GtkWidget *more = photorbit_captioned(gtk_button_new(), _("More Like This"),
                                          _("Make new variations of the picture in the preview"));
    PHOTORBIT_ON(self->strength, "value-changed", breed, self);
    PHOTORBIT_ON(more, "clicked", breed, self);
    GtkWidget *label =
        photorbit_label_for(self->strength, _("Boldness"), PHOTORBIT_MNEMONIC_CONTROL);
    return photorbit_styled(PHOTORBIT_COLUMN(4, PHOTORBIT_ROW(0, label, self->strength), more),
                            "bar");
}

GtkWidget *photorbit_breeding_page_new(PhotorbitDocument *document)
{
    GtkWidget *gallery = photorbit_gallery_new(document);
    GtkWidget *none_found = g_object_new(
        GTK_TYPE_LABEL, "label",
        _("Every variation came out flat or noisy. Try again, or start from a preset."), "wrap",
        TRUE, "max-width-chars", 24, "justify", GTK_JUSTIFY_CENTER, "no-show-all", TRUE, NULL);
    GtkWidget *list = photorbit_styled(
        PHOTORBIT_COLUMN(8, gallery, photorbit_styled(none_found, "dim-label")), "galleries");
    Page *self = PHOTORBIT_STATE(Page, list);
    *self =
        (Page){.document = document,
               .gallery = gallery,
               .section = photorbit_gallery_add_section(gallery, NULL),
               .children = g_ptr_array_new_with_free_func((GDestroyNotify)photorbit_preset_free),
               .none_found = none_found,
               .breeder = photorbit_worker_new()};
    PHOTORBIT_ON(gallery, "map", on_shown, self);
    PHOTORBIT_ON(document, "source-changed", breed, self);
    PHOTORBIT_ON(list, "destroy", on_destroy, self);
    return PHOTORBIT_COLUMN(0, photorbit_scrolling(list),
                            gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), new_footer(self));
}
