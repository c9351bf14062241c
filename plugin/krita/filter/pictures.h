// SPDX-License-Identifier: GPL-3.0-or-later
// Renders pictures and keeps the latest, since Krita asks for the same one again for each patch.
#pragma once

#include <functional>
#include <list>
#include <mutex>

#include <QString>

#include "photo.h"

// Both are null if the layer is empty.
struct Prepared {
    std::shared_ptr<const Photo> photo;
    Image image;
};

// Is told how far a render is, from 0 to 1, and returns whether it is to go on.
using Progress = std::function<bool(double done)>;

// Any threads may share it. One renders at a time, on all cores.
class Pictures
{
  public:
    struct Request {
        KisPaintDeviceSP device;
        QRect canvas;
        QString settings;
        const void *asker; // whose earlier picture this one replaces
    };

    // Null if the pixels are to stay as they are. Throws Cancelled, or a Failure the first time
    // that it is asked for a picture which cannot be made.
    KisPaintDeviceSP get(const Request &request, const Progress &progress);
    // Does not wait for a render. Throws a Failure.
    Prepared prepare(const KisPaintDeviceSP &device, const QRect &canvas);
    void clear();

  private:
    struct Kept {
        std::shared_ptr<const Photo> photo;
        QString settings;
        const void *asker;
        KisPaintDeviceSP picture;
    };

    void keep(Kept picture);

    std::mutex rendering;
    std::list<Kept> kept; // the latest first
    std::mutex preparing;
    Prepared latest;
};
