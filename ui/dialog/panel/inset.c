// SPDX-License-Identifier: GPL-3.0-or-later
#include "inset.h"

#include <math.h>

#include "engine/scene/genre.h"
#include "ui/dialog/widgets.h"
#include "ui/preview/still.h"

enum { WIDTH = 150, TALLEST = 140, LOWEST = 96, MARGIN = 4, KNOB_RADIUS = 4, REACH = 6 };
#define KEY_GROWTH 1.04
#define LONG_STEP 5 // with Shift, in short ones

// In the widget's pixels.
typedef struct {
    double x, y, half_width, half_height;
    gboolean is_round;
} Ring;

typedef struct {
    PhotorbitDocument *document;
    void (*picked)(gpointer data, PhotorbitMarkKind kind);
    gpointer data;
    GtkWidget *area;
    GtkGesture *drag;
    cairo_surface_t *photo; // NULL until it is read
    PhotorbitMark marks[PHOTORBIT_MARK_KINDS];
    PhotorbitMarkKind chosen;
    PhotorbitMark held; // as the drag found it
    gboolean is_resizing;
} Inset;

static cairo_rectangle_t place_photo(const Inset *self)
{
    cairo_rectangle_t room = photorbit_area_of(self->area);
    PhotorbitSize size = photorbit_document_photo_size(self->document);
    double scale =
        fmin((room.width - 2 * MARGIN) / size.width, (room.height - 2 * MARGIN) / size.height);
    double width = fmax(round(size.width * scale), 1), height = fmax(round(size.height * scale), 1);
    return (cairo_rectangle_t){floor((room.width - width) / 2), floor((room.height - height) / 2),
                               width, height};
}

static Ring ring_of(const Inset *self, PhotorbitMark mark)
{
    cairo_rectangle_t photo = place_photo(self);
    double side = fmin(photo.width, photo.height);
    return (Ring){photo.x + mark.x * photo.width, photo.y + mark.y * photo.height,
                  mark.size * (mark.is_round ? side : photo.width) / 2,
                  mark.size * (mark.is_round ? side : photo.height) / 2, mark.is_round};
}

// On the side that has most room, and in sight even if the ring is not.
static PhotorbitPoint place_knob(const Inset *self, Ring ring)
{
    cairo_rectangle_t room = photorbit_area_of(self->area);
    double share = ring.is_round ? M_SQRT1_2 : 1;
    double x = ring.x + (ring.x > 0.6 * room.width ? -1 : 1) * share * ring.half_width,
           y = ring.y + (ring.y > 0.6 * room.height ? -1 : 1) * share * ring.half_height;
    return (PhotorbitPoint){CLAMP(x, REACH, room.width - REACH),
                            CLAMP(y, REACH, room.height - REACH)};
}

// 1 on the ring, and less within.
static double remoteness(Ring ring, double x, double y)
{
    double across = fabs(x - ring.x) / ring.half_width, down = fabs(y - ring.y) / ring.half_height;
    return ring.is_round ? hypot(across, down) : fmax(across, down);
}

typedef enum { GRIP_NONE, GRIP_INSIDE, GRIP_RIM } Grip;

// The middle of even the smallest ring moves it.
static Grip grip_at(const Inset *self, PhotorbitMarkKind kind, double x, double y)
{
    if (!photorbit_mark_matters(self->document, kind))
        return GRIP_NONE;
    Ring ring = ring_of(self, self->marks[kind]);
    PhotorbitPoint knob = place_knob(self, ring);
    double away = remoteness(ring, x, y), radius = fmin(ring.half_width, ring.half_height);
    if (away > 0.7 &&
        (fabs(away - 1) * radius < REACH - 1 || hypot(x - knob.x, y - knob.y) < REACH + 1))
        return GRIP_RIM;
    return away < 1 ? GRIP_INSIDE : GRIP_NONE;
}

static PhotorbitMarkKind mark_at(const Inset *self, double x, double y)
{
    for (int kind = 0; kind < PHOTORBIT_MARK_KINDS; kind++)
        if (grip_at(self, self->chosen, x, y) == GRIP_NONE &&
            grip_at(self, kind, x, y) != GRIP_NONE)
            return kind;
    return self->chosen;
}

