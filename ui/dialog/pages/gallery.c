// SPDX-License-Identifier: GPL-3.0-or-later
#include "gallery.h"

#include <math.h>

#include "ui/cancelled.h"
#include "ui/dialog/widgets.h"
#include "ui/photo-settings.h"
#include "ui/preview/still.h"

enum { FEWEST_COLUMNS = 2, MOST_COLUMNS = 16, THUMBNAIL_WIDTH = 120 };

// While the subject is dragged, the preview needs the processor more.
enum { REPAINT_DELAY_MS = 250 };

typedef struct {
    GtkWidget *section, *child, *picture;
    const PhotorbitPreset *preset; // NULL for one that cannot be used
    gboolean was_cancelled;
    gconstpointer tag;
    char *description;
    cairo_surface_t *thumbnail;
    gboolean is_painted; // of the present photo
} Cell;

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *box;
    GPtrArray *cells;   // in the order of display
    const Cell *chosen; // the one last clicked, or NULL
    PhotorbitWorker *painter;
    PhotorbitSettings *seen; // the order's, when its subject last changed
    guint repaint;           // a timeout, or 0
} Gallery;

typedef struct {
    Gallery *gallery;
    GtkWidget *grid;
    guint place;
} Section;

static void cell_free(gpointer data)
{
    Cell *cell = data;
    gtk_widget_destroy(cell->child);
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
    painting->cell->is_painted = TRUE;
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
    if (!cell->preset || cell->is_painted || !gtk_widget_get_visible(cell->child) ||
        !self->document->source)
        return;
    Painting painting = {.cell = cell,
                         .source = photorbit_source_ref(self->document->source),
                         .settings = photorbit_settings_copy(cell->preset->settings),
                         .width = THUMBNAIL_WIDTH,
                         .height = thumbnail_height(self->document),
                         .scale = gtk_widget_get_scale_factor(self->box)};
    photorbit_document_hand_on(self->document, cell->preset, painting.settings);
    photorbit_worker_add(self->painter, &chore, g_memdup2(&painting, sizeof painting));
}

static void paint_the_rest(Gallery *self)
{
    photorbit_worker_cancel(self->painter);
    for (guint i = 0; i < self->cells->len; i++)
        paint(self, self->cells->pdata[i]);
}

static void paint_all(Gallery *self)
{
    g_clear_handle_id(&self->repaint, g_source_remove);
    for (guint i = 0; i < self->cells->len; i++)
        ((Cell *)self->cells->pdata[i])->is_painted = FALSE;
    paint_the_rest(self);
}

static gboolean on_repaint_due(gpointer self)
{
    paint_all(self);
    return G_SOURCE_REMOVE;
}

static void follow_subject(Gallery *self)
{
    const PhotorbitSettings *settings = self->document->order->settings;
    if (photorbit_photo_settings_equal(settings, self->seen))
        return;
    photorbit_copy_photo_settings(settings, self->seen, NULL);
    photorbit_worker_cancel(self->painter);
    g_clear_handle_id(&self->repaint, g_source_remove);
    self->repaint = g_timeout_add(REPAINT_DELAY_MS, on_repaint_due, self);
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

// Several tiles can have one look. The clicked one counts, or else the first; but a still that is
// merely one moment of a film does not.
static const Cell *find_current(const Gallery *self)
{
    const PhotorbitOrder *order = self->document->order;
    if (self->chosen && photorbit_order_shows_preset(order, self->chosen->preset))
        return self->chosen;
    gboolean moves = photorbit_document_is_animating(self->document) &&
                     photorbit_animation_moves(order->animation);
    for (guint i = 0; i < self->cells->len; i++) {
        const Cell *cell = self->cells->pdata[i];
        if (cell->preset && gtk_widget_get_visible(cell->child) &&
            (cell->preset->animation || !moves) &&
            photorbit_order_shows_preset(order, cell->preset))
            return cell;
    }
    return NULL;
}

static void mark_current(Gallery *self)
{
    const Cell *current = find_current(self);
    for (guint i = 0; i < self->cells->len; i++) {
        const Cell *cell = self->cells->pdata[i];
        photorbit_set_style(cell->child, "current", cell == current);
    }
}

static void choose(Gallery *self, const Cell *cell)
{
    if (!cell->preset) {
        photorbit_document_complain(self->document, cell->description);
        return;
    }
    self->chosen = cell;
    if (cell->was_cancelled)
        photorbit_resume_cancelled(self->document, cell->preset);
    else
        photorbit_document_adopt_preset(self->document, cell->preset);
    mark_current(self);
}

static void on_activated(Gallery *self, GObject *child)
{
    choose(self, g_object_get_data(child, "cell"));
}

static void on_destroy(Gallery *self)
{
    photorbit_worker_free(self->painter);
    g_clear_handle_id(&self->repaint, g_source_remove);
    photorbit_settings_free(self->seen);
    g_ptr_array_unref(self->cells);
}

GtkWidget *photorbit_gallery_new(PhotorbitDocument *document)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    Gallery *self = PHOTORBIT_STATE(Gallery, box);
    *self = (Gallery){.document = document,
                      .box = box,
                      .cells = g_ptr_array_new_with_free_func(cell_free),
                      .painter = photorbit_worker_new(),
                      .seen = photorbit_settings_copy(document->order->settings)};
    PHOTORBIT_ON(document, "changed", follow_subject, self);
    PHOTORBIT_ON(document, "changed", mark_current, self);
    PHOTORBIT_ON(document, "source-changed", paint_all, self);
    PHOTORBIT_ON(box, "notify::scale-factor", paint_all, self);
    PHOTORBIT_ON(box, "destroy", on_destroy, self);
    return box;
}

