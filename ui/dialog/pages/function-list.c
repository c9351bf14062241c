// SPDX-License-Identifier: GPL-3.0-or-later
#include <string.h>

#include "ui/dialog/parts.h"
#include "ui/dialog/widgets.h"

enum { WIDTH = 420, HEIGHT = 440 };

#define ENTRY_KEY "photorbit-entry"

typedef struct {
    void (*insert)(gpointer data, const PhotorbitEntry *entry);
    gpointer data;
    GtkWidget *search, *list;
    const PhotorbitTable *table;
    gboolean is_filled;
} List;

static const char *explanation_of(const PhotorbitEntry *entry)
{
    return entry->description ? _(entry->description) : "";
}

static gboolean matches(GtkListBoxRow *row, gpointer data)
{
    const PhotorbitEntry *entry = g_object_get_data(G_OBJECT(row), ENTRY_KEY);
    g_autofree char *wanted =
        g_utf8_casefold(gtk_entry_get_text(GTK_ENTRY(((List *)data)->search)), -1);
    g_autofree char *explanation = g_utf8_casefold(entry ? explanation_of(entry) : "", -1);
    return strstr(explanation, wanted) || (entry && strstr(entry->usage, wanted));
}

static void add_row(List *self, const PhotorbitEntry *entry)
{
    g_autofree char *example = g_strdup_printf(_("Example: %s"), entry->example);
    g_autofree char *note =
        g_strconcat(explanation_of(entry), entry->description ? "\n" : "", example, NULL);
    GtkWidget *content = PHOTORBIT_COLUMN(
        0, photorbit_styled(photorbit_paragraph(entry->usage), "code"),
        photorbit_styled(photorbit_styled(photorbit_paragraph(note), "note"), "dim-label"));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", content, NULL);
    g_object_set_data(G_OBJECT(row), ENTRY_KEY, (gpointer)entry);
    gtk_container_add(GTK_CONTAINER(self->list), photorbit_described(row, entry->usage, NULL));
}

static gboolean is_usable(const PhotorbitTable *table, const PhotorbitEntry *entry)
{
    PHOTORBIT_EACH_SETTING (setting, table)
        if (setting->kind == PHOTORBIT_KIND_FORMULA &&
            photorbit_formula_check(table, setting, entry->example, NULL))
            return TRUE;
    return FALSE;
}

// Not before it is first shown, which most users never ask for.
static void fill(List *self)
{
    if (self->is_filled)
        return;
    self->is_filled = TRUE;

    for (const PhotorbitEntry *entry = photorbit_reference(); entry->name; entry++) {
        if (!is_usable(self->table, entry))
            continue;
        if (entry == photorbit_reference() || entry->topic != entry[-1].topic)
            photorbit_add_heading(self->list, _(photorbit_topic_titles[entry->topic]));
        add_row(self, entry);
    }
    gtk_widget_show_all(self->list);
}

static void on_activated(const List *self, GObject *row)
{
    self->insert(self->data, g_object_get_data(row, ENTRY_KEY));
}

GtkWidget *photorbit_function_list_new(const PhotorbitTable *table,
                                       void (*insert)(gpointer data, const PhotorbitEntry *entry),
                                       gpointer data)
{
    GtkWidget *search = photorbit_described(gtk_search_entry_new(), _("Search"), NULL);
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    GtkWidget *column = PHOTORBIT_COLUMN(6, search, photorbit_scrolling(list));
    gtk_widget_set_size_request(column, WIDTH, HEIGHT);
    List *self = PHOTORBIT_STATE(List, column);
    *self = (List){insert, data, search, list, table, FALSE};
    gtk_list_box_set_filter_func(GTK_LIST_BOX(list), matches, self, NULL);
    PHOTORBIT_ON(search, "changed", gtk_list_box_invalidate_filter, list);
    PHOTORBIT_ON(list, "row-activated", on_activated, self);
    PHOTORBIT_ON(column, "map", fill, self);
    return photorbit_styled(column, "bar");
}
