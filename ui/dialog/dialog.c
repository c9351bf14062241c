// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/dialog.h"

#include "desktop.h"
#include "ui/cancelled.h"
#include "window.h"

enum { WIDTH = 1600, HEIGHT = 960 };

gboolean photorbit_dialog_connect(void)
{
    return gtk_init_check(NULL, NULL);
}

static void respond(gboolean is_accepted, gpointer data)
{
    *(gboolean *)data = is_accepted;
    gtk_main_quit();
}

PhotorbitOrder *photorbit_dialog_run(const PhotorbitHost *host, const PhotorbitOrder *start,
                                     GError **error)
{
    photorbit_apply_theme(host);
    photorbit_let_clicks_through_tooltips();
    g_autoptr(PhotorbitDocument) document =
        photorbit_document_new(host, start, photorbit_find_monitor_space(host));
    gboolean is_accepted = FALSE;
    GtkWidget *window = photorbit_window_new(document, respond, &is_accepted);
    photorbit_place_window(GTK_WINDOW(window), host, WIDTH, HEIGHT);
    gtk_window_present(GTK_WINDOW(window));
    // When it ends, this also hands copied settings to a clipboard manager.
    gtk_main();

    PhotorbitOrder *order = is_accepted ? photorbit_document_result(document) : NULL;
    if (!is_accepted)
        photorbit_keep_cancelled(document, error);
    gtk_widget_destroy(window);
    gdk_display_flush(gdk_display_get_default());
    return order;
}
