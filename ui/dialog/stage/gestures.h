// SPDX-License-Identifier: GPL-3.0-or-later
// Turning the mouse, touches and keys on the canvas into motions.
#ifndef PHOTORBIT_GESTURES_H
#define PHOTORBIT_GESTURES_H

#include "canvas.h"

void photorbit_attach_gestures(PhotorbitCanvas *canvas);

#endif
