// SPDX-License-Identifier: GPL-3.0-or-later
// A contact sheet of every preset on one photo, in sRGB.
#include <string.h>

#include "console.h"
#include "files/failure.h"
#include "interrupt.h"
#include "jobs.h"
#include "lettering.h"
#include "saving.h"
#include "sheet-layout.h"

// Neutral greys, which favour no picture. The backdrop shows through what is transparent.
enum { PAPER = 41, BACKDROP = 128, INK = 235 };
enum { LABEL_SIZE = 22, HEADING_SIZE = 32, PHOTO_PIXELS = 1 << 20 };

static guint8 *pixel_at(const Raster *sheet, int x, int y)
{
    return raster_row(sheet, y) + (gsize)3 * x;
}

static guint8 blend(int under, int over, int alpha)
{
    return (guint8)((alpha * over + (255 - alpha) * under + 127) / 255);
}

static Line line_of(int size, int width)
{
    return (Line){size, width, .height = 7 * size / 4};
}

static gboolean draw_text(Raster *sheet, const char *text, Line line, int left, int top)
{
    g_autofree char *shown = printable(text);
    g_autofree guint8 *coverage = g_malloc_n(line.height, line.width);
    if (!draw_letters(shown, line, coverage))
        return FALSE;
    for (int y = 0; y < line.height; y++) {
        for (int x = 0; x < line.width; x++)
            memset(pixel_at(sheet, left + x, top + y),
                   blend(PAPER, INK, coverage[y * line.width + x]), 3);
    }
    return TRUE;
}

static gboolean label(Raster *sheet, const Layout *layout, const Cell *cell)
{
    Line heading = line_of(HEADING_SIZE, layout->width - 2 * SHEET_MARGIN);
    return (!cell->starts_section ||
            draw_text(sheet, cell->section, heading, cell->x, cell->y - heading.height)) &&
           draw_text(sheet, cell->name, line_of(LABEL_SIZE, layout->cell_width), cell->x,
                     cell->y + layout->cell_height + LABEL_SIZE / 4);
}

// An animation is shown part of the way through, since some begin with nothing.
static gboolean render_cell(PhotorbitImage *image, const Layout *layout, const Cell *cell,
                            const char *changes, guint8 *pixels, GError **error)
{
    g_autoptr(GString) name = g_string_new(cell->name);
    g_string_replace(name, "'", "''", 0);
    g_autofree char *preset = g_strdup_printf("preset='%s' %s", name->str, changes),
                    *settings = settings_with_size(preset, layout->cell_width, layout->cell_height);
    char *message = NULL;
    g_autoptr(PhotorbitPicture) picture =
        (cell->is_animated ? photorbit_picture_new_animated
                           : photorbit_picture_new)(image, settings, &message);
    if (!picture)
        return fail_as_library(error, message);
    int frame = 1 + 2 * photorbit_picture_frames(picture, NULL, NULL, NULL) / 5;
    photorbit_picture_on_progress(picture, console_report, NULL);
    return (photorbit_picture_seek(picture, frame, &message) &&
            photorbit_picture_render(picture, 0, layout->cell_height, NULL, pixels,
                                     PHOTORBIT_SRGB_BYTES, &message)) ||
           fail_as_library(error, message);
}

static void paste(Raster *sheet, const Layout *layout, const Cell *cell, const guint8 *pixel)
{
    for (int y = 0; y < layout->cell_height; y++) {
        for (int x = 0; x < layout->cell_width; x++, pixel += 4) {
            guint8 *pasted = pixel_at(sheet, cell->x + x, cell->y + y);
            for (int i = 0; i < 3; i++)
                pasted[i] = blend(BACKDROP, pixel[i], pixel[3]);
        }
    }
}

// A preset of the user's that cannot be rendered leaves a gap, and a line on the console.
static gboolean draw(Raster *sheet, const Layout *layout, PhotorbitImage *image,
                     const char *changes, GError **error)
{
    if (!raster_allocate(sheet, layout->width, layout->height, error))
        return FALSE;
    memset(sheet->pixels, PAPER, layout->height * header_row_size(&sheet->header));
    g_autofree guint8 *pixels = g_malloc0_n(layout->cell_height, 4 * layout->cell_width);
    for (guint i = 0; i < layout->cells->len; i++) {
        const Cell *cell = &g_array_index(layout->cells, Cell, i);
        g_autoptr(GError) failure = NULL;
        console_begin_part((int)i, (int)layout->cells->len);
        if (render_cell(image, layout, cell, changes, pixels, &failure))
            paste(sheet, layout, cell, pixels);
        else
            console_say(cell->name, "%s", failure->message);
        if (!label(sheet, layout, cell))
            return fail_for_memory(error);
    }
    return TRUE;
}

static const guint8 *get_row(int y, gpointer sheet, GError **error)
{
    if (is_interrupted()) {
        fail_as_library(error, NULL);
        return NULL;
    }
    return raster_row(sheet, y);
}

static gboolean save(Raster *sheet, const Format *format, const char *path, GError **error)
{
    Output output = {sheet->header, NULL, get_row, sheet, is_interrupted};
    interrupts_defer(NULL);
    gboolean is_saved = format_save(format, path, &output, error);
    interrupts_resume();
    return is_saved;
}

// So that a mistake is told once, and not for each preset.
static gboolean check_changes(PhotorbitImage *image, const char *changes, GError **error)
{
    g_autofree char *settings = settings_with_size(changes, 1, 1);
    char *message = NULL;
    g_autoptr(PhotorbitPicture) picture = photorbit_picture_new(image, settings, &message);
    return picture || fail_as_library(error, message);
}

gboolean make_sheet(const Call *call, GError **error)
{
    const Format *format = format_by_extension(call->out, error);
    if (!format || !check_destination(call->out, call->in, error))
        return FALSE;
    g_autoptr(Photo) photo = photo_load(call->in, error);
    if (!photo)
        return FALSE;
    char *message = NULL;
    g_autoptr(PhotorbitImage) image = photorbit_image_reduce(photo->image, PHOTO_PIXELS, &message);
    if (!image)
        return fail_as_library(error, message);
    if (!check_changes(image, call->settings, error))
        return FALSE;
    g_auto(Layout) layout;
    layout_init(&layout, photo->raster->header.width, photo->raster->header.height);
    g_autoptr(Raster) sheet = g_new0(Raster, 1);
    sheet->header = (Header){.model = MODEL_RGB, .depth = DEPTH_8};
    return draw(sheet, &layout, image, call->settings, error) &&
           save(sheet, format, call->out, error);
}
