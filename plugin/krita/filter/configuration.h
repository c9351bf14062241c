// SPDX-License-Identifier: GPL-3.0-or-later
// What Krita keeps of the filter: settings text.
#pragma once

#include <kis_filter_configuration.h>

constexpr char FILTER_ID[] = "photorbit", SETTINGS[] = "settings";

class Configuration : public KisFilterConfiguration
{
  public:
    explicit Configuration(const KisResourcesInterfaceSP &resources);

    KisFilterConfigurationSP clone() const override;
    using KisFilterConfiguration::toXML;
    void toXML(QDomDocument &document, QDomElement &root) const override;
};

// Krita's default configuration, by which a new filter is known. Its copies are plain ones.
class Untouched : public Configuration
{
    using Configuration::Configuration;
};
