// SPDX-License-Identifier: GPL-3.0-or-later
#include "filter.h"

#include <KisGlobalResourcesInterface.h>
#include <kis_default_bounds.h>
#include <kis_filter_category_ids.h>
#include <kis_filter_configuration.h>
#include <kis_image.h>
#include <kis_node.h>
#include <kis_node_filter_interface.h>
#include <kis_paint_device.h>
#include <kis_painter.h>

#include "text_editor.h"

namespace
{

// Null for a device that is no image's, such as a mask's own pixels.
KisImage *imageOf(const KisPaintDeviceSP &device)
{
    auto *bounds = dynamic_cast<KisDefaultBounds *>(device->defaultBounds().data());
    return bounds ? static_cast<KisImage *>(bounds->sourceCookie()) : nullptr;
}

bool isUsedIn(const KisNodeSP &node, const KisFilterConfigurationSP &config)
{
    auto *filtering = dynamic_cast<const KisNodeFilterInterface *>(node.data());
    if (filtering && filtering->filter() == config)
        return true;
    for (KisNodeSP child = node->firstChild(); child; child = child->nextSibling())
        if (isUsedIn(child, config))
            return true;
    return false;
}

QRect canvasOf(const KisPaintDeviceSP &device)
{
    QRect canvas = device->defaultBounds()->imageBorderRect();
    return canvas == KisDefaultBounds().bounds() ? device->exactBounds() : canvas;
}

} // namespace

PhotorbitFilter::PhotorbitFilter(Complain *complain)
    : KisFilter(KoID(ID, "Photorbit"), FiltersCategoryMapId, "Photorbit..."), complain(complain)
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
    if (KisImage *image = imageOf(device)) {
        forgetWhenClosed(image);
        // A mask or a filter layer was given too little of the photo, and must be asked again.
        if (widenReach(canvas) && isUsedIn(image->root(), config))
            return image->refreshGraphAsync();
    }
    try {
        if (KisPaintDeviceSP picture =
                pictures.get({device, canvas, config->getString(SETTINGS), config.data()}, updater))
            KisPainter::copyAreaOptimized(wanted.topLeft(), picture, device, wanted);
    } catch (const Failure &failure) {
        complain(failure.what());
    } catch (const Cancelled &) {
        return;
    }
}

// Any pixel may show any other, but Krita does not say here which image it asks about. An endless
// rectangle would have the masks below this one filter it all. So the answer is the `reach`, which
// holds every canvas that the filter has met.
QRect PhotorbitFilter::neededRect(const QRect &rect, KisFilterConfigurationSP, int) const
{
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
    KisFilterConfigurationSP config = new KisFilterConfiguration(ID, 1, resources);
    config->setProperty(SETTINGS, QString(""));
    return config;
}

KisConfigWidget *PhotorbitFilter::createConfigurationWidget(QWidget *parent, KisPaintDeviceSP,
                                                            bool) const
{
    return newEditor(parent, factoryConfiguration(KisGlobalResourcesInterface::instance()),
                     SETTINGS);
}

// NOLINTEND(performance-unnecessary-value-param)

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
