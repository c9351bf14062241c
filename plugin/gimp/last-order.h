// SPDX-License-Identifier: GPL-3.0-or-later
// Last values. GIMP keeps those of every run until it quits; only the dialog's outlast that, so
// that batch jobs do not change what the artist comes back to.
#ifndef PHOTORBIT_LAST_ORDER_H
#define PHOTORBIT_LAST_ORDER_H

#include "ui/order.h"

PhotorbitOrder *photorbit_last_order(const PhotorbitTable *slot, GError **error);
// FALSE if that would give the defaults.
gboolean photorbit_has_last_order(const PhotorbitTable *slot);
void photorbit_keep_last_order(const PhotorbitTable *slot, const PhotorbitOrder *order);

#endif
