// SPDX-License-Identifier: GPL-3.0-or-later
#include "remap.h"

#include <math.h>
#include <string.h>

#include "engine/base/scratch.h"
#include "engine/genres/trap/plan/settings.h"
#include "kernels.h"

enum { RED, GREEN, BLUE, ALPHA };
enum { ITERATION_SCALE = 256 }; // as the colouring `map` writes it

static gboolean is_map(const PhotorbitSettings *settings)
{
    return photorbit_trap_settings(settings)->coloring == COLORING_MAP;
}

static void make_map(PhotorbitSettings *settings)
{
    photorbit_trap_settings(settings)->coloring = COLORING_MAP;
}

static gboolean shapes(const PhotorbitSetting *setting)
{
    static const char *const others[] = {"wrap",          "color-formula", "quality",
                                         "interpolation", "trap-softness", NULL};
    return !g_str_equal(setting->group, "Colour") && !g_str_equal(setting->group, "Depth") &&
           !g_strv_contains(others, setting->name);
}

static gboolean places(const PhotorbitSetting *setting)
{
    return g_str_equal(setting->group, "Photo") || g_str_equal(setting->name, "interpolation");
}

// With no iterations a scene has doubles, and takes the map's position for the trapped q.
static gboolean add_photo(PhotorbitRemapper *remapper, const PhotorbitPhoto *photo,
                          const PhotorbitSettings *settings, GError **error)
{
    g_autoptr(PhotorbitSettings) plain = photorbit_settings_new(settings->table);
    PHOTORBIT_EACH_SETTING (setting, settings->table)
        if (places(setting))
            photorbit_setting_copy(setting, settings, plain);
    photorbit_trap_settings(plain)->iterations = 0;
    photorbit_trap_settings(plain)->quality = QUALITY_DRAFT;
    PhotorbitScene *scene = photorbit_scene_new_for(plain, photo, &photorbit_srgb, error);
    if (!scene)
        return FALSE;
    photorbit_trap_decide_wrap(scene, photo);
    remapper->photos[remapper->count] = photo;
    remapper->scenes[remapper->count++] = scene;
    return TRUE;
}

typedef struct {
    double x, y;
    float coverage;
    int photo;
} Place;

static Place place_of(const PhotorbitRemapper *remapper, const float pixel[4])
{
    float alpha = fminf(fmaxf(pixel[ALPHA], 0), 1);
    if (remapper->format == PHOTORBIT_OWN_MAP) {
        double iteration = fmin(fmax(round((double)pixel[BLUE] * ITERATION_SCALE), 0), G_MAXINT);
        return (Place){2.0 * pixel[RED] - 1, 1 - 2.0 * pixel[GREEN], alpha,
                       (int)iteration % remapper->count};
    }
    // Each of the 256 levels is the middle of its strip of the photo.
    const PhotorbitDoubleGeometry *geometry =
        &photorbit_trap_scene(remapper->scenes[0])->uniforms.double_geometry;
    return (Place){(2.0 * pixel[BLUE] - 1) * 255 / 256 / geometry->aspect_x,
                   (1 - 2.0 * pixel[RED]) * 255 / 256 / geometry->aspect_y,
                   alpha * (1 - fminf(fmaxf(pixel[GREEN], 0), 1)), 0};
}

static void paint(const PhotorbitRemapper *remapper, const float *map, int pixels, float *out)
{
    PHOTORBIT_SCRATCH(Place, places, PHOTORBIT_REMAP_PIXELS);
    PHOTORBIT_SCRATCH(double, trapped, 2 * PHOTORBIT_REMAP_PIXELS);
    PHOTORBIT_SCRATCH(float, colors, 4 * PHOTORBIT_REMAP_PIXELS);
    for (int i = 0; i < pixels; i++)
        places[i] = place_of(remapper, map + 4 * i);
    memset(out, 0, sizeof(float[4]) * pixels);
    for (int photo = 0; photo < remapper->count; photo++) {
        for (int i = 0; i < pixels; i++) {
            trapped[i] = places[i].photo == photo && places[i].coverage > 0 ? places[i].x : NAN;
            trapped[pixels + i] = places[i].y;
        }
        const PhotorbitScene *scene = remapper->scenes[photo];
        photorbit_kernels_for(scene)->paint(scene, remapper->photos[photo], trapped,
                                            (PhotorbitArea){0, 0, pixels, 1}, colors);
        for (int i = 0; i < pixels; i++)
            for (int channel = 0; channel < 4; channel++)
                out[4 * i + channel] += colors[4 * i + channel] * places[i].coverage;
    }
}

const PhotorbitMaps photorbit_trap_maps = {is_map, make_map, shapes, places, add_photo, paint};
