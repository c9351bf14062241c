// SPDX-License-Identifier: GPL-3.0-or-later
#include "preview.h"

#include <KisGlobalResourcesInterface.h>
#include <kis_paint_device.h>

#include "nodes.h"

class Preview::Carrier : public Configuration
{
  public:
    explicit Carrier(std::shared_ptr<Preview> preview)
        : Configuration(KisGlobalResourcesInterface::instance()), preview(std::move(preview))
    {
    }

    // Krita copies what the dialog gave it exactly when it is about to run the filter with that.
    KisFilterConfigurationSP clone() const override
    {
        if (!isCopy) {
            std::lock_guard lock(preview->mutex);
            preview->taken = getString(SETTINGS);
        }
        auto *copy = new Carrier(*this);
        copy->isCopy = true;
        return copy;
    }

    std::shared_ptr<Preview> preview;
    bool isCopy = false;
};

std::shared_ptr<Preview> Preview::in(const KisFilterConfigurationSP &config)
{
    const auto *own = dynamic_cast<const Carrier *>(config.data());
    return own ? own->preview : nullptr;
}

KisFilterConfigurationSP Preview::configuration(const QString &settings)
{
    KisFilterConfigurationSP config = new Carrier(shared_from_this());
    config->setProperty(SETTINGS, settings);
    return config;
}

bool Preview::hasLeft(const QString &settings) const
{
    std::lock_guard lock(mutex);
    return taken != settings;
}

void Preview::listen(Listener newListener)
{
    std::lock_guard lock(mutex);
    listener = std::move(newListener);
    photo.reset();
}

void Preview::offer(Pictures &pictures, const KisPaintDeviceSP &device)
{
    QRect canvas = canvasOf(device);
    std::unique_lock lock(mutex);
    if (!listener || (photo && photo->isIn(device, canvas)))
        return;
    lock.unlock();
    Prepared prepared;
    try {
        prepared = pictures.prepare(device, canvas);
    } catch (const Failure &) {
        return; // the render will say why
    }
    lock.lock();
    if (listener && prepared.image) {
        photo = prepared.photo;
        listener(prepared);
    }
}
