// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/settings/relevance.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { PANEL_WIDTH = 340, ROW_SPACING = 2 };

typedef struct {
    PhotorbitDocument *document;
    const PhotorbitTable *table;
    const char *name;
    GtkWidget *box, *reset, *arrow, *fold;
    gboolean is_unfolding;
} Group;

// The size of a new image has its own controls, beside the choice of destination.
static gboolean belongs(const PhotorbitSetting *setting, const Group *group)
{
    return g_str_equal(setting->group, group->name) && !g_str_has_prefix(setting->name, "output-");
}

static PhotorbitSettings *after_reset(const Group *group)
{
    return photorbit_order_reset_group(group->document->order, group->table, group->name);
}

static void on_reset(Group *group)
{
    g_autoptr(PhotorbitSettings) settings = after_reset(group);
    photorbit_document_set_settings(group->document, settings, NULL);
}

static void on_changed(Group *group)
{
    const PhotorbitSettings *values = photorbit_document_values(group->document, group->table);
    g_autoptr(PhotorbitSettings) reset = after_reset(group);
    gtk_widget_set_sensitive(group->reset, !photorbit_settings_equal(reset, values));
    gboolean matters = FALSE;
    PHOTORBIT_EACH_SETTING (setting, group->table)
        matters =
            matters || (belongs(setting, group) && photorbit_setting_has_effect(setting, values));
    gtk_widget_set_visible(group->box, matters);
}

static void on_unfolded(Group *group, GtkToggleButton *more)
{
    group->is_unfolding = gtk_toggle_button_get_active(more);
    g_object_set(group->arrow, "icon-name",
                 group->is_unfolding ? "pan-up-symbolic" : "pan-down-symbolic", NULL);
}

static void scroll_into_view(GtkWidget *box)
{
    GtkWidget *window = gtk_widget_get_ancestor(box, GTK_TYPE_SCROLLED_WINDOW);
    GtkAllocation place;
    gtk_widget_get_allocation(box, &place);
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(window)),
                              place.y, place.y + place.height);
}

// The group grows for as long as it unfolds.
static void on_allocated(Group *group, G_GNUC_UNUSED GdkRectangle *place, GtkWidget *box)
{
    if (group->is_unfolding)
        scroll_into_view(box);
    group->is_unfolding &= !gtk_revealer_get_child_revealed(GTK_REVEALER(group->fold));
}

static GtkWidget *new_header(Group *group)
{
    g_autofree char *reset_name = g_strdup_printf(_("Reset: %s"), _(group->name));
    group->reset = photorbit_icon_button("edit-undo-symbolic", reset_name);
    gtk_widget_set_tooltip_text(group->reset, _("Take these settings back to the preset's"));
    PHOTORBIT_ON(group->reset, "clicked", on_reset, group);

    g_autofree char *more_name = g_strdup_printf(_("More settings: %s"), _(group->name));
    group->arrow = gtk_image_new_from_icon_name("pan-down-symbolic", GTK_ICON_SIZE_BUTTON);
    GtkWidget *more = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child",
                                   PHOTORBIT_ROW(2, photorbit_text(_("More")), group->arrow), NULL);
    photorbit_described(more, more_name, NULL);
    g_object_bind_property(more, "active", group->fold, "reveal-child", G_BINDING_DEFAULT);
    PHOTORBIT_ON(more, "toggled", on_unfolded, group);

    GtkWidget *title = photorbit_styled(photorbit_text(_(group->name)), "heading");
    return PHOTORBIT_ROW(2, photorbit_stretched(title),
                         photorbit_styled(photorbit_styled(more, "flat"), "small"),
                         photorbit_styled(photorbit_styled(group->reset, "flat"), "small"));
}

