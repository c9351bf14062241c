// SPDX-License-Identifier: GPL-3.0-or-later
// Krita loads modules from one folder, which is root's. ./quickstart puts this one there, and it
// loads the filter of whichever user runs Krita. A link would have all users run one user's code.
#pragma once

#include <kpluginfactory.h>

class PhotorbitLoader : public KPluginFactory
{
    Q_OBJECT
    Q_INTERFACES(KPluginFactory)
    Q_PLUGIN_METADATA(IID KPluginFactory_iid FILE "module.json")

  protected:
    QObject *create(const char *interface, QWidget *parentWidget, QObject *parent,
                    const QVariantList &arguments, const QString &keyword) override;
};
