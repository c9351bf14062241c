// SPDX-License-Identifier: GPL-3.0-or-later
#include "player.h"

#include <math.h>

#include "recording.h"

enum { FASTEST_TICKS = 30 }; // a second

static double elapsed(const PhotorbitPlayer *player)
{
    return (double)(g_get_monotonic_time() - player->started) / G_TIME_SPAN_SECOND;
}

static void enter(PhotorbitPlayer *player, PhotorbitPlayerState state, GSourceFunc tick)
{
    double fps = player->document->order->animation->timing->fps;
    g_clear_handle_id(&player->timer, g_source_remove);
    player->state = state;
    player->seconds = 0;
    player->started = g_get_monotonic_time();
    // Below the priority of drawing, so that a slow machine drops frames and stays responsive.
    if (tick)
        player->timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE,
                               (guint)(1000 / CLAMP(fps, 5, FASTEST_TICKS)), tick, player, NULL);
    photorbit_document_play(player->document, NAN);
}

static gboolean show_next(gpointer data)
{
    PhotorbitPlayer *player = data;
    const PhotorbitOrder *order = player->document->order;
    const PhotorbitTiming *timing = order->animation->timing;
    int count = photorbit_frame_count(order->animation);
    double frames =
        photorbit_frame_near(order->animation, order->moment) - 1 + elapsed(player) * timing->fps;
    double moment = photorbit_moment_of(order->animation, (int)fmod(frames, count) + 1);
    player->seconds = moment * timing->seconds;
    photorbit_document_play(player->document, moment);
    return G_SOURCE_CONTINUE;
}

void photorbit_player_play(PhotorbitPlayer *player)
{
    enter(player, PHOTORBIT_PLAYING, show_next);
}

static void put_animation(PhotorbitDocument *document, const PhotorbitAnimation *animation)
{
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    photorbit_order_set_animation(order, animation);
    photorbit_document_set_order(document, order, NULL);
}

static gboolean note(PhotorbitPlayer *player)
{
    player->seconds = elapsed(player);
    return photorbit_recording_add(player->recording, player->seconds,
                                   player->document->order->settings);
}

static gboolean record_next(gpointer data)
{
    PhotorbitPlayer *player = data;
    if (note(player))
        photorbit_document_play(player->document, NAN);
    else
        photorbit_player_stop(player);
    return G_SOURCE_CONTINUE;
}

// The order has a single key meanwhile, so that edits make no others.
void photorbit_player_record(PhotorbitPlayer *player)
{
    PhotorbitDocument *document = player->document;
    enter(player, PHOTORBIT_PAUSED, NULL);
    player->recording =
        photorbit_recording_new(document->order->animation->timing, document->order->settings);
    photorbit_document_begin_take(document);
    put_animation(document, player->recording);
    enter(player, PHOTORBIT_ARMED, NULL);
}

void photorbit_player_stop(PhotorbitPlayer *player)
{
    gboolean has_recorded = player->state == PHOTORBIT_RECORDING;
    if (has_recorded)
        note(player);
    g_autoptr(PhotorbitAnimation) recording = g_steal_pointer(&player->recording);
    enter(player, PHOTORBIT_PAUSED, NULL);
    if (!recording)
        return;
    PhotorbitDocument *document = player->document;
    if (has_recorded) {
        photorbit_recording_finish(recording);
        document->edits_all_keys = TRUE; // a change to one of so many would be a glitch
        put_animation(document, recording);
    }
    photorbit_document_end_take(document, has_recorded);
    if (has_recorded)
        photorbit_player_play(player);
}

static void on_changed(PhotorbitPlayer *player)
{
    const PhotorbitOrder *order = player->document->order;
    if (player->state != PHOTORBIT_PAUSED && order->destination != PHOTORBIT_TO_ANIMATION)
        photorbit_player_stop(player);
    else if (player->state == PHOTORBIT_ARMED &&
             !photorbit_settings_equal(order->settings,
                                       photorbit_key(player->recording, 0)->settings))
        enter(player, PHOTORBIT_RECORDING, record_next);
}

static void on_wants_playing(PhotorbitPlayer *player)
{
    if (player->state == PHOTORBIT_PAUSED)
        photorbit_player_play(player);
}

void photorbit_player_init(PhotorbitPlayer *player, PhotorbitDocument *document)
{
    *player = (PhotorbitPlayer){.document = document};
    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_changed), player);
    g_signal_connect_swapped(document, "wants-playing", G_CALLBACK(on_wants_playing), player);
}

void photorbit_player_clear(PhotorbitPlayer *player)
{
    g_signal_handlers_disconnect_by_data(player->document, player);
    g_clear_handle_id(&player->timer, g_source_remove);
    g_clear_pointer(&player->recording, photorbit_animation_free);
}