static void on_drag(Inset *self, double right, double down)
{
    cairo_rectangle_t photo = place_photo(self);
    PhotorbitMark mark = self->held;
    if (self->is_resizing) {
        double x = 0, y = 0;
        gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(self->drag), &x, &y);
        Ring ring = ring_of(self, mark);
        mark.size *= remoteness(ring, x + right, y + down) / remoteness(ring, x, y);
    } else {
        mark.x += right / photo.width;
        mark.y += down / photo.height;
    }
    photorbit_mark_move(self->document, self->chosen, mark, self);
}

static void on_drag_begin(Inset *self, double x, double y)
{
    gtk_gesture_set_state(self->drag, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_grab_focus(self->area);
    self->picked(self->data, mark_at(self, x, y));
    Grip grip = grip_at(self, self->chosen, x, y);
    self->held = self->marks[self->chosen];
    self->is_resizing = grip == GRIP_RIM;
    photorbit_document_begin_gesture(self->document);
    if (grip != GRIP_NONE)
        return;
    cairo_rectangle_t photo = place_photo(self);
    self->held.x = (x - photo.x) / photo.width;
    self->held.y = (y - photo.y) / photo.height;
    on_drag(self, 0, 0);
}

static gboolean on_motion(Inset *self, const GdkEventMotion *event)
{
    static const char *const cursors[] = {
        [GRIP_NONE] = "crosshair", [GRIP_INSIDE] = "move", [GRIP_RIM] = "nwse-resize"};
    if (gtk_gesture_is_active(self->drag))
        return GDK_EVENT_PROPAGATE;
    Grip grip = grip_at(self, mark_at(self, event->x, event->y), event->x, event->y);
    g_autoptr(GdkCursor) cursor =
        gdk_cursor_new_from_name(gtk_widget_get_display(self->area), cursors[grip]);
    gdk_window_set_cursor(event->window, cursor);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_key(Inset *self, const GdkEventKey *event)
{
    guint key = event->keyval;
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left),
        down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up),
        growth = (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add) -
                 (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract);
    if (!right && !down && !growth)
        return GDK_EVENT_PROPAGATE;
    cairo_rectangle_t photo = place_photo(self);
    double step = event->state & GDK_SHIFT_MASK ? LONG_STEP : 1;
    PhotorbitMark mark = self->marks[self->chosen];
    mark.x += step * right / photo.width;
    mark.y += step * down / photo.height;
    mark.size *= pow(KEY_GROWTH, growth);
    photorbit_mark_move(self->document, self->chosen, mark, self);
    return GDK_EVENT_STOP;
}

static void trace(cairo_t *cairo, Ring ring)
{
    cairo_new_sub_path(cairo);
    if (ring.is_round)
        cairo_arc(cairo, ring.x, ring.y, ring.half_width, 0, 2 * G_PI);
    else
        cairo_rectangle(cairo, ring.x - ring.half_width, ring.y - ring.half_height,
                        2 * ring.half_width, 2 * ring.half_height);
}

static void draw_mark(const Inset *self, cairo_t *cairo, PhotorbitMarkKind kind)
{
    Ring ring = ring_of(self, self->marks[kind]);
    trace(cairo, ring);
    if (kind == PHOTORBIT_MARK_HOLE) {
        cairo_set_source_rgba(cairo, 0, 0, 0, 0.55);
        cairo_fill_preserve(cairo);
    }
    cairo_set_dash(cairo, (double[]){1, 6}, kind == self->chosen ? 0 : 2, 0);
    photorbit_stroke_on_anything(cairo);
    cairo_set_dash(cairo, NULL, 0, 0);
    if (kind != self->chosen)
        return;
    PhotorbitPoint knob = place_knob(self, ring);
    trace(cairo, (Ring){knob.x, knob.y, KNOB_RADIUS, KNOB_RADIUS, TRUE});
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_fill_preserve(cairo);
    cairo_set_source_rgb(cairo, 0, 0, 0);
    cairo_set_line_width(cairo, 1);
    cairo_stroke(cairo);
}

