// SPDX-License-Identifier: GPL-3.0-or-later
// What the parts of the public library share.
#ifndef PHOTORBIT_API_PRIVATE_H
#define PHOTORBIT_API_PRIVATE_H

#include <glib/gi18n-lib.h>
#include <math.h>

#include "engine/base/error.h"
#include "engine/photo/photo.h"
#include "photorbit.h"

// Counted with g_atomic_rc_box.
struct PhotorbitImage {
    PhotorbitPhoto *photo;
    PhotorbitSpace space;
};

// Hands over the message of `failure`, which may be NULL, and returns NULL.
static inline void *photorbit_report(const GError *failure, char **error)
{
    if (error)
        *error = failure ? g_strdup(failure->message) : NULL;
    return NULL;
}

// Give it the sum of several.
static inline gboolean photorbit_check_finite(double number, GError **error)
{
    return isfinite(number) ||
           photorbit_fail(error, PHOTORBIT_ERROR_VALUE, _("A number is not finite."));
}

// The same colours in another space; `image` itself, counted once more, if it is in that one.
PhotorbitImage *photorbit_image_convert(PhotorbitImage *image, const PhotorbitSpace *space,
                                        GError **error);

gboolean photorbit_check_encoding(PhotorbitEncoding encoding, GError **error);

#endif
