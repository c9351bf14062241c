// SPDX-License-Identifier: GPL-3.0-or-later
// Sampling that is the same for every pixel: its centre, or a fixed number of quads.
#ifndef PHOTORBIT_FIXED_SAMPLING_H
#define PHOTORBIT_FIXED_SAMPLING_H

#include "engine/base/area.h"
#include "engine/simd/grading.h"
#include "sampler.h"

SHADER int pixels_in_a_batch(Choices *choices)
{
    return choices->first_quads ? QUADS / choices->first_quads : BATCH;
}

// Lists the centres of some of an area's pixels. `first` counts in reading order.
static void list_centers(Batch *batch, PhotorbitArea area, int first, int pixels)
{
    ComplexColumn *restrict positions = &batch->positions;
    for (int lane = 0; lane < pixels;) {
        int column = (first + lane) % area.width, row = (first + lane) / area.width;
        for (int end = MIN(pixels, lane + area.width - column); lane < end; lane++, column++) {
            positions->re.lane[lane] = (scalar)(area.x + column) + 0.5F;
            positions->im.lane[lane] = (scalar)(area.y + row) + 0.5F;
        }
    }
    for (int lane = pixels; lane % GROUP_LANES; lane++)
        positions->re.lane[lane] = positions->im.lane[lane] = NAN;
}

// Lists the samples of at most a batch of pixels, and returns their number.
static int list_samples(Sampler *sampler, PhotorbitArea area, int first, int pixels)
{
    int quads = sampler->batch.choices->first_quads;
    if (quads == 0) {
        list_centers(&sampler->batch, area, first, pixels);
        return pixels;
    }
    sampler->count = 0;
    for (int pixel = first; pixel < first + pixels; pixel++) {
        int x = area.x + pixel % area.width, y = area.y + pixel / area.width;
        for (int quad = 0; quad < quads; quad++)
            list_quad(sampler, x, y, quad, (float)quads);
    }
    return place_corners(sampler);
}

// From the colours of the listed samples to their pixels.
static void finish_samples(const Batch *batch, Grade *grade, int pixels, float *out)
{
    int quads = batch->choices->first_quads;
    for (int pixel = 0; quads > 0 && pixel < pixels; pixel++) {
        rgba sum = TRANSPARENT, colors[4];
        for (int quad = pixel * quads; quad < (pixel + 1) * quads; quad++) {
            get_quad_colors(batch, quad, colors);
            sum += quad_mean(colors);
        }
        ((rgba *)out)[pixel] = sum / (float)quads;
    }
    photorbit_grade_pixels(grade, quads > 0 ? out : (const float *)batch->colors, pixels, out);
}

#endif
