// SPDX-License-Identifier: GPL-3.0-or-later
// The button that invents a formula, and the number that brings one back.
#include <glib/gi18n-lib.h>

#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

// Farther than the button jumps, so that a number is found again after an undo.
enum { NEIGHBOURS = 30 };

typedef struct {
    PhotorbitDocument *document;
    GtkSpinButton *number;
    gboolean is_stale; // the number is not that of the formula, and so is not shown
    gboolean is_updating;
} Inventor;

static const PhotorbitInventions *inventions_of(const Inventor *self)
{
    return photorbit_genre_of(self->document->order->settings)->inventions;
}

static void invent(Inventor *self, int number)
{
    g_autoptr(PhotorbitSettings) settings =
        photorbit_settings_copy(self->document->order->settings);
    inventions_of(self)->invent_in_view(settings, number);
    photorbit_document_set_settings(self->document, settings, NULL);
}

static void on_number(Inventor *self)
{
    if (!self->is_updating)
        invent(self, gtk_spin_button_get_value_as_int(self->number));
}

static void on_invent(Inventor *self)
{
    invent(self, inventions_of(self)->next(self->document->order->settings,
                                           gtk_spin_button_get_value_as_int(self->number)));
}

static gboolean is_invention(const PhotorbitSettings *settings, gint64 number)
{
    g_autoptr(PhotorbitSettings) invented = photorbit_settings_copy(settings);
    photorbit_genre_of(settings)->inventions->invent(invented, (guint32)number);
    return number >= 0 && number <= G_MAXINT && photorbit_settings_equal(invented, settings);
}

static void on_changed(Inventor *self)
{
    gint64 shown = gtk_spin_button_get_value_as_int(self->number), number = shown - NEIGHBOURS;
    while (number <= shown + NEIGHBOURS && !is_invention(self->document->order->settings, number))
        number++;
    self->is_stale = number > shown + NEIGHBOURS;
    self->is_updating = TRUE;
    gtk_spin_button_set_value(self->number, (double)(self->is_stale ? shown : number));
    self->is_updating = FALSE;
}

static gboolean on_output(const Inventor *self)
{
    if (self->is_stale)
        gtk_entry_set_text(GTK_ENTRY(self->number), "");
    return self->is_stale;
}

// GTK would read an empty entry as 0.
static int on_input(const Inventor *self, double *value)
{
    *value = gtk_spin_button_get_value(self->number);
    return *gtk_entry_get_text(GTK_ENTRY(self->number)) == '\0';
}

GtkWidget *photorbit_inventor_new(PhotorbitDocument *document)
{
    GtkWidget *button = photorbit_captioned(gtk_button_new(), _("Invent a Formula"),
                                            _("Go on to the next formula that is worth a look"));
    GtkWidget *number = gtk_spin_button_new_with_range(0, G_MAXINT, 1);
    g_object_set(number, "width-chars", 5, "max-width-chars", 5, NULL);
    photorbit_described(number, _("Invention"), _("The same number always gives the same formula"));
    photorbit_ignore_wheel(number);
    GtkWidget *row =
        PHOTORBIT_ROW(6, photorbit_stretched(button),
                      // TRANSLATORS: short for "number", before that of an invented formula
                      photorbit_label_for(number, _("No."), PHOTORBIT_MNEMONIC_FOLDED), number);
    Inventor *self = PHOTORBIT_STATE(Inventor, row);
    *self = (Inventor){.document = document, .number = GTK_SPIN_BUTTON(number)};
    PHOTORBIT_ON(button, "clicked", on_invent, self);
    PHOTORBIT_ON(number, "value-changed", on_number, self);
    PHOTORBIT_ON(number, "activate", on_number, self);
    PHOTORBIT_ON(number, "output", on_output, self);
    PHOTORBIT_ON(number, "input", on_input, self);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    return row;
}
