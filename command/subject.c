// SPDX-License-Identifier: GPL-3.0-or-later
#include "jobs.h"
#include "photo.h"

gboolean print_subject(const Call *call, GError **error)
{
    g_autoptr(Photo) photo = photo_load(call->in, error);
    if (!photo)
        return FALSE;
    double subject[3];
    photorbit_image_find_subject(photo->image, subject);
    // Settings text has decimal points in every locale.
    char texts[3][G_ASCII_DTOSTR_BUF_SIZE];
    for (int i = 0; i < 3; i++)
        g_ascii_formatd(texts[i], sizeof texts[i], "%g", subject[i]);
    g_print("subject-x=%s subject-y=%s subject-size=%s\n", texts[0], texts[1], texts[2]);
    return TRUE;
}
