// SPDX-License-Identifier: GPL-3.0-or-later
#include "fingerprint.h"

#include "preset-file.h"

enum { DIGITS = 32 };

// A built-in preset may say which way is up, and still fill the folders that it began before.
static void forget_idle_up(PhotorbitSettings *settings)
{
    settings->framing.is_upright &= settings->framing.fit == FIT_AUTO;
}

GChecksum *photorbit_fingerprint_begin(const PhotorbitAnimation *animation, int width, int height)
{
    g_autoptr(PhotorbitPreset) preset = photorbit_preset_of_animation(animation);
    preset->settings->output_width = width;
    preset->settings->output_height = height;
    forget_idle_up(preset->settings);
    for (guint i = 0; i < preset->animation->keys->len; i++)
        forget_idle_up(photorbit_key(preset->animation, i)->settings);
    g_autofree char *text = photorbit_preset_format(preset);
    GChecksum *digest = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(digest, (const guchar *)text, -1);
    return digest;
}

char *photorbit_fingerprint_end(GChecksum *digest)
{
    char *digits = g_strndup(g_checksum_get_string(digest), DIGITS);
    g_checksum_free(digest);
    return digits;
}
