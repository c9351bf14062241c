// SPDX-License-Identifier: GPL-3.0-or-later
#include "configuration.h"

#include <QDomDocument>

Configuration::Configuration(const KisResourcesInterfaceSP &resources)
    : KisFilterConfiguration(FILTER_ID, 1, resources)
{
    KisFilterConfiguration::setProperty(SETTINGS, QString(""));
}

KisFilterConfigurationSP Configuration::clone() const
{
    return new Configuration(*this);
}

// Krita writes text as CDATA, which a "]]>" in a formula's comment would end.
void Configuration::toXML(QDomDocument &document, QDomElement &root) const
{
    Configuration escaped(*this);
    escaped.setProperty(SETTINGS, getString(SETTINGS).replace("]]>", "]]]]><![CDATA[>"));
    escaped.KisFilterConfiguration::toXML(document, root);
}
