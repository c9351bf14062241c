// SPDX-License-Identifier: GPL-3.0-or-later
// A picture of any genre.
#include "engine/photo/sharpened.h"
#include "engine/presets/settings-text.h"
#include "engine/scene/framing.h"
#include "engine/scene/renderer.h"
#include "picture.h"

typedef struct {
    PhotorbitPicture picture;
    PhotorbitSettings *settings;
    PhotorbitScene *scene;
    PhotorbitSharpened sharpened;
    PhotorbitRenderer renderer;
    gboolean is_prepared;
} Still;

static gboolean prepare(PhotorbitPicture *picture, const PhotorbitProgress *progress,
                        GError **error)
{
    Still *self = (Still *)picture;
    if (self->is_prepared)
        return TRUE;
    const PhotorbitPhoto *photo =
        photorbit_sharpened_get(&self->sharpened, picture->image->photo, &picture->image->space,
                                self->scene->edges, (int)g_get_num_processors(), progress, error);
    if (!photo)
        return FALSE;
    self->scene->progress = progress;
    photorbit_scene_meet_photo(self->scene, photo);
    self->is_prepared = photorbit_renderer_prepare(&self->renderer, self->scene, photo,
                                                   (int)g_get_num_processors(), error);
    self->scene->progress = &picture->progress;
    return self->is_prepared;
}

static void draw(const PhotorbitPicture *picture, PhotorbitArea block, float *out)
{
    photorbit_renderer_draw(&((const Still *)picture)->renderer, block, out);
}

static void clear(PhotorbitPicture *picture)
{
    Still *self = (Still *)picture;
    photorbit_renderer_clear(&self->renderer);
    photorbit_sharpened_clear(&self->sharpened);
    g_free(self->scene);
    g_clear_pointer(&self->settings, photorbit_settings_free);
}

static const PhotorbitPictureKind still = {prepare, draw, clear};

PhotorbitPicture *photorbit_picture_new(PhotorbitImage *image, const char *settings, char **error)
{
    Still *self = photorbit_picture_allocate(&still, sizeof *self, image);
    GError *failure = NULL;
    g_autoptr(PhotorbitSettings) parsed = photorbit_settings_from_text(settings, &failure);
    if (parsed)
        self->scene = photorbit_scene_new_for(parsed, image->photo, &image->space, &failure);
    if (parsed && self->scene) {
        self->picture.width = self->scene->width;
        self->picture.height = self->scene->height;
        self->picture.is_map = photorbit_is_map(parsed);
        self->picture.preparing = photorbit_preparing_share(self->scene->genre);
    }
    self->settings = g_steal_pointer(&parsed);
    return photorbit_picture_unless(failure, &self->picture, error);
}

char *photorbit_picture_breed(const PhotorbitPicture *picture, double boldness, unsigned seed,
                              char **error)
{
    g_autoptr(GError) failure = NULL;
    const Still *self = (const Still *)picture;
    if (picture->kind != &still || !self->scene->genre->breed) {
        photorbit_fail(&failure, PHOTORBIT_ERROR_VALUE, _("This picture has no variations."));
        return photorbit_report(failure, error);
    }
    if (!photorbit_check_finite(boldness, &failure))
        return photorbit_report(failure, error);
    const PhotorbitImage *image = picture->image;
    g_autoptr(PhotorbitSettings) parent = photorbit_settings_copy(self->settings);
    parent->output_width = parent->output_height = 0;
    photorbit_settle(parent, image->photo, &image->space);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(PhotorbitSettings) child = self->scene->genre->breed(
        parent, image->photo, CLAMP(boldness, 0, 1), random, &picture->progress);
    if (!child || photorbit_is_cancelled(&picture->progress))
        return photorbit_report(NULL, error);
    photorbit_copy_photo_settings(NULL, child, NULL);
    return photorbit_settings_to_text(child);
}
