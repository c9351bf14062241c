// SPDX-License-Identifier: GPL-3.0-or-later
#include "gallery.h"

#include <math.h>

#include "ui/dialog/widgets.h"
#include "ui/preview/still.h"

enum { COLUMNS = 2, THUMBNAIL_WIDTH = 120 };

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *box;
    GPtrArray *cells;
    PhotorbitWorker *painter;
} Gallery;

typedef struct {
    GtkWidget *child, *picture;
    PhotorbitPreset *preset; // NULL for one that cannot be used
    char *description;
    cairo_surface_t *thumbnail;
} Cell;

static void cell_free(gpointer data)
{
    Cell *cell = data;
    gtk_widget_destroy(cell->child);
    g_clear_pointer(&cell->preset, photorbit_preset_free);
    cairo_surface_destroy(cell->thumbnail);
    g_free(cell->description);
    g_free(cell);
}

// Its cell may be touched only when it is finished, since cancelling may have freed that.
typedef struct {
    Cell *cell;
    PhotorbitSource *source;
    PhotorbitSettings *settings;
    int width, height, scale;
    cairo_surface_t *thumbnail;
} Painting;

static void painting_work(gpointer data, const PhotorbitProgress *progress)
{
    Painting *painting = data;
    painting->thumbnail = photorbit_render_thumbnail(painting->source, painting->settings,
                                                     painting->width * painting->scale,
                                                     painting->height * painting->scale, progress);
    if (painting->thumbnail)
        cairo_surface_set_device_scale(painting->thumbnail, painting->scale, painting->scale);
}

static void painting_finish(gpointer data)
{
    Painting *painting = data;
    cairo_surface_destroy(painting->cell->thumbnail);
    painting->cell->thumbnail = g_steal_pointer(&painting->thumbnail);
    gtk_widget_queue_draw(painting->cell->picture);
}

static void painting_free(gpointer data)
{
    Painting *painting = data;
    photorbit_source_unref(painting->source);
    photorbit_settings_free(painting->settings);
    cairo_surface_destroy(painting->thumbnail);
    g_free(painting);
}

// The layer's own shape, unless that is extreme.
static int thumbnail_height(const PhotorbitDocument *document)
{
    const GeglRectangle *layer = gegl_buffer_get_extent(document->host->layer.pixels);
    return (int)round(THUMBNAIL_WIDTH * CLAMP((double)layer->height / layer->width, 0.5, 1.34));
}

static void paint(Gallery *self, Cell *cell)
{
    static const PhotorbitChore chore = {painting_work, painting_finish, painting_free};
    if (!cell->preset || !self->document->source)
        return;
    Painting painting = {.cell = cell,
                         .source = photorbit_source_ref(self->document->source),
                         .settings = photorbit_settings_copy(cell->preset->settings),
                         .width = THUMBNAIL_WIDTH,
                         .height = thumbnail_height(self->document),
                         .scale = gtk_widget_get_scale_factor(self->box)};
    photorbit_worker_add(self->painter, &chore, g_memdup2(&painting, sizeof painting));
}

static void paint_all(Gallery *self)
{
    photorbit_worker_cancel(self->painter);
    for (guint i = 0; i < self->cells->len; i++)
        paint(self, self->cells->pdata[i]);
}

static void draw_play_sign(cairo_t *cairo, cairo_rectangle_t picture)
{
    cairo_move_to(cairo, picture.width - 8, picture.height - 14);
    cairo_rel_line_to(cairo, -11, 7);
    cairo_rel_line_to(cairo, 0, -14);
    cairo_close_path(cairo);
    photorbit_stroke_on_anything(cairo);
}

static gboolean draw_cell(const Cell *cell, cairo_t *cairo)
{
    if (!cell->thumbnail)
        return GDK_EVENT_PROPAGATE;
    photorbit_paint_checkerboard(cairo, photorbit_area_of(cell->picture));
    cairo_set_source_surface(cairo, cell->thumbnail, 0, 0);
    cairo_paint(cairo);
    if (cell->preset->animation)
        draw_play_sign(cairo, photorbit_area_of(cell->picture));
    return GDK_EVENT_PROPAGATE;
}

