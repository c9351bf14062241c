// SPDX-License-Identifier: GPL-3.0-or-later
// Asking the user for an order, in the dialog.
#ifndef PHOTORBIT_ASK_H
#define PHOTORBIT_ASK_H

#include "ui/order.h"

// Starts from `given` unless it is NULL, else from what the drawable remembers, else from the
// slot's last order, else from a preset. NULL if the user cancels. `photo` becomes the drawable
// that the order is for, and `reopened` an image that the caller deletes afterwards, or -1.
PhotorbitOrder *photorbit_ask(const PhotorbitTable *slot, gint32 drawable,
                              const PhotorbitOrder *given, gint32 *photo, gint32 *reopened);

#endif
