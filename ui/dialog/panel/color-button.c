// SPDX-License-Identifier: GPL-3.0-or-later
#include <math.h>

#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitSetting *setting;
    GtkWidget *swatch, *chooser;
} Button;

static GdkRGBA color_of(const Button *self)
{
    const float *light =
        PHOTORBIT_FIELD(PhotorbitColor, self->document->order->settings, self->setting).rgba;
    return (GdkRGBA){photorbit_srgb_encode(light[0]), photorbit_srgb_encode(light[1]),
                     photorbit_srgb_encode(light[2]), light[3]};
}

static gboolean draw(const Button *self, cairo_t *cairo)
{
    GdkRGBA color = color_of(self);
    photorbit_paint_checkerboard(cairo, photorbit_area_of(self->swatch));
    gdk_cairo_set_source_rgba(cairo, &color);
    cairo_paint(cairo);
    return GDK_EVENT_PROPAGATE;
}

// In eight bits, so that the colour reads well in a preset.
static void on_picked(Button *self)
{
    GdkRGBA color;
    gtk_color_chooser_get_rgba(GTK_COLOR_CHOOSER(self->chooser), &color);
    g_autofree char *text =
        g_strdup_printf("#%02lx%02lx%02lx%02lx", lround(255 * color.red), lround(255 * color.green),
                        lround(255 * color.blue), lround(255 * color.alpha));
    photorbit_document_set_text(self->document, self->setting, text, self);
}

// From no colour at all, the editor starts opaque: else nothing that is picked would show.
static void on_opened(Button *self)
{
    GdkRGBA color = color_of(self);
    color.alpha = color.alpha > 0 ? color.alpha : 1;
    g_signal_handlers_block_by_func(self->chooser, on_picked, self);
    gtk_color_chooser_set_rgba(GTK_COLOR_CHOOSER(self->chooser), &color);
    g_signal_handlers_unblock_by_func(self->chooser, on_picked, self);
}

static void on_reset(Button *self)
{
    photorbit_document_set_text(self->document, self->setting, self->setting->initial, NULL);
    on_opened(self);
}

// Whether the default is transparent, or the grey that tints nothing.
static gboolean is_colorless(const PhotorbitSetting *setting)
{
    return g_str_equal(setting->initial, "transparent") || g_str_equal(setting->initial, "gray");
}

GtkWidget *photorbit_color_button_new(PhotorbitDocument *document, const PhotorbitSetting *setting)
{
    GtkWidget *swatch = gtk_drawing_area_new(),
              *none = gtk_button_new_with_label(is_colorless(setting) ? _("None") : _("Reset"));
    GtkWidget *chooser =
        g_object_new(GTK_TYPE_COLOR_CHOOSER_WIDGET, "use-alpha", TRUE, "show-editor", TRUE, NULL);
    GtkWidget *content = photorbit_styled(PHOTORBIT_COLUMN(6, chooser, none), "bar");
    GtkWidget *button = photorbit_menu_button(swatch, content, GTK_ARROW_UP);
    Button *self = PHOTORBIT_STATE(Button, button);
    *self = (Button){document, setting, swatch, chooser};
    PHOTORBIT_ON(swatch, "draw", draw, self);
    PHOTORBIT_ON(chooser, "map", on_opened, self);
    PHOTORBIT_ON(chooser, "notify::rgba", on_picked, self);
    PHOTORBIT_ON(none, "clicked", on_reset, self);
    PHOTORBIT_ON(document, "changed", gtk_widget_queue_draw, swatch);
    return photorbit_styled(button, "swatch");
}
