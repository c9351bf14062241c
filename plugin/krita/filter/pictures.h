// SPDX-License-Identifier: GPL-3.0-or-later
// Renders pictures and keeps the latest, since Krita asks for the same one again for each patch.
#pragma once

#include <list>
#include <mutex>

#include <QString>

#include "photo.h"

class KoUpdater;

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
    // that it is asked for a picture which cannot be made. `updater` may be null.
    KisPaintDeviceSP get(const Request &request, KoUpdater *updater);
    void clear();

  private:
    struct Kept {
        std::shared_ptr<const Photo> photo;
        QString settings;
        const void *asker;
        KisPaintDeviceSP picture;
    };

    void keep(Kept picture);

    std::mutex mutex;
    std::list<Kept> kept; // the latest first
    std::shared_ptr<const Photo> photo;
    Image prepared; // of `photo`
};
