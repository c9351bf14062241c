// SPDX-License-Identifier: GPL-3.0-or-later
#include "keeping.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

#include "engine/base/embedded.h"
#include "engine/base/error.h"
#include "engine/presets/collection.h"

// More than one, so that a quick look and Escape do not push out yesterday's work.
enum { CANCELLED_KEPT = 2 };

gboolean photorbit_looks_equal(const PhotorbitSettings *a, const PhotorbitSettings *b)
{
    PHOTORBIT_EACH_SETTING (setting, a->table)
        if (!g_str_equal(setting->group, PHOTORBIT_OUTPUT_GROUP) && !setting->of_photo &&
            !photorbit_setting_equal(setting, a, b))
            return FALSE;
    return TRUE;
}

const PhotorbitOffer *photorbit_shown_offer(const PhotorbitShelf *shelf, PhotorbitShows *shows,
                                            gconstpointer edited)
{
    for (guint i = 0; i < shelf->offers->len; i++) {
        const PhotorbitOffer *offer = shelf->offers->pdata[i];
        if (offer->preset && shows(edited, offer->preset))
            return offer;
    }
    return NULL;
}

gboolean photorbit_add_favorite(PhotorbitPreset *preset, PhotorbitShows *shows,
                                gconstpointer edited, GError **error)
{
    for (const PhotorbitEmbedded *file = photorbit_builtin_presets; file->name; file++) {
        g_autoptr(PhotorbitPreset) built_in = photorbit_preset_parse(file->text, NULL);
        if (shows(edited, built_in))
            photorbit_preset_set_note(preset, "built-in",
                                      photorbit_preset_get_note(built_in, "title"));
    }
    return photorbit_collection_add(PHOTORBIT_FAVORITES, preset, error);
}

gboolean photorbit_delete_offer(const PhotorbitOffer *offer, GError **error)
{
    if (g_remove(offer->path) == 0)
        return TRUE;
    const char *cause = g_strerror(errno);
    return photorbit_fail(error, PHOTORBIT_ERROR_FILE, _("\"%s\" cannot be deleted: %s"),
                          offer->title, cause);
}

gboolean photorbit_add_cancelled(PhotorbitPreset *preset, GError **error)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autofree char *time = g_date_time_format(now, "%FT%TZ");
    photorbit_preset_set_note(preset, "date", time);
    if (!photorbit_collection_add(PHOTORBIT_CANCELLED, preset, error))
        return FALSE;
    photorbit_collection_trim(PHOTORBIT_CANCELLED, preset->settings->table, CANCELLED_KEPT);
    return TRUE;
}
