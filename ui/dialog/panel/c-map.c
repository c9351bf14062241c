// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/composing/c-map.h"

#include "engine/settings/relevance.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"
#include "ui/preview/still.h"

enum { HEIGHT = 140, MARKER_RADIUS = 5 };

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *overlay, *area, *closer, *farther;
    GtkGesture *drag;
    PhotorbitCMap map;
    PhotorbitSettings *asked; // the chart that was last sent to be rendered
    cairo_surface_t *mask;
    PhotorbitWorker *painter;
} Map;

typedef struct {
    Map *map;
    PhotorbitSettings *chart;
    cairo_surface_t *mask;
} Painting;

static void painting_work(gpointer data, const PhotorbitProgress *progress)
{
    Painting *painting = data;
    painting->mask = photorbit_render_chart(painting->chart, progress);
}

static void painting_finish(gpointer data)
{
    Painting *painting = data;
    cairo_surface_destroy(painting->map->mask);
    painting->map->mask = g_steal_pointer(&painting->mask);
    gtk_widget_queue_draw(painting->map->area);
}

static void painting_free(gpointer data)
{
    Painting *painting = data;
    photorbit_settings_free(painting->chart);
    cairo_surface_destroy(painting->mask);
    g_free(painting);
}

static void repaint(Map *self)
{
    static const PhotorbitChore chore = {painting_work, painting_finish, painting_free};
    int scale = gtk_widget_get_scale_factor(self->area);
    self->map.chart->output_width = scale * gtk_widget_get_allocated_width(self->area);
    self->map.chart->output_height = scale * HEIGHT;
    gtk_widget_queue_draw(self->area);
    if (photorbit_settings_equal(self->map.chart, self->asked))
        return;
    photorbit_settings_free(self->asked);
    self->asked = photorbit_settings_copy(self->map.chart);
    Painting painting = {.map = self, .chart = photorbit_settings_copy(self->map.chart)};
    photorbit_worker_cancel(self->painter);
    photorbit_worker_add(self->painter, &chore, g_memdup2(&painting, sizeof painting));
}

static void frame_at(Map *self, int level)
{
    photorbit_c_map_frame(&self->map, self->document->order->settings, level);
    gtk_widget_set_sensitive(self->closer, level < PHOTORBIT_DEEPEST_C_MAP);
    gtk_widget_set_sensitive(self->farther, level > 0);
    repaint(self);
}

static void zoom_in(Map *self)
{
    frame_at(self, self->map.level + 1);
}

static void zoom_out(Map *self)
{
    frame_at(self, self->map.level - 1);
}

// From the map's middle, with y down.
static void find_marker(const Map *self, double *x, double *y)
{
    photorbit_c_map_locate(&self->map, self->document->order->settings, x, y);
    *x /= gtk_widget_get_scale_factor(self->area);
    *y /= gtk_widget_get_scale_factor(self->area);
}

static void on_changed(Map *self)
{
    const PhotorbitSettings *settings = self->document->order->settings;
    gtk_widget_set_visible(self->overlay, photorbit_matters("c-x", settings));
    if (!photorbit_c_map_suits(&self->map, settings))
        frame_at(self, self->map.level);
    gtk_widget_queue_draw(self->area);
}

static void place_marker(Map *self, double x, double y)
{
    g_autoptr(PhotorbitSettings) settings =
        photorbit_settings_copy(self->document->order->settings);
    int scale = gtk_widget_get_scale_factor(self->area);
    photorbit_c_map_place(&self->map, settings, scale * x, scale * y);
    photorbit_document_set_settings(self->document, settings, self);
}

static void on_drag(Map *self)
{
    double x = 0, y = 0, width = gtk_widget_get_allocated_width(self->area);
    gtk_gesture_get_point(self->drag,
                          gtk_gesture_single_get_current_sequence(GTK_GESTURE_SINGLE(self->drag)),
                          &x, &y);
    place_marker(self, CLAMP(x, 1, width - 1) - width / 2, CLAMP(y, 1, HEIGHT - 1) - HEIGHT / 2.0);
}

