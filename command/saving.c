// SPDX-License-Identifier: GPL-3.0-or-later
#include "saving.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

#include "bands.h"
#include "console.h"
#include "files/encoder.h"
#include "files/failure.h"
#include "files/paths.h"
#include "interrupt.h"

gboolean check_destination(const char *path, const char *source, GError **error)
{
    if (!paths_are_same(path, source))
        return path_check_writable(path, error) || blame(error, path);
    fail(error, _("The picture would replace a file that it is made from. Choose another name."));
    return blame(error, path);
}

gboolean check_holds_map(const Destination *destination, GError **error)
{
    if (destination->format->deepest == DEPTH_FLOAT)
        return TRUE;
    fail(error, _("A map's values go beyond 0 to 1, which %s cannot hold. Save it as a .tif file."),
         destination->format->name);
    return blame(error, destination->path);
}

gboolean make_folder(const char *path, GError **error)
{
    g_autofree char *shown = printable(path);
    return g_mkdir_with_parents(path, 0777) == 0 ||
           fail(error, _("The folder \"%s\" cannot be made: %s."), shown, g_strerror(errno));
}

typedef struct {
    Output output;
    const Format *format;
    Bands *bands;
    const Encoder *encoder;
    guint8 *row;
    gboolean needs_alpha;
} Saving;

static const guint8 *get_row(int y, gpointer data, GError **error)
{
    Saving *saving = data;
    const Header *header = &saving->output.header;
    if (is_interrupted()) {
        fail_as_library(error, NULL);
        return NULL;
    }
    const float *light = bands_get_row(saving->bands, y, error);
    if (!light)
        return NULL;
    if (!header->has_alpha && saving->format->alpha != ALPHA_NONE &&
        !encoder_is_opaque(saving->encoder, light, header->width)) {
        saving->needs_alpha = TRUE;
        fail(error, "The file is begun again, with alpha.");
        return NULL;
    }
    encoder_write_row(saving->encoder, light, header->width, header->has_alpha, saving->row);
    return saving->row;
}

// A file has alpha only if it needs it, but must say so before its first row. So it is begun
// without, and again at the first transparent pixel, which is seldom far down.
static gboolean write_file(Saving *saving, const char *path, GError **error)
{
    if (format_save(saving->format, path, &saving->output, error))
        return TRUE;
    if (!saving->needs_alpha)
        return FALSE;
    g_clear_error(error);
    saving->output.header.has_alpha = TRUE;
    return format_save(saving->format, path, &saving->output, error);
}

gboolean save_picture(PhotorbitPicture *picture, const Photo *photo, const Destination *destination,
                      GError **error)
{
    gboolean is_map = photorbit_picture_is_map(picture);
    const Header *stored = &photo->raster->header;
    g_autoptr(Space) map_space = is_map ? space_new(&(Header){.depth = DEPTH_FLOAT}) : NULL;
    g_autoptr(Encoder) encoder =
        is_map ? encoder_new(map_space, DEPTH_FLOAT, destination->format)
               : encoder_new(photo->space, stored->depth, destination->format);
    // The frames of an animation are all alike, as in GIMP.
    Header header = {photorbit_picture_width(picture), photorbit_picture_height(picture),
                     .has_alpha = is_map || destination->stamp, .resolution = stored->resolution};
    encoder_describe(encoder, &header);
    g_autofree guint8 *row = g_malloc_n(header.width, 4 * header.depth);

    photorbit_picture_on_progress(picture, console_report, NULL);
    Saving saving = {{header, destination->stamp, get_row, &saving, is_interrupted},
                     destination->format,
                     bands_new(picture),
                     encoder,
                     .row = row};
    interrupts_defer(picture);
    gboolean is_saved = write_file(&saving, destination->path, error);
    bands_free(saving.bands);
    interrupts_resume();
    return is_saved;
}
