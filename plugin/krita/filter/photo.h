// SPDX-License-Identifier: GPL-3.0-or-later
// A layer's pixels on the canvas, as they were at one time.
#pragma once

#include <QRect>
#include <kis_types.h>

#include "engine.h"

class Photo
{
  public:
    // Shares the device's tiles, until either is changed.
    Photo(const KisPaintDeviceSP &device, const QRect &canvas);
    ~Photo();

    // Whether the device still has these pixels.
    bool isIn(const KisPaintDeviceSP &device, const QRect &canvas) const;
    // Where the photo lies, and so the picture. It is empty if the layer is.
    QRect area() const;
    // A device with no pixels, whose tiles lie as the photo's do.
    KisPaintDeviceSP blank() const;
    Image prepare() const;

  private:
    QRect canvas;
    KisPaintDeviceSP pixels;
};
