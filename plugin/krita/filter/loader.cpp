// SPDX-License-Identifier: GPL-3.0-or-later
#include "loader.h"

#include <QFileInfo>
#include <QPluginLoader>
#include <QStandardPaths>

QObject *PhotorbitLoader::create(const char *, QWidget *, QObject *parent, const QVariantList &,
                                 const QString &)
{
    QString path = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                   "/photorbit/lib/kritaplugins/kritaphotorbit.so";
    if (QFileInfo::exists(path)) {
        QPluginLoader module(path);
        if (auto *factory = qobject_cast<KPluginFactory *>(module.instance()))
            return factory->create<QObject>(parent);
        qWarning("Photorbit: %s", qUtf8Printable(module.errorString()));
    }
    return new QObject(parent);
}
