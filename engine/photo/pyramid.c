// SPDX-License-Identifier: GPL-3.0-or-later
#include "pyramid.h"

#include "engine/base/threads.h"
#include "silhouette.h"

typedef PhotorbitPixel Pixel;

enum {
    STRETCH = 256, // texels of the smaller level that are made at a time
    BAND_TEXELS =
        1 << 18, // for one thread; so many that threads seldom touch the same fresh memory
};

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

// Returns whether what it read of the photo itself is opaque.
static gboolean build_stretch(PhotorbitPhoto *photo, int level, int left, int y)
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
    gboolean was_opaque =
        level > 1 || (is_opaque(rows[1], to - from) && is_opaque(rows[2], to - from));
    for (int x = 0; x < to - from; x++)
        rows[1][x] = mean_of(down, rows[top][x], rows[1][x], rows[2][x]);
    for (int x = 0; x < count; x++) {
        Cover across = cover_of(left + x, width);
        means[x] = mean_of(across, rows[1][across.texels[0] - from],
                           rows[1][across.texels[1] - from], rows[1][across.texels[2] - from]);
    }
    photorbit_photo_put(photo, photo->layout.level_start[level] + y * half + left, count,
                        (float *)means);
    return was_opaque;
}

typedef struct {
    PhotorbitPhoto *photo;
    int level, band_height;
    const PhotorbitProgress *progress;
} Building;

static void build_band(int band, G_GNUC_UNUSED int thread, gpointer data)
{
    const Building *building = data;
    PhotorbitPhoto *photo = building->photo;
    int level = building->level, top = band * building->band_height;
    int end = MIN(top + building->band_height, photorbit_level_side(photo->height, level));
    gboolean was_opaque = TRUE;
    for (int y = top; y < end && !photorbit_is_cancelled(building->progress); y++)
        for (int x = 0; x < photorbit_level_side(photo->width, level); x += STRETCH)
            was_opaque &= build_stretch(photo, level, x, y);
    if (!was_opaque)
        g_atomic_int_set(&photo->layout.is_opaque, FALSE);
}

void photorbit_photo_build_pyramid(PhotorbitPhoto *photo, int threads,
                                   const PhotorbitProgress *progress)
{
    photo->layout.is_opaque = TRUE;
    for (int level = 1; level < PHOTORBIT_MAX_LEVELS; level++) {
        int width = photorbit_level_side(photo->width, level),
            height = photorbit_level_side(photo->height, level);
        Building building = {photo, level, BAND_TEXELS / width + 1, progress};
        photorbit_share_out((height - 1) / building.band_height + 1, threads, build_band, &building,
                            NULL);
        if (photorbit_is_cancelled(progress))
            return;
        photorbit_photo_put(photo, photo->layout.level_start[level] + width * height, 1,
                            (float[4]){0});
        photo->layout.level_count = level + 1;
    }
    photorbit_measure_silhouette(photo);
}
