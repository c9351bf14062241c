// SPDX-License-Identifier: GPL-3.0-or-later
#include "filter.h"

#include <kis_adjustment_layer.h>
#include <kis_filter_category_ids.h>
#include <kis_image.h>
#include <kis_paint_device.h>
#include <kis_painter.h>
#include <kis_selection.h>

#include "frame.h"
#include "nodes.h"
#include "run.h"

namespace
{

// Krita takes from a filter layer's run only what lies over the tiles below, which for a cut-out
// are not the whole picture. It has just cleared the layer, and leaves the rest alone.
void showBeyond(const QRect &tiles, const KisPaintDeviceSP &picture, const QRect &canvas,
                const KisNodeSP &node)
{
    const auto *layer = dynamic_cast<const KisAdjustmentLayer *>(node.data());
    if (layer && !tiles.contains(picture->extent() & canvas))
        KisPainter::copyAreaOptimized(canvas.topLeft(), picture, layer->original(), canvas,
                                      layer->fetchComposedInternalSelection(canvas));
}

} // namespace

PhotorbitFilter::PhotorbitFilter(Complain *complain)
    : KisFilter(KoID(FILTER_ID, "Photorbit"), FiltersCategoryMapId, "Photorbit..."),
      complain(complain)
{
    setSupportsPainting(false);
    setSupportsAdjustmentLayers(true);
    // Applied in patches, it would take those that are done for part of the photo.
    setSupportsThreading(false);
    setColorSpaceIndependence(FULLY_INDEPENDENT);
}

// NOLINTBEGIN(performance-unnecessary-value-param): the signatures are Krita's

void PhotorbitFilter::processImpl(KisPaintDeviceSP device, const QRect &rect,
                                  KisFilterConfigurationSP config, KoUpdater *updater) const
{
    QRect canvas = canvasOf(device), wanted = rect & canvas;
    if (wanted.isEmpty())
        return;
    KisImage *image = imageOf(device);
    if (image)
        meet(image);
    bool isFullSize = device->defaultBounds()->currentLevelOfDetail() == 0;
    std::optional<KisPaintDeviceSP> picture;
    if (isFullSize)
        picture = backlogs.standIn(config.data());
    if (!picture) {
        Run run(image, config, updater);
        picture = pictureFor(run, device);
        if (*picture)
            showBeyond(device->extent(), *picture, canvas, run.node);
        // Nothing has changed since the last run, so this one is probably a patch of many.
        if (*picture && run.node && !run.hasBegun && isFullSize)
            backlogs.begin(image, run.node, *picture);
    }
    if (*picture)
        KisPainter::copyAreaOptimized(wanted.topLeft(), *picture, device, wanted);
}

// Any pixel may show any other, but Krita does not say here which image it asks about. An endless
// rectangle would have the masks below this one filter it all. So the answer is the `reach`, which
// holds every canvas that the filter has met.
QRect PhotorbitFilter::neededRect(const QRect &rect, KisFilterConfigurationSP config, int lod) const
{
    if (lod == 0 && backlogs.keepsPatchesApart(config.data()))
        return rect;
    std::lock_guard lock(mutex);
    return rect.isEmpty() ? rect : rect | reach;
}

QRect PhotorbitFilter::changedRect(const QRect &rect, KisFilterConfigurationSP config,
                                   int lod) const
{
    return neededRect(rect, config, lod);
}

bool PhotorbitFilter::needsTransparentPixels(KisFilterConfigurationSP, const KoColorSpace *) const
{
    return true;
}

KisFilterConfigurationSP
PhotorbitFilter::factoryConfiguration(KisResourcesInterfaceSP resources) const
{
    return new Configuration(resources);
}

KisFilterConfigurationSP
PhotorbitFilter::defaultConfiguration(KisResourcesInterfaceSP resources) const
{
    return new Untouched(resources);
}

KisConfigWidget *PhotorbitFilter::createConfigurationWidget(QWidget *parent,
                                                            KisPaintDeviceSP device,
                                                            bool isForMask) const
{
    if (KisImage *image = device ? imageOf(device) : nullptr)
        forgetWhenClosed(image);
    return new Frame(parent, pictures, device, isForMask);
}

// NOLINTEND(performance-unnecessary-value-param)

// Null if the pixels are to stay as they are.
KisPaintDeviceSP PhotorbitFilter::pictureFor(Run &run, const KisPaintDeviceSP &device) const
{
    std::shared_ptr<Preview> preview = Preview::in(run.config);
    if (preview && device->defaultBounds()->currentLevelOfDetail() == 0)
        preview->offer(pictures, device);
    do {
        try {
            return pictures.get(
                {device, canvasOf(device), run.config->getString(SETTINGS), run.config.data()},
                [&run](double done) { return run.reach(done); });
        } catch (const Cancelled &) {
            continue;
        } catch (const Failure &failure) {
            complain(failure.what());
            break;
        }
    } while (run.followNode());
    return nullptr;
}

// Updates that were planned before the filter knew the canvas give it too little of the photo.
void PhotorbitFilter::meet(KisImage *image) const
{
    forgetWhenClosed(image);
    std::lock_guard lock(meeting);
    if (!widenReach(image->bounds()))
        return;
    QList<KisNodeSP> nodes{KisNodeSP(image->root())};
    while (!nodes.isEmpty()) {
        KisNodeSP node = nodes.takeLast();
        KisFilterConfigurationSP config = filterOf(node);
        if (config && config->name() == FILTER_ID)
            backlogs.begin(image, node, nullptr);
        for (KisNodeSP child = node->firstChild(); child; child = child->nextSibling())
            nodes.append(child);
    }
}

// Returns whether it had to.
bool PhotorbitFilter::widenReach(const QRect &canvas) const
{
    std::lock_guard lock(mutex);
    bool isBeyond = !reach.contains(canvas);
    reach |= canvas;
    return isBeyond;
}

// The memory goes back when the last image that has used the filter is closed.
void PhotorbitFilter::forgetWhenClosed(KisImage *image) const
{
    std::lock_guard lock(mutex);
    if (images.contains(image))
        return;
    images.insert(image);
    // NOLINTNEXTLINE(clang-analyzer-webkit.*): a counted pointer would keep the image open
    auto forget = [this, image] {
        std::lock_guard lock(mutex);
        images.remove(image);
        if (images.isEmpty())
            pictures.clear();
    };
    QObject::connect(image, &QObject::destroyed, &connections, forget, Qt::DirectConnection);
}
