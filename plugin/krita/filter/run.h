// SPDX-License-Identifier: GPL-3.0-or-later
// One call of the filter: shows its progress, and knows when its picture is no longer wanted.
// Krita never interrupts a filter. It waits for the pixels, and then throws them away.
#pragma once

#include <optional>

#include <kis_processing_visitor.h>

#include "preview.h"

class Run
{
  public:
    // `image` and `updater` may be null.
    Run(KisImage *image, const KisFilterConfigurationSP &config, KoUpdater *updater);
    ~Run();

    // Call it as a render begins, with 0, and from then on. False says to stop.
    bool reach(double done);
    // After a stop: takes up the node's newer settings, if that was the cause.
    bool followNode();

    KisFilterConfigurationSP config;
    const KisNodeSP node;  // the mask or the filter layer, if it is run for one
    bool hasBegun = false; // a render, rather than finding a kept picture

  private:
    bool isWanted() const;
    void begin();

    KisImage *image; // NOLINT(clang-analyzer-webkit.*): it waits for the run
    KoUpdater *updater;
    QString settings;
    std::optional<KisProcessingVisitor::ProgressHelper> nodesProgress;
    std::shared_ptr<std::atomic<bool>> isCancelled;
};