static void on_drag_begin(Map *self)
{
    gtk_gesture_set_state(self->drag, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_grab_focus(self->area);
    photorbit_document_begin_gesture(self->document);
    on_drag(self);
}

static gboolean on_key(Map *self, const GdkEventKey *event)
{
    int right = (event->keyval == GDK_KEY_Right) - (event->keyval == GDK_KEY_Left);
    int down = (event->keyval == GDK_KEY_Down) - (event->keyval == GDK_KEY_Up);
    double x = 0, y = 0;
    find_marker(self, &x, &y);
    if (right || down)
        place_marker(self, x + right, y + down);
    return right || down;
}

static gboolean draw(Map *self, cairo_t *cairo)
{
    GtkStyleContext *style = gtk_widget_get_style_context(self->area);
    double width = gtk_widget_get_allocated_width(self->area), x = 0, y = 0;
    gtk_render_background(style, cairo, 0, 0, width, HEIGHT);
    if (self->mask) {
        GdkRGBA ink;
        gtk_style_context_get_color(style, gtk_style_context_get_state(style), &ink);
        double scale = cairo_image_surface_get_height(self->mask) / (double)HEIGHT;
        cairo_surface_set_device_scale(self->mask, scale, scale);
        gdk_cairo_set_source_rgba(cairo, &ink);
        cairo_mask_surface(cairo, self->mask, 0, 0);
    }
    gtk_render_frame(style, cairo, 0, 0, width, HEIGHT);
    if (gtk_widget_has_visible_focus(self->area))
        gtk_render_focus(style, cairo, 0, 0, width, HEIGHT);

    find_marker(self, &x, &y);
    cairo_arc(cairo, CLAMP(width / 2 + x, 0, width), CLAMP(HEIGHT / 2.0 + y, 0, HEIGHT),
              MARKER_RADIUS, 0, 2 * G_PI);
    photorbit_stroke_on_anything(cairo);
    return GDK_EVENT_PROPAGATE;
}

static void on_destroy(Map *self)
{
    photorbit_worker_free(self->painter);
    g_clear_object(&self->drag);
    photorbit_settings_free(self->map.chart);
    photorbit_settings_free(self->asked);
    cairo_surface_destroy(self->mask);
}

static GtkWidget *new_zoom_buttons(Map *self)
{
    self->closer = photorbit_icon_button("list-add-symbolic", _("Magnify the map"));
    self->farther = photorbit_icon_button("list-remove-symbolic", _("Show more of the map"));
    PHOTORBIT_ON(self->closer, "clicked", zoom_in, self);
    PHOTORBIT_ON(self->farther, "clicked", zoom_out, self);
    GtkWidget *buttons = PHOTORBIT_COLUMN(0, photorbit_styled(self->closer, "small"),
                                          photorbit_styled(self->farther, "small"));
    g_object_set(buttons, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END, "margin", 4, NULL);
    return photorbit_styled(buttons, "linked");
}

GtkWidget *photorbit_c_map_new(PhotorbitDocument *document)
{
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "height-request", HEIGHT, "can-focus", TRUE, NULL);
    photorbit_described(
        photorbit_styled(area, "c-map"), _("Map of constants"),
        _("Drag the ring to reshape the fractal. The richest shapes lie along the coast."));
    gtk_widget_add_events(area, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                    GDK_BUTTON_MOTION_MASK | GDK_TOUCH_MASK);
    GtkWidget *overlay =
        g_object_new(GTK_TYPE_OVERLAY, "child", area, "margin-top", 2, "margin-bottom", 2, NULL);
    Map *self = PHOTORBIT_STATE(Map, overlay);
    *self = (Map){.document = document,
                  .overlay = overlay,
                  .area = area,
                  .drag = gtk_gesture_drag_new(area),
                  .map.chart = photorbit_settings_new(document->order->settings->table),
                  .asked = photorbit_settings_new(document->order->settings->table),
                  .painter = photorbit_worker_new()};
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), new_zoom_buttons(self));
    GtkWidget *caption = g_object_new(GTK_TYPE_LABEL, "label", _("Drag to reshape"), "halign",
                                      GTK_ALIGN_START, "valign", GTK_ALIGN_START, NULL);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay),
                            photorbit_styled(photorbit_styled(caption, "caption"), "dim-label"));
    gtk_overlay_set_overlay_pass_through(GTK_OVERLAY(overlay), caption, TRUE);
    frame_at(self, 0);

    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(self->drag, "drag-begin", on_drag_begin, self);
    PHOTORBIT_ON(self->drag, "drag-update", on_drag, self);
    PHOTORBIT_ON(self->drag, "drag-end", photorbit_document_end_gesture, document);
    PHOTORBIT_ON(area, "key-press-event", on_key, self);
    PHOTORBIT_ON(area, "draw", draw, self);
    PHOTORBIT_ON(area, "size-allocate", repaint, self);
    PHOTORBIT_ON(area, "destroy", on_destroy, self);
    return overlay;
}
