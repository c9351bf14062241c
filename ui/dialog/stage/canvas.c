// SPDX-License-Identifier: GPL-3.0-or-later
#include "canvas.h"

#include <math.h>

#include "gestures.h"
#include "outline-overlay.h"
#include "shaders/catalog.h"
#include "ui/dialog/widgets.h"
#include "ui/preview/still.h"

enum { MARGIN = 10, LEAST_WIDTH = 320, LEAST_HEIGHT = 240, SCROLL_STEP = 40 };

// Lengths in this file are in the screen's pixels, unless they come from GTK's events.
static PhotorbitSize room_of(const PhotorbitCanvas *canvas)
{
    int scale = gtk_widget_get_scale_factor(canvas->area);
    return (PhotorbitSize){scale * gtk_widget_get_allocated_width(canvas->area),
                           scale * gtk_widget_get_allocated_height(canvas->area)};
}

static PhotorbitSize fitted(const PhotorbitCanvas *canvas, PhotorbitSize size)
{
    PhotorbitSize room = room_of(canvas);
    double margins = 2 * MARGIN * gtk_widget_get_scale_factor(canvas->area);
    double fit = fmin((room.width - margins) / size.width, (room.height - margins) / size.height);
    return (PhotorbitSize){(int)fmax(round(size.width * fit), 1),
                           (int)fmax(round(size.height * fit), 1)};
}

static PhotorbitSize shown_size(const PhotorbitCanvas *canvas)
{
    PhotorbitSize size = photorbit_document_picture_size(canvas->document);
    return canvas->shows_final_pixels ? size : fitted(canvas, size);
}

static int start_of(int length, int room, GtkAdjustment *scrolled)
{
    return length <= room ? (room - length) / 2 : -(int)gtk_adjustment_get_value(scrolled);
}

static PhotorbitArea place_picture(const PhotorbitCanvas *canvas)
{
    PhotorbitSize size = shown_size(canvas), room = room_of(canvas);
    return (PhotorbitArea){start_of(size.width, room.width, canvas->across),
                           start_of(size.height, room.height, canvas->down), size.width,
                           size.height};
}

static PhotorbitArea visible_part(const PhotorbitCanvas *canvas, PhotorbitArea picture)
{
    PhotorbitSize room = room_of(canvas);
    return (PhotorbitArea){MAX(-picture.x, 0), MAX(-picture.y, 0), MIN(picture.width, room.width),
                           MIN(picture.height, room.height)};
}

PhotorbitPoint photorbit_canvas_locate(const PhotorbitCanvas *canvas, double x, double y)
{
    PhotorbitArea picture = place_picture(canvas);
    int scale = gtk_widget_get_scale_factor(canvas->area);
    double unit = MIN(picture.width, picture.height) / 2.0;
    return (PhotorbitPoint){(x * scale - picture.x - picture.width / 2.0) / unit,
                            (picture.y + picture.height / 2.0 - y * scale) / unit};
}

static void show_progress(PhotorbitCanvas *canvas, double refined)
{
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(canvas->progress), refined);
    gtk_widget_set_visible(canvas->progress, refined < 1 && isnan(canvas->document->played));
}

static void request(PhotorbitCanvas *canvas)
{
    gtk_widget_queue_draw(canvas->area);
    if (!canvas->preview || gtk_widget_get_allocated_width(canvas->area) < LEAST_WIDTH)
        return;
    PhotorbitArea picture = place_picture(canvas);
    g_autoptr(PhotorbitSettings) settings = photorbit_document_shown_at(
        canvas->document, (PhotorbitSize){picture.width, picture.height});

    if (picture.width < photorbit_document_picture_size(canvas->document).width)
        photorbit_genre_of(settings)->adapt(settings, PHOTORBIT_FOR_OVERVIEW);
    canvas->request = photorbit_preview_request(
        canvas->preview, settings, visible_part(canvas, picture),
        canvas->document->order->destination, canvas->document->order->drops_selection);
    canvas->moment = photorbit_document_shown_moment(canvas->document);
    show_progress(canvas, 0);
}

static void on_played(PhotorbitCanvas *canvas)
{
    if (canvas->moment != photorbit_document_shown_moment(canvas->document))
        request(canvas);
}

// Keeps the same part of the picture in the middle.
static void span(PhotorbitCanvas *canvas, GtkAdjustment *scrolled, int length, int room)
{
    double page = MIN(length, room), before = gtk_adjustment_get_upper(scrolled);
    double middle =
        (gtk_adjustment_get_value(scrolled) + gtk_adjustment_get_page_size(scrolled) / 2) / before;
    g_signal_handlers_block_by_func(scrolled, request, canvas);
    gtk_adjustment_configure(scrolled, CLAMP(middle * length - page / 2, 0, length - page), 0,
                             length, SCROLL_STEP, page, page);
    g_signal_handlers_unblock_by_func(scrolled, request, canvas);
}

