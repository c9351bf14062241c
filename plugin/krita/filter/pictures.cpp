// SPDX-License-Identifier: GPL-3.0-or-later
#include "pictures.h"

#include <vector>

#include <QLoggingCategory>
#include <kis_paint_device.h>

#include "colors.h"

namespace
{

constexpr int BAND = 128; // rows that are rendered at a time
constexpr size_t MOST_KEPT = 8;

Q_LOGGING_CATEGORY(work, "photorbit.work", QtWarningMsg)

struct Watch {
    PhotorbitPicture *picture;
    const Progress &progress;
};

void report(double done, void *data)
{
    const auto &[picture, progress] = *static_cast<const Watch *>(data);
    if (!progress(done))
        photorbit_picture_cancel(picture);
}

void check(const PhotorbitPicture *picture, const QRect &area, const Colors &colors)
{
    if (QSize(photorbit_picture_width(picture), photorbit_picture_height(picture)) != area.size())
        throw Failure(_("A filter keeps the photo's size. Leave out output-width and "
                        "output-height."));
    if (photorbit_picture_is_map(picture) && !colors.isLinear())
        throw Failure(
            QString(_("A coordinate map needs an image of 32-bit floats with the profile %s."))
                .replace("%s", LINEAR_PROFILE)
                .toStdString());
}

KisPaintDeviceSP render(const Photo &photo, const Image &image, const QString &settings,
                        const Progress &progress)
{
    KisPaintDeviceSP target = photo.blank();
    QRect area = photo.area();
    Colors colors(target->colorSpace());
    Picture picture(call(photorbit_picture_new, image.get(), forEngine(settings).constData()),
                    photorbit_picture_free);
    check(picture.get(), area, colors);
    qCDebug(work) << "rendering" << settings;
    Watch watch{picture.get(), progress};
    photorbit_picture_on_progress(picture.get(), report, &watch);

    size_t most = size_t(area.width()) * BAND;
    std::vector<quint8> rendered(most * 4 * sizeof(float)), pixels(most * target->pixelSize());
    for (int top = 0; top < area.height(); top += BAND) {
        int rows = std::min(BAND, area.height() - top);
        call(photorbit_picture_render, picture.get(), top, rows, nullptr, rendered.data(),
             colors.encoding());
        colors.fromRendered(rendered.data(), pixels.data(), rows * area.width());
        target->writeBytes(pixels.data(), area.left(), area.top() + top, area.width(), rows);
    }
    qCDebug(work) << "finished" << settings;
    return target;
}

} // namespace

KisPaintDeviceSP Pictures::get(const Request &request, const Progress &progress)
{
    std::lock_guard lock(rendering);
    for (auto it = kept.begin(); it != kept.end(); ++it) {
        if (it->settings == request.settings && it->photo->isIn(request.device, request.canvas)) {
            kept.splice(kept.begin(), kept, it);
            return it->picture;
        }
    }
    if (!progress(0))
        throw Cancelled();
    Kept made{nullptr, request.settings, request.asker, nullptr};
    try {
        auto [photo, image] = prepare(request.device, request.canvas);
        if (!image)
            return nullptr;
        made.photo = photo;
        made.picture = render(*photo, image, request.settings, progress);
    } catch (const Failure &) {
        made.photo = std::make_shared<Photo>(request.device, request.canvas);
        keep(made);
        throw;
    }
    keep(made);
    return made.picture;
}

Prepared Pictures::prepare(const KisPaintDeviceSP &device, const QRect &canvas)
{
    std::lock_guard lock(preparing);
    if (latest.photo && latest.photo->isIn(device, canvas))
        return latest;
    latest = {};
    auto photo = std::make_shared<Photo>(device, canvas);
    if (photo->area().isEmpty())
        return {};
    qCDebug(work) << "preparing" << photo->area();
    latest = {photo, photo->prepare()};
    return latest;
}

void Pictures::keep(Kept picture)
{
    kept.remove_if([&](const Kept &other) { return other.asker == picture.asker; });
    kept.push_front(std::move(picture));
    if (kept.size() > MOST_KEPT)
        kept.pop_back();
}

void Pictures::clear()
{
    std::scoped_lock lock(rendering, preparing);
    kept.clear();
    latest = {};
}
