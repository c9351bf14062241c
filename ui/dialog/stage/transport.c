// SPDX-License-Identifier: GPL-3.0-or-later
// The animation's bar under the canvas: playing, recording, the playhead and the keys.
#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/animation/keying.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"
#include "ui/player.h"
#include "ui/recording.h"

typedef struct {
    PhotorbitDocument *document;
    PhotorbitPlayer player;
    GtkWidget *bar, *keys_row, *play, *record, *clock, *earlier, *later, *key, *easing, *all_keys;
    gboolean is_updating;
} Transport;

static const PhotorbitAnimation *animation_of(const Transport *self)
{
    return self->document->order->animation;
}

static guint current_key(const Transport *self)
{
    return photorbit_key_until(animation_of(self), self->document->order->moment);
}

static gboolean is_at_key(const Transport *self)
{
    return photorbit_has_key_at(animation_of(self), self->document->order->moment);
}

static gboolean is_taking(const Transport *self)
{
    return self->player.state >= PHOTORBIT_ARMED;
}

static void on_played(Transport *self)
{
    gboolean is_playing = self->player.state == PHOTORBIT_PLAYING;
    photorbit_dress(self->play,
                    is_playing ? "media-playback-pause-symbolic" : "media-playback-start-symbolic",
                    is_playing ? _("Pause") : _("Play"));
    photorbit_dress(self->record,
                    is_taking(self) ? "media-playback-stop-symbolic" : "media-record-symbolic",
                    is_taking(self) ? _("Stop recording") : _("Record my dragging"));
    photorbit_set_style(self->record, "destructive-action", is_taking(self));
    gtk_widget_set_sensitive(self->play, !is_taking(self));
    gtk_widget_set_sensitive(self->keys_row, !is_taking(self));
    double length =
        is_taking(self) ? PHOTORBIT_LONGEST_RECORDING : animation_of(self)->timing->seconds;
    double seconds = self->player.state == PHOTORBIT_PAUSED ? self->document->order->moment * length
                                                            : self->player.seconds;
    g_autofree char *clock = g_strdup_printf(_("%.2f of %.3g s"), seconds, length);
    gtk_label_set_text(GTK_LABEL(self->clock), clock);
}

static void on_changed(Transport *self)
{
    const PhotorbitOrder *order = self->document->order;
    gtk_widget_set_visible(self->bar, order->destination == PHOTORBIT_TO_ANIMATION);
    guint key = current_key(self);
    photorbit_dress(self->key, is_at_key(self) ? "list-remove-symbolic" : "list-add-symbolic",
                    is_at_key(self) ? _("Remove this key") : _("Add a key here"));
    gtk_widget_set_sensitive(self->key, key > 0 || !is_at_key(self));
    gtk_widget_set_sensitive(self->earlier, order->moment > 0);
    gtk_widget_set_sensitive(self->later, order->moment < 1);
    gtk_widget_set_sensitive(self->easing,
                             photorbit_easing_matters(order->animation, order->moment));
    self->is_updating = TRUE;
    gtk_combo_box_set_active(GTK_COMBO_BOX(self->easing),
                             (int)photorbit_key(order->animation, key)->easing);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->all_keys), self->document->edits_all_keys);
    self->is_updating = FALSE;
    on_played(self);
}

static void on_play(Transport *self)
{
    (self->player.state == PHOTORBIT_PLAYING ? photorbit_player_stop
                                             : photorbit_player_play)(&self->player);
}

static void on_record(Transport *self)
{
    if (is_taking(self)) {
        photorbit_player_stop(&self->player);
        return;
    }
    photorbit_player_record(&self->player);
    photorbit_document_tell(self->document,
                            _("Recording begins when you move the picture or a slider."));
}

static void seek(gpointer data, double moment)
{
    Transport *self = data;
    if (is_taking(self))
        return;
    photorbit_player_stop(&self->player);
    photorbit_document_seek(self->document, moment);
}

