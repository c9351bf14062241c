// SPDX-License-Identifier: GPL-3.0-or-later
// The ways back from a view that has strayed.
#include "document.h"
#include "engine/scene/overview.h"

static PhotorbitSettings *whole_of(const PhotorbitDocument *document)
{
    PhotorbitSettings *whole = photorbit_settings_copy(document->order->settings);
    photorbit_show_whole(whole, photorbit_document_shape(document));
    return whole;
}

void photorbit_document_show_whole(PhotorbitDocument *document)
{
    g_autoptr(PhotorbitSettings) whole = whole_of(document);
    photorbit_document_set_settings(document, whole, NULL);
}

void photorbit_document_fit(PhotorbitDocument *document)
{
    const PhotorbitSettings *present = document->order->settings;
    g_autoptr(PhotorbitSettings) whole = whole_of(document);
    g_autoptr(PhotorbitSettings) reset =
        photorbit_order_reset_group(document->order, present->table, "View");
    g_autoptr(PhotorbitSettings) back = photorbit_settings_copy(present);
    photorbit_take_place(back, reset);
    gboolean has_strayed =
        !photorbit_settings_equal(present, back) && !photorbit_settings_equal(present, whole);
    photorbit_document_set_settings(document, has_strayed ? back : whole, NULL);
}
