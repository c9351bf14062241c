// SPDX-License-Identifier: GPL-3.0-or-later
#include "sharpened.h"

#include "pyramid.h"

void photorbit_sharpened_clear(PhotorbitSharpened *kept)
{
    g_clear_pointer(&kept->photo, photorbit_photo_free);
}

const PhotorbitPhoto *photorbit_sharpened_get(PhotorbitSharpened *kept, const PhotorbitPhoto *plain,
                                              const PhotorbitSpace *space, PhotorbitEdges edges,
                                              int threads, const PhotorbitProgress *progress,
                                              GError **error)
{
    if (kept->photo && photorbit_edges_equal(kept->edges, edges))
        return kept->photo;
    photorbit_sharpened_clear(kept);
    if (edges.amount == 0)
        return plain;

    g_autoptr(PhotorbitPhoto) copy = photorbit_photo_copy(plain, error);
    if (!copy || !photorbit_enhance_edges(copy, space, edges, threads, progress, error))
        return NULL;
    if (plain->layout.level_count > 1)
        photorbit_photo_build_pyramid(copy, threads, progress);
    if (photorbit_is_cancelled(progress))
        return NULL;
    *kept = (PhotorbitSharpened){g_steal_pointer(&copy), edges};
    return kept->photo;
}
