// SPDX-License-Identifier: GPL-3.0-or-later
// Starting points: the user's presets, pictures in open images, and the built-in presets.
#include "engine/base/embedded.h"
#include "engine/presets/preset.h"
#include "gallery.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/saving.h"
#include "ui/dialog/widgets.h"
#include "ui/last-order.h"

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *list, *own, *own_section;
    GtkWidget *popover, *name, *save;
} Page;

static GtkWidget *new_section(const char *title, GtkWidget *gallery)
{
    return PHOTORBIT_COLUMN(2, photorbit_styled(photorbit_text(title), "heading"), gallery);
}

static void list_own(Page *self);

static void on_delete(Page *self, GtkWidget *button)
{
    if (photorbit_delete_preset(button, self->document,
                                g_object_get_data(G_OBJECT(button), "title"),
                                g_object_get_data(G_OBJECT(button), "path")))
        list_own(self);
}

static GtkWidget *new_delete_button(Page *self, const char *title, const char *path)
{
    g_autofree char *name = g_strdup_printf(_("Delete \"%s\""), title);
    GtkWidget *button = photorbit_icon_button("user-trash-symbolic", name);
    g_object_set_data_full(G_OBJECT(button), "title", g_strdup(title), g_free);
    g_object_set_data_full(G_OBJECT(button), "path", g_strdup(path), g_free);
    PHOTORBIT_ON(button, "clicked", on_delete, self);
    return photorbit_styled(photorbit_styled(button, "flat"), "small");
}

static gboolean suits(const PhotorbitDocument *document, const PhotorbitPreset *preset)
{
    return preset->settings->table == document->order->settings->table;
}

// Returns whether it is listed.
static gboolean add_own(Page *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_read(path, &error);
    if (preset && !suits(self->document, preset))
        return FALSE;
    g_autofree char *name = photorbit_preset_name_of(path);
    const char *title = preset ? photorbit_preset_get_note(preset, "title") : NULL;
    title = title ? title : name;
    photorbit_gallery_add(
        self->own, &(PhotorbitTile){
                       .name = title,
                       .caption = title,
                       .description = preset ? photorbit_preset_get_note(preset, "description")
                                             : error->message,
                       .settings = preset ? preset->settings : NULL,
                       .animation = preset ? preset->animation : NULL,
                       .button = new_delete_button(self, title, path),
                   });
    return TRUE;
}

static void list_own(Page *self)
{
    g_autoptr(GPtrArray) paths = photorbit_own_presets();
    photorbit_gallery_clear(self->own);
    gboolean has_any = FALSE;
    for (guint i = 0; i < paths->len; i++)
        has_any |= add_own(self, paths->pdata[i]);
    gtk_widget_set_visible(self->own_section, has_any);
}

// Those of the presets that suit the document, if any do.
static void add_section(GtkWidget *list, PhotorbitDocument *document, const char *heading,
                        const GPtrArray *presets, gboolean are_built_in)
{
    GtkWidget *gallery = NULL;
    for (guint i = 0; presets && i < presets->len; i++) {
        const PhotorbitPreset *preset = presets->pdata[i];
        if (!suits(document, preset))
            continue;
        if (!gallery) {
            gallery = photorbit_gallery_new(document);
            gtk_container_add(GTK_CONTAINER(list), new_section(heading, gallery));
        }
        const char *title = photorbit_preset_get_note(preset, "title");
        PhotorbitTile tile = {.settings = preset->settings, .animation = preset->animation};
        tile.name = tile.caption = are_built_in ? _(title) : title;
        tile.description =
            are_built_in ? _(photorbit_preset_get_note(preset, "description")) : NULL;
        photorbit_gallery_add(gallery, &tile);
    }
}

static GPtrArray *new_presets(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)photorbit_preset_free);
}

static void add_built_in(GtkWidget *list, PhotorbitDocument *document)
{
    g_autoptr(GPtrArray) stills = new_presets(), animations = new_presets();
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        PhotorbitPreset *preset = photorbit_preset_parse(file->text, NULL);
        g_ptr_array_add(preset->animation ? animations : stills, preset);
    }
    gboolean is_animating = document->order->destination == PHOTORBIT_TO_ANIMATION;
    if (is_animating)
        add_section(list, document, _("Animations"), animations, TRUE);
    add_section(list, document, _("Built in"), stills, TRUE);
    if (!is_animating)
        add_section(list, document, _("Animations"), animations, TRUE);
}

static void add_last_animation(GtkWidget *list, PhotorbitDocument *document)
{
    g_autoptr(PhotorbitOrder) last = photorbit_order_load_last(&photorbit_timing, NULL);
    if (!last || !photorbit_animation_moves(last->animation))
        return;
    g_autoptr(GPtrArray) presets = new_presets();
    g_ptr_array_add(presets, photorbit_preset_of_animation(last->animation));
    photorbit_preset_set_note(presets->pdata[0], "title", _("Last animation"));
    add_section(list, document, _("Recent"), presets, FALSE);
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
    list_own(self);
    gtk_adjustment_set_value(gtk_container_get_focus_vadjustment(GTK_CONTAINER(self->list)), 0);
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

GtkWidget *photorbit_presets_page_new(PhotorbitDocument *document)
{
    GtkWidget *own = photorbit_gallery_new(document), *own_section = new_section(_("Yours"), own);
    GtkWidget *list = photorbit_styled(PHOTORBIT_COLUMN(8, own_section), "galleries");
    add_last_animation(list, document);
    add_section(list, document, _("In open images"), document->host->remembered, FALSE);
    add_built_in(list, document);
    Page *self = PHOTORBIT_STATE(Page, list);
    *self = (Page){.document = document, .list = list, .own = own, .own_section = own_section};
    gtk_widget_show_all(own_section);
    gtk_widget_set_no_show_all(own_section, TRUE);
    list_own(self);
    return PHOTORBIT_COLUMN(0, photorbit_scrolling(list),
                            gtk_separator_new(GTK_ORIENTATION_HORIZONTAL),
                            photorbit_styled(PHOTORBIT_COLUMN(0, new_save_button(self)), "bar"));
}
