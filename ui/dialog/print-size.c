// SPDX-License-Identifier: GPL-3.0-or-later
#include <math.h>

#include "engine/base/number.h"
#include "engine/base/sizes.h"
#include "engine/composing/named-sizes.h"
#include "parts.h"
#include "widgets.h"

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *width, *height, *resolution, *keeps_shape, *printed, *for_print;
    double shape;         // width over height, before any rounding
    PhotorbitSize shaped; // the size that `shape` was last used for
} PrintSize;

static void resize(PrintSize *self, double width, double height)
{
    g_autoptr(PhotorbitSettings) settings =
        photorbit_settings_copy(self->document->order->settings);
    photorbit_setting_set_number(
        photorbit_setting_find(self->document->order->settings->table, "output-width", NULL),
        settings, fmax(width, 1));
    photorbit_setting_set_number(
        photorbit_setting_find(self->document->order->settings->table, "output-height", NULL),
        settings, fmax(height, 1));
    self->shape = width / height;
    self->shaped = (PhotorbitSize){settings->output_width, settings->output_height};
    photorbit_document_set_settings(self->document, settings, NULL);
}

static void show_number(GtkWidget *entry, int number)
{
    gtk_entry_set_text(GTK_ENTRY(entry), photorbit_format_real(number).text);
}

static void show(PrintSize *self)
{
    PhotorbitSize size = photorbit_document_picture_size(self->document);
    double resolution = self->document->order->resolution;
    if (size.width != self->shaped.width || size.height != self->shaped.height)
        self->shape = (double)size.width / size.height;
    show_number(self->width, size.width);
    show_number(self->height, size.height);
    show_number(self->resolution, (int)resolution);
    double across = size.width / resolution, down = size.height / resolution;
    g_autofree char *printed = g_strdup_printf(_("%.1f × %.1f cm (%.1f × %.1f in)"),
                                               across * PHOTORBIT_CENTIMETRES_AN_INCH,
                                               down * PHOTORBIT_CENTIMETRES_AN_INCH, across, down);
    gtk_label_set_text(GTK_LABEL(self->printed), printed);
    gtk_widget_set_visible(self->for_print,
                           self->document->order->destination == PHOTORBIT_TO_NEW_IMAGE);
}

static const char *name_of(GtkWidget *entry)
{
    return atk_object_get_name(gtk_widget_get_accessible(entry));
}

static gboolean read_side(PrintSize *self, GtkWidget *entry, double *side)
{
    const PhotorbitOrder *order = self->document->order;
    double most = photorbit_setting_find(order->settings->table, "output-width", NULL)->range.max;
    if (photorbit_parse_side(gtk_entry_get_text(GTK_ENTRY(entry)), order->resolution, side) &&
        round(*side) >= 1 && round(*side) <= most)
        return TRUE;
    g_autofree char *problem =
        g_strdup_printf(_("%s: type 1 to %d pixels, or a length within that, such as 30cm or 8in."),
                        name_of(entry), (int)most);
    photorbit_document_complain(self->document, problem);
    return FALSE;
}

static void take_side(PrintSize *self, GtkWidget *entry)
{
    PhotorbitSize size = photorbit_document_picture_size(self->document);
    double side = 0;
    if (!read_side(self, entry, &side) ||
        round(side) == (entry == self->width ? size.width : size.height))
        return;
    gboolean keeps_shape = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->keeps_shape));
    if (entry == self->width)
        resize(self, side, keeps_shape ? side / self->shape : size.height);
    else
        resize(self, keeps_shape ? side * self->shape : size.width, side);
}

static void take_resolution(PrintSize *self)
{
    double resolution = 0;
    if (!photorbit_parse_real(gtk_entry_get_text(GTK_ENTRY(self->resolution)), &resolution) ||
        resolution != floor(resolution) || resolution < PHOTORBIT_MIN_RESOLUTION ||
        resolution > PHOTORBIT_MAX_RESOLUTION) {
        g_autofree char *problem =
            g_strdup_printf(_("%s: type a whole number from %d to %d."), name_of(self->resolution),
                            PHOTORBIT_MIN_RESOLUTION, PHOTORBIT_MAX_RESOLUTION);
        photorbit_document_complain(self->document, problem);
        return;
    }
    PhotorbitOrder order = *self->document->order;
    order.resolution = (int)resolution;
    photorbit_document_set_order(self->document, &order, NULL);
}

static void on_typed(PrintSize *self, GtkWidget *entry)
{
    if (entry == self->resolution)
        take_resolution(self);
    else
        take_side(self, entry);
    show(self);
}

static void on_focus(PrintSize *self, G_GNUC_UNUSED GParamSpec *property, GtkWidget *entry)
{
    if (!gtk_widget_is_focus(entry))
        on_typed(self, entry);
}

