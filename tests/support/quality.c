// SPDX-License-Identifier: GPL-3.0-or-later
#include "quality.h"

#include <math.h>

const Scene varied_scenes[] = {
    {"default", "cat.png", ""},
    {"dense Julia", "coffee.png", "c-x=-0.8 c-y=0.156 zoom=0.667"},
    {"rabbit", "rocket.jpg", "c-x=-0.123 c-y=0.745 zoom=0.85 trap-x=0.3 trap-y=0.2"},
    {"discs, shaded", "coffee.png",
     "c-x=-0.4 c-y=0.6 trap-shape=disc trap-mode=first trap-size=0.3 image-scale=1 shading=0.6"},
    {"orbit's end", "cat.png", "c-x=-0.7 c-y=0.3 trap-mode=final bailout=2 image-scale=2"},
    {"Mandelbrot", "coffee.png", "fractal=mandelbrot center-x=-0.6 zoom=0.8 skip=1"},
    {"deep zoom", "rocket.jpg",
     "fractal=mandelbrot origin=-0.10109636384562+0.95628651080914i zoom=1e7 skip=5"},
    {"Tricorn", "cutout.png",
     "fractal=tricorn center-x=-0.4 zoom=0.7 iterations=30 trap-shape=frame trap-size=0.5 "
     "wrap=repeat"},
    {"Newton", "cat.png", "fractal=newton roots=5 trap-shape=cross"},
    {"power 2.5", "rocket.jpg", "power=2.5 c-x=-0.6 c-y=0.35 iterations=60"},
    {"cut-out stack", "cutout.png",
     "c-x=-0.55 c-y=0.5 trap-mode=stack trap-shape=image trap-size=0.6"},
    {"blend", "cat.png", "c-x=0.3 c-y=0.45 trap-mode=average iterations=8 image-scale=1.5"},
    {"dust", "rocket.jpg", "c-x=-0.4 c-y=0.6"},
    {"Spiral", "portrait.jpg", "preset=spiral"},
    {"Stars", "portrait.jpg", "preset=stars"},
    {"Phoenix", "coffee.png", "preset=phoenix"},
    // The sampling was not tuned on these.
    {"Hearts", "cat.png", "preset=hearts"},
    {"Mandelbrot, off centre", "portrait.jpg",
     "fractal=mandelbrot center-x=-0.75 center-y=0.2 zoom=6 skip=1 trap-x=0.2"},
    {"farthest", "portrait.jpg", "c-x=0.285 c-y=0.01 trap-mode=farthest bailout=2 image-scale=2"},
    {0},
};

GeglBuffer *load_sample(const char *name)
{
    g_autofree char *path = g_build_filename(SAMPLE_PHOTOS, name, NULL);
    g_autoptr(GeglNode) graph = gegl_node_new();
    GeglNode *load = gegl_node_new_child(graph, "operation", "gegl:load", "path", path, NULL);
    GeglRectangle extent = gegl_node_get_bounding_box(load);
    g_assert_false(gegl_rectangle_is_empty(&extent));
    GeglBuffer *photo = gegl_buffer_new(&extent, babl_format("R'G'B'A u8"));
    gegl_node_blit_buffer(load, photo, NULL, 0, GEGL_ABYSS_NONE);
    return photo;
}

static Graph graph_of(const Scene *scene, int width, int height, const char *quality)
{
    g_autofree char *text =
        g_strdup_printf("%s interpolation=linear quality=%s output-width=%d output-height=%d",
                        scene->settings, quality, width, height);
    Graph graph = graph_new(NULL, text);
    graph.buffer = load_sample(scene->photo);
    gegl_node_set(graph.source, "buffer", graph.buffer, NULL);
    return graph;
}

Picture *render_at_quality(const Scene *scene, int width, int height, const char *quality)
{
    g_auto(Graph) graph = graph_of(scene, width, height, quality);
    return read_whole(graph.trap);
}

Picture *render_rows_on_grid(const Scene *scene, int width, int height, int side, int step)
{
    g_auto(Graph) graph = graph_of(scene, width * side, height * side, "draft");
    Picture *picture = plain_photo(width, height / step, (float[4]){0});
    for (int y = 0; y < picture->height; y++) {
        g_autoptr(Picture) rows =
            read_area(graph.trap, (GeglRectangle){0, y * step * side, width * side, side});
        for (int i = 0; i < width * side * side; i++)
            for (int channel = 0; channel < 4; channel++)
                pixel_at(picture, i / side % width, y)[channel] +=
                    rows->pixels[4 * i + channel] / (float)(side * side);
    }
    return picture;
}

Picture *render_on_grid(const Scene *scene, int width, int height, int side)
{
    return render_rows_on_grid(scene, width, height, side, 1);
}

static double encoded(const float *pixel, int channel)
{
    double light = CLAMP(pixel[channel] + 0.2 * (1 - pixel[3]), 0, 1);
    return light < 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055;
}

double psnr(const Picture *picture, const Picture *truth)
{
    double sum = 0;
    int count = truth->width * truth->height;
    for (int i = 0; i < count; i++)
        for (int channel = 0; channel < 3; channel++)
            sum += pow(encoded(picture->pixels + 4 * i, channel) -
                           encoded(truth->pixels + 4 * i, channel),
                       2);
    return -10 * log10(sum / (3 * count));
}
