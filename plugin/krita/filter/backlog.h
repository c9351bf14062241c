// SPDX-License-Identifier: GPL-3.0-or-later
// Krita cuts a large update into patches, and since any of them may change every pixel, composites
// the whole picture for each. While a node has a backlog, its patches are kept to themselves and
// get its last picture. One update of the whole follows when they are through.
#pragma once

#include <mutex>
#include <optional>

#include <QHash>
#include <kis_paint_device.h>

// Any threads may share it. It knows a node by its configuration, which is all that Krita tells.
class Backlogs
{
  public:
    // `picture` may be null. Does nothing within the update that ends a backlog.
    void begin(KisImage *image, const KisNodeSP &node, const KisPaintDeviceSP &picture);
    bool keepsPatchesApart(const KisFilterConfiguration *config) const;
    // What a run is to show without a look at the photo, of which it may have only a patch.
    std::optional<KisPaintDeviceSP> standIn(const KisFilterConfiguration *config) const;

  private:
    class Job;

    struct Backlog {
        KisPaintDeviceSP picture;
        bool keepsPatchesApart = false;
    };

    mutable std::mutex mutex;
    QHash<const KisFilterConfiguration *, Backlog> backlogs;
};
