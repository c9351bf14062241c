// SPDX-License-Identifier: GPL-3.0-or-later
// The filter's page in Krita's dialogs. Python fills it with the plug-in's panel as soon as the
// photo is known. Until then, and without Python, it holds a text editor.
#pragma once

#include <kis_config_widget.h>

#include "preview.h"

class QAbstractButton;
class TextEditor;

// Returns a widget for the frame to own, or null to decline. It has the signal changed(QString),
// and the slots settings(), commit(), remember(bool) and finish(); see filter_panel.py. `area` is
// the photo's x, y, width and height. `settings` is null for a new filter.
using NewPanel = QWidget *(PhotorbitImage *image, const int area[4], const char *settings);

class Frame : public KisConfigWidget
{
    Q_OBJECT

  public:
    static NewPanel *newPanel;

    Frame(QWidget *parent, Pictures &pictures, const KisPaintDeviceSP &device, bool isForNode);
    ~Frame() override;

    void setConfiguration(KisPropertiesConfigurationSP config) override;
    KisPropertiesConfigurationSP configuration() const override;
    QSize sizeHint() const override;

  protected:
    void showEvent(QShowEvent *event) override;

  private:
    Q_SLOT void edit(const QString &text);
    void guessPhoto(Pictures &pictures, const KisPaintDeviceSP &device);
    void takePhoto(const Prepared &prepared);
    void fill();
    void removePanel();
    void makeRoom();
    void confirm(QAbstractButton *ok);
    void conclude(int result);
    void abandon(const KisNodeSP &node);

    KisImageWSP image;
    std::shared_ptr<Preview> preview;
    Prepared photo;
    QString settings;
    bool isConfigured = false, isNew = true, wasShown = false, isConcluded = false;
    TextEditor *textEditor;
    QWidget *panel = nullptr;
};
