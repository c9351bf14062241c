// SPDX-License-Identifier: GPL-3.0-or-later
#include "standing-out.h"

#include <math.h>

#include "saliency.h"

// Of the best disc with the map. Below it, what stands out is scattered.
#define LEAST_CORRELATION 0.42
// Between the map's means within the disc and outside it, in levels of 255.
#define LEAST_CONTRAST 12
// Of those means. An even texture stands out from its rim everywhere alike.
#define LEAST_RATIO 1.9
// Room round the thing itself, and the least circle that makes a picture, over the shorter side.
#define ROOM 1.15
#define SMALLEST 0.12
enum { REFINEMENTS = 6 };

typedef struct {
    const PhotorbitSaliency *map;
    float *row_sums; // of the values left of each cell's edge
    double total, deviation;
} Survey;

typedef struct {
    PhotorbitCircle circle;
    double inside, outside, correlation;
} Disc;

static Survey survey_of(const PhotorbitSaliency *map, float *row_sums)
{
    Survey survey = {map, row_sums, 0, 0};
    double squares = 0, count = map->width * map->height;
    const float *value = map->values;
    for (int y = 0; y < map->height; y++, row_sums++) {
        for (int x = 0; x < map->width; x++, value++, row_sums++) {
            row_sums[1] = row_sums[0] + *value;
            survey.total += *value;
            squares += *value * *value;
        }
    }
    survey.deviation = sqrt(fmax(squares / count - pow(survey.total / count, 2), 0));
    return survey;
}

static Disc disc_at(const Survey *survey, int x, int y, int radius)
{
    int width = survey->map->width, height = survey->map->height, area = 0;
    double sum = 0, rim = radius + 0.5;
    for (int row = MAX(y - radius, 0); row <= MIN(y + radius, height - 1); row++) {
        int half = (int)sqrt(rim * rim - (row - y) * (row - y));
        int start = MAX(x - half, 0), end = MIN(x + half + 1, width);
        sum +=
            survey->row_sums[row * (width + 1) + end] - survey->row_sums[row * (width + 1) + start];
        area += end - start;
    }
    double count = width * height, share = area / count;
    Disc disc = {
        {x + 0.5, y + 0.5, 2 * rim}, sum / area, (survey->total - sum) / fmax(count - area, 1), 0};
    disc.correlation = (disc.inside - disc.outside) * sqrt(share * (1 - share)) / survey->deviation;
    return disc;
}

// The disc that the map is most like.
static Disc best_disc(const Survey *survey)
{
    int width = survey->map->width, height = survey->map->height;
    Disc best = {0};
    for (int radius = 1; radius <= MIN(width, height) / 2; radius += 1 + radius / 6) {
        int step = 1 + radius / 5;
        for (int y = (height - 1) % step / 2; y < height; y += step) {
            for (int x = (width - 1) % step / 2; x < width; x += step) {
                Disc disc = disc_at(survey, x, y, radius);
                if (disc.correlation > best.correlation)
                    best = disc;
            }
        }
    }
    return best;
}

// The circle round the ellipse that has the moments of what stands out in and near `circle`.
static PhotorbitCircle refine(const PhotorbitSaliency *map, const Disc *disc,
                              PhotorbitCircle circle)
{
    double mass = 0, mx = 0, my = 0, xx = 0, xy = 0, yy = 0;
    for (int row = 0; row < map->height; row++) {
        for (int column = 0; column < map->width; column++) {
            double x = column + 0.5 - circle.x, y = row + 0.5 - circle.y;
            double level = (map->values[row * map->width + column] - disc->outside) /
                           (disc->inside - disc->outside);
            double nearness = 4 - 5 * sqrt(x * x + y * y) / circle.diameter;
            double weight = CLAMP(2 * level - 0.6, 0, 1) * CLAMP(nearness, 0, 1);
            mass += weight;
            mx += weight * x;
            my += weight * y;
            xx += weight * x * x;
            xy += weight * x * y;
            yy += weight * y * y;
        }
    }
    if (mass == 0)
        return circle;
    mx /= mass;
    my /= mass;
    xx = xx / mass - mx * mx;
    yy = yy / mass - my * my;
    double along = (xx + yy) / 2 + hypot((xx - yy) / 2, xy / mass - mx * my);
    // A cell has a spread of its own.
    return (PhotorbitCircle){circle.x + mx, circle.y + my, 4 * sqrt(along + 1.0 / 12)};
}

gboolean photorbit_find_standing_out(const PhotorbitMiniature *miniature, PhotorbitCircle *circle)
{
    g_autofree PhotorbitSaliency *map = photorbit_saliency_new(miniature);
    g_autofree float *row_sums = g_new0(float, (gsize)(map->width + 1) * map->height);
    Survey survey = survey_of(map, row_sums);
    if (survey.deviation == 0)
        return FALSE;
    Disc disc = best_disc(&survey);
    if (disc.correlation < LEAST_CORRELATION || disc.inside - disc.outside < LEAST_CONTRAST ||
        disc.inside < LEAST_RATIO * disc.outside)
        return FALSE;
    PhotorbitCircle found = disc.circle;
    for (int i = 0; i < REFINEMENTS; i++)
        found = refine(map, &disc, found);

    double across = (double)miniature->width / map->width,
           down = (double)miniature->height / map->height,
           shorter = MIN(miniature->width, miniature->height);
    double diameter = CLAMP(ROOM * found.diameter * across, SMALLEST * shorter, shorter);
    // Unlike a head, it has no true middle to keep, so it stays within the photo.
    *circle = (PhotorbitCircle){
        CLAMP(found.x * across, diameter / 2, miniature->width - diameter / 2),
        CLAMP(found.y * down, diameter / 2, miniature->height - diameter / 2), diameter};
    return TRUE;
}