GtkWidget *photorbit_gallery_add_section(GtkWidget *gallery, const char *heading)
{
    GtkWidget *grid =
        g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                     "min-children-per-line", FEWEST_COLUMNS, "max-children-per-line", MOST_COLUMNS,
                     "valign", GTK_ALIGN_START, "halign", GTK_ALIGN_START, NULL);
    GtkWidget *section = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    if (heading)
        gtk_container_add(GTK_CONTAINER(section),
                          photorbit_styled(photorbit_text(heading), "heading"));
    gtk_container_add(GTK_CONTAINER(section), photorbit_styled(grid, "gallery"));
    gtk_widget_show_all(section);
    g_object_set(section, "no-show-all", TRUE, "visible", FALSE, NULL);
    g_autoptr(GList) earlier = gtk_container_get_children(GTK_CONTAINER(gallery));
    *PHOTORBIT_STATE(Section, section) =
        (Section){photorbit_state_of(gallery), grid, g_list_length(earlier)};
    gtk_container_add(GTK_CONTAINER(gallery), section);
    PHOTORBIT_ON(grid, "child-activated", on_activated, photorbit_state_of(gallery));
    return section;
}

static GtkWidget *new_caption(const PhotorbitTile *tile)
{
    GtkWidget *text =
        g_object_new(GTK_TYPE_LABEL, "label", tile->caption, "ellipsize", PANGO_ELLIPSIZE_END,
                     "max-width-chars", 1, "hexpand", TRUE, NULL);
    return PHOTORBIT_ROW(0, text, tile->button);
}

static int end_of(const Section *section)
{
    guint end = section->gallery->cells->len;
    for (; end > 0; end--) {
        const Cell *last = section->gallery->cells->pdata[end - 1];
        if (((const Section *)photorbit_state_of(last->section))->place <= section->place)
            break;
    }
    return (int)end;
}

void photorbit_gallery_add(GtkWidget *section, const PhotorbitTile *tile)
{
    const Section *state = photorbit_state_of(section);
    Gallery *self = state->gallery;
    Cell *cell = g_new(Cell, 1);
    *cell = (Cell){.section = section,
                   .preset = tile->preset,
                   .was_cancelled = tile->was_cancelled,
                   .tag = tile->tag,
                   .description = g_strdup(tile->description)};
    if (tile->preset) {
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

    g_object_set_data(G_OBJECT(cell->child), "cell", cell);
    g_ptr_array_insert(self->cells, end_of(state), cell);
    gtk_container_add(GTK_CONTAINER(state->grid), cell->child);
    gtk_widget_show_all(cell->child);
    gtk_widget_show(section);
    mark_current(self);
    paint(self, cell);
}

void photorbit_gallery_clear(GtkWidget *section)
{
    Gallery *self = ((Section *)photorbit_state_of(section))->gallery;
    photorbit_worker_cancel(self->painter);
    if (self->chosen && self->chosen->section == section)
        self->chosen = NULL;
    for (guint i = self->cells->len; i > 0; i--)
        if (((Cell *)self->cells->pdata[i - 1])->section == section)
            g_ptr_array_remove_index(self->cells, i - 1);
    gtk_widget_hide(section);
    paint_the_rest(self);
}

// What is left gets painted first, since the hidden tiles leave the queue.
gboolean photorbit_gallery_filter(GtkWidget *gallery,
                                  gboolean (*keeps)(gconstpointer tag, gpointer data),
                                  gpointer data)
{
    Gallery *self = photorbit_state_of(gallery);
    const GtkWidget *last_shown = NULL;
    for (guint i = 0; i < self->cells->len; i++) {
        const Cell *cell = self->cells->pdata[i];
        gboolean shows = keeps(cell->tag, data);
        last_shown = shows ? cell->section : last_shown;
        gtk_widget_set_visible(cell->child, shows);
        gtk_widget_set_visible(cell->section, cell->section == last_shown);
    }
    mark_current(self);
    paint_the_rest(self);
    return last_shown != NULL;
}

void photorbit_gallery_choose_first(GtkWidget *gallery)
{
    Gallery *self = photorbit_state_of(gallery);
    for (guint i = 0; i < self->cells->len; i++) {
        const Cell *cell = self->cells->pdata[i];
        if (gtk_widget_get_visible(cell->child)) {
            choose(self, cell);
            return;
        }
    }
}

gboolean photorbit_gallery_has_current(GtkWidget *gallery)
{
    const Gallery *self = photorbit_state_of(gallery);
    for (guint i = 0; i < self->cells->len; i++) {
        const Cell *cell = self->cells->pdata[i];
        if (cell->preset && photorbit_order_shows_preset(self->document->order, cell->preset))
            return TRUE;
    }
    return FALSE;
}
