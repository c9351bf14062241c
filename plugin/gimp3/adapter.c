// SPDX-License-Identifier: GPL-3.0-or-later
#define PHOTORBIT_ADAPTER_ITSELF
#include "adapter.h"

// Takes an array of images or items that ends with NULL.
gint32 *photorbit_ids_of(gpointer objects, int *count)
{
    g_autofree GObject **list = objects;
    *count = list ? (int)gimp_core_object_array_get_length(list) : 0;
    gint32 *ids = g_new(gint32, *count);
    for (int i = 0; i < *count; i++)
        g_object_get(list[i], "id", &ids[i], NULL);
    return ids;
}

static char **counted(char **names, int *count)
{
    *count = names ? (int)g_strv_length(names) : 0;
    return names;
}

char **photorbit_image_parasites(gint32 image, int *count)
{
    return counted(gimp_image_get_parasite_list(AS_IMAGE(image)), count);
}

char **photorbit_item_parasites(gint32 item, int *count)
{
    return counted(gimp_item_get_parasite_list(AS_ITEM(item)), count);
}

GimpParasite *photorbit_image_parasite(gint32 image, const char *name)
{
    return gimp_image_get_parasite(AS_IMAGE(image), name);
}

GimpParasite *photorbit_item_parasite(gint32 item, const char *name)
{
    return gimp_item_get_parasite(AS_ITEM(item), name);
}

char *photorbit_image_uri(gint32 image)
{
    g_autoptr(GFile) file = gimp_image_get_file(AS_IMAGE(image));
    return file ? g_file_get_uri(file) : NULL;
}

char *photorbit_item_name(gint32 item)
{
    return gimp_item_get_name(AS_ITEM(item));
}

gboolean photorbit_locks_content(gint32 item)
{
    return gimp_item_get_lock_content(AS_ITEM(item));
}

gboolean photorbit_locks_position(gint32 item)
{
    return gimp_item_get_lock_position(AS_ITEM(item));
}

guchar *photorbit_thumbnail(gint32 drawable, int *width, int *height, int *bytes)
{
    gsize size = 0;
    GBytes *pixels = gimp_drawable_get_thumbnail_data(AS_DRAWABLE(drawable), *width, *height, width,
                                                      height, bytes);
    return pixels ? g_bytes_unref_to_data(pixels, &size) : NULL;
}

// 0 under Wayland, whose handles are text.
guint32 photorbit_x11_window(gint32 display)
{
    g_autoptr(GBytes) handle = gimp_display_get_window_handle(gimp_display_get_by_id(display));
    gsize size = handle ? g_bytes_get_size(handle) : 0;
    if (size == sizeof(gulong))
        return (guint32) * (const gulong *)g_bytes_get_data(handle, NULL);
    return size == sizeof(guint32) ? *(const guint32 *)g_bytes_get_data(handle, NULL) : 0;
}

char **photorbit_gradient_names(int *count)
{
    g_autofree GimpGradient **gradients = gimp_gradients_get_list("");
    GPtrArray *names = g_ptr_array_new();
    for (int i = 0; gradients && gradients[i]; i++)
        g_ptr_array_add(names, gimp_resource_get_name(GIMP_RESOURCE(gradients[i])));
    g_ptr_array_add(names, NULL);
    return counted((char **)g_ptr_array_free(names, FALSE), count);
}

void photorbit_gradient_samples(const char *name, int wanted, int *count, double **samples)
{
    GeglColor **colors =
        gimp_gradient_get_uniform_samples(gimp_gradient_get_by_name(name), wanted, FALSE);
    *count = colors ? 4 * gimp_color_array_get_length(colors) : 0;
    *samples = g_new(double, *count);
    for (int i = 0; i < *count; i += 4)
        gegl_color_get_pixel(colors[i / 4], babl_format("R'G'B'A double"), *samples + i);
    g_clear_pointer(&colors, gimp_color_array_free);
}
