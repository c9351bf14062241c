// SPDX-License-Identifier: GPL-3.0-or-later
#include "nodes.h"

#include <kis_default_bounds.h>
#include <kis_filter_configuration.h>
#include <kis_image.h>
#include <kis_layer_utils.h>
#include <kis_node.h>
#include <kis_node_filter_interface.h>
#include <kis_paint_device.h>

KisImage *imageOf(const KisPaintDeviceSP &device)
{
    auto *bounds = dynamic_cast<KisDefaultBounds *>(device->defaultBounds().data());
    return bounds ? static_cast<KisImage *>(bounds->sourceCookie()) : nullptr;
}

QRect canvasOf(const KisPaintDeviceSP &device)
{
    QRect canvas = device->defaultBounds()->imageBorderRect();
    return canvas == KisDefaultBounds().bounds() ? device->exactBounds() : canvas;
}

KisFilterConfigurationSP filterOf(const KisNodeSP &node)
{
    const auto *filtering = dynamic_cast<const KisNodeFilterInterface *>(node.data());
    return filtering ? filtering->filter() : nullptr;
}

KisNodeSP findNode(const KisImage *image, const std::function<bool(const KisNodeSP &)> &isWanted)
{
    return image ? KisLayerUtils::recursiveFindNode(image->root(), isWanted) : nullptr;
}