static void lay_out(PhotorbitCanvas *canvas)
{
    PhotorbitSize size = shown_size(canvas), room = room_of(canvas);
    span(canvas, canvas->across, size.width, room.width);
    span(canvas, canvas->down, size.height, room.height);
    // One that is not needed keeps its room, since giving that back could make it needed.
    gboolean are_needed[] = {size.width > room.width, size.height > room.height};
    for (size_t i = 0; i < G_N_ELEMENTS(canvas->scroll_bars); i++)
        g_object_set(canvas->scroll_bars[i], "visible", canvas->shows_final_pixels, "opacity",
                     (double)are_needed[i], NULL);
    request(canvas);
}

// GTK allocates again whenever the progress bar comes or goes, mostly with no change.
static void on_allocated(PhotorbitCanvas *canvas)
{
    PhotorbitSize room = room_of(canvas);
    if (room.width == canvas->room.width && room.height == canvas->room.height)
        return;
    canvas->room = room;
    lay_out(canvas);
}

static void show_frame(PhotorbitFrame *frame, gpointer data)
{
    PhotorbitCanvas *canvas = data;
    if (frame->request == canvas->request)
        show_progress(canvas, frame->error ? 1 : frame->refined);
    if (frame->error) {
        photorbit_document_complain(canvas->document, frame->error->message);
        photorbit_frame_free(frame);
        return;
    }
    g_clear_pointer(&canvas->frame, photorbit_frame_free);
    canvas->frame = frame;
    gtk_widget_queue_draw(canvas->area);
}

static void stop_preview(PhotorbitCanvas *canvas)
{
    g_clear_pointer(&canvas->preview, photorbit_preview_free);
    g_clear_pointer(&canvas->frame, photorbit_frame_free);
    g_clear_pointer(&canvas->photo, cairo_surface_destroy);
}

static void on_source_changed(PhotorbitCanvas *canvas)
{
    const PhotorbitDocument *document = canvas->document;
    stop_preview(canvas);
    if (document->source)
        canvas->preview = photorbit_preview_new(document->source, show_frame, canvas);
    g_object_set(canvas->spinner, "active", document->is_reading, "visible", document->is_reading,
                 NULL);
    request(canvas);
}

