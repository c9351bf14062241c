// SPDX-License-Identifier: GPL-3.0-or-later
// Finds how eagerly a picture spends quads, from pixels that are scattered across it.
#ifndef PHOTORBIT_SURVEY_H
#define PHOTORBIT_SURVEY_H

#include "sampler.h"

enum { SURVEYED = 4096 };
#define MOST_SURVEYED_STEPS 1e7
#define GOLDEN_SECTION 0.6180339887498949
// For each first quad: the four of the even grid that is to be matched, and a margin. One first
// quad tells less of a pixel than several, and needs the wider.
#define RIVAL_QUADS(first_quads) ((first_quads) > 1 ? 4.7 : 5.4)

// Means over pixels that are scattered across the picture.
typedef struct {
    double spread, variance;
} Survey;

static Survey survey_pixels(Sampler *sampler, int width, int height, float quads)
{
    G_STATIC_ASSERT(SURVEYED <= ROW * ROW);
    // No pixel can be shown before this is done, so long orbits get a smaller survey.
    double affordable = MOST_SURVEYED_STEPS / (sampler->batch.choices->iterations + 1);
    int pixels = (int)CLAMP(fmin((double)width * height / 8, affordable), 256, SURVEYED);
    sampler->is_refining = 0;
    for (int i = 0; i < pixels; i++)
        add_first_quads(sampler, i, (int)(fmod(0.5 + i * GOLDEN_SECTION, 1) * width),
                        (int)((i + 0.5) / pixels * height), quads);
    flush_quads(sampler);
    // In a picture that is all but flat, no pixel needs more.
    Survey survey = {1e-4, 1e-6};
    for (int i = 0; i < pixels; i++) {
        survey.spread += sqrtf(sampler->variance[i]) / (float)pixels;
        survey.variance += sampler->variance[i] / (float)pixels;
    }
    return survey;
}

// With quads in proportion to each pixel's spread (Neyman's allocation), spread / variance leaves
// the error that the same number in every pixel would. The two tuned factors take some credit for
// the prefilter, and give more to detail so sparse that first quads often miss it.
static float find_eagerness(Sampler *sampler, int width, int height)
{
    Choices *choices = sampler->batch.choices;
    Survey found = survey_pixels(sampler, width, height, (float)choices->first_quads);
    Survey unblurred =
        choices->prefilters ? survey_pixels(sampler, width, height, INFINITY) : found;
    double evenness = found.spread * found.spread / found.variance;
    return (float)(RIVAL_QUADS(choices->first_quads) * choices->first_quads * found.spread /
                   found.variance * pow(found.variance / unblurred.variance, 0.6) *
                   pow(evenness / 0.4, -0.1));
}

#endif
