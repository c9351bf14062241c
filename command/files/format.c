// SPDX-License-Identifier: GPL-3.0-or-later
#include "format.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "failure.h"
#include "paths.h"

#define FINEST_RESOLUTION 65535 // pixels an inch; what every format can store

#ifndef HAS_TIFF
#define read_tiff NULL
#define write_tiff NULL
#endif
#ifndef HAS_WEBP
#define read_webp NULL
#define write_webp NULL
#endif
#ifndef HAS_HEIF
#define read_heif NULL
#define write_avif NULL
#define write_heic NULL
#endif
#ifndef HAS_GIF
#define read_gif NULL
#define write_gif NULL
#endif

// Name, extensions, deepest samples, longest side, its alpha, whether it keeps profiles, functions.
// clang-format off
static const Format formats[] = {
    {"PNG", {".png"}, DEPTH_16, G_MAXINT, ALPHA_FULL, TRUE,
     is_png, read_png, .write = write_png},
    {"JPEG", {".jpg", ".jpeg", ".jpe", ".jfif"}, DEPTH_8, 65500, ALPHA_NONE, TRUE,
     is_jpeg, read_jpeg, .write = write_jpeg},
    {"TIFF", {".tif", ".tiff"}, DEPTH_FLOAT, G_MAXINT, ALPHA_FULL, TRUE,
     is_tiff, read_tiff, .write = write_tiff},
    {"WebP", {".webp"}, DEPTH_8, 16383, ALPHA_FULL, TRUE,
     is_webp, read_webp, .write = write_webp},
    {"AVIF", {".avif"}, DEPTH_16, 16384, ALPHA_FULL, TRUE,
     is_avif, read_heif, .write = write_avif},
    {"HEIC", {".heic", ".heif", ".hif"}, DEPTH_16, 16384, ALPHA_FULL, TRUE,
     is_heic, read_heif, .write = write_heic},
    {"GIF", {".gif"}, DEPTH_8, 65535, ALPHA_HOLES, FALSE,
     is_gif, read_gif, .write = write_gif},
    {"BMP", {".bmp"}, DEPTH_8, 30000, ALPHA_FULL, FALSE,
     is_bmp, read_bmp, .write = write_bmp},
    {"PPM", {".ppm", ".pnm"}, DEPTH_16, G_MAXINT, ALPHA_NONE, FALSE,
     is_ppm, read_ppm, .write = write_ppm},
    {"XCF", {".xcf"}, .recognize = is_xcf, .convert = flatten_xcf},
    {0},
};
// clang-format on

static gboolean is_built(const Format *format)
{
    return format->read || format->convert;
}

static char *list_formats(gboolean by_extension)
{
    GString *list = g_string_new(NULL);
    for (const Format *format = formats; format->name; format++)
        if (by_extension ? format->write != NULL : is_built(format))
            g_string_append_printf(list, "%s%s", list->len ? ", " : "",
                                   by_extension ? format->extensions[0] : format->name);
    return g_string_free(list, FALSE);
}

char *format_names(void)
{
    return list_formats(FALSE);
}

static gboolean check_built(const Format *format, GError **error)
{
    return is_built(format) ||
           fail(error, _("This photorbit was built without the format %s."), format->name);
}

static const Format *find_extension(const char *path)
{
    const char *extension = strrchr(path, '.');
    for (const Format *format = formats; extension && format->name; format++)
        for (const char *const *known = format->extensions; *known; known++)
            if (g_ascii_strcasecmp(extension, *known) == 0)
                return format;
    return NULL;
}

const Format *format_by_extension(const char *path, GError **error)
{
    const Format *format = find_extension(path);
    g_autofree char *extensions = list_formats(TRUE);
    if (!format || format->convert)
        fail(error, _("This format cannot be written. End the name with one of %s."), extensions);
    else if (check_built(format, error))
        return format;
    blame(error, path);
    return NULL;
}

static const Format *recognize(GBytes *contents, GError **error)
{
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(contents, &size);
    if (size == 0) {
        fail(error, _("The file is empty."));
        return NULL;
    }
    for (const Format *format = formats; format->name; format++)
        if (format->recognize(data, size))
            return check_built(format, error) ? format : NULL;
    g_autofree char *names = format_names();
    fail(error, _("The file is in none of the formats that can be read: %s."), names);
    return NULL;
}

const Format *format_by_content(const char *path, GError **error)
{
    g_autoptr(GBytes) contents = path_read(path, error);
    const Format *format = contents ? recognize(contents, error) : NULL;
    if (!format)
        blame(error, path);
    return format;
}

static gboolean is_plausible(double resolution)
{
    return resolution >= 1 && resolution <= FINEST_RESOLUTION;
}

static gboolean read_contents(GBytes *contents, gboolean (*is_cancelled)(void), Raster *raster,
                              GError **error)
{
    const Format *format = recognize(contents, error);
    g_autoptr(GBytes) converted = NULL;
    if (format && format->convert) {
        contents = converted = format->convert(contents, is_cancelled, error);
        format = converted ? recognize(converted, error) : NULL;
    }
    // What is converted is as its artist left it, whatever its metadata says.
    return format &&
           format->read(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), raster,
                        error) &&
           (converted || raster_turn_upright(raster, error));
}

Raster *format_load(const char *path, gboolean (*is_cancelled)(void), GError **error)
{
    g_autoptr(GBytes) contents = path_read(path, error);
    g_autoptr(Raster) raster = g_new0(Raster, 1);
    if (!contents || !read_contents(contents, is_cancelled, raster, error)) {
        blame(error, path);
        return NULL;
    }
    Resolution *resolution = &raster->header.resolution;
    if (!is_plausible(resolution->x) || !is_plausible(resolution->y))
        *resolution = (Resolution){0};
    return g_steal_pointer(&raster);
}

typedef struct {
    const Format *format;
    const Output *output;
} Saving;

static gboolean write_output(FILE *file, gconstpointer data, GError **error)
{
    const Saving *saving = data;
    return saving->format->write(file, saving->output, error);
}

gboolean format_save(const Format *format, const char *path, const Output *output, GError **error)
{
    const Header *header = &output->header;
    if (MAX(header->width, header->height) > format->longest_side) {
        fail(error, _("The picture has %d x %d pixels, but %s allows only %d on a side."),
             header->width, header->height, format->name, format->longest_side);
        return blame(error, path);
    }
    return path_write(path, write_output, &(Saving){format, output}, error) || blame(error, path);
}
