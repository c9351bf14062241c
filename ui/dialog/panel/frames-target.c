// SPDX-License-Identifier: GPL-3.0-or-later
// Whether an animation's frames become layers or files, and in which folder.
#include <glib/gi18n-lib.h>

#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *layers, *files, *folder;
} Target;

static void set_folder(Target *self, const char *folder)
{
    PhotorbitOrder order = *self->document->order;
    order.folder = (char *)folder;
    photorbit_document_set_order(self->document, &order, NULL);
}

static void on_changed(Target *self)
{
    const char *folder = self->document->order->folder;
    g_autofree char *name = g_filename_display_basename(folder ? folder : ""),
                    *path = g_filename_display_name(folder ? folder : "");
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(folder ? self->files : self->layers), TRUE);
    gtk_label_set_text(GTK_LABEL(gtk_bin_get_child(GTK_BIN(self->folder))), name);
    gtk_widget_set_tooltip_text(self->folder, path);
    gtk_widget_set_visible(self->folder, folder != NULL);
}

static void choose_folder(Target *self)
{
    g_autoptr(GtkFileChooserNative) native = gtk_file_chooser_native_new(
        _("A Folder for the Frames"), GTK_WINDOW(gtk_widget_get_toplevel(self->folder)),
        GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, NULL, NULL);
    // Among its recent places GTK accepts no typed folder.
    const char *present = self->document->order->folder;
    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(native),
                                        present ? present : g_get_home_dir());
    if (gtk_native_dialog_run(GTK_NATIVE_DIALOG(native)) == GTK_RESPONSE_ACCEPT) {
        g_autofree char *folder = gtk_file_chooser_get_filename(GTK_FILE_CHOOSER(native));
        if (folder)
            set_folder(self, folder);
    }
    if (!self->document->order->folder)
        on_changed(self);
}

static void on_chosen(gpointer data, int position)
{
    Target *self = data;
    if (position == 0)
        set_folder(self, NULL);
    else if (!self->document->order->folder)
        choose_folder(self);
}

GtkWidget *photorbit_frames_target_new(PhotorbitDocument *document)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    Target *self = PHOTORBIT_STATE(Target, row);
    self->document = document;
    GtkWidget *choices = photorbit_styled(photorbit_segments_new(on_chosen, self), "prominent");
    self->layers = photorbit_segments_add(choices, _("Layers"),
                                          _("A new image, ready to export as GIF or WebP"));
    self->files = photorbit_segments_add(
        choices, _("PNG Files"), _("Numbered files, for a long film. An interrupted run resumes."));
    self->folder = gtk_button_new_with_label("");
    g_object_set(gtk_bin_get_child(GTK_BIN(self->folder)), "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                 "max-width-chars", 1, "halign", GTK_ALIGN_FILL, NULL);
    gtk_container_add(GTK_CONTAINER(row), choices);
    gtk_container_add(GTK_CONTAINER(row),
                      photorbit_stretched(photorbit_described(self->folder, _("Folder"), NULL)));
    PHOTORBIT_ON(self->folder, "clicked", choose_folder, self);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    return row;
}
