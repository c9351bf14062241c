// SPDX-License-Identifier: GPL-3.0-or-later
// The filter's page in Krita's dialogs: a choice of preset, and the settings as text.
#pragma once

#include <kis_types.h>

class KisConfigWidget;
class QWidget;

// It edits that property in copies of `blank`.
KisConfigWidget *newEditor(QWidget *parent, const KisFilterConfigurationSP &blank,
                           const char *property);
