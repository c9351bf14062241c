// SPDX-License-Identifier: GPL-3.0-or-later
#include "random-settings.h"

#include <float.h>
#include <math.h>

#include "engine/genres/trap/genre.h"
#include "reference.h"

#define ONE_OF(random, ...)                          \
    ((const double[]){__VA_ARGS__}[g_rand_int_range( \
        random, 0, sizeof((double[]){__VA_ARGS__}) / sizeof(double))])

static gboolean one_in(GRand *random, int count)
{
    return g_rand_int_range(random, 0, count) == 0;
}

// Round numbers make the ties and symmetries that random ones never do.
static double around(GRand *random, double usual, double spread)
{
    return one_in(random, 3) ? usual : usual + g_rand_double_range(random, -spread, spread);
}

static double scale(GRand *random, double smallest, double largest)
{
    return exp(g_rand_double_range(random, log(smallest), log(largest)));
}

static void choose_choices(GRand *random, PhotorbitSettings *settings)
{
    for (const PhotorbitSetting *setting = photorbit_trap.table.rows; setting->name; setting++) {
        int count = setting->kind == PHOTORBIT_KIND_SWITCH ? 2 : 0;
        while (setting->choices && setting->choices[count].name)
            count++;
        if (count > 0)
            PHOTORBIT_FIELD(int, settings, setting) = g_rand_int_range(random, 0, count);
    }
}

PhotorbitSettings *random_settings(GRand *random)
{
    PhotorbitTrapSettings *s = photorbit_trap_settings(settings_of(REFERENCE_FORMULAS));
    choose_choices(random, &s->base);
    // The reference knows neither what a photo decides, nor a cut-out's distances.
    s->base.framing.subject_source = SOURCE_MANUAL;
    s->fractal = g_rand_int_range(random, 0, FRACTAL_DROSTE);
    s->trap_shape = g_rand_int_range(random, 0, SHAPE_OUTLINE);
    s->trap_mode = g_rand_int_range(random, 0, MODE_SECOND);
    s->depth.blend = BLEND_NORMAL;
    s->depth.in_front = FRONT_EARLIER;
    s->coloring = COLORING_IMAGE;
    s->quality = QUALITY_DRAFT;
    s->c_x = around(random, -0.75, 1.1);
    s->c_y = around(random, 0, 0.8);
    s->power = ONE_OF(random, 2, 2, 2, 2, 2, 3, 4, 7, -2, 1, 0, 2.5, 1.3, -1.7);
    s->roots = g_rand_int_range(random, 2, 9);
    s->iterations = (int)ONE_OF(random, 0, 1, 2, 7, 8, 9, 16, 40, 40, 100, 333);
    s->bailout = ONE_OF(random, 10, 10, 10, 2, 0.8, 300, 1e5);
    s->skip = (int)ONE_OF(random, 0, 0, 0, 0, 1, 2, 9, 20, 50);
    s->view.center_x = around(random, 0, 0.7);
    s->view.center_y = around(random, 0, 0.7);
    s->view.zoom = scale(random, 0.5, one_in(random, 4) ? 1000 : 3);
    s->view.rotation = around(random, 0, 180);
    s->trap.x = around(random, 0, 0.6);
    s->trap.y = around(random, 0, 0.6);
    s->trap.scale = scale(random, 0.2, 2);
    s->trap.angle = around(random, 0, 180);
    s->trap_width = scale(random, 0.05, 0.6);
    s->trap_count = g_rand_int_range(random, 1, 13);
    s->image.x = around(random, 0, 1);
    s->image.y = around(random, 0, 1);
    s->image.scale = scale(random, 0.2, 4);
    s->image.angle = around(random, 0, 180);
    if (one_in(random, 2))
        s->base.framing.subject = (PhotorbitSubject){g_rand_double(random), g_rand_double(random),
                                                     scale(random, 0.3, 1.5)};
    s->base.output_width = (int)scale(random, 24, 4000);
    s->base.output_height = (int)(s->base.output_width * scale(random, 0.7, 1.5));
    return &s->base;
}

static void steer(GRand *random, PhotorbitTrapSettings *s)
{
    s->trap_until = (int)ONE_OF(random, 0, 0, 3, 12);
    s->trap_every = (int)ONE_OF(random, 1, 1, 2, 5);
    s->trap_softness = scale(random, 0.03, 1);
    // A formula's stretch would be one more OpenCL build.
    if (s->trap_shape != SHAPE_IMAGE && s->trap_shape != SHAPE_CUSTOM)
        s->trap_aspect = around(random, 1, 0.6);
    if (one_in(random, 3))
        s->trap_step = (PhotorbitPlacement){around(random, 0, 0.05), around(random, 0, 0.05),
                                            around(random, 1, 0.05), around(random, 0, 30)};
}

