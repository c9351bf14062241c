// SPDX-License-Identifier: GPL-3.0-or-later
#include "filter.h"

#include <gegl-plugin.h>

#include "engine/area.h"
#include "properties.h"
#include "trap.h"

#define OPERATION "photorbit-linked:trap"

// Enough work to occupy many threads between two reports of progress.
enum { CHUNK_WIDTH = 512, CHUNK_HEIGHT = 256 };

gboolean photorbit_filter(GeglBuffer *photo, const PhotorbitSettings *settings, GeglBuffer *picture,
                          PhotorbitProgress *progress, GError **error)
{
    photorbit_trap_register("PhotorbitLinkedTrap", OPERATION);
    g_autoptr(GeglNode) graph = gegl_node_new();
    GeglNode *source =
        gegl_node_new_child(graph, "operation", "gegl:buffer-source", "buffer", photo, NULL);
    GeglNode *trap = gegl_node_new_child(graph, "operation", OPERATION, NULL);
    photorbit_properties_apply(settings, trap);
    gegl_node_link(source, trap);

    const GeglRectangle *extent = gegl_buffer_get_extent(picture);
    PhotorbitBlocks chunks = {
        {extent->x, extent->y, extent->width, extent->height}, CHUNK_WIDTH, CHUNK_HEIGHT};
    int count = photorbit_blocks_count(chunks);
    for (int index = 0; index < count; index++) {
        PhotorbitArea chunk = photorbit_blocks_get(chunks, index);
        gegl_node_blit_buffer(trap, picture,
                              GEGL_RECTANGLE(chunk.x, chunk.y, chunk.width, chunk.height), 0,
                              GEGL_ABYSS_NONE);
        const GError *failure = photorbit_trap_get_error(trap);
        if (failure) {
            g_propagate_error(error, g_error_copy(failure));
            return FALSE;
        }
        progress((index + 1.0) / count);
    }
    return TRUE;
}
