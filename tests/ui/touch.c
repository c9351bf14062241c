// SPDX-License-Identifier: GPL-3.0-or-later
// Touches and touchpad gestures on the canvas. Xvfb has neither device, so their events are made
// here; tests/hosts drives everything else with a real pointer.
#include "tests/support/graph.h"
#include "tests/support/watch.h"
#include "ui/dialog/stage/canvas.h"

enum { WIDTH = 620, HEIGHT = 420, X = WIDTH / 2, Y = HEIGHT / 2 }; // 200 pixels to the unit

typedef struct {
    PhotorbitHost host;
    PhotorbitDocument *document;
    PhotorbitCanvas *canvas;
    GtkWidget *window;
} Fixture;

static void set_up(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    g_autoptr(Picture) photo = patterned_photo(60, 40, FALSE);
    g_autoptr(PhotorbitSettings) settings = settings_of("iterations=2");
    g_autoptr(PhotorbitOrder) order = photorbit_order_new(settings);
    fixture->host.layer = (PhotorbitLayer){"photo", buffer_of(photo)};
    fixture->document = photorbit_document_new(&fixture->host, order, NULL);
    fixture->canvas = photorbit_canvas_new(fixture->document);
    fixture->window = g_object_new(GTK_TYPE_WINDOW, "child", fixture->canvas->widget,
                                   "default-width", WIDTH, "default-height", HEIGHT, NULL);
    gtk_widget_show_all(fixture->window);
    g_signal_emit_by_name(fixture->document, "changed");
    while (!fixture->canvas->frame || fixture->canvas->room.width != WIDTH)
        gtk_main_iteration();
}

static void tear_down(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    gtk_widget_destroy(fixture->window);
    g_object_unref(fixture->document);
    g_object_unref(fixture->host.layer.pixels);
}

static GdkEvent *new_event(const Fixture *fixture, GdkEventType type)
{
    GdkEvent *event = gdk_event_new(type);
    event->any.window = g_object_ref(gtk_widget_get_window(fixture->canvas->area));
    GdkDevice *pointer =
        gdk_seat_get_pointer(gdk_display_get_default_seat(gdk_display_get_default()));
    gdk_event_set_device(event, pointer);
    gdk_event_set_source_device(event, pointer);
    return event;
}

static void send_event(const Fixture *fixture, GdkEvent *event)
{
    gtk_widget_event(fixture->canvas->area, event);
    gdk_event_free(event);
}

static void touch(const Fixture *fixture, GdkEventType type, int finger, double x, double y)
{
    static char sequences[2];
    GdkEvent *event = new_event(fixture, type);
    event->touch.sequence = (GdkEventSequence *)&sequences[finger];
    event->touch.x = x;
    event->touch.y = y;
    send_event(fixture, event);
}

static void pinch(const Fixture *fixture, GdkTouchpadGesturePhase phase, double scale,
                  double clockwise)
{
    GdkEvent *event = new_event(fixture, GDK_TOUCHPAD_PINCH);
    event->touchpad_pinch.phase = (gint8)phase;
    event->touchpad_pinch.n_fingers = 2;
    event->touchpad_pinch.x = X + 100;
    event->touchpad_pinch.y = Y;
    event->touchpad_pinch.scale = scale;
    event->touchpad_pinch.angle_delta = clockwise;
    send_event(fixture, event);
}

static void test_one_finger_pans(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    touch(fixture, GDK_TOUCH_BEGIN, 0, X, Y);
    touch(fixture, GDK_TOUCH_UPDATE, 0, X + 100, Y + 50);
    touch(fixture, GDK_TOUCH_END, 0, X + 100, Y + 50);
    g_assert_cmpfloat(photorbit_view_of(fixture->document->order->settings)->center_x, ==, -0.5);
    g_assert_cmpfloat(photorbit_view_of(fixture->document->order->settings)->center_y, ==, 0.25);
}

static void test_two_fingers_zoom_and_turn(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    touch(fixture, GDK_TOUCH_BEGIN, 0, X - 50, Y);
    touch(fixture, GDK_TOUCH_BEGIN, 1, X + 50, Y);
    touch(fixture, GDK_TOUCH_UPDATE, 1, X, Y - 100);
    touch(fixture, GDK_TOUCH_UPDATE, 0, X, Y + 100);
    touch(fixture, GDK_TOUCH_END, 0, X, Y + 100);
    touch(fixture, GDK_TOUCH_UPDATE, 1, X + 90, Y);
    touch(fixture, GDK_TOUCH_END, 1, X + 90, Y);
    const PhotorbitSettings *settings = fixture->document->order->settings;
    g_assert_cmpfloat(photorbit_view_of(settings)->zoom, ==, 2);
    g_assert_cmpfloat(photorbit_view_of(settings)->rotation, ==, 90);
    g_assert_cmpfloat(photorbit_view_of(settings)->center_x, ==, 0);
    g_assert_cmpuint(fixture->document->history.past.length, ==, 1);
}

static void test_a_touchpad_zooms_at_the_pointer_and_turns(Fixture *fixture,
                                                           G_GNUC_UNUSED gconstpointer data)
{
    pinch(fixture, GDK_TOUCHPAD_GESTURE_PHASE_BEGIN, 1, 0);
    pinch(fixture, GDK_TOUCHPAD_GESTURE_PHASE_UPDATE, 2, 0);
    g_assert_cmpfloat(photorbit_view_of(fixture->document->order->settings)->zoom, ==, 2);
    g_assert_cmpfloat(photorbit_view_of(fixture->document->order->settings)->center_x, ==, 0.25);
    pinch(fixture, GDK_TOUCHPAD_GESTURE_PHASE_UPDATE, 2, G_PI / 12);
    pinch(fixture, GDK_TOUCHPAD_GESTURE_PHASE_UPDATE, 2, G_PI / 12);
    pinch(fixture, GDK_TOUCHPAD_GESTURE_PHASE_END, 2, 0);
    g_assert_cmpfloat(photorbit_view_of(fixture->document->order->settings)->rotation, ==, -30);
    g_assert_cmpuint(fixture->document->history.past.length, ==, 1);
}

int main(int argc, char **argv)
{
    g_setenv("NO_AT_BRIDGE", "1", TRUE);
    gtk_test_init(&argc, &argv, NULL);
    start_gegl();
    g_test_add("/touch/one-finger-pans", Fixture, NULL, set_up, test_one_finger_pans, tear_down);
    g_test_add("/touch/two-fingers-zoom-and-turn", Fixture, NULL, set_up,
               test_two_fingers_zoom_and_turn, tear_down);
    g_test_add("/touch/a-touchpad-zooms-at-the-pointer-and-turns", Fixture, NULL, set_up,
               test_a_touchpad_zooms_at_the_pointer_and_turns, tear_down);
    return g_test_run();
}
