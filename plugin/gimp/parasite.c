// SPDX-License-Identifier: GPL-3.0-or-later
#include "parasite.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "adapter.h"
#include "drawable.h"
#include "engine/presets/original.h"

#define PARASITE "photorbit-settings"
#define FILE_PARASITE "photorbit-file"

char *photorbit_fingerprint_of(gint32 drawable)
{
    enum { SIDE = 6 };
    g_autoptr(GeglBuffer) pixels = gimp_drawable_get_buffer(drawable);
    int width = gegl_buffer_get_width(pixels), height = gegl_buffer_get_height(pixels);
    guint8 sample[SIDE * SIDE][4];
    for (int i = 0; i < SIDE * SIDE; i++)
        gegl_buffer_get(pixels,
                        GEGL_RECTANGLE(width * (2 * (i % SIDE) + 1) / (2 * SIDE),
                                       height * (2 * (i / SIDE) + 1) / (2 * SIDE), 1, 1),
                        1, babl_format("R'G'B'A u8"), sample[i], GEGL_AUTO_ROWSTRIDE,
                        GEGL_ABYSS_NONE);
    g_autofree char *digest =
        g_compute_checksum_for_data(G_CHECKSUM_SHA256, (guint8 *)sample, sizeof sample);
    return g_strdup_printf("%.16s", digest);
}

static char *size_of(gint32 drawable)
{
    return g_strdup_printf("%dx%d", gimp_drawable_width(drawable), gimp_drawable_height(drawable));
}

// It outlasts retouching and renaming, but means something only within one image.
static char *tattoo_of(gint32 drawable)
{
    return g_strdup_printf("%d", gimp_item_get_tattoo(drawable));
}

static void take_note(PhotorbitPreset *preset, const char *name, char *text)
{
    photorbit_preset_set_note(preset, name, text);
    g_free(text);
}

// Asking for a parasite that is not there counts as a failed call, which GIMP may report.
static GimpParasite *find(gint32 owner, const char *name,
                          gchar **(*list)(gint32 owner, gint *count),
                          GimpParasite *(*get)(gint32 owner, const gchar *name))
{
    int count = 0;
    g_auto(GStrv) names = list(owner, &count);
    return count > 0 && g_strv_contains((const char *const *)names, name) ? get(owner, name) : NULL;
}

void photorbit_remember_file(gint32 image, const char *uri)
{
    g_autoptr(GimpParasite) parasite =
        gimp_parasite_new(FILE_PARASITE, 0, (guint32)strlen(uri) + 1, uri);
    gimp_image_attach_parasite(image, parasite);
}

// NULL if it has none.
static char *file_of(gint32 image)
{
    g_autoptr(GimpParasite) parasite =
        find(image, FILE_PARASITE, gimp_image_get_parasite_list, gimp_image_get_parasite);
    return parasite ? g_strndup(parasite->data, parasite->size) : gimp_image_get_uri(image);
}

// Takes the preset.
static GimpParasite *parasite_for(gint32 image, PhotorbitPreset *taken, gint32 photo)
{
    g_autoptr(PhotorbitPreset) preset = taken;
    preset->settings->output_width = preset->settings->output_height = 0;
    take_note(preset, "photo-name", gimp_item_get_name(photo));
    take_note(preset, "photo-size", size_of(photo));
    take_note(preset, "photo-fingerprint", photorbit_fingerprint_of(photo));
    if (gimp_item_get_image(photo) == image)
        take_note(preset, "photo-tattoo", tattoo_of(photo));
    g_autofree char *file = file_of(gimp_item_get_image(photo));
    if (file && gimp_item_get_image(photo) != image)
        photorbit_preset_set_note(preset, "photo-file", file);
    g_autofree char *text = photorbit_preset_format(preset);
    return gimp_parasite_new(PARASITE, GIMP_PARASITE_PERSISTENT | GIMP_PARASITE_UNDOABLE,
                             (guint32)strlen(text) + 1, text);
}

static GimpParasite *find_in_layer(gint32 layer)
{
    return find(layer, PARASITE, gimp_item_get_parasite_list, gimp_item_get_parasite);
}

static GimpParasite *find_in_image(gint32 image)
{
    return find(image, PARASITE, gimp_image_get_parasite_list, gimp_image_get_parasite);
}

void photorbit_remember_in_layer(gint32 layer, const PhotorbitSettings *settings, gint32 photo)
{
    gint32 image = gimp_item_get_image(layer);
    g_autoptr(GimpParasite) parasite = parasite_for(image, photorbit_preset_new(settings), photo);
    g_autoptr(GimpParasite) before = find_in_layer(layer);
    g_autoptr(GimpParasite) images = find_in_image(image);
    gimp_item_attach_parasite(layer, parasite);
    if (before && images && gimp_parasite_compare(before, images))
        gimp_image_attach_parasite(image, parasite);
}

void photorbit_remember_in_image(gint32 image, const PhotorbitSettings *settings, gint32 photo)
{
    g_autoptr(GimpParasite) parasite = parasite_for(image, photorbit_preset_new(settings), photo);
    gimp_image_attach_parasite(image, parasite);
}

