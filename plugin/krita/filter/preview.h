// SPDX-License-Identifier: GPL-3.0-or-later
// What an open dialog shares with the runs of the filter that it causes. Krita tells the dialog
// nothing of the pixels that will be filtered, and a run nothing of being outdated, so this travels
// from one to the other within the configuration.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>

#include "configuration.h"
#include "pictures.h"

// Any threads may share it.
class Preview : public std::enable_shared_from_this<Preview>
{
  public:
    using Listener = std::function<void(const Prepared &)>;

    // Null if the configuration came from no dialog.
    static std::shared_ptr<Preview> in(const KisFilterConfigurationSP &config);

    explicit Preview(bool isForNode) : isForNode(isForNode)
    {
    }

    // For the dialog to give to Krita.
    KisFilterConfigurationSP configuration(const QString &settings);
    // Whether Krita has since taken up other settings of this dialog's.
    bool hasLeft(const QString &settings) const;

    // The listener gets each other photo that is offered, on that thread. Null ends this.
    void listen(Listener listener);
    void offer(Pictures &pictures, const KisPaintDeviceSP &device);

    const bool isForNode; // a mask or a filter layer
    std::atomic<bool> isAbandoned = false;

  private:
    class Carrier;

    mutable std::mutex mutex;
    QString taken;
    Listener listener;
    std::shared_ptr<const Photo> photo;
};
