// SPDX-License-Identifier: GPL-3.0-or-later
#include "gestures.h"

#include <math.h>

#include "engine/scene/framing.h"
#include "ui/dialog/widgets.h"

// Alt is left to window managers, most of which take it.
#define TURNING_MODIFIERS (GDK_SHIFT_MASK | GDK_CONTROL_MASK)
#define ZOOM_STEP 1.15
#define KEY_STEP 0.05   // of the picture's half side
enum { TURN_STEP = 5 }; // degrees

typedef struct {
    PhotorbitCanvas *canvas;
    GtkGesture *drag, *pinch, *twist;

    // The gesture under way, if `start` is set.
    PhotorbitSettings *start;
    PhotorbitPoint from;
    enum { PANNING, TURNING, SCROLLING, PINCHING } kind;
    double scrolled_across, scrolled_down;
} Gestures;

static void apply(Gestures *self, const PhotorbitSettings *start, PhotorbitMotion motion)
{
    PhotorbitDocument *document = self->canvas->document;
    PhotorbitSize photo = photorbit_document_photo_size(document);
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(start);
    photorbit_move(self->canvas->movable, settings, motion, photo.width, photo.height);
    if (document->order->destination == PHOTORBIT_TO_ANIMATION)
        photorbit_unwind_angles(settings, document->order->settings);
    photorbit_document_set_settings(document, settings, self);
}

static void set_cursor(Gestures *self, const char *name)
{
    GdkWindow *window = gtk_widget_get_window(self->canvas->area);
    if (!window)
        return;
    g_autoptr(GdkCursor) cursor = gdk_cursor_new_from_name(gdk_window_get_display(window), name);
    gdk_window_set_cursor(window, cursor);
}

static void rest_cursor(Gestures *self)
{
    set_cursor(self, "grab");
}

static void start_from(Gestures *self, double x, double y)
{
    g_clear_pointer(&self->start, photorbit_settings_free);
    self->start = photorbit_settings_copy(self->canvas->document->order->settings);
    self->from = photorbit_canvas_locate(self->canvas, x, y);
}

static void begin(Gestures *self, int kind, double x, double y)
{
    gtk_widget_grab_focus(self->canvas->area);
    photorbit_document_begin_gesture(self->canvas->document);
    start_from(self, x, y);
    self->kind = kind;
    set_cursor(self, "grabbing");
}

static void end(Gestures *self)
{
    g_clear_pointer(&self->start, photorbit_settings_free);
    photorbit_document_end_gesture(self->canvas->document);
    rest_cursor(self);
}

static void on_drag_begin(Gestures *self, double x, double y)
{
    GtkGestureSingle *drag = GTK_GESTURE_SINGLE(self->drag);
    GdkModifierType held = 0;
    gdk_event_get_state(
        gtk_gesture_get_last_event(self->drag, gtk_gesture_single_get_current_sequence(drag)),
        &held);
    guint button = gtk_gesture_single_get_current_button(drag);
    gboolean turns = button == GDK_BUTTON_SECONDARY || held & TURNING_MODIFIERS;
    begin(self, turns ? TURNING : PANNING, x, y);
    if (button == GDK_BUTTON_MIDDLE && self->canvas->shows_final_pixels)
        self->kind = SCROLLING;
    self->scrolled_across = gtk_adjustment_get_value(self->canvas->across);
    self->scrolled_down = gtk_adjustment_get_value(self->canvas->down);
}

static PhotorbitPoint middle_of(const PhotorbitCanvas *canvas)
{
    if (!canvas->shows_final_pixels)
        return (PhotorbitPoint){0, 0};
    return photorbit_canvas_locate(canvas, gtk_widget_get_allocated_width(canvas->area) / 2.0,
                                   gtk_widget_get_allocated_height(canvas->area) / 2.0);
}

static PhotorbitMotion turn_about(PhotorbitPoint pivot, PhotorbitPoint from, PhotorbitPoint to)
{
    double radians =
        atan2(to.y - pivot.y, to.x - pivot.x) - atan2(from.y - pivot.y, from.x - pivot.x);
    return (PhotorbitMotion){pivot, pivot, 1, radians * 180 / G_PI};
}

static void on_drag_update(Gestures *self, double right, double down)
{
    if (!self->start || self->kind == PINCHING)
        return;
    double x = 0, y = 0;
    gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(self->drag), &x, &y);
    PhotorbitPoint to = photorbit_canvas_locate(self->canvas, x + right, y + down);
    if (self->kind == SCROLLING) {
        int scale = gtk_widget_get_scale_factor(self->canvas->area);
        gtk_adjustment_set_value(self->canvas->across, self->scrolled_across - right * scale);
        gtk_adjustment_set_value(self->canvas->down, self->scrolled_down - down * scale);
    } else if (self->kind == TURNING) {
        apply(self, self->start, turn_about(middle_of(self->canvas), self->from, to));
    } else {
        apply(self, self->start, (PhotorbitMotion){self->from, to, 1, 0});
    }
}

// A second finger ends the drag, in no fixed order with the pinch that it begins.
static void on_drag_end(Gestures *self)
{
    if (self->kind != PINCHING)
        end(self);
}

static void on_pinch_begin(Gestures *self)
{
    double x = 0, y = 0;
    gtk_gesture_get_bounding_box_center(self->pinch, &x, &y);
    begin(self, PINCHING, x, y);
}

