// SPDX-License-Identifier: GPL-3.0-or-later
#include "document.h"

#include <math.h>

#include "engine/animation/keying.h"
#include "engine/presets/settings-text.h"
#include "engine/subject/finder.h"
#include "photo-settings.h"

G_DEFINE_TYPE(PhotorbitDocument, photorbit_document, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    PhotorbitDocument *document = PHOTORBIT_DOCUMENT(object);
    photorbit_worker_free(document->reader);
    g_clear_pointer(&document->source, photorbit_source_unref);
    photorbit_history_clear(&document->history);
    photorbit_order_free(document->order);
    G_OBJECT_CLASS(photorbit_document_parent_class)->finalize(object);
}

static void photorbit_document_class_init(PhotorbitDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GType type = G_TYPE_FROM_CLASS(class);
    static const char *const plain[] = {"changed",   "played",         "wants-playing",
                                        "finishing", "source-changed", "favorites-changed"};
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_new(plain[i], type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("notice", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void photorbit_document_init(PhotorbitDocument *document)
{
    document->reader = photorbit_worker_new();
    document->played = NAN;
}

const PhotorbitLayer *photorbit_document_photo(const PhotorbitDocument *document)
{
    const PhotorbitHost *host = document->host;
    if (document->order->destination == PHOTORBIT_TO_FILTER && host->filtered.pixels)
        return &host->filtered;
    return document->order->uses_original ? &host->original : &host->layer;
}

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitLayer *photo;
    PhotorbitSource *source;
    GError *error;
} Reading;

static void reading_work(gpointer data, const PhotorbitProgress *progress)
{
    Reading *reading = data;
    reading->source =
        photorbit_source_read(reading->document->host, reading->photo,
                              reading->document->monitor_space, progress, &reading->error);
    // The photo keeps it, so that the main thread never waits for it.
    if (reading->source)
        photorbit_subject_of(reading->source->photo, &reading->source->space);
}

static gboolean follow_photo(PhotorbitDocument *document)
{
    gboolean changes = photorbit_document_fill_in(document, document->order);
    if (changes)
        photorbit_order_set_photo_settings(document->order, document->order->settings);
    return changes;
}

static void reading_finish(gpointer data)
{
    Reading *reading = data;
    reading->document->source = g_steal_pointer(&reading->source);
    reading->document->is_reading = FALSE;
    if (follow_photo(reading->document))
        g_signal_emit_by_name(reading->document, "changed");
    g_signal_emit_by_name(reading->document, "source-changed");
    if (reading->error)
        photorbit_document_complain(reading->document, reading->error->message);
}

static void reading_free(gpointer data)
{
    Reading *reading = data;
    g_clear_pointer(&reading->source, photorbit_source_unref);
    g_clear_error(&reading->error);
    g_free(reading);
}

static void read_photo(PhotorbitDocument *document)
{
    static const PhotorbitChore chore = {reading_work, reading_finish, reading_free};
    photorbit_worker_cancel(document->reader);
    g_clear_pointer(&document->source, photorbit_source_unref);
    document->is_reading = TRUE;
    g_signal_emit_by_name(document, "source-changed");
    Reading reading = {.document = document, .photo = photorbit_document_photo(document)};
    photorbit_worker_add(document->reader, &chore, g_memdup2(&reading, sizeof reading));
}

static PhotorbitSize usual_size(const PhotorbitHost *host, PhotorbitDestination destination)
{
    PhotorbitSize size = photorbit_layer_size(&host->layer);
    PhotorbitArea frame = photorbit_usual_frame(size.width, size.height);
    return destination == PHOTORBIT_TO_ANIMATION ? (PhotorbitSize){frame.width, frame.height}
                                                 : size;
}

// A copy that the host can carry out. Every host can make a new image.
static PhotorbitOrder *fit_to_host(const PhotorbitDocument *document, const PhotorbitOrder *wish)
{
    const PhotorbitHost *host = document->host;
    PhotorbitOrder *order = photorbit_order_copy(wish);
    PhotorbitSettings *settings = order->settings;
    if (host->refusals[order->destination] ||
        (order->destination == PHOTORBIT_TO_FILTER && !host->has_filters))
        order->destination =
            host->refusals[PHOTORBIT_TO_NEW_LAYER] ? PHOTORBIT_TO_LAYER : PHOTORBIT_TO_NEW_LAYER;
    if (host->refusals[order->destination])
        order->destination = PHOTORBIT_TO_NEW_IMAGE;

    if (photorbit_order_needs_new_image(order))
        order->destination = PHOTORBIT_TO_NEW_IMAGE;

    // A filter sees only its own layer.
    order->uses_original =
        wish->uses_original && host->original.pixels && order->destination != PHOTORBIT_TO_FILTER;
    if (photorbit_leaves_image(order->destination)) {
        PhotorbitSize usual = usual_size(host, order->destination);
        settings->output_width = settings->output_width ? settings->output_width : usual.width;
        settings->output_height = settings->output_height ? settings->output_height : usual.height;
    } else {
        settings->output_width = settings->output_height = 0;
    }
    photorbit_document_fill_in(document, order);
    if (order->destination == PHOTORBIT_TO_ANIMATION)
        photorbit_order_key_changes(order, document->edits_all_keys || !isnan(document->played));
    return order;
}

PhotorbitDocument *photorbit_document_new(const PhotorbitHost *host, const PhotorbitOrder *order,
                                          const Babl *monitor_space)
{
    PhotorbitDocument *document = g_object_new(photorbit_document_get_type(), NULL);
    g_autoptr(PhotorbitOrder) wish = photorbit_order_copy(order);
    if (!photorbit_leaves_image(wish->destination))
        photorbit_order_adopt(wish, order->settings);
    document->host = host;
    document->order = fit_to_host(document, wish);
    document->monitor_space = monitor_space;
    read_photo(document);
    return document;
}

static void announce(PhotorbitDocument *document, const PhotorbitLayer *old_photo)
{
    if (photorbit_document_photo(document) != old_photo)
        read_photo(document);
    g_signal_emit_by_name(document, "changed");
}

void photorbit_document_set_order(PhotorbitDocument *document, const PhotorbitOrder *order,
                                  gconstpointer control)
{
    g_autoptr(PhotorbitOrder) after = fit_to_host(document, order);
    if (photorbit_order_equal(after, document->order))
        return;
    const PhotorbitLayer *old_photo = photorbit_document_photo(document);
    photorbit_history_record(&document->history, document->order, control, g_get_monotonic_time());
    document->order = g_steal_pointer(&after);
    announce(document, old_photo);
}

void photorbit_document_set_settings(PhotorbitDocument *document, const PhotorbitSettings *settings,
                                     gconstpointer control)
{
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    if (settings->table == &photorbit_timing) {
        photorbit_order_set_timing(order, (const PhotorbitTiming *)settings);
    } else {
        photorbit_settings_free(order->settings);
        order->settings = photorbit_settings_copy(settings);
    }
    photorbit_document_set_order(document, order, control);
}

void photorbit_document_set_text(PhotorbitDocument *document, const PhotorbitSetting *setting,
                                 const char *text, gconstpointer control)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(document->order->settings);
    g_autoptr(GError) error = NULL;
    if (photorbit_setting_parse(setting, text, settings, &error))
        photorbit_document_set_settings(document, settings, control);
    else
        photorbit_document_complain(document, error->message);
}

void photorbit_document_adopt(PhotorbitDocument *document, const PhotorbitSettings *settings)
{
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    photorbit_order_adopt(order, settings);
    photorbit_copy_photo_settings(settings, order->settings, NULL);
    photorbit_document_set_order(document, order, NULL);
}

static void take_named(const PhotorbitDocument *document, const PhotorbitPreset *preset,
                       const PhotorbitSettings *from, PhotorbitSettings *to)
{
    photorbit_copy_photo_settings(from, to, NULL);
    photorbit_document_hand_on(document, preset, to);
}

void photorbit_document_adopt_preset(PhotorbitDocument *document, const PhotorbitPreset *preset)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    if (!photorbit_settings_check_table(preset->settings, order->settings->table, &error)) {
        photorbit_document_complain(document, error->message);
        return;
    }
    if (preset->animation)
        photorbit_order_adopt_animation(order, preset->animation);
    else
        photorbit_order_adopt(order, preset->settings);
    take_named(document, preset, preset->settings, order->settings);
    for (guint i = 0; preset->animation && i < preset->animation->keys->len; i++)
        take_named(document, preset, photorbit_key(preset->animation, i)->settings,
                   photorbit_key(order->animation, i)->settings);
    if (photorbit_document_is_animating(document))
        photorbit_order_key_changes(order, TRUE);
    photorbit_document_set_order(document, order, NULL);
    g_autofree char *warnings = photorbit_warnings_of_preset(preset);
    photorbit_document_warn(document, warnings);
}