// A frame that was made for another size is stretched until its successor comes.
static void draw_frame(cairo_t *cairo, const PhotorbitFrame *frame, PhotorbitArea picture)
{
    cairo_save(cairo);
    cairo_scale(cairo, (double)picture.width / frame->width,
                (double)picture.height / frame->height);
    cairo_translate(cairo, frame->area.x, frame->area.y);
    cairo_rectangle(cairo, 0, 0, frame->area.width, frame->area.height);
    cairo_scale(cairo, frame->step, frame->step);
    cairo_set_source_surface(cairo, frame->surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    cairo_fill(cairo);
    cairo_restore(cairo);
}

static void draw_photo(const PhotorbitCanvas *canvas, cairo_t *cairo)
{
    PhotorbitSize size = fitted(canvas, photorbit_document_photo_size(canvas->document));
    double scale = gtk_widget_get_scale_factor(canvas->area);
    int left = (canvas->room.width - size.width) / 2, top = (canvas->room.height - size.height) / 2;
    cairo_rectangle_t place = {left / scale, top / scale, size.width / scale, size.height / scale};
    photorbit_paint_checkerboard(cairo, place);
    cairo_rectangle(cairo, place.x, place.y, place.width, place.height);
    cairo_translate(cairo, place.x, place.y);
    cairo_scale(cairo, place.width / cairo_image_surface_get_width(canvas->photo),
                place.height / cairo_image_surface_get_height(canvas->photo));
    cairo_set_source_surface(cairo, canvas->photo, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    cairo_fill(cairo);
}

static gboolean draw(PhotorbitCanvas *canvas, cairo_t *cairo)
{
    PhotorbitArea picture = place_picture(canvas), part = visible_part(canvas, picture);
    double scale = gtk_widget_get_scale_factor(canvas->area);
    cairo_rectangle_t shown = {(picture.x + part.x) / scale, (picture.y + part.y) / scale,
                               part.width / scale, part.height / scale};
    GtkStyleContext *style = gtk_widget_get_style_context(canvas->area);
    double width = canvas->room.width / scale, height = canvas->room.height / scale;
    gtk_render_background(style, cairo, 0, 0, width, height);
    if (canvas->photo) {
        draw_photo(canvas, cairo);
        return GDK_EVENT_PROPAGATE;
    }
    if (canvas->frame) {
        photorbit_paint_checkerboard(cairo, shown);
        cairo_save(cairo);
        cairo_scale(cairo, 1 / scale, 1 / scale);
        cairo_translate(cairo, picture.x, picture.y);
        draw_frame(cairo, canvas->frame, picture);
        cairo_restore(cairo);
    }
    if (canvas->frame && canvas->movable->outline)
        photorbit_draw_outline(cairo, canvas->document, canvas->movable,
                               (cairo_rectangle_t){picture.x / scale, picture.y / scale,
                                                   picture.width / scale, picture.height / scale},
                               shown, height);
    if (gtk_widget_has_visible_focus(canvas->area))
        gtk_render_focus(style, cairo, 0, 0, width, height);
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *new_overlay(PhotorbitCanvas *canvas)
{
    canvas->area = g_object_new(GTK_TYPE_DRAWING_AREA, "expand", TRUE, "can-focus", TRUE,
                                "width-request", LEAST_WIDTH, "height-request", LEAST_HEIGHT, NULL);
    canvas->progress = g_object_new(GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_END, NULL);
    canvas->spinner =
        g_object_new(GTK_TYPE_SPINNER, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER,
                     "width-request", 32, "height-request", 32, "active", TRUE, NULL);
    photorbit_described(photorbit_styled(canvas->area, "canvas"), _("Preview"), NULL);
    photorbit_described(photorbit_styled(canvas->progress, "osd"), _("Refining the preview"), NULL);
    photorbit_described(canvas->spinner, _("Reading the photo"), NULL);

    GtkOverlay *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", canvas->area, NULL);
    gtk_overlay_add_overlay(overlay, canvas->progress);
    gtk_overlay_add_overlay(overlay, canvas->spinner);
    return GTK_WIDGET(overlay);
}

PhotorbitCanvas *photorbit_canvas_new(PhotorbitDocument *document)
{
    GtkGrid *grid = GTK_GRID(gtk_grid_new());
    PhotorbitCanvas *canvas = PHOTORBIT_STATE(PhotorbitCanvas, GTK_WIDGET(grid));
    canvas->widget = GTK_WIDGET(grid);
    canvas->document = document;
    canvas->movable = photorbit_genre_of(document->order->settings)->movables[0];
    canvas->across = gtk_adjustment_new(0, 0, 1, 1, 1, 1);
    canvas->down = gtk_adjustment_new(0, 0, 1, 1, 1, 1);
    canvas->scroll_bars[0] = gtk_scrollbar_new(GTK_ORIENTATION_HORIZONTAL, canvas->across);
    canvas->scroll_bars[1] = gtk_scrollbar_new(GTK_ORIENTATION_VERTICAL, canvas->down);
    gtk_grid_attach(grid, new_overlay(canvas), 0, 0, 1, 1);
    gtk_grid_attach(grid, canvas->scroll_bars[0], 0, 1, 1, 1);
    gtk_grid_attach(grid, canvas->scroll_bars[1], 1, 0, 1, 1);

    PHOTORBIT_ON(canvas->area, "draw", draw, canvas);
    PHOTORBIT_ON(canvas->area, "size-allocate", on_allocated, canvas);
    PHOTORBIT_ON(canvas->area, "notify::scale-factor", on_allocated, canvas);
    PHOTORBIT_ON(canvas->across, "value-changed", request, canvas);
    PHOTORBIT_ON(canvas->down, "value-changed", request, canvas);
    PHOTORBIT_ON(document, "changed", lay_out, canvas);
    PHOTORBIT_ON(document, "played", on_played, canvas);
    PHOTORBIT_ON(document, "source-changed", on_source_changed, canvas);
    PHOTORBIT_ON(grid, "destroy", stop_preview, canvas);
    photorbit_attach_gestures(canvas);
    return canvas;
}

void photorbit_canvas_set_movable(PhotorbitCanvas *canvas, const PhotorbitMovable *movable)
{
    canvas->movable = movable;
    gtk_widget_queue_draw(canvas->area);
}

void photorbit_canvas_show_final_pixels(PhotorbitCanvas *canvas, gboolean shows_final_pixels)
{
    canvas->shows_final_pixels = shows_final_pixels;
    lay_out(canvas);
}

void photorbit_canvas_show_photo(PhotorbitCanvas *canvas, gboolean shows_photo)
{
    const PhotorbitDocument *document = canvas->document;
    if (shows_photo == (canvas->photo != NULL))
        return;
    g_clear_pointer(&canvas->photo, cairo_surface_destroy);
    if (shows_photo && document->source)
        canvas->photo = photorbit_render_photo(
            document->source, fitted(canvas, photorbit_document_photo_size(document)).width);
    gtk_widget_queue_draw(canvas->area);
}
