// SPDX-License-Identifier: GPL-3.0-or-later
// What a document's photo decides, and what becomes of that when a look is taken.
#include "document.h"
#include "engine/scene/framing.h"
#include "engine/subject/finder.h"
#include "photo-settings.h"

void photorbit_document_settle(const PhotorbitDocument *document, PhotorbitSettings *settings)
{
    const PhotorbitSource *source = document->source;
    if (!source)
        return;
    // Even a look that has no use for the subject hands it on to the next.
    if (settings->framing.subject_source == SOURCE_AUTO)
        settings->framing.subject = photorbit_subject_of(source->photo, &source->space);
    settings->framing.subject_source = SOURCE_MANUAL;
    photorbit_settle(settings, source->photo, &source->space);
}

PhotorbitSettings *photorbit_document_settled(const PhotorbitDocument *document)
{
    PhotorbitSettings *settled = photorbit_settings_copy(document->order->settings);
    photorbit_document_settle(document, settled);
    return settled;
}

gboolean photorbit_document_fill_in(const PhotorbitDocument *document, PhotorbitOrder *order)
{
    g_autoptr(PhotorbitSettings) found = photorbit_settings_copy(order->settings);
    photorbit_document_settle(document, found);
    gboolean changes = FALSE;
    PHOTORBIT_EACH_SETTING (setting, found->table) {
        if (!photorbit_is_number(setting) ||
            photorbit_setting_equal(setting, found, order->settings))
            continue;
        photorbit_setting_copy(setting, found, order->settings);
        changes = TRUE;
    }
    return changes;
}

void photorbit_document_hand_on(const PhotorbitDocument *document, const PhotorbitPreset *preset,
                                PhotorbitSettings *look)
{
    if (photorbit_names_photo_settings(preset)) {
        // A number that is named must not be overruled by "auto".
        g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
        photorbit_copy_photo_settings(settled, look, preset->named);
        if (!photorbit_photo_settings_equal(look, settled))
            return;
    }
    photorbit_copy_photo_settings(document->order->settings, look, NULL);
}
