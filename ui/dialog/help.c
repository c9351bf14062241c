// SPDX-License-Identifier: GPL-3.0-or-later
// A page of help, in a popover. It is built in, since the manual need not be installed.
#include "parts.h"
#include "widgets.h"

enum { PARAGRAPH_CHARS = 52 };

static void add_row(GtkGrid *grid, const char *topic, const char *text)
{
    GtkWidget *heading = photorbit_styled(photorbit_text(topic), "heading");
    GtkWidget *paragraph = photorbit_paragraph(text);
    g_object_set(heading, "valign", GTK_ALIGN_START, NULL);
    g_object_set(paragraph, "width-chars", PARAGRAPH_CHARS, "max-width-chars", PARAGRAPH_CHARS,
                 NULL);
    gtk_grid_attach_next_to(grid, heading, NULL, GTK_POS_BOTTOM, 1, 1);
    gtk_grid_attach_next_to(grid, paragraph, heading, GTK_POS_RIGHT, 1, 1);
}

static GtkWidget *new_page(const PhotorbitGenre *genre)
{
    GtkGrid *grid =
        g_object_new(GTK_TYPE_GRID, "row-spacing", 10, "column-spacing", 16, "margin", 14, NULL);
    add_row(grid, _("Presets"),
            _("Click one that you like, and press OK. The star keeps a picture as a favourite, "
              "and work that you cancel waits under Recent."));
    if (genre->breed)
        add_row(grid, _("Variations"),
                _("Relatives of the picture. Click one, and ask for more like it."));
    add_row(grid, _("Preview"),
            _("Drag to move, scroll to zoom, Shift-drag to turn. The buttons above choose what "
              "moves. If you get lost, press Fit."));
    add_row(grid, _("Settings"),
            _("Point at one to learn what it does. More unfolds the rest of a group, and the "
              "arrow takes it back to the preset."));
    add_row(grid, _("Result"),
            _("New Layer keeps your photo. New Image has any size, for print. Open this dialog on "
              "either to go on working."));
    add_row(grid, _("Keyboard"),
            _("Space shows the photo. Ctrl+Z undoes, Ctrl+F searches the presets, and Ctrl+C and "
              "Ctrl+V copy and paste the settings as text."));
    return GTK_WIDGET(grid);
}

GtkWidget *photorbit_help_button_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts)
{
    GtkWidget *page = new_page(photorbit_genre_of(document->order->settings));
    GtkWidget *button =
        photorbit_captioned(photorbit_menu_button(NULL, page, GTK_ARROW_UP), _("Help"), NULL);
    gtk_widget_add_accelerator(button, "clicked", shortcuts, GDK_KEY_F1, 0, 0);
    return button;
}