static void on_earlier(Transport *self)
{
    seek(self, photorbit_earlier_key(animation_of(self), self->document->order->moment));
}

static void on_later(Transport *self)
{
    seek(self, photorbit_later_key(animation_of(self), self->document->order->moment));
}

static void on_key(Transport *self)
{
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(self->document->order);
    photorbit_toggle_key(order->animation, order->moment);
    photorbit_order_seek(order, order->moment);
    photorbit_document_set_order(self->document, order, NULL);
}

static void on_easing(Transport *self)
{
    if (self->is_updating)
        return;
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(self->document->order);
    photorbit_set_easing(order->animation, order->moment,
                         gtk_combo_box_get_active(GTK_COMBO_BOX(self->easing)),
                         self->document->edits_all_keys);
    photorbit_order_seek(order, order->moment);
    photorbit_document_set_order(self->document, order, NULL);
}

static void on_all_keys(Transport *self)
{
    self->document->edits_all_keys =
        gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->all_keys));
}

static GtkWidget *new_button(Transport *self, const char *icon, const char *name,
                             void (*action)(Transport *self))
{
    GtkWidget *button = photorbit_icon_button(icon, name);
    PHOTORBIT_ON(button, "clicked", action, self);
    return button;
}

static GtkWidget *new_keys_row(Transport *self)
{
    self->earlier = new_button(self, "go-previous-symbolic", _("Earlier key"), on_earlier);
    self->key = new_button(self, "list-add-symbolic", _("Add a key here"), on_key);
    self->later = new_button(self, "go-next-symbolic", _("Later key, or the end"), on_later);
    self->easing = gtk_combo_box_text_new();
    for (const PhotorbitChoice *choice = photorbit_easings; choice->name; choice++)
        gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(self->easing), _(choice->label));
    photorbit_described(self->easing, _("Easing"), _("How the picture moves on to the next key"));
    self->all_keys = gtk_check_button_new_with_label(_("Edit all keys"));
    photorbit_described(self->all_keys, NULL,
                        _("A change holds throughout. Otherwise it makes a key at the playhead."));
    PHOTORBIT_ON(self->easing, "changed", on_easing, self);
    PHOTORBIT_ON(self->all_keys, "toggled", on_all_keys, self);
    return PHOTORBIT_ROW(
        8, photorbit_text(_("Keys:")),
        photorbit_styled(PHOTORBIT_ROW(0, self->earlier, self->key, self->later), "linked"),
        self->easing, self->all_keys);
}

static void on_finishing(Transport *self)
{
    if (is_taking(self))
        photorbit_player_stop(&self->player);
}

GtkWidget *photorbit_transport_new(PhotorbitDocument *document)
{
    GtkWidget *bar = photorbit_styled(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4), "bar");
    Transport *self = PHOTORBIT_STATE(Transport, bar);
    self->document = document;
    self->bar = bar;
    photorbit_player_init(&self->player, document);
    self->play = new_button(self, "media-playback-start-symbolic", _("Play"), on_play);
    self->record = new_button(self, "media-record-symbolic", _("Record my dragging"), on_record);
    self->clock = g_object_new(GTK_TYPE_LABEL, "width-chars", 13, "xalign", 1.0, NULL);
    self->keys_row = new_keys_row(self);
    gtk_container_add(
        GTK_CONTAINER(bar),
        PHOTORBIT_ROW(6, photorbit_styled(PHOTORBIT_ROW(0, self->play, self->record), "linked"),
                      photorbit_stretched(photorbit_playhead_new(document, seek, self)),
                      self->clock));
    gtk_container_add(GTK_CONTAINER(bar), self->keys_row);
    PHOTORBIT_ON(document, "changed", on_changed, self);
    PHOTORBIT_ON(document, "played", on_played, self);
    PHOTORBIT_ON(document, "finishing", on_finishing, self);
    PHOTORBIT_ON(bar, "destroy", photorbit_player_clear, &self->player);
    return bar;
}
