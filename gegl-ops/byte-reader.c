// SPDX-License-Identifier: GPL-3.0-or-later
#include "byte-reader.h"

#include <math.h>

#include "engine/photo/photo.h"

// The same colours with no alpha, or NULL for a format that is not plain.
static const Babl *opaque_format(const Babl *format)
{
    static const char *const encodings[][2] = {
        {"R'G'B' u8", "R'G'B'A u8"}, {"R~G~B~ u8", "R~G~B~A u8"}, {"RGB u8", "RGBA u8"},
        {"Y' u8", "Y'A u8"},         {"Y~ u8", "Y~A u8"},         {"Y u8", "YA u8"}};
    int has_alpha = babl_format_has_alpha(format) != 0;
    for (size_t i = 0; i < G_N_ELEMENTS(encodings); i++)
        if (g_str_equal(babl_format_get_encoding(format), encodings[i][has_alpha]))
            return babl_format_with_space(encodings[i][0], format);
    return NULL;
}

gboolean photorbit_byte_reader_init(PhotorbitByteReader *reader, const Babl *format)
{
    const Babl *opaque = opaque_format(format);
    if (!opaque)
        return FALSE;
    reader->colors = babl_format_get_n_components(opaque);
    reader->has_alpha = babl_format_has_alpha(format) != 0;
    guint8 greys[256 * 3];
    for (int i = 0; i < 256 * reader->colors; i++)
        greys[i] = (guint8)(i / reader->colors);
    // babl finds its way to doubles ten times as soon as to floats.
    double lights[256][3];
    babl_process(babl_fish(opaque, babl_format_with_space("RGB double", format)), greys, lights,
                 256);
    for (int level = 0; level < 256; level++) {
        for (int channel = 0; channel < 3; channel++)
            reader->roots[level][channel] =
                (float)sqrt(fabs(lights[level][channel])) * PHOTORBIT_COMPACT_ONE;
        reader->alpha_roots[level] = sqrtf((float)level / 255);
    }
    return TRUE;
}

// Inlined once with alpha and once without.
static inline void convert(const PhotorbitByteReader *reader, gboolean has_alpha,
                           const guint8 *bytes, int count, guint16 *restrict texels)
{
    int colors = reader->colors, step = colors == 3;
    for (int x = 0; x < count; x++, bytes += colors + has_alpha, texels += 4) {
        float cover = has_alpha ? reader->alpha_roots[bytes[colors]] : 1;
        for (int channel = 0; channel < 3; channel++)
            texels[channel] =
                (guint16)(int)(reader->roots[bytes[channel * step]][channel] * cover + 0.5F);
        texels[3] = (guint16)(int)(cover * PHOTORBIT_COMPACT_ONE + 0.5F);
    }
}

void photorbit_byte_reader_convert(const PhotorbitByteReader *reader, const guint8 *bytes,
                                   int count, guint16 *texels)
{
    if (reader->has_alpha)
        convert(reader, TRUE, bytes, count, texels);
    else
        convert(reader, FALSE, bytes, count, texels);
}
