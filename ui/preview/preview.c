// SPDX-License-Identifier: GPL-3.0-or-later
// The preview's thread, and what passes between it and the main one. refiner.c does the rendering.
#include "preview.h"

#include "refiner.h"

// Steady dragging would cancel every request before it showed anything, so one that has not is
// spared for this long.
enum { GRACE = 100 * G_TIME_SPAN_MILLISECOND };

struct PhotorbitPreview {
    PhotorbitRefiner *refiner;
    PhotorbitShowFrame *show;
    gpointer data;
    GThread *thread;
    PhotorbitProgress progress;

    GMutex lock; // guards the rest
    GCond wake;
    guint requests;
    PhotorbitRequest waiting; // no settings when there is none
    gint64 spared_until;
    gboolean is_closing;
    PhotorbitFrame *unshown;
    guint delivery;
};

void photorbit_frame_free(PhotorbitFrame *frame)
{
    g_clear_error(&frame->error);
    cairo_surface_destroy(frame->surface);
    g_free(frame);
}

static gboolean deliver(gpointer data)
{
    PhotorbitPreview *preview = data;
    g_mutex_lock(&preview->lock);
    PhotorbitFrame *frame = g_steal_pointer(&preview->unshown);
    preview->delivery = 0;
    g_mutex_unlock(&preview->lock);
    preview->show(frame, preview->data);
    return G_SOURCE_REMOVE;
}

static void post(PhotorbitFrame *frame, gpointer data)
{
    PhotorbitPreview *preview = data;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&preview->lock);
    g_clear_pointer(&preview->unshown, photorbit_frame_free);
    preview->unshown = frame;
    if (!preview->delivery)
        preview->delivery = g_idle_add_full(G_PRIORITY_HIGH_IDLE, deliver, preview, NULL);
    preview->spared_until = 0;
    if (preview->waiting.settings)
        photorbit_set_cancelled(&preview->progress, TRUE);
}

static gboolean await_request(PhotorbitPreview *preview, PhotorbitRequest *request)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&preview->lock);
    while (!preview->waiting.settings && !preview->is_closing)
        g_cond_wait(&preview->wake, &preview->lock);
    if (preview->is_closing)
        return FALSE;
    *request = preview->waiting;
    preview->waiting.settings = NULL;
    preview->spared_until = g_get_monotonic_time() + GRACE;
    photorbit_set_cancelled(&preview->progress, FALSE);
    return TRUE;
}

static gpointer serve(gpointer data)
{
    PhotorbitPreview *preview = data;
    for (PhotorbitRequest request; await_request(preview, &request);) {
        photorbit_refiner_render(preview->refiner, &request);
        photorbit_settings_free(request.settings);
    }
    return NULL;
}

PhotorbitPreview *photorbit_preview_new(PhotorbitSource *source, PhotorbitShowFrame *show,
                                        gpointer data)
{
    PhotorbitPreview *preview = g_new0(PhotorbitPreview, 1);
    preview->refiner = photorbit_refiner_new(source, &preview->progress, post, preview);
    preview->show = show;
    preview->data = data;
    g_mutex_init(&preview->lock);
    g_cond_init(&preview->wake);
    preview->thread = g_thread_new("preview", serve, preview);
    return preview;
}

void photorbit_preview_free(PhotorbitPreview *preview)
{
    g_mutex_lock(&preview->lock);
    preview->is_closing = TRUE;
    photorbit_set_cancelled(&preview->progress, TRUE);
    g_cond_signal(&preview->wake);
    g_mutex_unlock(&preview->lock);
    g_thread_join(preview->thread);

    g_clear_handle_id(&preview->delivery, g_source_remove);
    g_clear_pointer(&preview->unshown, photorbit_frame_free);
    g_clear_pointer(&preview->waiting.settings, photorbit_settings_free);
    photorbit_refiner_free(preview->refiner);
    g_cond_clear(&preview->wake);
    g_mutex_clear(&preview->lock);
    g_free(preview);
}

guint photorbit_preview_request(PhotorbitPreview *preview, const PhotorbitSettings *settings,
                                PhotorbitArea area, PhotorbitDestination destination,
                                gboolean drops_selection)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&preview->lock);
    g_clear_pointer(&preview->waiting.settings, photorbit_settings_free);
    preview->waiting = (PhotorbitRequest){++preview->requests, photorbit_settings_copy(settings),
                                          area, destination, drops_selection};
    if (g_get_monotonic_time() >= preview->spared_until)
        photorbit_set_cancelled(&preview->progress, TRUE);
    g_cond_signal(&preview->wake);
    return preview->requests;
}
