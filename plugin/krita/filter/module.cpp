// SPDX-License-Identifier: GPL-3.0-or-later
#include "module.h"

#include <KritaVersionWrapper.h>
#include <QCoreApplication>
#include <kis_filter_registry.h>

#include "filter.h"
#include "posting.h"

namespace
{

void (*showMessage)(const char *message);

// Never from a worker: Python may be waiting for that, and holding its lock.
void complain(const QString &message)
{
    qWarning("Photorbit: %s", qUtf8Printable(message));
    runInThreadOf(QCoreApplication::instance(), [message] {
        if (showMessage)
            showMessage(qUtf8Printable(message));
    });
}

} // namespace

const char *photorbit_krita_version()
{
    return KRITA_VERSION;
}

int photorbit_krita_register(void (*show)(const char *message), NewPanel *newPanel)
{
    if (KritaVersionWrapper::versionString() != photorbit_krita_version())
        return 0;
    showMessage = show;
    Frame::newPanel = newPanel;
    KisFilterRegistry *registry = KisFilterRegistry::instance();
    if (!registry->contains(FILTER_ID))
        registry->add(KisFilterSP(new PhotorbitFilter(complain)));
    return 1;
}

QObject *PhotorbitFactory::create(const char *, QWidget *, QObject *parent, const QVariantList &,
                                  const QString &)
{
    photorbit_use_translations(nullptr);
    if (!photorbit_krita_register(nullptr, nullptr))
        qWarning(
            _("Photorbit's filter was built for Krita %s, and is not loaded. Install Photorbit "
              "again to build it for this Krita."),
            photorbit_krita_version());
    return new QObject(parent);
}
