// SPDX-License-Identifier: GPL-3.0-or-later
// What the dialog edits. Its parts know only this, and never each other.
//
// Signals:
//   changed          the order is different
//   played           another moment is shown, or the player has changed its state
//   wants-playing    an edit has been made that only playing can show
//   finishing        the order is about to be given
//   source-changed   the photo has been read, or has gone while another is read
//   favorites-changed  one has been added or removed
//   notice           (const char *text, gboolean is_problem) something to tell the user
#ifndef PHOTORBIT_DOCUMENT_H
#define PHOTORBIT_DOCUMENT_H

#include "history.h"
#include "preview/source.h"
#include "preview/worker.h"

G_DECLARE_FINAL_TYPE(PhotorbitDocument, photorbit_document, PHOTORBIT, DOCUMENT, GObject)

// Read the fields freely, and change them through the functions.
struct _PhotorbitDocument {
    GObject parent;
    const PhotorbitHost *host;
    PhotorbitOrder *order;   // has an output size if, and only if, it leaves the image
    PhotorbitSource *source; // NULL until the photo is read
    gboolean is_reading;
    PhotorbitHistory history;
    gboolean edits_all_keys; // as edits during playback always do; set it freely
    double played;           // the moment that is playing, or NaN
    gboolean is_taking;
    guint problems; // how many have been reported

    const Babl *monitor_space;
    PhotorbitWorker *reader;
};

// Starts to read the photo.
PhotorbitDocument *photorbit_document_new(const PhotorbitHost *host, const PhotorbitOrder *order,
                                          const Babl *monitor_space);

static inline gboolean photorbit_document_is_animating(const PhotorbitDocument *document)
{
    return document->order->destination == PHOTORBIT_TO_ANIMATION;
}

// The one of the host's layers that the picture is made of.
const PhotorbitLayer *photorbit_document_photo(const PhotorbitDocument *document);
PhotorbitSize photorbit_document_photo_size(const PhotorbitDocument *document);
PhotorbitSize photorbit_document_picture_size(const PhotorbitDocument *document);

// The picture's width over its height.
double photorbit_document_shape(const PhotorbitDocument *document);

// The order's settings, or for photorbit_timing its animation's.
const PhotorbitSettings *photorbit_document_values(const PhotorbitDocument *document,
                                                   const PhotorbitTable *table);

double photorbit_document_shown_moment(const PhotorbitDocument *document);

// What the preview shows, with an animation's sweeps, for a picture of this size.
PhotorbitSettings *photorbit_document_shown_at(const PhotorbitDocument *document,
                                               PhotorbitSize size);

// The order's look or animation, for any photo.
PhotorbitPreset *photorbit_document_to_preset(const PhotorbitDocument *document);

// The order's settings, for a picture of this size.
PhotorbitSettings *photorbit_document_settings_at(const PhotorbitDocument *document,
                                                  PhotorbitSize size);
// A copy of the order, settled. A new image of the photo's own size gets none, so that it suits the
// next photo.
PhotorbitOrder *photorbit_document_result(const PhotorbitDocument *document);
// Whether the order is within the engine's limits. An animation in which nothing moves yet, or
// whose folder is taken, is refused only if the order `is_final`.
gboolean photorbit_document_check(const PhotorbitDocument *document, gboolean is_final,
                                  GError **error);

// Turns what is left to the photo, as by subject=auto, into numbers, once the photo is read.
void photorbit_document_settle(const PhotorbitDocument *document, PhotorbitSettings *settings);
// The order's settings, so treated.
PhotorbitSettings *photorbit_document_settled(const PhotorbitDocument *document);
// Gives `order` those numbers but leaves its "auto", so that they go on following the photo. The
// document does this to its own. Returns whether any changed.
gboolean photorbit_document_fill_in(const PhotorbitDocument *document, PhotorbitOrder *order);
// Gives `look`, a copy of a preset's settings or of a key's, the order's settings that belong to
// the photo, but for those that the preset names.
void photorbit_document_hand_on(const PhotorbitDocument *document, const PhotorbitPreset *preset,
                                PhotorbitSettings *look);

// Edits, which can be undone. For `control`, see photorbit_history_record().
void photorbit_document_set_order(PhotorbitDocument *document, const PhotorbitOrder *order,
                                  gconstpointer control);
// A picture's, or an animation's timing.
void photorbit_document_set_settings(PhotorbitDocument *document, const PhotorbitSettings *settings,
                                     gconstpointer control);
// Complains if the text is no value of the setting.
void photorbit_document_set_text(PhotorbitDocument *document, const PhotorbitSetting *setting,
                                 const char *text, gconstpointer control);
// See photorbit_order_adopt(); but this takes the settings that belong to the photo too.
void photorbit_document_adopt(PhotorbitDocument *document, const PhotorbitSettings *settings);

// The same for a preset, which is an animation or else restyles all keys. Of the photo's settings
// it takes only those that it names. Complains of one of another genre.
void photorbit_document_adopt_preset(PhotorbitDocument *document, const PhotorbitPreset *preset);

// Edits of the view. Fitting goes back to the preset's, and from there to the whole fractal.
void photorbit_document_show_whole(PhotorbitDocument *document);
void photorbit_document_fit(PhotorbitDocument *document);

// These two are no edits: one moves the playhead, and one shows a moment while that stays.
void photorbit_document_seek(PhotorbitDocument *document, double moment);
void photorbit_document_play(PhotorbitDocument *document, double moment);

// A recording: one step, whatever gestures it holds. One that is not kept is undone.
void photorbit_document_begin_take(PhotorbitDocument *document);
void photorbit_document_end_take(PhotorbitDocument *document, gboolean is_kept);

// The edits between these two are one step.
void photorbit_document_begin_gesture(PhotorbitDocument *document);
void photorbit_document_end_gesture(PhotorbitDocument *document);

void photorbit_document_undo(PhotorbitDocument *document);
void photorbit_document_redo(PhotorbitDocument *document);

void photorbit_document_tell(PhotorbitDocument *document, const char *news);
// Shown as a problem is, but stops nothing. `warnings` may be NULL.
void photorbit_document_warn(PhotorbitDocument *document, const char *warnings);
void photorbit_document_complain(PhotorbitDocument *document, const char *problem);

#endif