static GtkWidget *new_entry(PrintSize *self, const char *name, int digits)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", digits, "max-width-chars",
                                    digits, "xalign", 1.0, NULL);
    PHOTORBIT_ON(entry, "activate", on_typed, self);
    PHOTORBIT_ON(entry, "notify::is-focus", on_focus, self);
    return photorbit_described(entry, name, name);
}

static void on_size_chosen(PrintSize *self, GObject *item)
{
    PhotorbitSize picture = photorbit_document_picture_size(self->document),
                  photo = photorbit_document_photo_size(self->document);
    PhotorbitSides sides = photorbit_named_size_apply(
        g_object_get_data(item, "size"), (PhotorbitSides){picture.width, picture.height},
        (PhotorbitSides){photo.width, photo.height}, self->document->order->resolution);
    resize(self, sides.width, sides.height);
}

static GObject *add_item(GtkWidget *menu, const char *text)
{
    GtkWidget *item = text ? gtk_menu_item_new_with_label(text) : gtk_separator_menu_item_new();
    gtk_container_add(GTK_CONTAINER(menu), item);
    return G_OBJECT(item);
}

static GtkWidget *add_submenu(GtkWidget *menu, const char *text)
{
    GtkWidget *submenu = gtk_menu_new();
    gtk_menu_item_set_submenu(GTK_MENU_ITEM(add_item(menu, text)), submenu);
    return submenu;
}

static GtkWidget *new_sizes_menu(PrintSize *self)
{
    GtkWidget *menu = gtk_menu_new(), *part = menu;
    const char *submenu = NULL;
    for (const PhotorbitNamedSize *size = photorbit_named_sizes; size->name; size++) {
        gboolean goes_on = g_strcmp0(size->submenu, submenu) == 0;
        submenu = size->submenu;
        if (size->is_set_off)
            add_item(goes_on ? part : menu, NULL);
        if (!goes_on)
            part = submenu ? add_submenu(menu, _(submenu)) : menu;
        g_autofree char *label = photorbit_named_size_label(size);
        GObject *item = add_item(part, label);
        g_object_set_data(item, "size", (gpointer)size);
        PHOTORBIT_ON(item, "activate", on_size_chosen, self);
    }
    return menu;
}

static GtkWidget *new_sizes_button(PrintSize *self)
{
    GtkWidget *menu = new_sizes_menu(self);
    GtkWidget *face =
        PHOTORBIT_ROW(4, photorbit_text(_("Size")),
                      gtk_image_new_from_icon_name("pan-up-symbolic", GTK_ICON_SIZE_BUTTON));
    return photorbit_described(photorbit_menu_button(face, menu, GTK_ARROW_UP),
                               _("Shapes and paper sizes"), _("Shapes and paper sizes"));
}

static void show_lock(GtkToggleButton *button)
{
    const char *icon = gtk_toggle_button_get_active(button) ? "changes-prevent-symbolic"
                                                            : "changes-allow-symbolic";
    g_object_set(gtk_button_get_image(GTK_BUTTON(button)), "icon-name", icon, NULL);
}

GtkWidget *photorbit_print_size_new(PhotorbitDocument *document)
{
    GtkWidget *row = g_object_new(GTK_TYPE_BOX, "spacing", 6, "margin-start", 10, NULL);
    PrintSize *self = PHOTORBIT_STATE(PrintSize, row);
    self->document = document;
    self->width = new_entry(self, _("Width"), 5);
    self->height = new_entry(self, _("Height"), 5);
    gtk_widget_set_tooltip_text(self->width, _("The width in pixels, or such as 30cm or 8in"));
    gtk_widget_set_tooltip_text(self->height, _("The height in pixels, or such as 30cm or 8in"));
    self->resolution = new_entry(self, _("Pixels an inch"), 4);
    self->keeps_shape = g_object_new(
        GTK_TYPE_TOGGLE_BUTTON, "active", TRUE, "image",
        gtk_image_new_from_icon_name("changes-prevent-symbolic", GTK_ICON_SIZE_BUTTON), NULL);
    photorbit_described(self->keeps_shape, _("Keep the proportions"), _("Keep the proportions"));
    self->printed = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);

    PHOTORBIT_ON(self->keeps_shape, "toggled", show_lock, self->keeps_shape);

    gtk_container_add(
        GTK_CONTAINER(row),
        PHOTORBIT_ROW(6, new_sizes_button(self), self->width, photorbit_text("×"), self->height,
                      photorbit_label_for(self->width, _("px"), PHOTORBIT_MNEMONIC_CONTROL),
                      photorbit_styled(self->keeps_shape, "flat")));
    self->for_print =
        PHOTORBIT_ROW(6, self->resolution,
                      photorbit_label_for(self->resolution, _("ppi"), PHOTORBIT_MNEMONIC_FOLDED),
                      photorbit_styled(self->printed, "dim-label"));
    gtk_container_add(GTK_CONTAINER(row), self->for_print);
    PHOTORBIT_ON(document, "changed", show, self);
    return row;
}
