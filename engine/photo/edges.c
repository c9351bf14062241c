// SPDX-License-Identifier: GPL-3.0-or-later
#include "edges.h"

#include <math.h>

#include "engine/base/threads.h"

// A lightness times its alpha, and that alpha: blurred together, their ratio is the local mean.
typedef float Weighted __attribute__((vector_size(2 * sizeof(float))));
typedef double WeightedSum __attribute__((vector_size(2 * sizeof(double))));

// Three box blurs come close to a Gaussian. A fractional weight on the two pixels just outside each
// box makes any variance possible: the extended box of Gwosdek, Grewenig, Bruhn and Weickert.
enum { BOX_PASSES = 3 };

enum { BAND = 64, STRIP = 32 }; // the rows, and the columns, that a thread takes at a time

typedef struct {
    int reach;
    double fringe;
} Box;

// Keeps the running sums precise enough beside an extremely bright pixel.
#define LIGHTEST 1e3F

static Box box_for_deviation(double deviation)
{
    double variance = deviation * deviation / BOX_PASSES;
    double reach = floor((sqrt(12 * variance + 1) - 1) / 2);
    double fringe = (2 * reach + 1) * (variance - reach * (reach + 1) / 3) /
                    (2 * ((reach + 1) * (reach + 1) - variance));
    return (Box){(int)reach, fringe};
}

// Beyond its ends, a line is transparent.
static WeightedSum line_at(const Weighted *line, int length, int index)
{
    return index < 0 || index >= length ? (WeightedSum){0}
                                        : __builtin_convertvector(line[index], WeightedSum);
}

static void box_blur(const Weighted *in, Weighted *out, int length, Box box)
{
    double share = 1 / (2 * (box.reach + box.fringe) + 1);
    WeightedSum inside = {0};
    for (int i = 0; i <= box.reach; i++)
        inside += line_at(in, length, i);
    for (int i = 0; i < length; i++) {
        WeightedSum before = line_at(in, length, i - box.reach - 1);
        WeightedSum after = line_at(in, length, i + box.reach + 1);
        out[i] =
            __builtin_convertvector((inside + (before + after) * box.fringe) * share, Weighted);
        inside += after - line_at(in, length, i - box.reach);
    }
}

// `scratch` holds two lines.
static void blur_line(Weighted *start, gsize stride, int length, Box box, Weighted *scratch)
{
    Weighted *line = scratch, *spare = scratch + length;
    for (int i = 0; i < length; i++)
        line[i] = start[(gsize)i * stride];
    for (int pass = 0; pass < BOX_PASSES; pass++) {
        box_blur(line, spare, length, box);
        Weighted *blurred = spare;
        spare = line;
        line = blurred;
    }
    for (int i = 0; i < length; i++)
        start[(gsize)i * stride] = line[i];
}

// The square root of luminance: near enough to what the eye sees.
static float lightness(const float *pixel, const PhotorbitSpace *space)
{
    const float *weights = space->luminance;
    float light = weights[0] * pixel[0] + weights[1] * pixel[1] + weights[2] * pixel[2];
    return light > 0 ? fminf(sqrtf(light / pixel[3]), LIGHTEST) : 0;
}

static void sharpen(float *pixel, float own, Weighted around, float amount)
{
    if (own <= 0 || around[1] <= 0)
        return;
    float mean = fmaxf(around[0] / around[1], 0);
    float gain = fmaxf(1 + amount * (1 - mean / own), 0);
    for (int channel = 0; channel < 3; channel++)
        pixel[channel] *= gain * gain;
}

// Rows are blurred into `across`. Then each strip of columns is blurred from that and sharpened.
typedef struct {
    PhotorbitPhoto *photo;
    const PhotorbitSpace *space;
    Box box;
    float amount;
    const PhotorbitProgress *progress;

    gpointer across; // a Weighted for each pixel
    gboolean is_across_compact;
    Weighted *scratch;
    gsize scratch_for_each; // thread
    gboolean *is_strip_done;
} Sharpening;

static void blur_band(int band, int thread, gpointer data)
{
    const Sharpening *work = data;
    int width = work->photo->width, end = MIN((band + 1) * BAND, work->photo->height);
    Weighted *line = work->scratch + thread * work->scratch_for_each, *spare = line + width;
    for (int y = band * BAND; y < end && !photorbit_is_cancelled(work->progress); y++) {
        photorbit_photo_get(work->photo, y * width, width, (float *)spare);
        for (int x = 0; x < width; x++) {
            const float *pixel = (float *)spare + 4 * (gsize)x;
            line[x] = (Weighted){lightness(pixel, work->space), 1} * pixel[3];
        }
        blur_line(line, 1, width, work->box, spare);
        photorbit_values_put(work->across, work->is_across_compact, 2 * (gsize)y * width,
                             2 * (gsize)width, (float *)line);
    }
}

