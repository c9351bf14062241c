// SPDX-License-Identifier: GPL-3.0-or-later
// Last values. GIMP keeps those of every run until it quits; only the dialog's outlast that, so
// that batch jobs do not change what the artist comes back to.
#ifndef PHOTORBIT_LAST_ORDER_H
#define PHOTORBIT_LAST_ORDER_H

#include "ui/order.h"

PhotorbitOrder *photorbit_last_order(const PhotorbitTable *slot, GError **error);
// For the dialog, with the subject left to be found. NULL if there is none.
PhotorbitOrder *photorbit_last_order_to_reopen(const PhotorbitTable *slot, GError **error);
// A script's, which is repeated word for word.
void photorbit_keep_last_order(const PhotorbitTable *slot, const PhotorbitOrder *order);

// The dialog's. What belongs to the photo is kept apart, and is restored only for the same pixels.
void photorbit_keep_dialogs_order(const PhotorbitTable *slot, const PhotorbitOrder *order,
                                  gint32 photo);
void photorbit_restore_photo_settings(PhotorbitOrder *order, gint32 photo);

#endif
