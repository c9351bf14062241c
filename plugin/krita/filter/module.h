// SPDX-License-Identifier: GPL-3.0-or-later
// The two ways in: Python's plug-in calls the functions, and Krita itself makes the factory if the
// module lies among its own. Only the latter works under `krita --export`, which runs no Python.
#pragma once

#include <kpluginfactory.h>

#include "frame.h"

extern "C" {

// The Krita that the module was built for.
Q_DECL_EXPORT const char *photorbit_krita_version();

// Adds the filter, unless it is there. Returns 0 in any other Krita, whose classes may differ.
// Each function may be null. `show` gets the filter's messages for the user, on the main thread.
Q_DECL_EXPORT int photorbit_krita_register(void (*show)(const char *message), NewPanel *newPanel);
}

class PhotorbitFactory : public KPluginFactory
{
    Q_OBJECT
    Q_INTERFACES(KPluginFactory)
    Q_PLUGIN_METADATA(IID KPluginFactory_iid FILE "module.json")

  protected:
    QObject *create(const char *interface, QWidget *parentWidget, QObject *parent,
                    const QVariantList &arguments, const QString &keyword) override;
};
