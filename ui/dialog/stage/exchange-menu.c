// SPDX-License-Identifier: GPL-3.0-or-later
// Settings in and out: as text on the clipboard, and as preset files anywhere.
#include "engine/presets/preset.h"
#include "engine/presets/settings-text.h"
#include "ui/dialog/parts.h"
#include "ui/dialog/saving.h"
#include "ui/dialog/widgets.h"

typedef struct {
    PhotorbitDocument *document;
    GtkWidget *button;
} Exchange;

static GtkClipboard *clipboard_of(const Exchange *self)
{
    return gtk_widget_get_clipboard(self->button, GDK_SELECTION_CLIPBOARD);
}

static void copy(Exchange *self)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_document_to_preset(self->document);
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(self->document);
    photorbit_preset_keep_photo_settings(preset, settled);
    g_autofree char *text =
        preset->animation ? photorbit_preset_format(preset) : photorbit_settings_to_text(settled);
    // The defaults are no text at all, which could not be pasted.
    gtk_clipboard_set_text(clipboard_of(self), *text ? text : "zoom=1", -1);
    gtk_clipboard_set_can_store(clipboard_of(self), NULL, 0);
    photorbit_document_tell(self->document, _("The settings are copied as text."));
}

// Either settings text, or all of a preset file.
static PhotorbitPreset *parse_pasted(const char *text, const PhotorbitDocument *document,
                                     GError **error)
{
    if (photorbit_is_preset_file(text))
        return photorbit_preset_parse(text, error);
    g_autoptr(PhotorbitSettings) settled = photorbit_document_settled(document);
    g_autoptr(PhotorbitAnimation) animation =
        photorbit_animation_from_text_over(settled, text, error);
    if (!animation)
        return NULL;
    PhotorbitPreset *preset = photorbit_animation_moves(animation)
                                  ? photorbit_preset_of_animation(animation)
                                  : photorbit_preset_new(photorbit_key(animation, 0)->settings);
    PHOTORBIT_EACH_SETTING (setting, settled->table)
        if (setting->of_photo && preset->settings->table == settled->table &&
            !photorbit_setting_equal(setting, preset->settings, settled))
            g_ptr_array_add(preset->named, (gpointer)setting);
    return preset;
}

static void paste(Exchange *self)
{
    g_autofree char *text = gtk_clipboard_wait_for_text(clipboard_of(self));
    if (!text || !*g_strstrip(text)) {
        photorbit_document_complain(self->document, _("There is no text to paste."));
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitPreset) preset = parse_pasted(text, self->document, &error);
    // Unlike a preset, a pasted still makes a key, so that one picture can turn into another.
    if (preset && !preset->animation &&
        preset->settings->table == self->document->order->settings->table) {
        photorbit_document_hand_on(self->document, preset, preset->settings);
        photorbit_document_adopt(self->document, preset->settings);
    } else if (preset) {
        photorbit_document_adopt_preset(self->document, preset);
    } else {
        photorbit_document_complain(self->document, error->message);
    }
    // Adopting has shown a file's warnings; those of settings text need the text.
    if (!preset || photorbit_is_preset_file(text) ||
        preset->settings->table != self->document->order->settings->table)
        return;
    g_autofree char *warnings = photorbit_warnings_of_text(preset->settings->table, text);
    photorbit_document_warn(self->document, warnings);
}

static char *choose_file(const Exchange *self, const char *title, const char *name)
{
    return photorbit_choose_file(self->button, title, _("Photorbit presets"),
                                 (const char *[]){"*" PHOTORBIT_PRESET_EXTENSION, NULL}, name);
}

static void open_file(Exchange *self)
{
    g_autofree char *path = choose_file(self, _("Open a Preset"), NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(PhotorbitPreset) preset = path ? photorbit_preset_read(path, &error) : NULL;
    if (preset)
        photorbit_document_adopt_preset(self->document, preset);
    else if (error)
        photorbit_document_complain(self->document, error->message);
}

static void export_file(Exchange *self)
{
    g_autofree char *name = g_strconcat(_("Untitled"), PHOTORBIT_PRESET_EXTENSION, NULL);
    g_autofree char *chosen = choose_file(self, _("Export a Preset"), name);
    if (!chosen)
        return;
    g_autofree char *path = g_strconcat(
        chosen,
        g_str_has_suffix(chosen, PHOTORBIT_PRESET_EXTENSION) ? "" : PHOTORBIT_PRESET_EXTENSION,
        NULL);
    g_autofree char *title = photorbit_preset_name_of(path);
    photorbit_save_preset(self->button, self->document, title, path);
}

GtkWidget *photorbit_exchange_menu_new(PhotorbitDocument *document, GtkAccelGroup *shortcuts)
{
    static const struct {
        const char *text;
        guint key;
        void (*action)(Exchange *self);
    } items[] = {
        {N_("Copy Settings"), GDK_KEY_c, copy},
        {N_("Paste Settings"), GDK_KEY_v, paste},
        {N_("Open a Preset File…"), GDK_KEY_o, open_file},
        {N_("Export a Preset File…"), GDK_KEY_e, export_file},
    };
    GtkWidget *menu = gtk_menu_new();
    GtkWidget *button = g_object_new(
        GTK_TYPE_MENU_BUTTON, "popup", menu, "image",
        gtk_image_new_from_icon_name("open-menu-symbolic", GTK_ICON_SIZE_BUTTON), NULL);
    Exchange *self = PHOTORBIT_STATE(Exchange, button);
    *self = (Exchange){document, button};
    for (size_t i = 0; i < G_N_ELEMENTS(items); i++) {
        GtkWidget *item = gtk_menu_item_new_with_label(_(items[i].text));
        photorbit_ask_for_mnemonic(GTK_LABEL(gtk_bin_get_child(GTK_BIN(item))),
                                   PHOTORBIT_MNEMONIC_BUTTON);
        gtk_widget_add_accelerator(item, "activate", shortcuts, items[i].key, GDK_CONTROL_MASK,
                                   GTK_ACCEL_VISIBLE);
        PHOTORBIT_ON(item, "activate", items[i].action, self);
        gtk_container_add(GTK_CONTAINER(menu), item);
    }
    photorbit_assign_mnemonics(menu);
    gtk_widget_show_all(menu);
    return photorbit_described(button, _("Copy, paste, open or export"),
                               _("Copy, paste, open or export"));
}
