// SPDX-License-Identifier: GPL-3.0-or-later
#include "marks.h"

#include "engine/settings/relevance.h"

gboolean photorbit_mark_matters(const PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    return photorbit_matters(photorbit_mark_name(kind), document->order->settings);
}

PhotorbitMark photorbit_mark_get(const PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    return photorbit_mark_in(settled, kind);
}

gboolean photorbit_mark_is_found(const PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    g_autoptr(PhotorbitSettings) found = photorbit_settings_copy(document->order->settings);
    photorbit_mark_leave_to_photo(found, kind);
    photorbit_document_settle(document, found);
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    return !document->source || photorbit_settings_equal(found, settled);
}

void photorbit_mark_move(PhotorbitDocument *document, PhotorbitMarkKind kind, PhotorbitMark to,
                         gconstpointer control)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(document->order->settings);
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    photorbit_mark_place(settings, settled, kind, to);
    photorbit_document_set_settings(document, settings, control);
}

void photorbit_mark_find(PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    g_autoptr(PhotorbitSettings) settings = photorbit_settings_copy(document->order->settings);
    photorbit_mark_leave_to_photo(settings, kind);
    photorbit_document_set_settings(document, settings, NULL);
}

gboolean photorbit_has_selection(const PhotorbitDocument *document)
{
    return document->source && document->source->selected.count > 0;
}

void photorbit_mark_selection(PhotorbitDocument *document, PhotorbitMarkKind kind)
{
    const PhotorbitSource *source = document->source;
    g_autoptr(PhotorbitOrder) order = photorbit_order_copy(document->order);
    photorbit_mark_selected(order->settings, kind, &source->selected, source->photo);
    order->drops_selection = TRUE;
    photorbit_document_set_order(document, order, NULL);
}
