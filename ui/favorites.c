// SPDX-License-Identifier: GPL-3.0-or-later
#include "favorites.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

#include "engine/base/embedded.h"
#include "engine/presets/collection.h"

static gboolean moves(const PhotorbitDocument *document)
{
    return photorbit_document_is_animating(document) &&
           photorbit_animation_moves(document->order->animation);
}

static gboolean shows(const PhotorbitDocument *document, const PhotorbitPreset *preset)
{
    return preset->settings->table == document->order->settings->table &&
           (preset->animation != NULL) == moves(document) &&
           photorbit_order_shows_preset(document->order, preset);
}

const PhotorbitOffer *photorbit_find_favorite(const PhotorbitShelf *favorites,
                                              const PhotorbitDocument *document)
{
    for (guint i = 0; i < favorites->offers->len; i++) {
        const PhotorbitOffer *offer = favorites->offers->pdata[i];
        if (offer->preset && shows(document, offer->preset))
            return offer;
    }
    return NULL;
}

static gboolean add(const PhotorbitDocument *document, GError **error)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_document_to_preset(document);
    if (!moves(document))
        g_clear_pointer(&preset->animation, photorbit_animation_free);
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) built_in = photorbit_preset_parse(file->text, NULL);
        if (shows(document, built_in))
            photorbit_preset_set_note(preset, "built-in",
                                      photorbit_preset_get_note(built_in, "title"));
    }
    return photorbit_collection_add(PHOTORBIT_FAVORITES, preset, error);
}

void photorbit_toggle_favorite(const PhotorbitShelf *favorites, PhotorbitDocument *document)
{
    const PhotorbitOffer *present = photorbit_find_favorite(favorites, document);
    g_autoptr(GFile) file = present ? g_file_new_for_path(present->path) : NULL;
    g_autoptr(GError) error = NULL;
    if (file ? g_file_delete(file, NULL, &error) : add(document, &error))
        photorbit_document_tell(
            document, file ? _("The picture is no longer a favourite.")
                           : _("The picture is kept among the presets, under Favourites."));
    else
        photorbit_document_complain(document, error->message);
    g_signal_emit_by_name(document, "favorites-changed");
}
