// SPDX-License-Identifier: GPL-3.0-or-later
#include "encoder.h"

#include <math.h>
#include <string.h>

// Tables go by the square root of light, in which every usual curve is nearly straight.
enum { STEPS = 1 << 14, CURVE_SAMPLES = 1 << 12, PIXELS_AT_ONCE = 256 };

struct Encoder {
    Depth depth;
    GBytes *profile;
    gboolean goes_to_srgb, keeps_only_holes;
    float to_srgb[9];
    float values[3][STEPS + 2]; // the last is there to interpolate towards
    guint8 bytes[3][STEPS + 1];
};

static float root_of_sample(const cmsToneCurve *curve, int sample)
{
    return sqrtf(clamp_to_unit(curve_at(curve, (float)sample / CURVE_SAMPLES)));
}

// Walks along the curve once. Little CMS's own inverse of a table is coarse in the dark.
static void invert(const cmsToneCurve *curve, float *values, guint8 *bytes)
{
    int sample = 0;
    float below = root_of_sample(curve, 0), above = root_of_sample(curve, 1);
    for (int step = 0; step <= STEPS; step++) {
        float root = (float)step / STEPS;
        while (above < root && sample + 1 < CURVE_SAMPLES) {
            below = above;
            above = root_of_sample(curve, ++sample + 1);
        }
        // Between samples it is light itself that is straight, as at the foot of sRGB's curve.
        float share =
            clamp_to_unit((root * root - below * below) / (above * above - below * below));
        values[step] = ((float)sample + share) / CURVE_SAMPLES;
        sample_set(bytes, DEPTH_8, step, values[step]);
    }
    values[STEPS + 1] = values[STEPS];
}

Encoder *encoder_new(const Space *space, Depth depth, const Format *format)
{
    Encoder *encoder = g_new0(Encoder, 1);
    encoder->depth = MIN(depth, format->deepest);
    encoder->keeps_only_holes = format->alpha == ALPHA_HOLES;
    gboolean is_linear = space_is_linear(space);
    if (encoder->depth == DEPTH_FLOAT) {
        g_autoptr(cmsToneCurve) linear = curve_new_linear();
        encoder->profile = space->profile && is_linear ? g_bytes_ref(space->profile)
                                                       : profile_with_curve(space, linear);
        return encoder;
    }
    // Linear light in fewer bits than it had would show bands in the shadows.
    gboolean keeps_curves =
        format->keeps_profile && space->profile && !(is_linear && encoder->depth < depth);
    g_autoptr(cmsToneCurve) srgb = curve_new_srgb();
    if (keeps_curves)
        encoder->profile = g_bytes_ref(space->profile);
    else if (space->has_primaries && format->keeps_profile)
        encoder->profile = profile_with_curve(space, srgb);
    encoder->goes_to_srgb = space->has_primaries && !format->keeps_profile;
    space_to_srgb(space, encoder->to_srgb);
    for (int i = 0; i < 3; i++)
        invert(keeps_curves ? space->curves[i] : srgb, encoder->values[i], encoder->bytes[i]);
    return encoder;
}

void encoder_free(Encoder *encoder)
{
    g_bytes_unref(encoder->profile);
    g_free(encoder);
}

void encoder_describe(const Encoder *encoder, Header *header)
{
    header->model = MODEL_RGB;
    header->depth = encoder->depth;
    header->profile = encoder->profile;
}

static gboolean is_hole(float alpha)
{
    return alpha < 0.5F / G_MAXUINT8;
}

gboolean encoder_is_opaque(const Encoder *encoder, const float *light, int width)
{
    float least = 1 - (encoder->depth == DEPTH_8 ? 0.5F / G_MAXUINT8 : 0.5F / G_MAXUINT16);
    for (gsize x = 0; x < (gsize)width; x++)
        if (encoder->keeps_only_holes ? is_hole(light[4 * x + 3]) : light[4 * x + 3] < least)
            return FALSE;
    return TRUE;
}

static void transform(const float matrix[9], float (*pixels)[4], int count)
{
    for (int x = 0; x < count; x++) {
        float red = pixels[x][0], green = pixels[x][1], blue = pixels[x][2];
        for (int i = 0; i < 3; i++)
            pixels[x][i] =
                matrix[3 * i] * red + matrix[3 * i + 1] * green + matrix[3 * i + 2] * blue;
    }
}

static void lay_on_white(float (*pixels)[4], int count)
{
    for (int x = 0; x < count; x++) {
        float alpha = pixels[x][3];
        if (alpha == 1)
            continue;
        for (int i = 0; alpha < 1 && i < 3; i++)
            pixels[x][i] = pixels[x][i] * alpha + (1 - alpha);
        pixels[x][3] = is_hole(alpha) ? 0 : 1;
    }
}

// A loop of its own, over all four channels, so that it runs on vectors.
static void find_places(const float *light, int count, float *places)
{
    for (int i = 0; i < count; i++)
        places[i] = clamp_to_unit(light[i]);
    for (int i = 0; i < count; i++)
        places[i] = sqrtf(places[i]) * STEPS;
}

static void store_bytes(const Encoder *encoder, const float *places, int count, int channels,
                        guint8 *stored)
{
    int steps[4 * PIXELS_AT_ONCE];
    for (int i = 0; i < 4 * count; i++)
        steps[i] = (int)(0.5F + places[i]);
    for (int x = 0; x < count; x++)
        for (int i = 0; i < 3; i++)
            stored[x * channels + i] = encoder->bytes[i][steps[4 * x + i]];
}

static void store_integers(const Encoder *encoder, float (*pixels)[4], int count, int channels,
                           guint8 *stored)
{
    float places[PIXELS_AT_ONCE][4];
    find_places((const float *)pixels, 4 * count, (float *)places);
    if (encoder->depth == DEPTH_8)
        store_bytes(encoder, (const float *)places, count, channels, stored);
    for (int x = 0; x < count && encoder->depth == DEPTH_16; x++) {
        for (int i = 0; i < 3; i++) {
            int step = (int)places[x][i];
            const float *value = encoder->values[i] + step;
            sample_set(stored, DEPTH_16, x * channels + i,
                       value[0] + (places[x][i] - (float)step) * (value[1] - value[0]));
        }
    }
    for (int x = 0; x < count && channels == 4; x++)
        sample_set(stored, encoder->depth, 4 * x + 3, pixels[x][3]);
}

void encoder_write_row(const Encoder *encoder, const float *light, int width, gboolean has_alpha,
                       void *row)
{
    int channels = has_alpha ? 4 : 3;
    gsize pixel_size = channels * encoder->depth;
    for (gsize start = 0; start < (gsize)width; start += PIXELS_AT_ONCE) {
        int count = MIN(PIXELS_AT_ONCE, width - (int)start);
        guint8 *stored = (guint8 *)row + start * pixel_size;
        float pixels[PIXELS_AT_ONCE][4];
        memcpy(pixels, light + 4 * start, count * sizeof *pixels);
        if (encoder->goes_to_srgb)
            transform(encoder->to_srgb, pixels, count);
        if (!has_alpha || encoder->keeps_only_holes)
            lay_on_white(pixels, count);
        if (encoder->depth != DEPTH_FLOAT)
            store_integers(encoder, pixels, count, channels, stored);
        else
            for (int x = 0; x < count; x++)
                memcpy(stored + x * pixel_size, pixels[x], pixel_size);
    }
}
