// SPDX-License-Identifier: GPL-3.0-or-later
#include "detector.h"

#include <math.h>

// How far a window's middle stays from the edges, in its widths. Close-ups are often cropped.
#define MARGIN 0.3
#define POLL_SIZE_STEP 1.1
enum { POLL_SIZES = 2, POLL_PLACES = 2 }; // to either side

// It has the cascade's pixels for such a head, and its middle is that of the head's window.
static PhotorbitGrid grid_for(const PhotorbitDetector *detector, PhotorbitHead head)
{
    int width = detector->cascade->width;
    double step = head.circle.diameter / detector->head.diameter / width;
    double c = step * cos(head.tilt), s = step * sin(head.tilt), side = head.is_mirrored ? -1 : 1;
    double x = detector->head.x * width * side, y = detector->head.y * width;
    return (PhotorbitGrid){.x = head.circle.x - (x * c - y * s),
                           .y = head.circle.y - (x * s + y * c),
                           .across = {side * c, side * s},
                           .down = {-s, c}};
}

// Where a point is that lies `offset` window widths from the middle of the window at x, y.
static PhotorbitCircle place(const PhotorbitCascade *cascade, const PhotorbitGrid *grid, int x,
                             int y, PhotorbitCircle offset)
{
    double right = x + (cascade->width - grid->width) / 2.0 + offset.x * cascade->width,
           down = y + (cascade->height - grid->height) / 2.0 + offset.y * cascade->width;
    return (PhotorbitCircle){grid->x + right * grid->across[0] + down * grid->down[0],
                             grid->y + right * grid->across[1] + down * grid->down[1], 0};
}

static PhotorbitCircle head_at(const PhotorbitDetector *detector, const PhotorbitGrid *grid,
                               const PhotorbitSums *sums, int window, double diameter)
{
    PhotorbitCircle head = place(detector->cascade, grid, window % sums->stride * sums->spacing,
                                 window / sums->stride, detector->head);
    head.diameter = diameter;
    return head;
}

// Columns of windows, both ends included.
typedef struct {
    double first, last;
} Span;

// Keeps the columns x for which `offset` + x `step` is within `reach` of zero.
static Span narrowed(Span span, double offset, double step, double reach)
{
    if (fabs(step) < 1e-9)
        return fabs(offset) <= reach ? span : (Span){1, 0};
    double middle = -offset / step, half = reach / fabs(step);
    return (Span){fmax(span.first, middle - half), fmin(span.last, middle + half)};
}

static void sift_into(const PhotorbitDetector *detector, const PhotorbitGrid *grid,
                      const PhotorbitSums *sums, int *windows, int count, PhotorbitHead like,
                      GArray *heads)
{
    const PhotorbitCascade *cascade = detector->cascade;
    count = photorbit_cascade_sift(cascade, cascade->stage_count - detector->skipped_stages, sums,
                                   windows, count);
    for (; count > 0; count--) {
        like.circle = head_at(detector, grid, sums, windows[count - 1], like.circle.diameter);
        g_array_append_val(heads, like);
    }
}

void photorbit_detector_sweep(const PhotorbitDetector *detector, PhotorbitGreys *greys, int width,
                              int height, PhotorbitHead like, GArray *heads)
{
    const PhotorbitCascade *cascade = detector->cascade;
    PhotorbitGrid grid = grid_for(detector, like);
    double window = like.circle.diameter / detector->head.diameter, step = window / cascade->width;
    double reach_x = width / 2.0 - MARGIN * window, reach_y = height / 2.0 - MARGIN * window;
    if (reach_x < 0 || reach_y < 0)
        return;
    double c = fabs(cos(like.tilt)), s = fabs(sin(like.tilt));
    grid.x = width / 2.0;
    grid.y = height / 2.0;
    grid.width = cascade->width + 4 * (int)((reach_x * c + reach_y * s) / step / 2);
    grid.height = cascade->height + 4 * (int)((reach_x * s + reach_y * c) / step / 2);
    PhotorbitSums sums = photorbit_greys_sum(greys, &grid, cascade, 2);

    int windows[PHOTORBIT_MOST_WINDOWS], count = 0;
    for (int y = 0; y <= grid.height - cascade->height; y += 2) {
        PhotorbitCircle start = place(cascade, &grid, 0, y, (PhotorbitCircle){0});
        Span span = {0, grid.width - cascade->width};
        span = narrowed(span, start.x - grid.x, grid.across[0], reach_x);
        span = narrowed(span, start.y - grid.y, grid.across[1], reach_y);
        if (span.first > span.last)
            continue;
        for (int column = (int)ceil(span.first / 2); column <= (int)(span.last / 2); column++) {
            windows[count++] = y * sums.stride + column;
            if (count == PHOTORBIT_MOST_WINDOWS) {
                sift_into(detector, &grid, &sums, windows, count, like, heads);
                count = 0;
            }
        }
    }
    sift_into(detector, &grid, &sums, windows, count, like, heads);
}

double photorbit_detector_poll(const PhotorbitDetector *detector, PhotorbitGreys *greys,
                               PhotorbitHead head, PhotorbitCircle *mean)
{
    enum { SIDE = 2 * POLL_PLACES + 1, PLACES = SIDE * SIDE };
    const PhotorbitCascade *cascade = detector->cascade;
    int spacing = cascade->width / 20, passed = 0;
    PhotorbitCircle sum = {0};
    for (int size = -POLL_SIZES; size <= POLL_SIZES; size++) {
        double factor = pow(POLL_SIZE_STEP, size);
        PhotorbitGrid grid = grid_for(detector, head);
        for (int axis = 0; axis < 2; axis++) {
            grid.across[axis] *= factor;
            grid.down[axis] *= factor;
        }
        grid.width = cascade->width + (SIDE - 1) * spacing;
        grid.height = cascade->height + (SIDE - 1) * spacing;
        PhotorbitSums sums = photorbit_greys_sum(greys, &grid, cascade, spacing);
        int windows[PLACES];
        for (int i = 0; i < PLACES; i++)
            windows[i] = i / SIDE * spacing * sums.stride + i % SIDE;
        int count = photorbit_cascade_sift(cascade, cascade->stage_count - detector->skipped_stages,
                                           &sums, windows, PLACES);
        for (int i = 0; i < count; i++, passed++) {
            PhotorbitCircle at =
                head_at(detector, &grid, &sums, windows[i], head.circle.diameter * factor);
            sum = (PhotorbitCircle){sum.x + at.x, sum.y + at.y, sum.diameter + at.diameter};
        }
    }
    *mean = passed ? (PhotorbitCircle){sum.x / passed, sum.y / passed, sum.diameter / passed}
                   : head.circle;
    return (double)passed / (PLACES * (2 * POLL_SIZES + 1));
}