static gboolean is_ordered(const PhotorbitOrder *order, const PhotorbitPreset *preset)
{
    if (!preset->animation)
        return photorbit_order_shows(order, preset->settings);
    if (order->destination != PHOTORBIT_TO_ANIMATION ||
        order->animation->keys->len != preset->animation->keys->len)
        return FALSE;
    g_autoptr(PhotorbitOrder) adopted = photorbit_order_copy(order);
    photorbit_order_adopt_animation(adopted, preset->animation);
    return photorbit_animations_equal(adopted->animation, order->animation);
}

static gboolean mark_current(Gallery *self)
{
    gboolean has_current = FALSE;
    for (guint i = 0; i < self->cells->len; i++) {
        const Cell *cell = self->cells->pdata[i];
        gboolean is_current = cell->preset && is_ordered(self->document->order, cell->preset);
        photorbit_set_style(cell->child, "current", is_current);
        has_current |= is_current;
    }
    return has_current;
}

static void on_activated(Gallery *self, GtkFlowBoxChild *child)
{
    const Cell *cell = self->cells->pdata[gtk_flow_box_child_get_index(child)];
    if (cell->preset)
        photorbit_document_adopt_preset(self->document, cell->preset);
    else
        photorbit_document_complain(self->document, cell->description);
}

static void on_destroy(Gallery *self)
{
    photorbit_worker_free(self->painter);
    g_ptr_array_unref(self->cells);
}

GtkWidget *photorbit_gallery_new(PhotorbitDocument *document)
{
    GtkWidget *box =
        g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                     "min-children-per-line", COLUMNS, "max-children-per-line", COLUMNS, "valign",
                     GTK_ALIGN_START, NULL);
    Gallery *self = PHOTORBIT_STATE(Gallery, box);
    *self =
        (Gallery){document, box, g_ptr_array_new_with_free_func(cell_free), photorbit_worker_new()};
    PHOTORBIT_ON(document, "changed", mark_current, self);
    PHOTORBIT_ON(document, "source-changed", paint_all, self);
    PHOTORBIT_ON(box, "notify::scale-factor", paint_all, self);
    PHOTORBIT_ON(box, "child-activated", on_activated, self);
    PHOTORBIT_ON(box, "destroy", on_destroy, self);
    return photorbit_styled(box, "gallery");
}

static GtkWidget *new_caption(const PhotorbitTile *tile)
{
    GtkWidget *text =
        g_object_new(GTK_TYPE_LABEL, "label", tile->caption, "ellipsize", PANGO_ELLIPSIZE_END,
                     "max-width-chars", 1, "hexpand", TRUE, NULL);
    return PHOTORBIT_ROW(0, text, tile->button);
}

void photorbit_gallery_add(GtkWidget *gallery, const PhotorbitTile *tile)
{
    Gallery *self = photorbit_state_of(gallery);
    Cell *cell = g_new0(Cell, 1);
    cell->description = g_strdup(tile->description);
    if (tile->settings) {
        cell->preset = tile->animation ? photorbit_preset_of_animation(tile->animation)
                                       : photorbit_preset_new(tile->settings);
        cell->picture = gtk_drawing_area_new();
        PHOTORBIT_ON(cell->picture, "draw", draw_cell, cell);
    } else {
        cell->picture = gtk_image_new_from_icon_name("dialog-warning-symbolic", GTK_ICON_SIZE_DND);
    }
    gtk_widget_set_size_request(cell->picture, THUMBNAIL_WIDTH, thumbnail_height(self->document));
    GtkWidget *content =
        PHOTORBIT_COLUMN(2, cell->picture, tile->caption ? new_caption(tile) : NULL);
    gtk_widget_set_halign(content, GTK_ALIGN_CENTER);
    cell->child = g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", content, NULL);
    photorbit_described(cell->child, tile->name,
                        tile->description ? tile->description : tile->caption);

    g_ptr_array_add(self->cells, cell);
    gtk_container_add(GTK_CONTAINER(gallery), cell->child);
    gtk_widget_show_all(cell->child);
    mark_current(self);
    paint(self, cell);
}

void photorbit_gallery_clear(GtkWidget *gallery)
{
    Gallery *self = photorbit_state_of(gallery);
    photorbit_worker_cancel(self->painter);
    g_ptr_array_set_size(self->cells, 0);
}

gboolean photorbit_gallery_has_current(GtkWidget *gallery)
{
    return mark_current(photorbit_state_of(gallery));
}
