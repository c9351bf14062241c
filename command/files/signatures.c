// SPDX-License-Identifier: GPL-3.0-or-later
// How the formats begin that need a library or GIMP. Every build knows them, so as to name one that
// it lacks.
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

// The first box lists brands of four letters: the main one, a version, and then the others.
static gboolean has_brand(const guint8 *data, gsize size, const char *const *brands)
{
    if (!has_at(data, size, 4, "ftyp"))
        return FALSE;
    size = MIN(size, (gsize)data[2] << 8 | data[3]);
    for (; *brands; brands++)
        for (gsize place = 8; place < size; place += 4)
            if (has_at(data, size, place, *brands))
                return TRUE;
    return FALSE;
}

gboolean is_avif(const guint8 *data, gsize size)
{
    return has_brand(data, size, (const char *[]){"avif", "avis", NULL});
}

gboolean is_heic(const guint8 *data, gsize size)
{
    return has_brand(
        data, size, (const char *[]){"heic", "heix", "heim", "heis", "hevc", "hevx", "mif1", NULL});
}

gboolean is_heif_animation(const guint8 *data, gsize size)
{
    return has_brand(data, size, (const char *[]){"avis", "msf1", NULL});
}

gboolean is_xcf(const guint8 *data, gsize size)
{
    return has_at(data, size, 0, "gimp xcf ");
}
