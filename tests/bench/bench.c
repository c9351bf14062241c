// SPDX-License-Identifier: GPL-3.0-or-later
// bench [TABLE...]: prints the tables of docs/performance.md, or the named ones.
#include "bench.h"

#include <math.h>

void print_heading(const char *columns)
{
    g_print("\n| %s |\n| --- |", columns);
    for (const char *bar = columns; (bar = strchr(bar, '|')); bar++)
        g_print(" ---: |");
    g_print("\n");
}

GeglBuffer *stretched_sample(const char *name, int width, int height, const char *format)
{
    g_autoptr(GeglBuffer) sample = load_sample(name);
    int across = gegl_buffer_get_width(sample), down = gegl_buffer_get_height(sample);
    const Babl *bytes = gegl_buffer_get_format(sample);
    GeglBuffer *photo = gegl_buffer_new(GEGL_RECTANGLE(0, 0, width, height), babl_format(format));
    g_autofree guint32 *row = g_new(guint32, across + width);
    for (int y = 0; y < height; y++) {
        gegl_buffer_get(sample, GEGL_RECTANGLE(0, y * down / height, across, 1), 1, bytes, row,
                        GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
        for (int x = 0; x < width; x++)
            row[across + x] = row[x * across / width];
        gegl_buffer_set(photo, GEGL_RECTANGLE(0, y, width, 1), 0, bytes, row + across,
                        GEGL_AUTO_ROWSTRIDE);
    }
    return photo;
}

void run_operation(Request request)
{
    g_autofree char *text = g_strconcat(request.settings, " ", request.more_settings, NULL);
    g_auto(Graph) graph = graph_new(NULL, text);
    gegl_node_set(graph.source, "buffer", request.photo, NULL);
    GeglRectangle all = gegl_node_get_bounding_box(graph.trap);
    int side = request.chunk ? request.chunk : MAX(all.width, all.height);
    PhotorbitBlocks chunks = {{0, 0, all.width, all.height}, side, side};
    g_autofree float *pixels = g_new(float, 4 * MIN(side, all.width) * MIN(side, all.height));
    for (int index = 0; index < photorbit_blocks_count(chunks); index++) {
        PhotorbitArea chunk = photorbit_blocks_get(chunks, index);
        gegl_node_blit(graph.trap, 1, GEGL_RECTANGLE(chunk.x, chunk.y, chunk.width, chunk.height),
                       babl_format("RaGaBaA float"), pixels, GEGL_AUTO_ROWSTRIDE,
                       GEGL_BLIT_DEFAULT);
    }
}

void run_kernel(PhotorbitKernel *kernel, const PhotorbitScene *scene, const Picture *photo)
{
    static _Alignas(16) float pixels[64 * 64 * 4];
    PhotorbitBlocks blocks = {{0, 0, scene->width, scene->height}, 64, 64};
    for (int index = 0; index < photorbit_blocks_count(blocks); index++)
        kernel(scene, photo, photorbit_blocks_get(blocks, index), pixels);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*print)(void);
    } tables[] = {
        {"quality", print_quality},     {"rivals", print_rivals},   {"orbits", print_orbits},
        {"kernels", print_kernels},     {"sharing", print_sharing}, {"levels", print_levels},
        {"memory", print_memory},       {"sizes", print_sizes},     {"formulas", print_formulas},
        {"depth", print_depth},         {"preview", print_preview}, {"subject", print_subject},
        {"densities", print_densities}, {"frames", print_frames}};
    g_setenv("GEGL_USE_OPENCL", "cpu", FALSE);
    g_object_set(gegl_config(), "application-license", "GPL3", NULL); // for gegl:fractal-trace
    start_gegl();
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_object_set(gegl_config(), "threads", 2, "use-opencl", FALSE, NULL);
        if (argc < 2 || g_strv_contains((const char *const *)argv + 1, tables[i].name))
            tables[i].print();
    }
    gegl_exit();
    return 0;
}
