// SPDX-License-Identifier: GPL-3.0-or-later
// Mutations of the current picture, to click on.
#include "gallery.h"
#include "ui/broods.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { OFFSPRING = 11 }; // with their parent they fill two, three or four columns

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *gallery, *section, *strength, *none_found, *earlier, *later;
    PhotorbitWorker *breeder;
    PhotorbitBroods broods;
    gboolean was_slid; // the last brood came of the slider, whose every step makes one
    int awaited;
} Page;

typedef struct {
    Page *page;
    GPtrArray *brood;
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

static void show_member(Page *self, const GPtrArray *brood, guint place)
{
    g_autofree char *name = place ? g_strdup_printf(_("Variation %d"), (int)place)
                                  : g_strdup(_("The picture that these are variations of"));
    photorbit_gallery_add(self->section, &(PhotorbitTile){.name = name,
                                                          .description = place ? NULL : name,
                                                          .preset = brood->pdata[place]});
}

// The last brood goes on growing while an earlier one is shown.
static void search_finish(gpointer data)
{
    const Search *search = data;
    Page *page = search->page;
    page->awaited--;
    if (search->child)
        g_ptr_array_add(search->brood, photorbit_preset_new(search->child));
    if (search->brood != photorbit_shown_brood(&page->broods))
        return;
    if (search->child)
        show_member(page, search->brood, search->brood->len - 1);
    gtk_widget_set_visible(page->none_found, page->awaited == 0 && search->brood->len == 1);
}

static void search_free(gpointer data)
{
    Search *search = data;
    photorbit_source_unref(search->source);
    photorbit_settings_free(search->parent);
    g_clear_pointer(&search->child, photorbit_settings_free);
    g_free(search);
}

static void show_brood(Page *self)
{
    const GPtrArray *brood = photorbit_shown_brood(&self->broods);
    for (guint i = 0; i < brood->len; i++)
        show_member(self, brood, i);
    gtk_widget_set_visible(self->none_found, self->awaited == 0 && brood->len == 1);
    gtk_widget_set_sensitive(self->earlier, self->broods.shown > 0);
    gtk_widget_set_sensitive(self->later, self->broods.shown + 1 < self->broods.all.length);
}

static void on_leafed(Page *self, const GtkWidget *button)
{
    photorbit_gallery_clear(self->section);
    self->broods.shown += button == self->later ? 1 : -1;
    show_brood(self);
}

static void start_brood(Page *self, gboolean is_slid)
{
    static const PhotorbitChore chore = {search_work, search_finish, search_free};
    if (!self->document->source || !gtk_widget_get_mapped(self->gallery))
        return;
    photorbit_worker_cancel(self->breeder);
    photorbit_gallery_clear(self->section);
    g_autoptr(PhotorbitSettings) parent =
        photorbit_document_settings_at(self->document, (PhotorbitSize){0, 0});
    photorbit_document_settle(self->document, parent);
    GPtrArray *brood = photorbit_begin_brood(&self->broods, parent, is_slid && self->was_slid);
    self->was_slid = is_slid;
    self->awaited = OFFSPRING;
    show_brood(self);
    for (int i = 0; i < OFFSPRING; i++) {
        Search search = {.page = self,
                         .brood = brood,
                         .source = photorbit_source_ref(self->document->source),
                         .parent = photorbit_settings_copy(parent),
                         .strength = gtk_range_get_value(GTK_RANGE(self->strength))};
        photorbit_worker_add(self->breeder, &chore, g_memdup2(&search, sizeof search));
    }
}

static void breed(Page *self)
{
    start_brood(self, FALSE);
}

static void on_slid(Page *self)
{
    start_brood(self, TRUE);
}

// The grid stays while the user compares its pictures.
static void on_shown(Page *self)
{
    if (!photorbit_gallery_has_current(self->gallery))
        breed(self);
}

static void on_destroy(Page *self)
{
    photorbit_worker_free(self->breeder);
    photorbit_broods_clear(&self->broods);
}

static GtkWidget *new_leaf_button(Page *self, const char *icon, const char *name)
{
    GtkWidget *button = photorbit_icon_button(icon, name);
    gtk_widget_set_sensitive(button, FALSE);
    PHOTORBIT_ON(button, "clicked", on_leafed, self);
    return button;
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
    PHOTORBIT_ON(self->strength, "value-changed", on_slid, self);
    PHOTORBIT_ON(more, "clicked", breed, self);
    GtkWidget *label =
        photorbit_label_for(self->strength, _("Boldness"), PHOTORBIT_MNEMONIC_CONTROL);
    self->earlier = new_leaf_button(self, "go-previous-symbolic", _("Earlier variations"));
    self->later = new_leaf_button(self, "go-next-symbolic", _("Later variations"));
    GtkWidget *buttons = PHOTORBIT_ROW(4, self->earlier, photorbit_stretched(more), self->later);
    return photorbit_styled(PHOTORBIT_COLUMN(4, PHOTORBIT_ROW(0, label, self->strength), buttons),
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
    *self = (Page){.document = document,
                   .gallery = gallery,
                   .section = photorbit_gallery_add_section(gallery, NULL),
                   .none_found = none_found,
                   .breeder = photorbit_worker_new()};
    PHOTORBIT_ON(gallery, "map", on_shown, self);
    PHOTORBIT_ON(document, "source-changed", breed, self);
    PHOTORBIT_ON(list, "destroy", on_destroy, self);
    return PHOTORBIT_COLUMN(0, photorbit_scrolling(list),
                            gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), new_footer(self));
}
