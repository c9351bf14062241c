// SPDX-License-Identifier: GPL-3.0-or-later
#include "photo.h"

#include <glib/gi18n-lib.h>

#include "console.h"
#include "files/decoder.h"
#include "files/failure.h"
#include "files/format.h"
#include "interrupt.h"

Raster *load_raster(const char *path, GError **error)
{
    // A conversion has temporary files to remove.
    const Format *format = format_by_content(path, NULL);
    if (format && format->convert)
        interrupts_defer(NULL);
    Raster *raster = format_load(path, is_interrupted, error);
    interrupts_resume();
    return raster;
}

static void say_what_is_assumed(const Photo *photo, const char *path)
{
    const Raster *raster = photo->raster;
    if (raster->has_more_pages)
        console_say(path, _("Of its pages or its animation's frames, only the first is used."));
    if (raster->header.model == MODEL_CMYK && !photo->space->transform)
        console_say(path, _("It is CMYK with no usable profile, so its colours are approximate."));
    else if (raster->has_broken_profile || photo->space->is_guessed)
        console_say(path, _("Its colour profile cannot be used, so it is taken as sRGB."));
}

static void read_row(int y, float *pixels, void *decoder)
{
    decoder_read_row(decoder, y, pixels);
}

Photo *photo_load(const char *path, GError **error)
{
    Raster *raster = load_raster(path, error);
    if (!raster)
        return NULL;
    const Header *header = &raster->header;
    g_autoptr(Photo) photo = g_new0(Photo, 1);
    photo->raster = raster;
    const Space *space = photo->space = space_new(header);
    say_what_is_assumed(photo, path);

    g_autoptr(Decoder) decoder = decoder_new(raster, space);
    char *message = NULL;
    photo->image = photorbit_image_read(
        header->width, header->height, space->has_primaries ? space->primaries : NULL,
        header->depth == DEPTH_8 && !space->transform, read_row, decoder, &message);
    if (photo->image)
        return g_steal_pointer(&photo);
    fail_as_library(error, message);
    blame(error, path);
    return NULL;
}

void photo_drop_stored_pixels(Photo *photo)
{
    g_clear_pointer(&photo->raster->pixels, g_free);
}

void photo_free(Photo *photo)
{
    photorbit_image_free(photo->image);
    space_free(photo->space);
    raster_free(photo->raster);
    g_free(photo);
}