void photorbit_remember_animation(gint32 image, const PhotorbitAnimation *animation, gint32 photo)
{
    g_autoptr(GimpParasite) parasite =
        parasite_for(image, photorbit_preset_of_animation(animation), photo);
    gimp_image_attach_parasite(image, parasite);
}

void photorbit_forget_in_layer(gint32 layer)
{
    g_autoptr(GimpParasite) parasite = find_in_layer(layer);
    if (parasite)
        gimp_item_detach_parasite(layer, PARASITE);
}

static PhotorbitPreset *read_parasite(const GimpParasite *parasite, GError **error)
{
    if (!parasite)
        return NULL;
    g_autofree char *bytes = g_strndup(parasite->size ? parasite->data : "", parasite->size);
    g_autofree char *text = g_utf8_make_valid(bytes, -1);
    PhotorbitPreset *preset = photorbit_preset_parse(text, error);
    if (!preset)
        g_prefix_error(error, _("The settings that this layer remembers cannot be used. "));
    return preset;
}

// A frame's name ends in this word of GIMP's. A photo that was added to the image has another.
static gboolean is_frame(gint32 drawable)
{
    g_autofree char *name = gimp_item_get_name(drawable);
    return strstr(name, "(replace)") != NULL;
}

PhotorbitPreset *photorbit_recall(gint32 drawable, GError **error)
{
    g_autoptr(GimpParasite) own = find_in_layer(drawable);
    if (own || !is_frame(drawable))
        return read_parasite(own, error);
    g_autoptr(GimpParasite) images = find_in_image(gimp_item_get_image(drawable));
    g_autoptr(PhotorbitPreset) preset = read_parasite(images, error);
    return preset && preset->animation ? g_steal_pointer(&preset) : NULL;
}

typedef struct {
    GArray *layers;
    gint32 home; // the picture's image
    const PhotorbitPreset *recalled;
} Search;

static int has(int index, const char *trait, void *data)
{
    static const struct {
        const char *trait, *note;
        char *(*describe)(gint32 layer);
    } traits[] = {{"id", "photo-tattoo", tattoo_of},
                  {"name", "photo-name", gimp_item_get_name},
                  {"size", "photo-size", size_of},
                  {"pixels", "photo-fingerprint", photorbit_fingerprint_of}};
    const Search *search = data;
    gint32 layer = g_array_index(search->layers, gint32, index);
    if (g_str_equal(trait, "id") && gimp_item_get_image(layer) != search->home)
        return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(traits); i++) {
        if (!g_str_equal(trait, traits[i].trait))
            continue;
        g_autofree char *text = traits[i].describe(layer);
        return g_strcmp0(text, photorbit_preset_get_note(search->recalled, traits[i].note)) == 0;
    }
    return FALSE;
}

gint32 photorbit_find_photo(gint32 picture, const PhotorbitPreset *recalled)
{
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(gint32));
    int count = 0;
    g_autofree gint32 *images = gimp_image_list(&count);
    for (int i = 0; i < count; i++) {
        g_autoptr(GArray) layers = photorbit_layers_of(images[i]);
        for (guint at = 0; at < layers->len; at++) {
            gint32 layer = g_array_index(layers, gint32, at);
            if (layer != picture && !gimp_drawable_is_indexed(layer))
                g_array_append_val(candidates, layer);
        }
    }
    int found =
        photorbit_choose_original((int)candidates->len, FALSE, has,
                                  &(Search){candidates, gimp_item_get_image(picture), recalled});
    return found < 0 ? -1 : g_array_index(candidates, gint32, found);
}

static void collect(GPtrArray *presets, const GimpParasite *parasite, const char *title)
{
    g_autoptr(PhotorbitPreset) preset = read_parasite(parasite, NULL);
    if (!preset)
        return;
    for (guint i = 0; !preset->animation && i < presets->len; i++) {
        const PhotorbitPreset *other = presets->pdata[i];
        if (!other->animation && photorbit_settings_equal(preset->settings, other->settings))
            return;
    }
    photorbit_preset_set_note(preset, "title", title);
    g_ptr_array_add(presets, g_steal_pointer(&preset));
}

GPtrArray *photorbit_recall_all(void)
{
    GPtrArray *presets = g_ptr_array_new_with_free_func((GDestroyNotify)photorbit_preset_free);
    int count = 0;
    g_autofree gint32 *images = gimp_image_list(&count);
    for (int i = 0; i < count; i++) {
        g_autoptr(GArray) layers = photorbit_layers_of(images[i]);
        for (guint at = 0; at < layers->len; at++) {
            g_autoptr(GimpParasite) parasite = find_in_layer(g_array_index(layers, gint32, at));
            g_autofree char *name = gimp_item_get_name(g_array_index(layers, gint32, at));
            collect(presets, parasite, name);
        }
        g_autoptr(GimpParasite) parasite = find_in_image(images[i]);
        g_autofree char *name = gimp_image_get_name(images[i]);
        collect(presets, parasite, name);
    }
    return presets;
}
