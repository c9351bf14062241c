// SPDX-License-Identifier: GPL-3.0-or-later
#include "kernels.h"

#include "plan/sampling.h"

const PhotorbitKernels *photorbit_kernels_for(const PhotorbitScene *scene)
{
    static const PhotorbitKernels *const in_single[] = {PHOTORBIT_BUILDS_OF(photorbit_trap_single)};
    static const PhotorbitKernels *const in_double[] = {PHOTORBIT_BUILDS_OF(photorbit_trap_double)};
    return (photorbit_trap_scene(scene)->needs_double ? in_double
                                                      : in_single)[scene->instruction_set];
}

static void render(const PhotorbitScene *scene, const PhotorbitPhoto *photo, PhotorbitArea area,
                   float *out)
{
    photorbit_kernels_for(scene)->render(scene, photo, area, out);
}

static void survey(PhotorbitScene *scene, const PhotorbitPhoto *photo)
{
    PhotorbitTrapScene *self = photorbit_trap_scene(scene);
    photorbit_trap_decide_wrap(scene, photo);
    if (!photorbit_has_fixed_samples(&self->uniforms.choices))
        self->eagerness =
            photorbit_rival_quads(&self->uniforms.choices, self->quality, scene, photo) *
            photorbit_kernels_for(scene)->survey(scene, photo);
}

static gsize traced_size(const PhotorbitScene *scene, int pixels)
{
    const PhotorbitChoices *choices = &photorbit_trap_scene(scene)->uniforms.choices;
    gsize number = photorbit_trap_scene(scene)->needs_double ? sizeof(double) : sizeof(float);
    return (gsize)photorbit_trapped_columns(choices) * number *
           (gsize)photorbit_samples_in(choices, pixels);
}

static void trace(const PhotorbitScene *scene, PhotorbitArea area, void *traced)
{
    photorbit_kernels_for(scene)->trace(scene, area, traced);
}

static void paint(const PhotorbitScene *scene, const PhotorbitPhoto *photo, const void *traced,
                  PhotorbitArea area, float *out)
{
    photorbit_kernels_for(scene)->paint(scene, photo, traced, area, out);
}

static PhotorbitCosts costs_of(const PhotorbitTrapScene *scene)
{
    const PhotorbitChoices *choices = &scene->uniforms.choices;
    int step =
        (choices->squares && choices->ending == ESCAPES ? 1 : 8) + scene->programs.step.length;
    int gauge = (choices->shape > SHAPE_CUSTOM ? 8 : 0) +
                (choices->shape == SHAPE_DISCS ? choices->disc_count / 2 : 0) +
                scene->programs.gauge.length;
    return (PhotorbitCosts){
        .step = (choices->has_tangent ? 2 * step : step) + choices->is_extended,
        .gauge = gauge,
        .paint = 16 + scene->programs.paint.length +
                 (choices->is_layered || choices->has_relief ? 48 + 3 * gauge : 0),
    };
}

static PhotorbitDeviceScene for_device(const PhotorbitScene *scene)
{
    const PhotorbitTrapScene *self = photorbit_trap_scene(scene);
    return (PhotorbitDeviceScene){
        .uniforms = &self->uniforms,
        .step = &self->programs.step,
        .gauge = &self->programs.gauge,
        .paint = &self->programs.paint,
        .needs_double = self->needs_double,
        .eagerness = self->eagerness,
        .costs = costs_of(self),
    };
}

const PhotorbitPixelwise photorbit_trap_pixelwise = {
    .render = render,
    .coarsen = photorbit_trap_coarsen,
    .survey = survey,
    .for_device = for_device,
    .trace_alike = photorbit_traps_trace_alike,
    .traced_size = traced_size,
    .trace = trace,
    .paint = paint,
};
