// SPDX-License-Identifier: GPL-3.0-or-later
// Shows the photo for as long as it is held, as the space bar does on the canvas.
#ifndef PHOTORBIT_COMPARE_BUTTON_H
#define PHOTORBIT_COMPARE_BUTTON_H

#include "canvas.h"

GtkWidget *photorbit_compare_button_new(PhotorbitCanvas *canvas);

#endif
