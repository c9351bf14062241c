// SPDX-License-Identifier: GPL-3.0-or-later
// The map of c as a picture, and picking c on it.
#include "engine/composing/c-map.h"
#include "engine/presets/settings-text.h"
#include "picture.h"

enum { LONGEST_SIDE = 4096 };
G_STATIC_ASSERT(PHOTORBIT_C_MAP_LEVELS == PHOTORBIT_DEEPEST_C_MAP + 1);

typedef struct {
    PhotorbitPicture picture;
    PhotorbitCMap map;
    PhotorbitPhoto *pixels; // once they are rendered
} Map;

static gboolean prepare(PhotorbitPicture *picture, const PhotorbitProgress *progress,
                        GError **error)
{
    Map *self = (Map *)picture;
    if (self->pixels)
        return TRUE;
    g_autoptr(PhotorbitPhoto) pixels = photorbit_photo_new(picture->width, picture->height, error);
    if (pixels && photorbit_genre_of(self->map.chart)
                      ->chart->render(self->map.chart, progress, pixels->pixels))
        self->pixels = g_steal_pointer(&pixels);
    return self->pixels != NULL;
}

static void draw(const PhotorbitPicture *picture, PhotorbitArea block, float *out)
{
    for (int y = 0; y < block.height; y++)
        photorbit_photo_get(((const Map *)picture)->pixels,
                            (block.y + y) * picture->width + block.x, block.width,
                            out + 4 * y * block.width);
}

static void clear(PhotorbitPicture *picture)
{
    g_clear_pointer(&((Map *)picture)->map.chart, photorbit_settings_free);
    g_clear_pointer(&((Map *)picture)->pixels, photorbit_photo_free);
}

static const PhotorbitPictureKind c_map = {prepare, draw, clear};

static gboolean refuse(GError **error)
{
    return photorbit_fail(error, PHOTORBIT_ERROR_VALUE, _("There is no such map of c."));
}

PhotorbitPicture *photorbit_picture_new_c_map(PhotorbitImage *image, const char *settings,
                                              int level, int width, int height, char **error)
{
    Map *self = photorbit_picture_allocate(&c_map, sizeof *self, image);
    GError *failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    gboolean is_in_range = level >= 0 && level < PHOTORBIT_C_MAP_LEVELS &&
                           MIN(width, height) >= 1 && MAX(width, height) <= LONGEST_SIDE;
    if (parsed && ((is_in_range && photorbit_genre_of(parsed)->chart) || refuse(&failure))) {
        self->map.chart = photorbit_settings_new(parsed->table);
        self->picture.width = self->map.chart->output_width = width;
        self->picture.height = self->map.chart->output_height = height;
        self->picture.preparing = 1;
        photorbit_c_map_frame(&self->map, parsed, level);
    }
    return photorbit_picture_unless(failure, &self->picture, error);
}

static PhotorbitSettings *read_for(const char *settings, const PhotorbitPicture *map,
                                   GError **error)
{
    if (map->kind == &c_map)
        return photorbit_settings_from_text_as(((const Map *)map)->map.chart->table, settings,
                                               error);
    refuse(error);
    return NULL;
}

int photorbit_text_locate_c(const char *settings, const PhotorbitPicture *map, double place[2])
{
    g_autoptr(PhotorbitSettings) parsed = read_for(settings, map, NULL);
    if (!parsed)
        return 0;
    photorbit_c_map_locate(&((const Map *)map)->map, parsed, &place[0], &place[1]);
    return photorbit_c_map_suits(&((const Map *)map)->map, parsed);
}

char *photorbit_text_place_c(const char *settings, const PhotorbitPicture *map,
                             const double place[2], char **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = read_for(settings, map, &failure);
    if (!parsed || !photorbit_check_finite(place[0] + place[1], &failure))
        return photorbit_report(failure, error);
    photorbit_c_map_place(&((const Map *)map)->map, parsed, place[0], place[1]);
    return photorbit_settings_to_text(parsed);
}
