// SPDX-License-Identifier: GPL-3.0-or-later
#include "breeding.h"

#include <math.h>

#include "kernels.h"
#include "mutation.h"

enum { WIDTH = 96, HEIGHT = 64, PIXELS = WIDTH * HEIGHT, TRIES = 60, PATCH = 8 };

// Shares of the difference between two random pixels.
#define DETAIL 0.12 // between neighbours in a patch that counts as detailed
#define LEAST_CHANGE 0.3
// What a shift by one pixel of a large preview does to a patch that is intricate, and to one that
// is noisy. Detail that is merely fine for a thumbnail is no noise.
#define INTRICACY 0.2
#define NOISE 0.55
#define SLIGHT_SHIFT 0.125 // of a thumbnail's pixel

typedef struct {
    double least_contrast;                              // as a share of the photo's
    double least_detailed, least_intricate, most_noisy; // as shares of the picture
} Standard;

static const Standard usual = {0.35, 0.25, 0.05, 0.4};
// For the offspring of a picture that is soft or busy on purpose.
static const Standard lenient = {0.2, 0.15, 0, 0.55};

// Premultiplied, and roughly even to the eye.
typedef struct {
    float pixels[PIXELS][4];
} Thumbnail;

static Thumbnail *thumbnail_new(const PhotorbitSettings *settings, const PhotorbitPhoto *photo,
                                double shift, const PhotorbitProgress *progress)
{
    g_autoptr(PhotorbitSettings) small = photorbit_settings_copy(settings);
    small->output_width = WIDTH;
    small->output_height = HEIGHT;
    photorbit_trap_settings(small)->quality = QUALITY_DRAFT;
    small->grade.background = (PhotorbitColor){{0}};
    PhotorbitView *view = photorbit_view_of(small);
    view->center_x += shift * 2 / HEIGHT / view->zoom;
    Thumbnail *thumbnail = g_new0(Thumbnail, 1);
    g_autoptr(PhotorbitScene) scene = photorbit_scene_new_for(small, photo, &photorbit_srgb, NULL);
    if (!scene)
        return thumbnail;
    scene->progress = progress;
    photorbit_scene_meet_photo(scene, photo);
    scene->grade.is_graded = FALSE;
    photorbit_kernels_for(scene)->render(scene, photo, (PhotorbitArea){0, 0, WIDTH, HEIGHT},
                                         (float *)thumbnail->pixels);
    for (int i = 0; i < PIXELS; i++)
        for (int channel = 0; channel < 3; channel++)
            thumbnail->pixels[i][channel] = sqrtf(CLAMP(thumbnail->pixels[i][channel], 0, 1));
    return thumbnail;
}

static double distance(const float *a, const float *b)
{
    return fabsf(a[0] - b[0]) + fabsf(a[1] - b[1]) + fabsf(a[2] - b[2]) + fabsf(a[3] - b[3]) / 4;
}

// The mean difference between two pixels that have nothing to do with each other.
static double contrast_of(const Thumbnail *thumbnail)
{
    double sum = 0;
    for (int i = 0; i < PIXELS; i++)
        sum += distance(thumbnail->pixels[i], thumbnail->pixels[(i * 2477 + 1000) % PIXELS]);
    return sum / PIXELS;
}

// The yardstick: a dim photo makes dim pictures, and they are not flat for that.
static double photo_contrast(const PhotorbitTable *table, const PhotorbitPhoto *photo)
{
    g_autoptr(PhotorbitSettings) plain = photorbit_settings_new(table);
    photorbit_trap_settings(plain)->iterations = 0;
    photorbit_trap_settings(plain)->image.scale = 1;
    g_autofree Thumbnail *thumbnail = thumbnail_new(plain, photo, 0, NULL);
    return fmax(contrast_of(thumbnail), 0.01);
}

