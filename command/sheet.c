// SPDX-License-Identifier: GPL-3.0-or-later
// A contact sheet of every preset on one photo, in sRGB.
#include <pango/pangocairo.h>

#include "console.h"
#include "files/failure.h"
#include "interrupt.h"
#include "jobs.h"
#include "saving.h"
#include "sheet-layout.h"

// Neutral greys, which favour no picture. The backdrop shows through what is transparent.
#define PAPER 0.16
#define BACKDROP 0.5
#define INK 0.92

enum { LABEL_SIZE = 22, HEADING_SIZE = 32, PHOTO_PIXELS = 1 << 20 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

static void draw_text(cairo_t *cairo, const char *text, int size, int x, int y, int width)
{
    PangoLayout *layout = pango_cairo_create_layout(cairo);
    PangoFontDescription *font = pango_font_description_from_string("Sans");
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_width(layout, width * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    g_autofree char *shown = printable(text);
    pango_layout_set_text(layout, shown, -1);
    cairo_set_source_rgb(cairo, INK, INK, INK);
    cairo_move_to(cairo, x, y);
    pango_cairo_show_layout(cairo, layout);
    pango_font_description_free(font);
    g_object_unref(layout);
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

static guint32 *surface_row(cairo_surface_t *surface, int y)
{
    return (guint32 *)(cairo_image_surface_get_data(surface) +
                       (gsize)y * cairo_image_surface_get_stride(surface));
}

static void paste(cairo_surface_t *surface, const Layout *layout, const Cell *cell,
                  const guint8 *pixel)
{
    cairo_surface_flush(surface);
    for (int y = 0; y < layout->cell_height; y++) {
        guint32 *row = surface_row(surface, cell->y + y) + cell->x;
        for (int x = 0; x < layout->cell_width; x++, pixel += 4) {
            double alpha = pixel[3] / 255.0;
            row[x] = 0;
            for (int i = 0; i < 3; i++)
                row[x] =
                    row[x] << 8 | (guint8)(0.5 + alpha * pixel[i] + (1 - alpha) * 255 * BACKDROP);
        }
    }
    cairo_surface_mark_dirty(surface);
}

// A preset of the user's that cannot be rendered leaves a gap, and a line on the console.
static void draw(cairo_surface_t *surface, const Layout *layout, PhotorbitImage *image,
                 const char *changes)
{
    g_autoptr(cairo_t) cairo = cairo_create(surface);
    cairo_set_source_rgb(cairo, PAPER, PAPER, PAPER);
    cairo_paint(cairo);
    g_autofree guint8 *pixels = g_malloc0_n(layout->cell_height, 4 * layout->cell_width);
    for (guint i = 0; i < layout->cells->len; i++) {
        const Cell *cell = &g_array_index(layout->cells, Cell, i);
        g_autoptr(GError) failure = NULL;
        console_begin_part((int)i, (int)layout->cells->len);
        if (render_cell(image, layout, cell, changes, pixels, &failure))
            paste(surface, layout, cell, pixels);
        else
            console_say(cell->name, "%s", failure->message);
        if (cell->starts_section)
            draw_text(cairo, cell->section, HEADING_SIZE, cell->x, cell->y - 7 * HEADING_SIZE / 4,
                      layout->width - 2 * SHEET_MARGIN);
        draw_text(cairo, cell->name, LABEL_SIZE, cell->x,
                  cell->y + layout->cell_height + LABEL_SIZE / 4, layout->cell_width);
    }
    cairo_surface_flush(surface);
}

typedef struct {
    cairo_surface_t *surface;
    guint8 *row;
} Rows;

static const guint8 *get_row(int y, gpointer data, GError **error)
{
    const Rows *rows = data;
    if (is_interrupted()) {
        fail_as_library(error, NULL);
        return NULL;
    }
    const guint32 *packed = surface_row(rows->surface, y);
    for (int i = 0; i < 3 * cairo_image_surface_get_width(rows->surface); i++)
        rows->row[i] = (guint8)(packed[i / 3] >> (16 - 8 * (i % 3)));
    return rows->row;
}

static gboolean save(cairo_surface_t *surface, const Format *format, const char *path,
                     GError **error)
{
    Header header = {cairo_image_surface_get_width(surface),
                     cairo_image_surface_get_height(surface), MODEL_RGB, .depth = DEPTH_8};
    g_autofree guint8 *row = g_malloc(header_row_size(&header));
    Output output = {header, NULL, get_row, &(Rows){surface, row}, is_interrupted};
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
    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, layout.width, layout.height);
    if (cairo_surface_status(surface) != CAIRO_STATUS_SUCCESS)
        return fail_for_memory(error);
    draw(surface, &layout, image, call->settings);
    return save(surface, format, call->out, error);
}
