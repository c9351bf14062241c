// SPDX-License-Identifier: GPL-3.0-or-later
// The orders last given in the dialog, in any run of any host: a still of each genre, and for
// photorbit_timing an animation of any.
#ifndef PHOTORBIT_UI_LAST_ORDER_H
#define PHOTORBIT_UI_LAST_ORDER_H

#include "order.h"

// At first the defaults, or for an animation the last orbit trap.
PhotorbitOrder *photorbit_order_load_last(const PhotorbitTable *slot, GError **error);
// The same for the dialog, or NULL if there is none. One that says nothing of the subject or the
// fit gets "auto".
PhotorbitOrder *photorbit_order_load_to_reopen(const PhotorbitTable *slot, GError **error);
// Keys are saved even if the order is for a still, and the photo's subject is not.
gboolean photorbit_order_save_last(const PhotorbitOrder *order, GError **error);

// What the dialog starts from. Takes the genre's `last` order; if that is NULL, it is the first
// built-in still that shows the photo, for a new layer.
PhotorbitOrder *photorbit_order_to_start_from(const PhotorbitTable *genre, PhotorbitOrder *last);

#endif
