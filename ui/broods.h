// SPDX-License-Identifier: GPL-3.0-or-later
// The sets of variations that have been shown, to leaf back and forth through.
#ifndef PHOTORBIT_BROODS_H
#define PHOTORBIT_BROODS_H

#include "order.h"

enum { PHOTORBIT_MOST_BROODS = 50 };

// Starts zeroed. A brood is an array of PhotorbitPresets: the parent, and then its children.
typedef struct {
    GQueue all; // the oldest first
    guint shown;
} PhotorbitBroods;

void photorbit_broods_clear(PhotorbitBroods *broods);

// NULL if there is none yet.
GPtrArray *photorbit_shown_brood(const PhotorbitBroods *broods);

// Shows a new last brood. The one that was last gives way to it if it has no children, or if this
// is a `retry` of it: shown, and with the same parent.
GPtrArray *photorbit_begin_brood(PhotorbitBroods *broods, const PhotorbitSettings *parent,
                                 gboolean is_retry);

#endif
