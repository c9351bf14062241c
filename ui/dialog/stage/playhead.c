// SPDX-License-Identifier: GPL-3.0-or-later
// The slider through an animation's time, with a mark for each key.
#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

#define PULL 0.015 // of the whole, within which a key draws the pointer

enum { MARK = 4, MOST_LARGE_MARKS = 40 };

typedef struct {
    PhotorbitDocument *document;
    GtkRange *slider;
    void (*seek)(gpointer data, double moment);
    gpointer data;
} Playhead;

// It rests only on frames, on keys, and at the end, which a loop has no frame for.
static gboolean on_slid(Playhead *self, GtkScrollType how, double position)
{
    const PhotorbitAnimation *animation = self->document->order->animation;
    double moment = photorbit_moment_of(animation, photorbit_frame_near(animation, position));
    if (1 - position < fabs(moment - position))
        moment = 1;
    double nearest = PULL;
    for (guint i = 0; how == GTK_SCROLL_JUMP && i < animation->keys->len; i++) {
        double key = photorbit_key(animation, i)->moment;
        if (fabs(key - position) < nearest) {
            nearest = fabs(key - position);
            moment = key;
        }
    }
    self->seek(self->data, moment);
    return TRUE;
}

static void follow(Playhead *self)
{
    double step = fmin(photorbit_moment_of(self->document->order->animation, 2), 1);
    gtk_range_set_increments(self->slider, step, fmax(step, 0.1));
    gtk_range_set_value(self->slider, photorbit_document_shown_moment(self->document));
    gtk_widget_queue_draw(GTK_WIDGET(self->slider));
}

static gboolean draw_keys(const Playhead *self, cairo_t *cairo)
{
    GtkWidget *widget = GTK_WIDGET(self->slider);
    const PhotorbitAnimation *animation = self->document->order->animation;
    GdkRectangle track;
    GdkRGBA color;
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    gtk_style_context_get_color(style, gtk_style_context_get_state(style), &color);
    gtk_range_get_range_rect(self->slider, &track);
    double y = gtk_widget_get_allocated_height(widget) - MARK - 1;
    double half_width = animation->keys->len > MOST_LARGE_MARKS ? 0.75 : MARK;
    gboolean is_mirrored = gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL;
    for (guint i = 0; i < animation->keys->len; i++) {
        double moment = photorbit_key(animation, i)->moment;
        double x = track.x + track.width * (is_mirrored ? 1 - moment : moment);
        cairo_move_to(cairo, x - half_width, y);
        cairo_line_to(cairo, x, y - MARK);
        cairo_line_to(cairo, x + half_width, y);
        cairo_line_to(cairo, x, y + MARK);
    }
    gdk_cairo_set_source_rgba(cairo, &color);
    cairo_fill(cairo);
    return GDK_EVENT_PROPAGATE;
}

GtkWidget *photorbit_playhead_new(PhotorbitDocument *document,
                                  void (*seek)(gpointer data, double moment), gpointer data)
{
    GtkWidget *slider = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.01);
    g_object_set(slider, "draw-value", FALSE, "round-digits", -1, NULL);
    Playhead *self = PHOTORBIT_STATE(Playhead, slider);
    *self = (Playhead){document, GTK_RANGE(slider), seek, data};
    PHOTORBIT_ON(slider, "change-value", on_slid, self);
    g_signal_connect_data(slider, "draw", G_CALLBACK(draw_keys), self, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    PHOTORBIT_ON(document, "changed", follow, self);
    PHOTORBIT_ON(document, "played", follow, self);
    return photorbit_described(photorbit_styled(slider, "playhead"), _("Playhead"),
                               _("Choose a moment, and change the picture to make a key there"));
}
