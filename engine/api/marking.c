// SPDX-License-Identifier: GPL-3.0-or-later
// Marking the subject or a hole on the photo.
#include <glib/gi18n-lib.h>

#include "engine/base/error.h"
#include "engine/composing/marks.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/framing.h"
#include "private.h"

static PhotorbitSettings *read_for(const char *settings, const char *what, PhotorbitMarkKind *kind,
                                   GError **error)
{
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, error);
    if (!parsed)
        return NULL;
    for (int i = 0; i < PHOTORBIT_MARK_KINDS; i++) {
        *kind = i;
        if (g_str_equal(what, photorbit_mark_name(i)) &&
            photorbit_setting_find(parsed->table, what, NULL))
            return g_steal_pointer(&parsed);
    }
    photorbit_fail(error, PHOTORBIT_ERROR_NAME,
                   _("Only the subject, or an orbit trap's hole, can be marked."));
    return NULL;
}

char *photorbit_text_mark(const char *settings, const PhotorbitImage *image, const char *what,
                          const double mark[3], char **error)
{
    g_autoptr(GError) failure = NULL;
    PhotorbitMarkKind kind = 0;
    g_autoptr(PhotorbitSettings) parsed = read_for(settings, what, &kind, &failure);
    if (!parsed || !photorbit_check_finite(mark[0] + mark[1] + mark[2], &failure))
        return photorbit_report(failure, error);
    g_autoptr(PhotorbitSettings) settled = photorbit_settings_copy(parsed);
    photorbit_settle(settled, image->photo, &image->space);
    photorbit_mark_place(parsed, settled, kind,
                         (PhotorbitMark){.x = mark[0], .y = mark[1], .size = mark[2]});
    return photorbit_settings_to_text(parsed);
}

char *photorbit_text_mark_selection(const char *settings, const PhotorbitImage *image,
                                    const char *what, const unsigned char *selection, char **error)
{
    g_autoptr(GError) failure = NULL;
    PhotorbitMarkKind kind = 0;
    g_autoptr(PhotorbitSettings) parsed = read_for(settings, what, &kind, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    PhotorbitSelected selected =
        photorbit_measure_selection(selection, image->photo->width, image->photo->height);
    if (selected.count == 0) {
        photorbit_fail(&failure, PHOTORBIT_ERROR_VALUE,
                       _("Select a part of the photo before you open this dialog"));
        return photorbit_report(failure, error);
    }
    photorbit_mark_selected(parsed, kind, &selected, image->photo);
    return photorbit_settings_to_text(parsed);
}
