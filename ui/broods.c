// SPDX-License-Identifier: GPL-3.0-or-later
#include "broods.h"

void photorbit_broods_clear(PhotorbitBroods *broods)
{
    g_queue_clear_full(&broods->all, (GDestroyNotify)g_ptr_array_unref);
}

GPtrArray *photorbit_shown_brood(const PhotorbitBroods *broods)
{
    return g_list_nth_data(broods->all.head, broods->shown);
}

GPtrArray *photorbit_begin_brood(PhotorbitBroods *broods, const PhotorbitSettings *parent,
                                 gboolean is_retry)
{
    const GPtrArray *last = g_queue_peek_tail(&broods->all);
    if (last && (last->len == 1 ||
                 (is_retry && last == photorbit_shown_brood(broods) &&
                  photorbit_settings_equal(((PhotorbitPreset *)last->pdata[0])->settings, parent))))
        g_ptr_array_unref(g_queue_pop_tail(&broods->all));
    if (broods->all.length == PHOTORBIT_MOST_BROODS)
        g_ptr_array_unref(g_queue_pop_head(&broods->all));
    GPtrArray *brood = g_ptr_array_new_with_free_func((GDestroyNotify)photorbit_preset_free);
    g_ptr_array_add(brood, photorbit_preset_new(parent));
    broods->shown = broods->all.length;
    g_queue_push_tail(&broods->all, brood);
    return brood;
}
