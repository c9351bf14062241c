// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/base/error.h"
#include "engine/color/palette-file.h"
#include "engine/color/palette.h"
#include "engine/photo/photo-palette.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { STRIP_WIDTH = 120, STRIP_HEIGHT = 20, LIST_HEIGHT = 360, NAME_CHARS = 20 };

#define STOPS_KEY "photorbit-stops"

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitSetting *setting;
    GtkWidget *button, *list;
    gboolean is_filled;
} Button;

// A strip with no stops of its own shows the document's.
static gboolean draw_strip(const Button *self, cairo_t *cairo, GtkWidget *strip)
{
    const char *text = g_object_get_data(G_OBJECT(strip), STOPS_KEY);
    const PhotorbitSource *source = self->document->source;
    g_autoptr(GArray) stops = photorbit_palette_parse(
        text ? text : PHOTORBIT_FIELD(char *, self->document->order->settings, self->setting),
        NULL);
    g_autoptr(GArray) photos = stops && stops->len == 0 && source
                                   ? photorbit_palette_of_photo(source->small, &source->space)
                                   : NULL;
    const GArray *shown = photos ? photos : stops;

    cairo_pattern_t *gradient =
        cairo_pattern_create_linear(0, 0, gtk_widget_get_allocated_width(strip), 0);
    for (guint i = 0; shown && i < shown->len; i++) {
        const PhotorbitStop *stop = &g_array_index(shown, PhotorbitStop, i);
        cairo_pattern_add_color_stop_rgba(gradient, stop->position, stop->rgba[0], stop->rgba[1],
                                          stop->rgba[2], stop->rgba[3]);
    }
    photorbit_paint_checkerboard(cairo, photorbit_area_of(strip));
    cairo_set_source(cairo, gradient);
    cairo_paint(cairo);
    cairo_pattern_destroy(gradient);
    return GDK_EVENT_PROPAGATE;
}

static void add_row(Button *self, const char *name, const char *stops)
{
    GtkWidget *strip = g_object_new(GTK_TYPE_DRAWING_AREA, "width-request", STRIP_WIDTH,
                                    "height-request", STRIP_HEIGHT, NULL);
    g_object_set_data(G_OBJECT(strip), STOPS_KEY, (gpointer)stops);
    PHOTORBIT_ON(strip, "draw", draw_strip, self);
    GtkWidget *label = photorbit_text(name);
    g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", NAME_CHARS,
                 "max-width-chars", NAME_CHARS, NULL);
    GtkWidget *row =
        g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", PHOTORBIT_ROW(8, strip, label), NULL);
    g_object_set_data(G_OBJECT(row), STOPS_KEY, (gpointer)stops);
    gtk_container_add(GTK_CONTAINER(self->list), photorbit_described(row, name, NULL));
}

// Not before it is first opened: a host may have hundreds of gradients.
static void fill(Button *self)
{
    if (self->is_filled)
        return;
    self->is_filled = TRUE;
    for (const PhotorbitBuiltInPalette *palette = photorbit_palettes; palette->name; palette++)
        add_row(self, _(palette->label), palette->name);
    const GArray *gradients = self->document->host->gradients;
    if (gradients && gradients->len > 0)
        photorbit_add_heading(self->list, _("Gradients"));
    for (guint i = 0; gradients && i < gradients->len; i++)
        add_row(self, g_array_index(gradients, PhotorbitGradient, i).name,
                g_array_index(gradients, PhotorbitGradient, i).stops);
    gtk_widget_show_all(self->list);
}

static void on_activated(Button *self, GObject *row)
{
    photorbit_document_set_text(self->document, self->setting, g_object_get_data(row, STOPS_KEY),
                                NULL);
}

static GStrv patterns_of_palettes(void)
{
    g_autoptr(GStrvBuilder) patterns = g_strv_builder_new();
    for (const char *const *extension = photorbit_palette_extensions; *extension; extension++) {
        g_autoptr(GString) pattern = g_string_new("*.");
        for (const char *letter = *extension + 1; *letter; letter++)
            g_string_append_printf(pattern, "[%c%c]", *letter, g_ascii_toupper(*letter));
        g_strv_builder_add(patterns, pattern->str);
    }
    return g_strv_builder_end(patterns);
}

static void on_import(Button *self)
{
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->button), FALSE);
    g_auto(GStrv) patterns = patterns_of_palettes();
    g_autofree char *path =
        photorbit_choose_file(self->button, _("Import a Palette"), _("Palettes and gradients"),
                              (const char **)patterns, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) warnings = photorbit_warnings_new();
    g_autofree char *stops = path ? photorbit_palette_import(path, warnings, &error) : NULL;
    if (stops)
        photorbit_document_set_text(self->document, self->setting, stops, NULL);
    else if (error)
        photorbit_document_complain(self->document, error->message);
    g_autofree char *lines = stops ? photorbit_warnings_join(warnings) : NULL;
    photorbit_document_warn(self->document, lines);
}

GtkWidget *photorbit_palette_button_new(PhotorbitDocument *document,
                                        const PhotorbitSetting *setting)
{
    GtkWidget *strip = gtk_drawing_area_new(), *list = gtk_list_box_new(),
              *scrolling = photorbit_scrolling(list);
    GtkWidget *import = gtk_button_new_with_label(_("Import…"));
    gtk_widget_set_size_request(scrolling, -1, LIST_HEIGHT);
    GtkWidget *button = photorbit_menu_button(
        strip, photorbit_styled(PHOTORBIT_COLUMN(6, scrolling, import), "bar"), GTK_ARROW_UP);
    Button *self = PHOTORBIT_STATE(Button, button);
    *self = (Button){document, setting, button, list, FALSE};
    PHOTORBIT_ON(strip, "draw", draw_strip, self);
    PHOTORBIT_ON(button, "toggled", fill, self);
    PHOTORBIT_ON(list, "row-activated", on_activated, self);
    PHOTORBIT_ON(import, "clicked", on_import, self);
    PHOTORBIT_ON(document, "changed", gtk_widget_queue_draw, strip);
    PHOTORBIT_ON(document, "source-changed", gtk_widget_queue_draw, strip);
    return photorbit_styled(button, "swatch");
}
