// SPDX-License-Identifier: GPL-3.0-or-later
// Finds how eagerly a picture spends quads, from pixels that are scattered across it.
#ifndef PHOTORBIT_SURVEY_H
#define PHOTORBIT_SURVEY_H

#include "sampler.h"

enum { SURVEYED = 4096 };
#define MOST_SURVEYED_STEPS 1e7
#define GOLDEN_SECTION 0.6180339887498949

// Sums over one quad of each.
typedef struct {
    double spread, variance;
} Survey;

static void add_to_survey(Survey *survey, const Sampler *sampler)
{
    for (int quad = 0; quad < sampler->count; quad++) {
        rgba colors[4];
        get_quad_colors(&sampler->batch, quad, colors);
        float variance = quad_variance(colors);
        survey->spread += sqrtf(variance);
        survey->variance += variance;
    }
}

// Paints the quads that have just been shaded again, without their prefilter.
static void unblur(Batch *batch, int samples)
{
    memset(&batch->blur, 0, sizeof batch->blur);
    paint(batch, samples);
}

// With quads in proportion to each pixel's spread (Neyman's allocation), spread / variance leaves
// the error that one quad in every pixel would. The two tuned factors take some credit for the
// prefilter, and give more to detail so sparse that first quads often miss it.
static float eagerness_of(Survey found, double blurred_share, int quads)
{
    double evenness = found.spread * found.spread / (found.variance * quads);
    return (float)(found.spread / found.variance * pow(blurred_share, 0.6) *
                   pow(evenness / 0.4, -0.1));
}

// For each quad of the even grid that is to be matched.
static float find_eagerness(Sampler *sampler, int width, int height)
{
    Choices *choices = sampler->batch.choices;
    // No pixel can be shown before this is done, so long orbits get a smaller survey.
    double affordable = MOST_SURVEYED_STEPS / (choices->iterations + 1);
    int quads = (int)CLAMP(fmin((double)width * height / 8, affordable), 256, SURVEYED);
    // In a picture that is all but flat, no pixel needs more.
    Survey found = {1e-4 * quads, 1e-6 * quads}, unblurred = found;
    for (int i = 0; i < quads; i++) {
        list_quad(sampler, (int)(fmod(0.5 + i * GOLDEN_SECTION, 1) * width),
                  (int)((i + 0.5) / quads * height), 0, (float)choices->first_quads);
        if (sampler->count < QUADS && i < quads - 1)
            continue;
        int samples = place_corners(sampler);
        shade(&sampler->batch, samples, sampler->progress);
        add_to_survey(&found, sampler);
        if (choices->prefilters && !choices->is_layered)
            unblur(&sampler->batch, samples);
        add_to_survey(&unblurred, sampler);
        sampler->count = 0;
    }
    return eagerness_of(found, found.variance / unblurred.variance, quads);
}

#endif
