// SPDX-License-Identifier: GPL-3.0-or-later
#include "original.h"

int photorbit_choose_original(int count, gboolean are_ids_unique, PhotorbitHasTrait *has,
                              void *data)
{
    for (int layer = 0; layer < count; layer++)
        if (has(layer, "id", data) &&
            (are_ids_unique || has(layer, "size", data) || has(layer, "name", data)))
            return layer;
    for (int layer = 0; layer < count; layer++)
        if (has(layer, "size", data) && has(layer, "pixels", data))
            return layer;
    return -1;
}
