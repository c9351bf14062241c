// SPDX-License-Identifier: GPL-3.0-or-later
#include "favorites.h"

#include <glib/gi18n-lib.h>

#include "engine/composing/keeping.h"

static gboolean moves(const PhotorbitDocument *document)
{
    return photorbit_document_is_animating(document) &&
           photorbit_animation_moves(document->order->animation);
}

static gboolean shows(gconstpointer edited, const PhotorbitPreset *preset)
{
    const PhotorbitDocument *document = edited;
    return preset->settings->table == document->order->settings->table &&
           (preset->animation != NULL) == moves(document) &&
           photorbit_order_shows_preset(document->order, preset);
}

const PhotorbitOffer *photorbit_find_favorite(const PhotorbitShelf *favorites,
                                              const PhotorbitDocument *document)
{
    return photorbit_shown_offer(favorites, shows, document);
}

static gboolean add(const PhotorbitDocument *document, GError **error)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_document_to_preset(document);
    if (!moves(document))
        g_clear_pointer(&preset->animation, photorbit_animation_free);
    return photorbit_add_favorite(preset, shows, document, error);
}

void photorbit_toggle_favorite(const PhotorbitShelf *favorites, PhotorbitDocument *document)
{
    const PhotorbitOffer *present = photorbit_find_favorite(favorites, document);
    g_autoptr(GError) error = NULL;
    if (present ? photorbit_delete_offer(present, &error) : add(document, &error))
        photorbit_document_tell(
            document, present ? _("The picture is no longer a favourite.")
                              : _("The picture is kept among the presets, under Favourites."));
    else
        photorbit_document_complain(document, error->message);
    g_signal_emit_by_name(document, "favorites-changed");
}