static double sometimes(GRand *random, double most)
{
    return one_in(random, 2) ? 0 : g_rand_double_range(random, most / 10, most);
}

static void add_layers(GRand *random, PhotorbitTrapSettings *s)
{
    s->trap_mode = (int)ONE_OF(random, MODE_FIRST, MODE_LAST, MODE_STACK, MODE_STACK);
    s->depth.shadow = sometimes(random, 1);
    s->depth.shadow_distance = scale(random, 0.02, 0.4);
    s->depth.shadow_blur = scale(random, 0.02, 0.4);
    s->depth.bevel = sometimes(random, 1);
    s->depth.bevel_width = scale(random, 0.03, 1);
    s->depth.border = sometimes(random, 0.15);
    s->depth.soft_edge = sometimes(random, 0.3);
    s->depth.opacity = 1 - sometimes(random, 0.8);
    s->depth.blend =
        one_in(random, 2) ? BLEND_NORMAL : g_rand_int_range(random, 0, BLEND_DIFFERENCE + 1);
    s->depth.in_front =
        s->trap_mode == MODE_STACK && one_in(random, 2) ? FRONT_LATER : FRONT_EARLIER;
}

PhotorbitSettings *random_extended_settings(GRand *random)
{
    PhotorbitTrapSettings *s = photorbit_trap_settings(random_settings(random));
    // The light has no direction where an orbit forgets its start.
    s->power = ONE_OF(random, 2, 2, 2, 3, 2.5, -2);
    s->iterations = MIN(s->iterations, 40);
    s->skip = MIN(s->skip, 2);
    if (s->fractal == FRACTAL_CUSTOM && s->trap_shape == SHAPE_CUSTOM)
        s->fractal = FRACTAL_JULIA;
    s->depth.light_angle = around(random, 125, 180);
    s->depth.gloss = around(random, 0.6, 0.6);
    steer(random, s);
    if (one_in(random, 2)) {
        add_layers(random, s);
    } else if (one_in(random, 2)) {
        s->trap_mode = (int)ONE_OF(random, MODE_CLOSEST, MODE_FARTHEST, MODE_SECOND, MODE_FINAL);
        // As an orbit settles, the light's direction is good to only one part in a hundred.
        s->depth.relief = g_rand_double(random) * (s->trap_mode == MODE_FINAL ? 0.25 : 1);
        s->depth.relief_width = scale(random, 0.05, 1);
    } else if (one_in(random, 2)) {
        s->trap_mode = (int)ONE_OF(random, MODE_SECOND, MODE_WEIGHTED);
    }
    return &s->base;
}

Picture *random_photo(GRand *random)
{
    int width = (int)scale(random, 1, 200), height = (int)scale(random, 1, 200);
    return patterned_photo(width, height, g_rand_boolean(random));
}

PhotorbitArea random_area(GRand *random, int width, int height)
{
    PhotorbitArea area = {.width = g_rand_int_range(random, 17, 25), .height = 16};
    area.x = g_rand_int_range(random, 0, width - area.width + 1);
    area.y = g_rand_int_range(random, 0, height - area.height + 1);
    return area;
}

void push_to_extremes(GRand *random, PhotorbitSettings *settings, Picture *photo)
{
    for (const PhotorbitSetting *setting = photorbit_trap.table.rows; setting->name; setting++) {
        double end = g_rand_boolean(random) ? setting->range.min : setting->range.max;
        if (!one_in(random, 6))
            continue;
        if (setting->kind == PHOTORBIT_KIND_REAL)
            PHOTORBIT_FIELD(double, settings, setting) = end;
        if (setting->kind == PHOTORBIT_KIND_WHOLE)
            PHOTORBIT_FIELD(int, settings, setting) = (int)MIN(end, 2000);
        if (setting->kind == PHOTORBIT_KIND_COLOR)
            PHOTORBIT_FIELD(PhotorbitColor, settings, setting) =
                (PhotorbitColor){{1e6F, -1e6F, 0, 1}};
    }
    settings->output_width = settings->output_height = 5;
    for (int i = 0; i < 4 * photo->width * photo->height; i++)
        if (one_in(random, 5))
            photo->pixels[i] =
                (float)ONE_OF(random, NAN, INFINITY, -INFINITY, FLT_MAX, -1, 0, 1e-40, 1e-9);
    photorbit_clean_pixels(photo->pixels, photo->width * photo->height);
}
