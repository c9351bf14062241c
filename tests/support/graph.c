// SPDX-License-Identifier: GPL-3.0-or-later
#include "graph.h"

#include "engine/genres/genres.h"
#include "gegl-ops/fractal.h"
#include "gegl-ops/properties.h"
#include "gegl-ops/remap.h"

#define FORMAT babl_format("RaGaBaA float")

void start_gegl(void)
{
    g_setenv("GEGL_PATH", SYSTEM_GEGL_MODULES, TRUE);
    gegl_init(NULL, NULL);
    g_object_set(gegl_config(), "swap", "RAM", NULL);
    PHOTORBIT_EACH_GENRE (genre)
        photorbit_fractal_register(genre);
    photorbit_map_register("PhotorbitMap", "photorbit:map");
    photorbit_remap_register("PhotorbitRemap", "photorbit:remap");
}

void graph_set_photo(Graph *graph, const Picture *photo, int x, int y)
{
    g_clear_object(&graph->buffer);
    graph->buffer = gegl_buffer_new(GEGL_RECTANGLE(x, y, photo->width, photo->height), FORMAT);
    gegl_buffer_set(graph->buffer, NULL, 0, FORMAT, photo->pixels, GEGL_AUTO_ROWSTRIDE);
    gegl_node_set(graph->source, "buffer", graph->buffer, NULL);
}

Graph graph_new(const Picture *photo, const char *settings_text)
{
    Graph graph = {.root = gegl_node_new()};
    graph.source = gegl_node_new_child(graph.root, "operation", "gegl:buffer-source", NULL);
    g_autoptr(PhotorbitSettings) settings = settings_of(settings_text);
    graph.trap = gegl_node_new_child(
        graph.root, "operation", photorbit_fractal_register(photorbit_genre_of(settings)), NULL);
    photorbit_properties_apply(settings, graph.trap);
    if (photo)
        graph_set_photo(&graph, photo, 0, 0);
    gegl_node_link(graph.source, graph.trap);
    return graph;
}

void graph_clear(Graph *graph)
{
    g_clear_object(&graph->root);
    g_clear_object(&graph->buffer);
}

GeglNode *graph_insert(Graph *graph, const char *operation)
{
    GeglNode *node = gegl_node_new_child(graph->root, "operation", operation, NULL);
    gegl_node_link_many(gegl_node_get_producer(graph->trap, "input", NULL), node, graph->trap,
                        NULL);
    return node;
}

Picture *read_area(GeglNode *node, GeglRectangle area)
{
    Picture *picture = plain_photo(area.width, area.height, (float[4]){0});
    gegl_node_blit(node, 1, &area, FORMAT, picture->pixels, GEGL_AUTO_ROWSTRIDE, GEGL_BLIT_DEFAULT);
    return picture;
}

Picture *read_whole(GeglNode *node)
{
    return read_area(node, gegl_node_get_bounding_box(node));
}

Picture *read_in_chunks(GeglNode *node, int side)
{
    GeglRectangle bounds = gegl_node_get_bounding_box(node);
    Picture *picture = picture_new(bounds.width, bounds.height);
    PhotorbitBlocks chunks = {{0, 0, bounds.width, bounds.height}, side, side};
    for (int index = photorbit_blocks_count(chunks) - 1; index >= 0; index--) {
        PhotorbitArea chunk = photorbit_blocks_get(chunks, index);
        gegl_node_blit(
            node, 1,
            GEGL_RECTANGLE(bounds.x + chunk.x, bounds.y + chunk.y, chunk.width, chunk.height),
            FORMAT, pixel_at(picture, chunk.x, chunk.y), bounds.width * 4 * (int)sizeof(float),
            GEGL_BLIT_DEFAULT);
    }
    return picture;
}

static void render_with_operation(G_GNUC_UNUSED const Renderer *renderer,
                                  const PhotorbitSettings *settings, const Picture *photo,
                                  PhotorbitArea area, Picture *out)
{
    enum { LEFT = -301, TOP = -17 };
    g_auto(Graph) graph = graph_new(NULL, "");
    photorbit_properties_apply(settings, graph.trap);
    graph_set_photo(&graph, photo, LEFT, TOP);
    gegl_node_blit(graph.trap, 1,
                   GEGL_RECTANGLE(LEFT + area.x, TOP + area.y, area.width, area.height), FORMAT,
                   out->pixels, GEGL_AUTO_ROWSTRIDE, GEGL_BLIT_DEFAULT);
    g_assert_null(photorbit_fractal_get_error(graph.trap));
}

const Renderer operation_renderer = {.render = render_with_operation};
