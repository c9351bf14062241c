// SPDX-License-Identifier: GPL-3.0-or-later
// The outline of what is being moved, as JSON.
#include "engine/composing/guide.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/editing.h"
#include "json.h"
#include "private.h"

enum { LONGEST_SIDE = 16384 };

static gboolean fits(int start, int length, int side)
{
    return start >= 0 && length >= 1 && length <= LONGEST_SIDE && start < side &&
           length <= side - start;
}

static char *json_of(const PhotorbitGuide *guide)
{
    GString *json = g_string_new("{");
    if (guide->is_in_map) {
        photorbit_json_raw(json, "map", "{");
        photorbit_json_number(json, "side", PHOTORBIT_GUIDE_MAP_SIDE);
        photorbit_json_number(json, "picture_width", guide->picture_width);
        photorbit_json_number(json, "picture_height", guide->picture_height);
        g_string_append_c(json, '}');
    }
    photorbit_json_raw(json, "lines", "[");
    for (guint i = 0; i < guide->segments->len; i++) {
        const PhotorbitSegment *segment = &g_array_index(guide->segments, PhotorbitSegment, i);
        photorbit_json_raw(json, NULL, "[");
        for (int end = 0; end < 2; end++) {
            photorbit_json_number(json, NULL, round(100 * segment->ends[end].x) / 100);
            photorbit_json_number(json, NULL, round(100 * segment->ends[end].y) / 100);
        }
        g_string_append_c(json, ']');
    }
    return g_string_free(g_string_append(json, "]}"), FALSE);
}

char *photorbit_text_outline(const char *settings, const PhotorbitImage *image, const char *what,
                             int width, int height, const int area[4], char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (!parsed)
        return photorbit_report(failure, error);
    const PhotorbitMovable *movable = photorbit_movable_find(photorbit_genre_of(parsed), what);
    if (!movable || !movable->outline || (movable->is_there && !movable->is_there(parsed))) {
        photorbit_fail(&failure, PHOTORBIT_ERROR_NAME, _("Only a trap has an outline."));
    } else if (!fits(area[0], area[2], width)) {
        photorbit_fail(&failure, PHOTORBIT_ERROR_VALUE,
                       _("Those columns lie outside the picture."));
    } else if (!fits(area[1], area[3], height)) {
        photorbit_fail(&failure, PHOTORBIT_ERROR_VALUE, _("Those rows lie outside the picture."));
    } else {
        g_auto(PhotorbitGuide) guide =
            photorbit_guide_to(movable, parsed, image->photo->width, image->photo->height, width,
                               height, (PhotorbitArea){area[0], area[1], area[2], area[3]});
        return json_of(&guide);
    }
    return photorbit_report(failure, error);
}