static void on_pinch_update(Gestures *self)
{
    double x = 0, y = 0;
    if (!self->start || self->kind != PINCHING ||
        !gtk_gesture_get_bounding_box_center(self->pinch, &x, &y))
        return;
    double clockwise = gtk_gesture_rotate_get_angle_delta(GTK_GESTURE_ROTATE(self->twist));
    apply(self, self->start,
          (PhotorbitMotion){self->from, photorbit_canvas_locate(self->canvas, x, y),
                            gtk_gesture_zoom_get_scale_delta(GTK_GESTURE_ZOOM(self->pinch)),
                            -clockwise * 180 / G_PI});
}

static double notches_up(const GdkEventScroll *event)
{
    if (event->direction == GDK_SCROLL_SMOOTH)
        return -event->delta_y;
    return (event->direction == GDK_SCROLL_UP) - (event->direction == GDK_SCROLL_DOWN);
}

static gboolean on_wheel(Gestures *self, const GdkEventScroll *event)
{
    double notches = notches_up(event);
    if (notches == 0 || self->start)
        return GDK_EVENT_STOP;
    gtk_widget_grab_focus(self->canvas->area);
    PhotorbitPoint pointer = photorbit_canvas_locate(self->canvas, event->x, event->y);
    PhotorbitMotion motion = {pointer, pointer, 1, 0};
    if (event->state & GDK_SHIFT_MASK)
        motion.degrees = notches * TURN_STEP;
    else
        motion.scale = pow(ZOOM_STEP, notches);
    apply(self, self->canvas->document->order->settings, motion);
    return GDK_EVENT_STOP;
}

static gboolean on_key(Gestures *self, const GdkEventKey *event)
{
    static const struct {
        guint keys[3];
        double right, up, zooms, turns;
    } bindings[] = {
        {{GDK_KEY_Left, GDK_KEY_KP_Left}, .right = -1},
        {{GDK_KEY_Right, GDK_KEY_KP_Right}, .right = 1},
        {{GDK_KEY_Up, GDK_KEY_KP_Up}, .up = 1},
        {{GDK_KEY_Down, GDK_KEY_KP_Down}, .up = -1},
        {{GDK_KEY_plus, GDK_KEY_KP_Add, GDK_KEY_equal}, .zooms = 1},
        {{GDK_KEY_minus, GDK_KEY_KP_Subtract}, .zooms = -1},
        {{GDK_KEY_Page_Up}, .turns = 1},
        {{GDK_KEY_Page_Down}, .turns = -1},
    };
    for (size_t i = 0; event->keyval && i < G_N_ELEMENTS(bindings); i++) {
        const guint *keys = bindings[i].keys;
        if (event->keyval != keys[0] && event->keyval != keys[1] && event->keyval != keys[2])
            continue;
        PhotorbitPoint from = middle_of(self->canvas);
        PhotorbitPoint to = {from.x + KEY_STEP * bindings[i].right,
                             from.y + KEY_STEP * bindings[i].up};
        apply(self, self->canvas->document->order->settings,
              (PhotorbitMotion){from, to, pow(ZOOM_STEP, bindings[i].zooms),
                                TURN_STEP * bindings[i].turns});
        return GDK_EVENT_STOP;
    }
    return GDK_EVENT_PROPAGATE;
}

static void on_destroy(Gestures *self)
{
    g_clear_object(&self->drag);
    g_clear_object(&self->pinch);
    g_clear_object(&self->twist);
    g_clear_pointer(&self->start, photorbit_settings_free);
}

void photorbit_attach_gestures(PhotorbitCanvas *canvas)
{
    GtkWidget *area = canvas->area;
    gtk_widget_add_events(area, GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                    GDK_BUTTON_MOTION_MASK | GDK_SCROLL_MASK |
                                    GDK_SMOOTH_SCROLL_MASK | GDK_TOUCH_MASK |
                                    GDK_TOUCHPAD_GESTURE_MASK);
    Gestures *self = PHOTORBIT_STATE(Gestures, area);
    *self = (Gestures){.canvas = canvas,
                       .drag = gtk_gesture_drag_new(area),
                       .pinch = gtk_gesture_zoom_new(area),
                       .twist = gtk_gesture_rotate_new(area)};
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(self->drag), 0);
    gtk_gesture_group(self->pinch, self->twist);

    PHOTORBIT_ON(self->drag, "drag-begin", on_drag_begin, self);
    PHOTORBIT_ON(self->drag, "drag-update", on_drag_update, self);
    PHOTORBIT_ON(self->drag, "drag-end", on_drag_end, self);
    PHOTORBIT_ON(self->pinch, "begin", on_pinch_begin, self);
    PHOTORBIT_ON(self->pinch, "scale-changed", on_pinch_update, self);
    PHOTORBIT_ON(self->twist, "angle-changed", on_pinch_update, self);
    PHOTORBIT_ON(self->pinch, "end", end, self);
    PHOTORBIT_ON(area, "scroll-event", on_wheel, self);
    PHOTORBIT_ON(area, "key-press-event", on_key, self);
    PHOTORBIT_ON(area, "realize", rest_cursor, self);
    PHOTORBIT_ON(area, "destroy", on_destroy, self);
}