// The mean difference between neighbours in the patch whose top left pixel is `corner`.
static double roughness(const Thumbnail *thumbnail, int corner)
{
    double sum = 0;
    for (int y = 0; y < PATCH - 1; y++)
        for (int i = corner + y * WIDTH; i < corner + y * WIDTH + PATCH - 1; i++)
            sum += distance(thumbnail->pixels[i], thumbnail->pixels[i + 1]) +
                   distance(thumbnail->pixels[i], thumbnail->pixels[i + WIDTH]);
    return sum / (2 * (PATCH - 1) * (PATCH - 1));
}

static double change_in_patch(const Thumbnail *a, const Thumbnail *b, int corner)
{
    double sum = 0;
    for (int y = 0; y < PATCH; y++)
        for (int i = corner + y * WIDTH; i < corner + y * WIDTH + PATCH; i++)
            sum += distance(a->pixels[i], b->pixels[i]);
    return sum / (PATCH * PATCH);
}

static PhotorbitVerdict verdict_on(const Thumbnail *thumbnail, const Thumbnail *shifted,
                                   double yardstick, const Standard *standard)
{
    double contrast = contrast_of(thumbnail), share = (double)PATCH * PATCH / PIXELS;
    double detailed = 0, intricate = 0, noisy = 0;
    for (int y = 0; y < HEIGHT; y += PATCH) {
        for (int x = 0; x < WIDTH; x += PATCH) {
            detailed += roughness(thumbnail, y * WIDTH + x) > DETAIL * yardstick ? share : 0;
            double change = change_in_patch(thumbnail, shifted, y * WIDTH + x);
            intricate += change > INTRICACY * contrast ? share : 0;
            noisy += change > NOISE * contrast ? share : 0;
        }
    }
    if (contrast < standard->least_contrast * yardstick || detailed < standard->least_detailed ||
        intricate < standard->least_intricate)
        return PHOTORBIT_FLAT;
    return noisy > standard->most_noisy ? PHOTORBIT_NOISY : PHOTORBIT_WORTH_SEEING;
}

PhotorbitVerdict photorbit_judge(const PhotorbitSettings *settings, const PhotorbitPhoto *photo)
{
    g_autofree Thumbnail *thumbnail = thumbnail_new(settings, photo, 0, NULL);
    g_autofree Thumbnail *shifted = thumbnail_new(settings, photo, SLIGHT_SHIFT, NULL);
    return verdict_on(thumbnail, shifted, photo_contrast(settings->table, photo), &usual);
}

static double change_between(const Thumbnail *a, const Thumbnail *b)
{
    double sum = 0;
    for (int i = 0; i < PIXELS; i++)
        sum += distance(a->pixels[i], b->pixels[i]);
    return sum / PIXELS;
}

PhotorbitSettings *photorbit_breed_trap(const PhotorbitSettings *parent,
                                        const PhotorbitPhoto *photo, double strength, GRand *random,
                                        const PhotorbitProgress *progress)
{

    double yardstick = photo_contrast(parent->table, photo);
    g_autofree Thumbnail *before = thumbnail_new(parent, photo, 0, progress);
    g_autofree Thumbnail *beside = thumbnail_new(parent, photo, SLIGHT_SHIFT, progress);
    gboolean is_unusual = verdict_on(before, beside, yardstick, &usual) != PHOTORBIT_WORTH_SEEING &&
                          verdict_on(before, beside, yardstick, &lenient) == PHOTORBIT_WORTH_SEEING;
    for (int try = 0; try < TRIES && !photorbit_is_cancelled(progress); try++) {
        // Every near relative of a flat picture is flat, so failure makes the tries bolder.
        double boldness = fmin(strength + pow((double)try / TRIES, 2) * 2, 1);
        g_autoptr(PhotorbitSettings) child = photorbit_mutate(parent, boldness, random);
        g_autofree Thumbnail *after = thumbnail_new(child, photo, 0, progress);
        g_autofree Thumbnail *shifted = thumbnail_new(child, photo, SLIGHT_SHIFT, progress);
        if (verdict_on(after, shifted, yardstick, is_unusual ? &lenient : &usual) ==
                PHOTORBIT_WORTH_SEEING &&
            change_between(before, after) > LEAST_CHANGE * contrast_of(after))
            return g_steal_pointer(&child);
    }
    return NULL;
}
