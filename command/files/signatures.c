// SPDX-License-Identifier: GPL-3.0-or-later
// How the optional formats begin. Every build knows them, so as to name the one that it lacks.
#include <string.h>

#include "format.h"

static gboolean has_at(const guint8 *data, gsize size, gsize place, const char *text)
{
    return size >= place + strlen(text) && memcmp(data + place, text, strlen(text)) == 0;
}

gboolean is_tiff(const guint8 *data, gsize size)
{
    static const char signatures[][4] = {"II*", "II+", {'M', 'M', 0, '*'}, {'M', 'M', 0, '+'}};
    for (gsize i = 0; size >= 4 && i < G_N_ELEMENTS(signatures); i++)
        if (memcmp(data, signatures[i], 4) == 0)
            return TRUE;
    return FALSE;
}

gboolean is_webp(const guint8 *data, gsize size)
{
    return has_at(data, size, 0, "RIFF") && has_at(data, size, 8, "WEBP");
}

gboolean is_gif(const guint8 *data, gsize size)
{
    return has_at(data, size, 0, "GIF87a") || has_at(data, size, 0, "GIF89a");
}
