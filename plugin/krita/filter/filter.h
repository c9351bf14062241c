// SPDX-License-Identifier: GPL-3.0-or-later
// The filter, as Krita's menu, masks and filter layers know it.
#pragma once

#include <QObject>
#include <kis_filter.h>

#include "backlog.h"
#include "pictures.h"

class Run;

class PhotorbitFilter : public KisFilter
{
  public:
    // Tells the user, from any thread, why pixels were left as they are.
    using Complain = void(const QString &message);

    explicit PhotorbitFilter(Complain *complain);

    void processImpl(KisPaintDeviceSP device, const QRect &rect, KisFilterConfigurationSP config,
                     KoUpdater *updater) const override;
    QRect neededRect(const QRect &rect, KisFilterConfigurationSP config, int lod) const override;
    QRect changedRect(const QRect &rect, KisFilterConfigurationSP config, int lod) const override;
    bool needsTransparentPixels(KisFilterConfigurationSP config,
                                const KoColorSpace *space) const override;
    KisFilterConfigurationSP factoryConfiguration(KisResourcesInterfaceSP resources) const override;
    KisFilterConfigurationSP defaultConfiguration(KisResourcesInterfaceSP resources) const override;
    KisConfigWidget *createConfigurationWidget(QWidget *parent, KisPaintDeviceSP device,
                                               bool isForMask) const override;

  private:
    KisPaintDeviceSP pictureFor(Run &run, const KisPaintDeviceSP &device) const;
    void meet(KisImage *image) const;
    bool widenReach(const QRect &canvas) const;
    void forgetWhenClosed(KisImage *image) const;

    Complain *complain;
    mutable Pictures pictures;
    mutable Backlogs backlogs;
    mutable std::mutex meeting;
    mutable std::mutex mutex; // for what follows
    mutable QRect reach;
    mutable QSet<const KisImage *> images;
    QObject connections;
};
