// SPDX-License-Identifier: GPL-3.0-or-later
#include "uniforms.h"

#include <glib.h>
#include <string.h>

void photorbit_uniforms_init(PhotorbitUniforms *uniforms, PhotorbitPlacement image,
                             PhotorbitSubject subject, int photo_width, int photo_height)
{
    double side = MIN(photo_width, photo_height) * subject.size;
    uniforms->choices = (PhotorbitChoices){.wrap = WRAP_MIRROR,
                                           .interpolation = INTERPOLATION_LINEAR,
                                           .photo_width = photo_width,
                                           .photo_height = photo_height};
    uniforms->double_geometry = (PhotorbitDoubleGeometry){
        .image = PHOTORBIT_PLACED(image.x, image.y, image.angle, image.scale),
        .image_size = image.scale,
        .flip_x = 1,
        .flip_y = 1,
        .photo_x = photo_width * subject.x,
        .photo_y = photo_height * subject.y,
        .photo_unit = side / 2,
        .middle_x = photo_width * (1 - 2 * subject.x) / side,
        .middle_y = photo_height * (2 * subject.y - 1) / side,
        .aspect_x = side / photo_width,
        .aspect_y = side / photo_height,
    };
    photorbit_narrow_geometry(uniforms);
}

void photorbit_place_discs(PhotorbitUniforms *uniforms, int count)
{
    uniforms->choices.disc_count = count;
    for (int disc = 0; disc < count; disc++) {
        uniforms->double_geometry.disc_x[disc] = cos(2 * G_PI * disc / count);
        uniforms->double_geometry.disc_y[disc] = sin(2 * G_PI * disc / count);
    }
    photorbit_narrow_geometry(uniforms);
}

// The two geometries are the same list of numbers.
void photorbit_narrow_geometry(PhotorbitUniforms *uniforms)
{
    enum { COUNT = sizeof uniforms->double_geometry / sizeof(double) };
    G_STATIC_ASSERT(sizeof uniforms->single_geometry == COUNT * sizeof(float));
    double wide[COUNT];
    float narrow[COUNT];
    memcpy(wide, &uniforms->double_geometry, sizeof wide);
    for (int i = 0; i < COUNT; i++)
        narrow[i] = (float)wide[i];
    memcpy(&uniforms->single_geometry, narrow, sizeof narrow);
}
