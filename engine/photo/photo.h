// SPDX-License-Identifier: GPL-3.0-or-later
// The photo, prepared for sampling.
#ifndef PHOTORBIT_PHOTO_H
#define PHOTORBIT_PHOTO_H

#include <glib.h>

#include "engine/color/space.h"
#include "shaders/uniforms.h"
#include "subject.h"

enum { PHOTORBIT_MAX_PHOTO_MEGAPIXELS = 500 };
#define PHOTORBIT_COMPACT_MOST 3.9998F

typedef float PhotorbitPixel
    __attribute__((vector_size(4 * sizeof(float)), aligned(sizeof(float))));

// Premultiplied linear RGBA, row by row with no padding, and then room for the pyramid.
typedef struct {
    int width, height;
    union {
        float *pixels;
        guint16 *compact;
    };
    PhotorbitLayout layout;
    PhotorbitSubject *subject; // once photorbit_subject_of() has found it
} PhotorbitPhoto;

// One transparent pixel, for a picture that reads none.
extern const PhotorbitPhoto photorbit_no_photo;

gboolean photorbit_photo_check_size(int width, int height, GError **error);

// The host fills it with clean pixels.
PhotorbitPhoto *photorbit_photo_new(int width, int height, GError **error);
// Half the size, for values that had 8 bits. It holds 0 to PHOTORBIT_COMPACT_MOST.
PhotorbitPhoto *photorbit_photo_new_compact(int width, int height, GError **error);
// Of its pixels alone.
PhotorbitPhoto *photorbit_photo_copy(const PhotorbitPhoto *photo, GError **error);
// Turns a compact photo that has no pyramid yet into one of floats.
gboolean photorbit_photo_widen(PhotorbitPhoto *photo, GError **error);
void photorbit_photo_free(PhotorbitPhoto *photo);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PhotorbitPhoto, photorbit_photo_free)

// Makes every value finite, keeps alpha within 0 to 1, and erases colour hidden under alpha 0.
void photorbit_clean_pixels(float *pixels, int count);

// These two suit either kind of photo. `index` counts texels through all levels.
void photorbit_photo_put(PhotorbitPhoto *photo, int index, int count, const float *pixels);
void photorbit_photo_get(const PhotorbitPhoto *photo, int index, int count, float *pixels);

// The same for any numbers that are stored as a photo's are. `index` and `count` count numbers.
void photorbit_values_put(gpointer memory, gboolean is_compact, gsize index, gsize count,
                          const float *values);
void photorbit_values_get(gconstpointer memory, gboolean is_compact, gsize index, gsize count,
                          float *values);

static inline int photorbit_level_side(int side, int level)
{
    return ((side - 1) >> level) + 1;
}

// In texels. A cut-out's distances follow.
int photorbit_end_of_pyramid(const PhotorbitPhoto *photo);

// The bytes of all that it has so far.
gsize photorbit_photo_size(const PhotorbitPhoto *photo);

// `bytes_per_pixel` for each of the photo's pixels, or an error that says how much that was.
gpointer photorbit_photo_allocate(int width, int height, gsize bytes_per_pixel, GError **error);
// The same for `count` things of `each` bytes.
gpointer photorbit_photo_allocate_for(const PhotorbitPhoto *photo, gsize count, gsize each,
                                      GError **error);

// For memory that is visited at random, where with small pages most visits would miss the TLB.
void photorbit_prefer_large_pages(gpointer memory, gsize size);

#endif
