// SPDX-License-Identifier: GPL-3.0-or-later
#include "photo.h"

#include <cstring>
#include <vector>

#include <KoColor.h>
#include <KoColorSpace.h>
#include <kis_paint_device.h>
#include <kis_painter.h>
#include <kis_random_accessor_ng.h>

#include "colors.h"

namespace
{

// It belongs to no image, whose frame or level of detail would change what it holds.
KisPaintDeviceSP blankLike(const KisPaintDeviceSP &device)
{
    KisPaintDeviceSP blank = new KisPaintDevice(device->colorSpace());
    blank->moveTo(device->x(), device->y());
    return blank;
}

// Tile by tile, since a tile that the two still share need not be read.
bool haveSamePixels(const KisPaintDeviceSP &a, const KisPaintDeviceSP &b, const QRect &area)
{
    KisRandomConstAccessorSP inA = a->createRandomConstAccessorNG(),
                             inB = b->createRandomConstAccessorNG();
    for (int y = area.top(), rows = 0; y <= area.bottom(); y += rows) {
        rows =
            std::min({inA->numContiguousRows(y), inB->numContiguousRows(y), area.bottom() + 1 - y});
        for (int x = area.left(), columns = 0; x <= area.right(); x += columns) {
            columns = std::min(
                {inA->numContiguousColumns(x), inB->numContiguousColumns(x), area.right() + 1 - x});
            inA->moveTo(x, y);
            inB->moveTo(x, y);
            const quint8 *ofA = inA->rawDataConst(), *ofB = inB->rawDataConst();
            for (int row = 0; ofA != ofB && row < rows; row++)
                if (std::memcmp(ofA + row * inA->rowStride(x, y), ofB + row * inB->rowStride(x, y),
                                columns * a->pixelSize()) != 0)
                    return false;
        }
    }
    return true;
}

bool isVisible(const KisPaintDeviceSP &device, const QPoint &point)
{
    KoColor color;
    device->pixel(point.x(), point.y(), &color);
    return color.opacityF() > 0;
}

struct Reading {
    KisPaintDeviceSP pixels;
    QRect area;
    Colors colors;
};

void readRow(int y, float *light, void *data)
{
    const auto &[pixels, area, colors] = *static_cast<const Reading *>(data);
    std::vector<quint8> row(size_t(area.width()) * pixels->pixelSize());
    pixels->readBytes(row.data(), area.left(), area.top() + y, area.width(), 1);
    colors.toLight(row.data(), light, area.width());
}

} // namespace

Photo::Photo(const KisPaintDeviceSP &device, const QRect &canvas)
    : canvas(canvas), pixels(blankLike(device))
{
    KisPainter::copyAreaOptimized(canvas.topLeft(), device, pixels, canvas);
    // A background colour is the default pixel, which may have no tile to copy.
    pixels->setDefaultPixel(device->defaultPixel());
}

Photo::~Photo() = default;

bool Photo::isIn(const KisPaintDeviceSP &device, const QRect &otherCanvas) const
{
    return canvas == otherCanvas && *pixels->colorSpace() == *device->colorSpace() &&
           haveSamePixels(pixels, device, canvas);
}

// Krita's layers have no size. A solid rectangle is the photo; a cut-out keeps the canvas round it.
QRect Photo::area() const
{
    if (pixels->defaultPixel().opacityF() > 0)
        return canvas;
    QRect bounds = pixels->exactBounds() & canvas;
    if (bounds.isEmpty())
        return {};
    for (QPoint corner :
         {bounds.topLeft(), bounds.topRight(), bounds.bottomLeft(), bounds.bottomRight()})
        if (!isVisible(pixels, corner))
            return canvas;
    return bounds;
}

KisPaintDeviceSP Photo::blank() const
{
    return blankLike(pixels);
}

Image Photo::prepare() const
{
    Reading reading{pixels, area(), Colors(pixels->colorSpace())};
    return {call(photorbit_image_read, reading.area.width(), reading.area.height(), nullptr,
                 reading.colors.encoding() == PHOTORBIT_SRGB_BYTES, readRow, &reading),
            photorbit_image_free};
}
