// SPDX-License-Identifier: GPL-3.0-or-later
#include "pyramid.h"

#include "silhouette.h"

typedef float Pixel __attribute__((vector_size(4 * sizeof(float)), aligned(sizeof(float))));

enum { STRETCH = 256 }; // texels of the smaller level that are made at a time

// A texel covers two of the level before, or parts of three if that has an odd side. It never
// reaches past an edge, so one pyramid serves every wrap mode.
typedef struct {
    int texels[3];
    float first, last; // shares; the middle one has the rest
} Cover;

static Cover cover_of(int index, int side)
{
    int half = photorbit_level_side(side, 1);
    Cover cover = {{MAX(2 * index - 1, 0), 2 * index, MIN(2 * index + 1, side - 1)}, 0, 0.5F};
    if (side % 2) {
        cover.first = (float)index / (float)side;
        cover.last = (float)(half - 1 - index) / (float)side;
    }
    return cover;
}

// Exact for equal texels, so that what is opaque stays so.
static Pixel mean_of(Cover cover, Pixel first, Pixel middle, Pixel last)
{
    return middle + (first - middle) * cover.first + (last - middle) * cover.last;
}

static gboolean is_opaque(const Pixel *pixels, int count)
{
    int translucent = 0;
    for (int x = 0; x < count; x++)
        translucent |= pixels[x][3] < 1;
    return !translucent;
}

static void build_stretch(PhotorbitPhoto *photo, int level, int left, int y)
{
    int width = photorbit_level_side(photo->width, level - 1),
        half = photorbit_level_side(width, 1);
    int count = MIN(STRETCH, half - left);
    int from = cover_of(left, width).texels[0],
        to = cover_of(left + count - 1, width).texels[2] + 1;
    Cover down = cover_of(y, photorbit_level_side(photo->height, level - 1));
    Pixel rows[3][2 * STRETCH + 1], means[STRETCH];
    int top = down.first > 0 ? 0 : 1;
    for (int i = top; i < 3; i++)
        photorbit_photo_get(photo,
                            photo->layout.level_start[level - 1] + down.texels[i] * width + from,
                            to - from, (float *)rows[i]);
    for (int i = 1; level == 1 && i < 3; i++)
        photo->layout.is_opaque &= is_opaque(rows[i], to - from);
    for (int x = 0; x < to - from; x++)
        rows[1][x] = mean_of(down, rows[top][x], rows[1][x], rows[2][x]);
    for (int x = 0; x < count; x++) {
        Cover across = cover_of(left + x, width);
        means[x] = mean_of(across, rows[1][across.texels[0] - from],
                           rows[1][across.texels[1] - from], rows[1][across.texels[2] - from]);
    }
    photorbit_photo_put(photo, photo->layout.level_start[level] + y * half + left, count,
                        (float *)means);
}

void photorbit_photo_build_pyramid(PhotorbitPhoto *photo, const PhotorbitProgress *progress)
{
    photo->layout.is_opaque = TRUE;
    for (int level = 1; level < PHOTORBIT_MAX_LEVELS; level++) {
        int width = photorbit_level_side(photo->width, level),
            height = photorbit_level_side(photo->height, level);
        for (int y = 0; y < height; y++) {
            if (photorbit_is_cancelled(progress))
                return;
            for (int x = 0; x < width; x += STRETCH)
                build_stretch(photo, level, x, y);
        }
        photorbit_photo_put(photo, photo->layout.level_start[level] + width * height, 1,
                            (float[4]){0});
        photo->layout.level_count = level + 1;
    }
    photorbit_measure_silhouette(photo);
}
