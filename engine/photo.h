// SPDX-License-Identifier: GPL-3.0-or-later
// The photo, prepared for sampling.
#ifndef PHOTORBIT_PHOTO_H
#define PHOTORBIT_PHOTO_H

#include <glib.h>

enum { PHOTORBIT_MAX_PHOTO_MEGAPIXELS = 500 };

// The linear RGB space that the photo, and so the picture, is in.
typedef struct {
    float from_srgb[3][3]; // from linear sRGB; a row for each channel of this space
    float luminance[3];
} PhotorbitSpace;

extern const PhotorbitSpace photorbit_srgb;

typedef struct {
    int width, height;
    float *pixels; // premultiplied linear RGBA, row by row with no padding
} PhotorbitPhoto;

gboolean photorbit_photo_check_size(int width, int height, GError **error);

// The host fills `pixels`, and then calls photorbit_photo_clean_rows() on every row.
PhotorbitPhoto *photorbit_photo_new(int width, int height, GError **error);
void photorbit_photo_free(PhotorbitPhoto *photo);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitPhoto, photorbit_photo_free)

// Makes every value finite, keeps alpha within 0 to 1, and erases colour hidden under alpha 0.
// Threads may clean different rows at once.
void photorbit_photo_clean_rows(PhotorbitPhoto *photo, int first, int count);

// `bytes_per_pixel` for each of the photo's pixels, or an error that says how much that was.
gpointer photorbit_photo_allocate(int width, int height, gsize bytes_per_pixel, GError **error);

#endif