GtkWidget *photorbit_group_new(PhotorbitDocument *document, const PhotorbitTable *table,
                               const char *name, GtkSizeGroup *labels, GtkWidget *lead)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, ROW_SPACING);
    GtkWidget *folded = gtk_box_new(GTK_ORIENTATION_VERTICAL, ROW_SPACING);
    GtkWidget *fold =
        g_object_new(GTK_TYPE_REVEALER, "child", folded, "transition-duration", 120, NULL);
    Group *group = PHOTORBIT_STATE(Group, box);
    *group = (Group){.document = document, .table = table, .name = name, .box = box, .fold = fold};
    PHOTORBIT_ON(box, "size-allocate", on_allocated, group);

    gtk_container_add(GTK_CONTAINER(box), new_header(group));
    if (lead)
        gtk_container_add(GTK_CONTAINER(box), lead);
    PHOTORBIT_EACH_SETTING (setting, table) {
        if (!belongs(setting, group) || setting->kind == PHOTORBIT_KIND_FORMULA)
            continue;
        if (g_str_equal(setting->name, "c-x") &&
            photorbit_genre_of(document->order->settings)->chart)
            gtk_container_add(GTK_CONTAINER(box), photorbit_c_map_new(document));
        if (g_str_equal(setting->name, "center-x"))
            gtk_container_add(GTK_CONTAINER(folded), photorbit_whole_button_new(document));
        gtk_container_add(GTK_CONTAINER(setting->up_front ? box : folded),
                          photorbit_control_new(document, setting, labels));
    }
    gtk_container_add(GTK_CONTAINER(box), fold);
    PHOTORBIT_ON(document, "changed", on_changed, group);
    return photorbit_styled(box, "group");
}

// What a group has before its controls, by its first setting.
static GtkWidget *new_lead(PhotorbitDocument *document, const PhotorbitSetting *first)
{
    static const struct {
        const char *group;
        GtkWidget *(*make)(PhotorbitDocument *document);
    } leads[] = {{"Animation", photorbit_sweep_buttons_new},
                 {"Frames", photorbit_frames_target_new}};
    const PhotorbitGenre *genre = photorbit_genre_of(document->order->settings);
    if (first == genre->table.rows && genre->inventions)
        return photorbit_inventor_new(document);
    for (size_t i = 0; i < G_N_ELEMENTS(leads); i++)
        if (g_str_equal(leads[i].group, first->group))
            return leads[i].make(document);
    return NULL;
}

static void add_groups(GtkWidget *box, PhotorbitDocument *document, const PhotorbitTable *table,
                       GtkSizeGroup *labels)
{
    PHOTORBIT_EACH_SETTING (setting, table)
        if ((setting == table->rows || !g_str_equal(setting->group, setting[-1].group)) &&
            !g_str_equal(setting->group, PHOTORBIT_FORMULA_GROUP))
            gtk_container_add(GTK_CONTAINER(box),
                              photorbit_group_new(document, table, setting->group, labels,
                                                  new_lead(document, setting)));
}

static void show_if_animating(GtkWidget *timing, PhotorbitDocument *document)
{
    gtk_widget_set_visible(timing, document->order->destination == PHOTORBIT_TO_ANIMATION);
}

GtkWidget *photorbit_panel_new(PhotorbitDocument *document)
{
    GtkWidget *groups = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_set_size_request(groups, PANEL_WIDTH, -1);
    if (document->host->original.pixels || document->host->closed.open)
        gtk_container_add(GTK_CONTAINER(groups), photorbit_original_photo_new(document));
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    g_autoptr(GtkSizeGroup) timing_labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    GtkWidget *timing = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    add_groups(timing, document, &photorbit_timing, timing_labels);
    gtk_container_add(GTK_CONTAINER(groups), timing);
    PHOTORBIT_ON(document, "changed", show_if_animating, timing);
    gtk_container_add(GTK_CONTAINER(groups), photorbit_subject_group_new(document));
    gtk_container_add(GTK_CONTAINER(groups), photorbit_selection_switch_new(document));
    add_groups(groups, document, document->order->settings->table, labels);
    return photorbit_scrolling(photorbit_styled(groups, "panel"));
}
