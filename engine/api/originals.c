// SPDX-License-Identifier: GPL-3.0-or-later
// Which layer a picture was made of.
#include "engine/presets/original.h"
#include "photorbit.h"

int photorbit_find_original(int count, int are_ids_unique, PhotorbitLayerHas *has, void *data)
{
    return photorbit_choose_original(count, are_ids_unique, has, data);
}
