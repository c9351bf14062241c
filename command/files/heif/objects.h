// SPDX-License-Identifier: GPL-3.0-or-later
// libheif's objects, freed at the end of their scope.
#ifndef HEIF_OBJECTS_H
#define HEIF_OBJECTS_H

#include <glib.h>
#include <libheif/heif.h>

typedef struct heif_error HeifResult;
typedef struct heif_context HeifContext;
typedef struct heif_image_handle HeifHandle;
typedef struct heif_image HeifImage;
typedef struct heif_encoder HeifEncoder;
typedef struct heif_encoding_options HeifOptions;
typedef struct heif_decoding_options HeifDecoding;
typedef struct heif_color_profile_nclx HeifNclx;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifContext, heif_context_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifHandle, heif_image_handle_release)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifImage, heif_image_release)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifEncoder, heif_encoder_release)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifOptions, heif_encoding_options_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifDecoding, heif_decoding_options_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HeifNclx, heif_nclx_color_profile_free)

// Codecs may be plug-ins, which the first heif_init() loads.
static inline HeifContext *context_new(void)
{
    heif_init(NULL);
    return heif_context_alloc();
}

// Deep samples are words in the machine's order.
static inline enum heif_chroma interleaving_of(gboolean is_deep, gboolean has_alpha)
{
    if (is_deep && G_BYTE_ORDER == G_BIG_ENDIAN)
        return has_alpha ? heif_chroma_interleaved_RRGGBBAA_BE : heif_chroma_interleaved_RRGGBB_BE;
    if (is_deep)
        return has_alpha ? heif_chroma_interleaved_RRGGBBAA_LE : heif_chroma_interleaved_RRGGBB_LE;
    return has_alpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB;
}

#endif
