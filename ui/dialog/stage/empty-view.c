// SPDX-License-Identifier: GPL-3.0-or-later
// An offer over the canvas, for as long as the view has lost the fractal.
#include "engine/scene/overview.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

// After an edit, so that a drag does not pay for the judging.
enum { PAUSE_MILLISECONDS = 400 };

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *offer;
    PhotorbitWorker *judge;
    guint timer;
} Watch;

typedef struct {
    GtkWidget *offer;
    PhotorbitSource *source;
    PhotorbitSettings *settings;
    double shape;
    gboolean is_empty;
} Verdict;

static void verdict_work(gpointer data, const PhotorbitProgress *progress)
{
    Verdict *verdict = data;
    verdict->is_empty =
        photorbit_view_is_empty(verdict->settings, verdict->shape, verdict->source->small,
                                &verdict->source->space, progress);
}

static void verdict_finish(gpointer data)
{
    const Verdict *verdict = data;
    gtk_widget_set_visible(verdict->offer, verdict->is_empty);
}

static void verdict_free(gpointer data)
{
    Verdict *verdict = data;
    photorbit_source_unref(verdict->source);
    photorbit_settings_free(verdict->settings);
    g_free(verdict);
}

static gboolean judge(gpointer data)
{
    static const PhotorbitChore chore = {verdict_work, verdict_finish, verdict_free};
    Watch *self = data;
    const PhotorbitDocument *document = self->document;
    Verdict verdict = {.offer = self->offer,
                       .source = photorbit_source_ref(document->source),
                       .settings = photorbit_settings_copy(document->order->settings),
                       .shape = photorbit_document_shape(document)};
    photorbit_worker_add(self->judge, &chore, g_memdup2(&verdict, sizeof verdict));
    self->timer = 0;
    return G_SOURCE_REMOVE;
}

// The last verdict stands meanwhile, or the offer would flicker.
static void on_changed(Watch *self)
{
    photorbit_worker_cancel(self->judge);
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->document->source)
        self->timer = g_timeout_add(PAUSE_MILLISECONDS, judge, self);
}

static void on_destroy(Watch *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->judge, photorbit_worker_free);
}

GtkWidget *photorbit_whole_button_new(PhotorbitDocument *document)
{
    GtkWidget *button = photorbit_described(gtk_button_new_with_label(_("Show the Whole Fractal")),
                                            NULL, _("Move the view so that it holds all of it"));
    PHOTORBIT_ON(button, "clicked", photorbit_document_show_whole, document);
    return button;
}

GtkWidget *photorbit_empty_view_offer_new(PhotorbitDocument *document)
{
    GtkWidget *button = photorbit_styled(photorbit_whole_button_new(document), "suggested-action");
    gtk_widget_set_focus_on_click(button, FALSE);
    GtkWidget *offer = photorbit_styled(
        PHOTORBIT_COLUMN(6, gtk_label_new(_("There is little to see here.")), button), "offer");
    gtk_widget_show_all(photorbit_styled(offer, "osd"));
    g_object_set(offer, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END, "no-show-all", TRUE,
                 "visible", FALSE, NULL);
    Watch *self = PHOTORBIT_STATE(Watch, offer);
    *self = (Watch){.document = document, .offer = offer, .judge = photorbit_worker_new()};
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(document, "source-changed", on_changed, self);
    PHOTORBIT_ON(button, "clicked", gtk_widget_hide, offer);
    PHOTORBIT_ON(offer, "destroy", on_destroy, self);
    return offer;
}
