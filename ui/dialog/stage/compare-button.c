// SPDX-License-Identifier: GPL-3.0-or-later
#include "compare-button.h"

#include "ui/dialog/widgets.h"

static void show_while_pressed(PhotorbitCanvas *canvas, GtkStateFlags before, GtkWidget *button)
{
    GtkStateFlags now = gtk_widget_get_state_flags(button);
    if ((now ^ before) & GTK_STATE_FLAG_ACTIVE)
        photorbit_canvas_show_photo(canvas, (now & GTK_STATE_FLAG_ACTIVE) != 0);
}

static gboolean on_key(PhotorbitCanvas *canvas, const GdkEventKey *event)
{
    if (event->keyval != GDK_KEY_space)
        return GDK_EVENT_PROPAGATE;
    photorbit_canvas_show_photo(canvas, event->type == GDK_KEY_PRESS);
    return GDK_EVENT_STOP;
}

// The key's release would go elsewhere.
static gboolean on_focus_lost(PhotorbitCanvas *canvas)
{
    photorbit_canvas_show_photo(canvas, FALSE);
    return GDK_EVENT_PROPAGATE;
}

GtkWidget *photorbit_compare_button_new(PhotorbitCanvas *canvas)
{
    GtkWidget *button = photorbit_described(gtk_button_new_with_label(_("Compare")), NULL,
                                            _("Hold this, or the space bar, to see the photo"));
    gtk_widget_set_focus_on_click(button, FALSE);
    PHOTORBIT_ON(button, "state-flags-changed", show_while_pressed, canvas);
    GtkWidget *listeners[] = {button, canvas->area};
    for (size_t i = 0; i < G_N_ELEMENTS(listeners); i++) {
        PHOTORBIT_ON(listeners[i], "key-press-event", on_key, canvas);
        PHOTORBIT_ON(listeners[i], "key-release-event", on_key, canvas);
        PHOTORBIT_ON(listeners[i], "focus-out-event", on_focus_lost, canvas);
    }
    return photorbit_styled(button, "small");
}
