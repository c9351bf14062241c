// SPDX-License-Identifier: GPL-3.0-or-later
#include "run.h"

#include <KoUpdater.h>
#include <QCoreApplication>
#include <QThread>
#include <kis_image.h>
#include <kis_node.h>
#include <kis_simple_stroke_strategy.h>

#include "nodes.h"

namespace
{

constexpr int MOST_PERCENT = 98; // at 99, Krita deletes the updater

// Escape and Krita's stop buttons cancel every stroke in the queue, and tell none that is running.
// So this empty one waits behind the filter's, and sees whether its one job is thrown away.
class Sentinel : public KisSimpleStrokeStrategy
{
  public:
    explicit Sentinel(std::shared_ptr<std::atomic<bool>> isCancelled)
        : KisSimpleStrokeStrategy(QLatin1String("photorbit-sentinel")),
          isCancelled(std::move(isCancelled))
    {
        setRequestsOtherStrokesToEnd(false);
        setClearsRedoOnStart(false);
        enableJob(JOB_INIT);
    }

    KisStrokeJobData *createInitData() override
    {
        return new Job(*this);
    }

    void initStrokeCallback() override
    {
        *hasRun = true;
    }

  private:
    struct Job : KisStrokeJobData {
        explicit Job(const Sentinel &stroke)
            : isCancelled(stroke.isCancelled), hasRun(stroke.hasRun)
        {
        }

        ~Job() override
        {
            *isCancelled = !*hasRun;
        }

        std::shared_ptr<std::atomic<bool>> isCancelled, hasRun;
    };

    std::shared_ptr<std::atomic<bool>> isCancelled;
    std::shared_ptr<std::atomic<bool>> hasRun = std::make_shared<std::atomic<bool>>(false);
};

} // namespace

Run::Run(KisImage *image, const KisFilterConfigurationSP &config, KoUpdater *updater)
    : config(config),
      node(findNode(image, [this](const auto &each) { return filterOf(each) == this->config; })),
      image(image), updater(updater), settings(config->getString(SETTINGS)),
      isCancelled(std::make_shared<std::atomic<bool>>(false))
{
}

Run::~Run() = default;

bool Run::reach(double done)
{
    if (!isWanted())
        return false;
    if (!std::exchange(hasBegun, true))
        begin();
    if (updater)
        updater->setProgress(int(MOST_PERCENT * done));
    return true;
}

bool Run::followNode()
{
    KisFilterConfigurationSP newer = filterOf(node);
    if (!newer || newer->name() != FILTER_ID || newer == config)
        return false;
    config = newer;
    settings = config->getString(SETTINGS);
    return true;
}

bool Run::isWanted() const
{
    std::shared_ptr<Preview> preview = Preview::in(config);
    if (!node)
        return !*isCancelled && !(updater && updater->interrupted()) &&
               !(preview && (preview->isAbandoned || preview->hasLeft(settings)));
    KisFilterConfigurationSP now = filterOf(node);
    return now && now->name() == FILTER_ID && now->getString(SETTINGS) == settings &&
           !(preview && preview->isForNode && preview->isAbandoned);
}

void Run::begin()
{
    if (node) { // Krita's updater for it shows nothing
        updater = nodesProgress.emplace(node.data()).updater();
    } else if (image && QThread::currentThread() != QCoreApplication::instance()->thread()) {
        image->endStroke(image->startStroke(new Sentinel(isCancelled)));
    }
}
