// SPDX-License-Identifier: GPL-3.0-or-later
#include "backlog.h"

#include <kis_async_merger.h>
#include <kis_filter_configuration.h>
#include <kis_image.h>
#include <kis_merge_walker.h>
#include <kis_paint_device.h>
#include <kis_spontaneous_job.h>

#include "nodes.h"

namespace
{

thread_local bool isCatchingUp = false;

// Krita plans its waiting updates anew once the layers have changed, which this only counts as.
void replan(KisImage *image)
{
    image->KisNodeGraphListener::aboutToMoveNode(nullptr, 0, 0);
}

// In one piece, and past whatever drops requests for updates.
void catchUp(KisImage *image, const KisNodeSP &node)
{
    KisNodeSP layer = node->inherits("KisMask") ? node->parent() : node;
    if (!layer || !layer->projectionLeaf()->isStillInGraph())
        return;
    KisMergeWalker walker(image->bounds());
    walker.collectRects(layer, image->bounds());
    isCatchingUp = true;
    KisAsyncMerger().startMerge(walker);
    isCatchingUp = false;
    image->notifyProjectionUpdated(image->bounds());
}

} // namespace

// Krita starts it when no update is waiting or running. It takes two turns, since one more patch
// may be started beside the first, and that must be through before runs look at the photo again.
class Backlogs::Job : public KisSpontaneousJob
{
  public:
    Job(Backlogs &owner, KisImage *image, const KisNodeSP &node,
        const KisFilterConfigurationSP &config)
        : owner(owner), image(image), node(node), config(config)
    {
        setExclusive(true);
    }

    ~Job() override
    {
        end(); // the image may be closed first
    }

    void run() override
    {
        std::unique_lock lock(owner.mutex);
        bool isFirst = std::exchange(owner.backlogs[config.data()].keepsPatchesApart, false);
        lock.unlock();
        if (isFirst) {
            replan(image);
            image->addSpontaneousJob(new Job(owner, image, node, config));
            isOver = true;
        } else {
            end();
            catchUp(image, node);
        }
    }

    bool overrides(const KisSpontaneousJob *) override
    {
        return false;
    }

    int levelOfDetail() const override
    {
        return 0;
    }

    QString debugName() const override
    {
        return "Photorbit's backlog";
    }

  private:
    void end()
    {
        std::lock_guard lock(owner.mutex);
        if (!std::exchange(isOver, true))
            owner.backlogs.remove(config.data());
    }

    Backlogs &owner;
    KisImage *image; // NOLINT(clang-analyzer-webkit.*): it owns the job
    KisNodeSP node;
    KisFilterConfigurationSP config;
    bool isOver = false;
};

void Backlogs::begin(KisImage *image, const KisNodeSP &node, const KisPaintDeviceSP &picture)
{
    KisFilterConfigurationSP config = filterOf(node);
    std::unique_lock lock(mutex);
    if (isCatchingUp || backlogs.contains(config.data()))
        return;
    backlogs.insert(config.data(), {picture, true});
    lock.unlock();
    replan(image);
    image->addSpontaneousJob(new Job(*this, image, node, config));
}

bool Backlogs::keepsPatchesApart(const KisFilterConfiguration *config) const
{
    std::lock_guard lock(mutex);
    return backlogs.value(config).keepsPatchesApart;
}

std::optional<KisPaintDeviceSP> Backlogs::standIn(const KisFilterConfiguration *config) const
{
    std::lock_guard lock(mutex);
    auto found = backlogs.find(config);
    return found == backlogs.end() ? std::nullopt : std::optional(found->picture);
}
