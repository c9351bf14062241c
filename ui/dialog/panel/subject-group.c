// SPDX-License-Identifier: GPL-3.0-or-later
// The inset, and the buttons that place the subject or a Droste picture's hole.
#include "inset.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

static const struct {
    const char *name, *hint, *find, *how_found;
} texts[PHOTORBIT_MARK_KINDS] = {
    [PHOTORBIT_MARK_SUBJECT] = {N_("Subject"),
                                N_("Drag the ring onto what every copy should show."),
                                N_("Find the Subject"),
                                N_("Back to the cut-out, the main face, or what stands out")},
    [PHOTORBIT_MARK_HOLE] = {N_("Hole"), N_("Drag the hole in which the photo repeats."),
                             N_("Find the Hole"),
                             N_("Back to a transparent hole, or a place beside the subject")},
};

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *box, *inset, *heading, *kinds, *hint, *use_selection;
    GtkWidget *tabs[PHOTORBIT_MARK_KINDS], *find[PHOTORBIT_MARK_KINDS];
    PhotorbitMarkKind chosen;
    gboolean has_hole;
} Group;

static void show_buttons(Group *self)
{
    for (int kind = 0; kind < PHOTORBIT_MARK_KINDS; kind++)
        gtk_widget_set_visible(self->find[kind], kind == (int)self->chosen);
    gtk_widget_set_sensitive(self->find[self->chosen],
                             photorbit_mark_matters(self->document, self->chosen) &&
                                 !photorbit_mark_is_found(self->document, self->chosen));
    gboolean has_selection = photorbit_has_selection(self->document);
    gtk_widget_set_sensitive(self->use_selection, has_selection);
    gtk_widget_set_tooltip_text(self->use_selection,
                                has_selection
                                    ? _("Lay the ring round what is selected")
                                    : _("Select a part of the photo before you open this dialog"));
    gtk_label_set_text(GTK_LABEL(self->hint), _(texts[self->chosen].hint));
}

static void on_chosen(gpointer data, int kind)
{
    Group *self = data;
    self->chosen = kind;
    photorbit_inset_choose(self->inset, kind);
    show_buttons(self);
}

static void pick(gpointer data, PhotorbitMarkKind kind)
{
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(((Group *)data)->tabs[kind]), TRUE);
}

static void on_changed(Group *self)
{
    gboolean has_hole = photorbit_mark_matters(self->document, PHOTORBIT_MARK_HOLE);
    if (has_hole != self->has_hole)
        pick(self, has_hole ? PHOTORBIT_MARK_HOLE : PHOTORBIT_MARK_SUBJECT);
    self->has_hole = has_hole;
    gtk_widget_set_visible(self->box,
                           photorbit_mark_matters(self->document, PHOTORBIT_MARK_SUBJECT));
    gtk_widget_set_visible(self->heading, !has_hole);
    gtk_widget_set_visible(self->kinds, has_hole);
    show_buttons(self);
}

static void on_find(Group *self)
{
    photorbit_mark_find(self->document, self->chosen);
}

static void on_use_selection(Group *self)
{
    photorbit_mark_selection(self->document, self->chosen);
}

// With letters of their own, these would leave none for the controls below.
static GtkWidget *modest(GtkWidget *button)
{
    photorbit_ask_for_mnemonic(GTK_LABEL(gtk_bin_get_child(GTK_BIN(button))),
                               PHOTORBIT_MNEMONIC_CONTROL);
    return photorbit_styled(button, "small");
}

static GtkWidget *new_button(Group *self, const char *text, const char *tooltip,
                             void (*clicked)(Group *self))
{
    GtkWidget *button = photorbit_captioned(gtk_button_new(), text, tooltip);
    PHOTORBIT_ON(button, "clicked", clicked, self);
    return modest(button);
}

GtkWidget *photorbit_subject_group_new(PhotorbitDocument *document)
{
    GtkWidget *box = photorbit_styled(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8), "group");
    Group *self = PHOTORBIT_STATE(Group, box);
    *self = (Group){.document = document,
                    .box = box,
                    .inset = photorbit_inset_new(document, pick, self),
                    .heading = photorbit_styled(photorbit_text(_("Subject")), "heading"),
                    .kinds = photorbit_styled(photorbit_segments_new(on_chosen, self), "prominent"),
                    .hint = photorbit_styled(photorbit_paragraph(""), "note")};
    g_object_set(self->hint, "width-chars", 12, "max-width-chars", 12, "yalign", 0.0, NULL);
    GtkWidget *column = PHOTORBIT_COLUMN(3, self->heading, self->kinds);
    gtk_box_pack_start(GTK_BOX(column), photorbit_styled(self->hint, "dim-label"), TRUE, TRUE, 0);
    for (int kind = 0; kind < PHOTORBIT_MARK_KINDS; kind++) {
        self->tabs[kind] = photorbit_segments_add(self->kinds, _(texts[kind].name), NULL);
        photorbit_stretched(modest(self->tabs[kind]));
        self->find[kind] = new_button(self, _(texts[kind].find), _(texts[kind].how_found), on_find);
        gtk_container_add(GTK_CONTAINER(column), self->find[kind]);
    }
    self->use_selection = new_button(self, _("Use the Selection"), NULL, on_use_selection);
    gtk_container_add(GTK_CONTAINER(column), self->use_selection);
    gtk_container_add(GTK_CONTAINER(box), self->inset);
    gtk_container_add(GTK_CONTAINER(box), photorbit_stretched(column));
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(document, "source-changed", show_buttons, self);
    return box;
}
