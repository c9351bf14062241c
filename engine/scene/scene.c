// SPDX-License-Identifier: GPL-3.0-or-later
#include "scene.h"

#include <glib/gi18n-lib.h>

#include "engine/base/error.h"
#include "engine/color/palette.h"
#include "engine/photo/photo-palette.h"
#include "framing.h"

static gboolean check_size(const PhotorbitScene *scene, GError **error)
{
    return (double)scene->width * scene->height <= scene->genre->most_megapixels * 1e6 ||
           photorbit_fail(error, PHOTORBIT_ERROR_LIMIT,
                          _("output-width and output-height ask for %d x %d pixels; the limit is "
                            "%d megapixels."),
                          scene->width, scene->height, scene->genre->most_megapixels);
}

PhotorbitScene *photorbit_scene_new(const PhotorbitSettings *settings, int photo_width,
                                    int photo_height, const PhotorbitSpace *space, GError **error)
{
    if (!photorbit_settings_check(settings, error) ||
        !photorbit_photo_check_size(photo_width, photo_height, error))
        return NULL;
    const PhotorbitGenre *genre = photorbit_genre_of(settings);
    g_autoptr(PhotorbitScene) scene = g_malloc0(genre->scene_size);
    scene->genre = genre;
    PhotorbitArea picture = photorbit_picture_area(settings, photo_width, photo_height);
    scene->width = picture.width;
    scene->height = picture.height;
    scene->photo_width = photo_width;
    scene->photo_height = photo_height;
    // A map holds positions, which must not be converted as colours are.
    scene->space = photorbit_is_map(settings) ? photorbit_srgb : *space;
    if (!photorbit_is_map(settings))
        scene->grade = photorbit_grade_for(&settings->grade, space);
    scene->instruction_set = photorbit_fastest_instruction_set();
    g_autoptr(PhotorbitSettings) fitted = photorbit_fitted(settings, photo_width, photo_height);
    return check_size(scene, error) && genre->plan(scene, fitted, error) ? g_steal_pointer(&scene)
                                                                         : NULL;
}

PhotorbitScene *photorbit_scene_new_for(const PhotorbitSettings *settings,
                                        const PhotorbitPhoto *photo, const PhotorbitSpace *space,
                                        GError **error)
{
    if (!photorbit_settings_check(settings, error))
        return NULL;
    g_autoptr(PhotorbitSettings) settled = photorbit_settings_copy(settings);
    photorbit_settle(settled, photo, space);
    return photorbit_scene_new(settled, photo->width, photo->height, space, error);
}

PhotorbitScene *photorbit_scene_copy(const PhotorbitScene *scene)
{
    return g_memdup2(scene, scene->genre->scene_size);
}

gboolean photorbit_scene_use_palette(PhotorbitScene *scene, const char *stops, GError **error)
{
    g_autoptr(GArray) parsed = photorbit_palette_parse(stops, error);
    if (parsed && parsed->len > 0)
        photorbit_palette_fill(scene->palette, parsed, &scene->space);
    scene->awaits_palette = parsed && parsed->len == 0;
    return parsed != NULL;
}

void photorbit_scene_fix_samples(PhotorbitScene *scene, const PhotorbitSettings *settings)
{
    if (scene->genre->fix_samples)
        scene->genre->fix_samples(scene, settings);
}

void photorbit_scene_meet_photo(PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    if (scene->awaits_palette) {
        g_autoptr(GArray) stops = photorbit_palette_of_photo(photo, &scene->space);
        photorbit_palette_fill(scene->palette, stops, &photorbit_srgb);
    }
    const PhotorbitPixelwise *pixelwise = scene->genre->pixelwise;
    if (pixelwise && pixelwise->survey)
        pixelwise->survey(scene, photo);
}

gboolean photorbit_scenes_paint_alike(const PhotorbitScene *a, const PhotorbitScene *b)
{
    return a->genre == b->genre && a->width == b->width && a->height == b->height &&
           photorbit_edges_equal(a->edges, b->edges) && a->awaits_palette == b->awaits_palette &&
           (a->awaits_palette || photorbit_same_bytes(a->palette, b->palette, sizeof a->palette)) &&
           a->genre->paint_alike(a, b);
}

gboolean photorbit_scenes_trace_alike(const PhotorbitScene *a, const PhotorbitScene *b)
{
    const PhotorbitPixelwise *pixelwise = a->genre->pixelwise;
    return a->genre == b->genre && pixelwise && pixelwise->trace_alike &&
           pixelwise->trace_alike(a, b);
}
