// SPDX-License-Identifier: GPL-3.0-or-later
// What edits the filter where Python's panel cannot: a choice of preset, and the settings as text.
#pragma once

#include <QWidget>

class QLabel;
class QListWidgetItem;
class QPlainTextEdit;

class TextEditor : public QWidget
{
    Q_OBJECT

  public:
    TextEditor();

    // This is no change.
    void showSettings(const QString &settings);

  Q_SIGNALS:
    void changed(const QString &settings);

  private:
    void choose(const QListWidgetItem *preset);

    QPlainTextEdit *text;
    QLabel *remarks;
};