static void draw_photo(cairo_t *cairo, cairo_surface_t *photo, cairo_rectangle_t place)
{
    photorbit_paint_checkerboard(cairo, place);
    cairo_save(cairo);
    cairo_rectangle(cairo, place.x, place.y, place.width, place.height);
    cairo_translate(cairo, place.x, place.y);
    cairo_scale(cairo, place.width / cairo_image_surface_get_width(photo),
                place.height / cairo_image_surface_get_height(photo));
    cairo_set_source_surface(cairo, photo, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    cairo_fill(cairo);
    cairo_restore(cairo);
}

static gboolean draw(Inset *self, cairo_t *cairo)
{
    GtkStyleContext *style = gtk_widget_get_style_context(self->area);
    cairo_rectangle_t room = photorbit_area_of(self->area);
    gtk_render_background(style, cairo, 0, 0, room.width, room.height);
    if (self->photo)
        draw_photo(cairo, self->photo, place_photo(self));
    for (int kind = 0; self->photo && kind < PHOTORBIT_MARK_KINDS; kind++)
        if (photorbit_mark_matters(self->document, kind))
            draw_mark(self, cairo, kind);
    if (gtk_widget_has_visible_focus(self->area))
        gtk_render_focus(style, cairo, 0, 0, room.width, room.height);
    return GDK_EVENT_PROPAGATE;
}

static void on_changed(Inset *self)
{
    for (int kind = 0; kind < PHOTORBIT_MARK_KINDS; kind++)
        if (photorbit_mark_matters(self->document, kind))
            self->marks[kind] = photorbit_mark_get(self->document, kind);
    gtk_widget_queue_draw(self->area);
}

static void on_source_changed(Inset *self)
{
    const PhotorbitSource *source = self->document->source;
    PhotorbitSize size = photorbit_document_photo_size(self->document);
    double aspect = (double)size.width / size.height;
    gtk_widget_set_size_request(self->area, WIDTH, (int)CLAMP(WIDTH / aspect, LOWEST, TALLEST));
    int width = (int)ceil(fmin(WIDTH, TALLEST * aspect)) * gtk_widget_get_scale_factor(self->area);
    cairo_surface_destroy(self->photo);
    self->photo = source ? photorbit_render_photo(source, width) : NULL;
    gtk_widget_set_sensitive(self->area, source != NULL);
    on_changed(self);
}

static void on_destroy(Inset *self)
{
    g_clear_object(&self->drag);
    g_clear_pointer(&self->photo, cairo_surface_destroy);
}

GtkWidget *photorbit_inset_new(PhotorbitDocument *document,
                               void (*picked)(gpointer data, PhotorbitMarkKind kind), gpointer data)
{
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "can-focus", TRUE, "valign", GTK_ALIGN_START, NULL);
    photorbit_described(photorbit_styled(area, "canvas"), _("The whole photo"),
                        _("Drag the ring to move it, and its rim to resize it. The arrow keys, + "
                          "and - do so too."));
    gtk_widget_add_events(area, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                    GDK_POINTER_MOTION_MASK | GDK_TOUCH_MASK);
    Inset *self = PHOTORBIT_STATE(Inset, area);
    *self = (Inset){.document = document,
                    .picked = picked,
                    .data = data,
                    .area = area,
                    .drag = gtk_gesture_drag_new(area)};
    on_source_changed(self);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(document, "source-changed", on_source_changed, self);
    PHOTORBIT_ON(self->drag, "drag-begin", on_drag_begin, self);
    PHOTORBIT_ON(self->drag, "drag-update", on_drag, self);
    PHOTORBIT_ON(self->drag, "drag-end", photorbit_document_end_gesture, document);
    PHOTORBIT_ON(area, "motion-notify-event", on_motion, self);
    PHOTORBIT_ON(area, "key-press-event", on_key, self);
    PHOTORBIT_ON(area, "draw", draw, self);
    PHOTORBIT_ON(area, "destroy", on_destroy, self);
    return area;
}

void photorbit_inset_choose(GtkWidget *inset, PhotorbitMarkKind kind)
{
    ((Inset *)photorbit_state_of(inset))->chosen = kind;
    gtk_widget_queue_draw(inset);
}
