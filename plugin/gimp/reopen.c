// SPDX-License-Identifier: GPL-3.0-or-later
#include "reopen.h"

#include "adapter.h"
#include "batch/host.h"
#include "batch/open.h"
#include "parasite.h"

static gint32 find_in(gint32 image, gint32 picture, const PhotorbitPreset *recalled)
{
    gint32 found = photorbit_find_photo(picture, recalled);
    return found != -1 && gimp_item_get_image(found) == image ? found : -1;
}

// Opening a photo merges the layers, of which it may have been only one.
static gint32 find_among_layers(GFile *file, gint32 picture, const PhotorbitPreset *recalled)
{
    gint32 image = photorbit_host_load(file);
    gint32 found = image != -1 ? find_in(image, picture, recalled) : -1;
    if (image != -1 && found == -1)
        gimp_image_delete(image);
    return found;
}

// Only a local file, since the picture may be a stranger's.
static char *recalled_path(const PhotorbitPreset *recalled)
{
    const char *uri = photorbit_preset_get_note(recalled, "photo-file");
    return uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
}

gint32 photorbit_reopen_photo(gint32 picture, const PhotorbitPreset *recalled, const char *path,
                              gboolean *is_the_same, GError **error)
{
    g_autofree char *place = path ? g_strdup(path) : recalled_path(recalled);
    if (!place)
        return -1;
    g_autoptr(GFile) file = g_file_new_for_path(place);
    photorbit_host_leave_errors();
    gint32 merged = photorbit_open_photo(file, &(gboolean){FALSE}, path ? error : NULL);
    if (merged == -1)
        return -1;
    gint32 image = gimp_item_get_image(merged), photo = find_in(image, picture, recalled);
    if (photo == -1)
        photo = find_among_layers(file, picture, recalled);
    *is_the_same = photo != -1;
    if (photo == -1 && path)
        photo = merged;
    if (photo != merged)
        gimp_image_delete(image);
    g_autofree char *uri = g_file_get_uri(file);
    if (photo != -1)
        photorbit_remember_file(gimp_item_get_image(photo), uri);
    return photo;
}
