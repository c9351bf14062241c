// SPDX-License-Identifier: GPL-3.0-or-later
// Krita hands the filter only pixels. These find what those belong to.
#pragma once

#include <functional>

#include <QRect>
#include <kis_types.h>

// Null for a device that is no image's, such as a mask's own pixels.
KisImage *imageOf(const KisPaintDeviceSP &device);
QRect canvasOf(const KisPaintDeviceSP &device);

// Null unless it is a mask or a layer with a filter.
KisFilterConfigurationSP filterOf(const KisNodeSP &node);
// `image` may be null.
KisNodeSP findNode(const KisImage *image, const std::function<bool(const KisNodeSP &)> &isWanted);
