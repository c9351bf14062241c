// SPDX-License-Identifier: GPL-3.0-or-later
#include "recipe.h"

#include <glib/gi18n-lib.h>

#include "console.h"
#include "files/decoder.h"
#include "files/failure.h"
#include "trial.h"
#include "words.h"

struct Recipe {
    const Call *call;
    gboolean makes_map;
    // Until they are loaded, an empty pixel stands in for the map and the photo for further ones.
    float *map;
    int map_width, map_height;
    int more_count;
    GPtrArray *more_photos;
};

static const char *map_format_of(const Call *call)
{
    return call->map_format ? call->map_format : "photorbit";
}

static PhotorbitPicture *apply(PhotorbitImage *image, const char *settings, gconstpointer data,
                               char **message)
{
    const Recipe *recipe = data;
    if (!recipe->call->map)
        return photorbit_picture_new(image, settings, message);
    int count = 1 + recipe->more_count, loaded = (int)recipe->more_photos->len;
    g_autofree PhotorbitImage **images = g_new(PhotorbitImage *, count);
    for (int i = 0; i < count; i++)
        images[i] =
            i > 0 && i <= loaded ? ((Photo *)recipe->more_photos->pdata[i - 1])->image : image;
    return photorbit_picture_new_through_map(recipe->map, recipe->map_width, recipe->map_height,
                                             map_format_of(recipe->call), images, count, settings,
                                             message);
}

static gboolean check_settings(Recipe *recipe, GError **error)
{
    const char *settings = recipe->call->settings;
    g_autoptr(PhotorbitPicture) still = try_settings(apply, recipe, settings, error);
    if (!still) {
        g_autofree char *timing = find_timing_setting(settings);
        if (!timing)
            return FALSE;
        g_clear_error(error);
        return fail(error,
                    _("%s is a setting of animations. For one, name a single photo and then a "
                      "folder for its frames, such as frames/."),
                    timing);
    }
    recipe->makes_map = photorbit_picture_is_map(still);
    g_autoptr(PhotorbitPicture) animation = try_settings(make_animated, NULL, settings, NULL);
    if (animation && !recipe->call->map)
        console_say(NULL, _("This preset is animated, and a picture shows its first key. For its "
                            "frames, name a folder such as frames/."));
    return TRUE;
}

Recipe *recipe_new(const Call *call, GError **error)
{
    g_autoptr(Recipe) recipe = g_new0(Recipe, 1);
    recipe->call = call;
    recipe->map = g_new0(float, 4);
    recipe->map_width = recipe->map_height = 1;
    recipe->more_count = call->more_photos ? (int)g_strv_length(call->more_photos) : 0;
    recipe->more_photos = g_ptr_array_new_with_free_func((GDestroyNotify)photo_free);
    return check_settings(recipe, error) ? g_steal_pointer(&recipe) : NULL;
}

void recipe_free(Recipe *recipe)
{
    g_free(recipe->map);
    g_ptr_array_unref(recipe->more_photos);
    g_free(recipe);
}

gboolean recipe_check(const Recipe *recipe, const char *photo, const Destination *destination,
                      GError **error)
{
    const Call *call = recipe->call;
    for (int i = 0; i < recipe->more_count; i++)
        if (!check_destination(destination->path, call->more_photos[i], error))
            return FALSE;
    return check_destination(destination->path, photo, error) &&
           (!call->map || check_destination(destination->path, call->map, error)) &&
           (!recipe->makes_map || check_holds_map(destination, error));
}

// Positions are no colours: only a profile's curves apply to them, and to Mitchell's not even
// those.
static gboolean load_map(Recipe *recipe, GError **error)
{
    const char *path = recipe->call->map;
    g_autoptr(Raster) raster = load_raster(path, error);
    if (!raster)
        return FALSE;
    const Header *header = &raster->header;
    gboolean is_mitchells = g_ascii_strcasecmp(map_format_of(recipe->call), "mitchell") == 0;
    g_autoptr(Space) space = is_mitchells ? NULL : space_new(header);
    g_autoptr(Decoder) decoder = decoder_new(raster, space);
    g_free(recipe->map);
    recipe->map = g_try_malloc_n((gsize)header->width * header->height, sizeof(float[4]));
    if (!recipe->map)
        return fail_for_memory(error) || blame(error, path);
    recipe->map_width = header->width;
    recipe->map_height = header->height;
    for (int y = 0; y < header->height; y++)
        decoder_read_row(decoder, y, recipe->map + 4 * (gsize)header->width * y);
    return TRUE;
}

gboolean recipe_load(Recipe *recipe, GError **error)
{
    if (recipe->call->map && !load_map(recipe, error))
        return FALSE;
    for (int i = 0; i < recipe->more_count; i++) {
        Photo *photo = photo_load(recipe->call->more_photos[i], error);
        if (!photo)
            return FALSE;
        photo_drop_stored_pixels(photo);
        g_ptr_array_add(recipe->more_photos, photo);
    }
    return TRUE;
}

gboolean recipe_make(const Recipe *recipe, const char *photo, const Destination *destination,
                     GError **error)
{
    console_report(0, NULL);
    g_autoptr(Photo) loaded = photo_load(photo, error);
    if (!loaded)
        return FALSE;
    photo_drop_stored_pixels(loaded);
    char *message = NULL;
    g_autoptr(PhotorbitPicture) picture =
        apply(loaded->image, recipe->call->settings, recipe, &message);
    if (!picture)
        return fail_as_library(error, message) || blame(error, photo);
    return save_picture(picture, loaded, destination, error);
}