static void sharpen_stretch(const Sharpening *work, int index, int count, const Weighted *around,
                            float *pixels)
{
    photorbit_photo_get(work->photo, index, count, pixels);
    for (int x = 0; x < count; x++)
        sharpen(pixels + 4 * x, lightness(pixels + 4 * x, work->space), around[x], work->amount);
}

static gboolean fits_compact(const float *pixels, int count)
{
    int is_beyond = 0;
    for (int i = 0; i < 4 * count; i++)
        is_beyond |= pixels[i] > PHOTORBIT_COMPACT_MOST;
    return !is_beyond;
}

// Leaves a strip undone if a compact photo could not hold it.
static void sharpen_strip(int strip, int thread, gpointer data)
{
    const Sharpening *work = data;
    if (work->is_strip_done[strip] || photorbit_is_cancelled(work->progress))
        return;
    PhotorbitPhoto *photo = work->photo;
    int left = strip * STRIP, count = MIN(STRIP, photo->width - left), height = photo->height;
    Weighted *around = work->scratch + thread * work->scratch_for_each;
    for (int y = 0; y < height; y++)
        photorbit_values_get(work->across, work->is_across_compact,
                             2 * ((gsize)y * photo->width + left), 2 * (gsize)count,
                             (float *)(around + (gsize)y * count));
    for (int x = 0; x < count; x++)
        blur_line(around + x, count, height, work->box, around + (gsize)height * count);

    float pixels[4 * STRIP];
    for (int y = 0; photo->layout.is_compact && y < height; y++) {
        sharpen_stretch(work, y * photo->width + left, count, around + (gsize)y * count, pixels);
        if (!fits_compact(pixels, count))
            return;
    }
    for (int y = 0; y < height; y++) {
        sharpen_stretch(work, y * photo->width + left, count, around + (gsize)y * count, pixels);
        photorbit_photo_put(photo, y * photo->width + left, count, pixels);
    }
    work->is_strip_done[strip] = TRUE;
}

static gboolean sharpen_strips(Sharpening *work, int threads, GError **error)
{
    int strips = (work->photo->width - 1) / STRIP + 1;
    g_autofree gboolean *is_done = work->is_strip_done = g_new0(gboolean, strips);
    photorbit_share_out(strips, threads, sharpen_strip, work, NULL);
    int done = 0;
    while (done < strips && is_done[done])
        done++;
    if (done == strips || photorbit_is_cancelled(work->progress))
        return TRUE;
    if (!photorbit_photo_widen(work->photo, error))
        return FALSE;
    photorbit_share_out(strips, threads, sharpen_strip, work, NULL);
    return TRUE;
}

gboolean photorbit_enhance_edges(PhotorbitPhoto *photo, const PhotorbitSpace *space,
                                 PhotorbitEdges edges, int threads,
                                 const PhotorbitProgress *progress, GError **error)
{
    if (edges.amount == 0)
        return TRUE;
    int width = photo->width, height = photo->height;
    Sharpening work = {photo,
                       space,
                       box_for_deviation(edges.radius * MIN(width, height)),
                       (float)edges.amount,
                       progress,
                       .is_across_compact = photo->layout.is_compact};
    // A row with its pixels, or a strip with two lines. All threads' together stay small.
    work.scratch_for_each = MAX(3 * (gsize)width, (gsize)height * (MIN(STRIP, width) + 2));
    threads = CLAMP(MIN(width, height) / (8 * STRIP), 1, threads);
    g_autofree gpointer across = work.across = photorbit_photo_allocate(
        width, height, photo->layout.is_compact ? sizeof(guint16[2]) : sizeof(Weighted), error);
    g_autofree Weighted *scratch = work.scratch =
        across ? photorbit_photo_allocate_for(photo, work.scratch_for_each * threads,
                                              sizeof(Weighted), error)
               : NULL;
    if (!scratch)
        return FALSE;
    photorbit_share_out((height - 1) / BAND + 1, threads, blur_band, &work, NULL);
    return sharpen_strips(&work, threads, error);
}
