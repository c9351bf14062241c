// SPDX-License-Identifier: GPL-3.0-or-later
#include "miniature.h"

#include <math.h>
#include <string.h>

enum { MOST_PIXELS = 400000, LONGEST_SIDE = 2048, MOST_TAPS = 4, TONES = 4096 };
#define BACKDROP 0.2F

typedef float Pixel __attribute__((vector_size(16), aligned(4)));
typedef int Whole __attribute__((vector_size(16)));
typedef guint16 Roots __attribute__((vector_size(8), aligned(2)));

// The pixels along one side that make one of the miniature's.
typedef struct {
    int count, at[MOST_TAPS];
    float weights[MOST_TAPS];
} Taps;

// All that it covers, if they are few, and otherwise one from each quarter. Those are placed
// unevenly, or a fine pattern would turn into a coarse one.
static Taps taps_of(int index, int side, int reduced_side)
{
    double start = (double)index * side / reduced_side, end = (index + 1.0) * side / reduced_side;
    Taps taps = {.count = MIN((int)ceil(end), side) - (int)start};
    gboolean takes_all = taps.count <= MOST_TAPS;
    taps.count = MIN(taps.count, MOST_TAPS);
    for (int i = 0; i < taps.count; i++) {
        double offset = fmod((index * MOST_TAPS + i) * 0.6180339887, 1);
        int at = (int)(takes_all ? start + i : start + (end - start) * (i + offset) / MOST_TAPS);
        taps.at[i] = MIN(at, side - 1);
        taps.weights[i] = takes_all ? (float)((fmin(end, at + 1) - fmax(start, at)) / (end - start))
                                    : 1.0F / MOST_TAPS;
    }
    return taps;
}

static inline Pixel pixel_at(const PhotorbitPhoto *photo, gsize index)
{
    if (!photo->layout.is_compact)
        return ((const Pixel *)photo->pixels)[index];
    Whole whole = __builtin_convertvector(((const Roots *)photo->compact)[index], Whole);
    Pixel root = __builtin_convertvector(whole, Pixel) * (1.0F / PHOTORBIT_COMPACT_ONE);
    return root * root;
}

static void add_row(const PhotorbitPhoto *photo, int y, float weight, const Taps *columns,
                    int width, Pixel *means)
{
    gsize row = (gsize)y * (gsize)photo->width;
    for (int x = 0; x < width; x++) {
        Pixel mean = {0};
        for (int i = 0; i < columns[x].count; i++)
            mean += pixel_at(photo, row + columns[x].at[i]) * columns[x].weights[i];
        means[x] += mean * weight;
    }
}

typedef struct {
    Pixel to_srgb[4]; // what each channel adds, in tones
    guint8 levels[TONES];
} Encoding;

static void encoding_init(Encoding *encoding, const PhotorbitSpace *space)
{
    double to_srgb[3][3];
    photorbit_space_to_srgb(space, to_srgb);
    for (int from = 0; from < 3; from++)
        encoding->to_srgb[from] =
            (Pixel){(float)to_srgb[0][from], (float)to_srgb[1][from], (float)to_srgb[2][from]};
    encoding->to_srgb[3] = (Pixel){-BACKDROP, -BACKDROP, -BACKDROP, 1};
    for (int tone = 0; tone < TONES; tone++)
        encoding->levels[tone] = (guint8)lround(255 * photorbit_srgb_encode(tone / (TONES - 1.0)));
}

static inline void encode(const Encoding *encoding, Pixel mean, guint8 out[4])
{
    Pixel light = {BACKDROP, BACKDROP, BACKDROP};
    for (int from = 0; from < 4; from++)
        light += encoding->to_srgb[from] * mean[from];
    Whole is_over = light > 1, is_within = (light > 0) & ~is_over;
    light = (Pixel)(((Whole)light & is_within) | ((Whole)(Pixel){1, 1, 1, 1} & is_over));
    Whole tones = __builtin_convertvector(
        light * (Pixel){TONES - 1, TONES - 1, TONES - 1, 255} + 0.5F, Whole);
    for (int channel = 0; channel < 3; channel++)
        out[channel] = encoding->levels[tones[channel]];
    out[3] = (guint8)tones[3];
}

PhotorbitMiniature *photorbit_miniature_new(const PhotorbitPhoto *photo,
                                            const PhotorbitSpace *space)
{
    double scale = fmin(sqrt(MOST_PIXELS / ((double)photo->width * photo->height)),
                        fmin((double)LONGEST_SIDE / MAX(photo->width, photo->height), 1));
    int width = (int)fmax(round(photo->width * scale), 1),
        height = (int)fmax(round(photo->height * scale), 1);
    PhotorbitMiniature miniature = {width, height, g_malloc_n((gsize)width * height, 4)};
    Encoding encoding;
    encoding_init(&encoding, space);
    g_autofree Taps *columns = g_new(Taps, width);
    for (int x = 0; x < width; x++)
        columns[x] = taps_of(x, photo->width, width);

    g_autofree Pixel *means = g_new(Pixel, width);
    for (int y = 0; y < height; y++) {
        Taps rows = taps_of(y, photo->height, height);
        memset(means, 0, width * sizeof *means);
        for (int i = 0; i < rows.count; i++)
            add_row(photo, rows.at[i], rows.weights[i], columns, width, means);
        for (int x = 0; x < width; x++)
            encode(&encoding, means[x], miniature.pixels[y * width + x]);
    }
    return g_memdup2(&miniature, sizeof miniature);
}

void photorbit_miniature_free(PhotorbitMiniature *miniature)
{
    g_free(miniature->pixels);
    g_free(miniature);
}