void photorbit_document_seek(PhotorbitDocument *document, double moment)
{
    photorbit_order_seek(document->order, moment);
    document->history.can_extend = FALSE;
    g_signal_emit_by_name(document, "changed");
}

void photorbit_document_play(PhotorbitDocument *document, double moment)
{
    document->played = moment;
    g_signal_emit_by_name(document, "played");
}

void photorbit_document_begin_take(PhotorbitDocument *document)
{
    photorbit_document_begin_gesture(document);
    document->is_taking = TRUE;
}

void photorbit_document_end_take(PhotorbitDocument *document, gboolean is_kept)
{
    gboolean has_step = document->history.can_extend;
    document->is_taking = FALSE;
    photorbit_document_end_gesture(document);
    if (has_step && !is_kept)
        photorbit_document_undo(document);
}

void photorbit_document_begin_gesture(PhotorbitDocument *document)
{
    if (!document->is_taking)
        photorbit_history_set_gesture(&document->history, TRUE);
}

void photorbit_document_end_gesture(PhotorbitDocument *document)
{
    if (!document->is_taking)
        photorbit_history_set_gesture(&document->history, FALSE);
}

void photorbit_document_undo(PhotorbitDocument *document)
{
    const PhotorbitLayer *old_photo = photorbit_document_photo(document);
    document->order = photorbit_history_undo(&document->history, document->order);
    follow_photo(document);
    announce(document, old_photo);
}

void photorbit_document_redo(PhotorbitDocument *document)
{
    const PhotorbitLayer *old_photo = photorbit_document_photo(document);
    document->order = photorbit_history_redo(&document->history, document->order);
    follow_photo(document);
    announce(document, old_photo);
}

void photorbit_document_tell(PhotorbitDocument *document, const char *news)
{
    g_signal_emit_by_name(document, "notice", news, FALSE);
}

void photorbit_document_warn(PhotorbitDocument *document, const char *warnings)
{
    if (warnings)
        g_signal_emit_by_name(document, "notice", warnings, TRUE);
}

void photorbit_document_complain(PhotorbitDocument *document, const char *problem)
{
    document->problems++;
    g_signal_emit_by_name(document, "notice", problem, TRUE);
}
