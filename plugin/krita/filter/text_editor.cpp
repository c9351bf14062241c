// SPDX-License-Identifier: GPL-3.0-or-later
#include "text_editor.h"

#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QVBoxLayout>

#include "engine.h"

namespace
{

void addPreset(const PhotorbitPresetInfo *preset, void *list)
{
    if (preset->is_animated)
        return;
    auto *item = new QListWidgetItem(preset->title);
    item->setToolTip(Qt::convertFromPlainText(preset->description, Qt::WhiteSpaceNormal));
    QString name = QString(preset->name).replace('"', "\"\"");
    item->setData(Qt::UserRole, "preset=\"" + name + "\"");
    static_cast<QListWidget *>(list)->addItem(item);
}

// What is wrong with the settings, or was probably not meant.
QString remarksOn(const QString &settings)
{
    const quint8 pixel[4] = {0, 0, 0, 255};
    QByteArray text = forEngine(settings);
    try {
        Image image(call(photorbit_image_new, pixel, 1, 1, PHOTORBIT_SRGB_BYTES),
                    photorbit_image_free);
        photorbit_picture_free(call(photorbit_picture_new, image.get(), text.constData()));
    } catch (const Failure &failure) {
        return failure.what();
    }
    return Text(photorbit_text_warnings(text.constData()), photorbit_free).get();
}

} // namespace

TextEditor::TextEditor() : text(new QPlainTextEdit), remarks(new QLabel)
{
    auto *presets = new QListWidget;
    photorbit_each_preset(addPreset, presets);
    remarks->setTextFormat(Qt::PlainText);
    remarks->setWordWrap(true);
    text->setTabChangesFocus(true);

    auto *column = new QVBoxLayout(this);
    column->addWidget(new QLabel(_("Presets")));
    column->addWidget(presets, 2);
    column->addWidget(new QLabel(_("Settings")));
    column->addWidget(text, 1);
    column->addWidget(remarks);
    presets->setAccessibleName(_("Presets"));
    text->setAccessibleName(_("Settings"));

    // Not on a change of the current item, which the mere focus brings about.
    connect(presets, &QListWidget::itemSelectionChanged, this, [this, presets] {
        for (const QListWidgetItem *item : presets->selectedItems())
            choose(item);
    });
    connect(text, &QPlainTextEdit::textChanged, this, [this] {
        remarks->setText(remarksOn(text->toPlainText()));
        Q_EMIT changed(text->toPlainText());
    });
}

void TextEditor::showSettings(const QString &settings)
{
    QSignalBlocker blocker(this);
    text->setPlainText(settings);
}

// It is spelled out, since the preset's file may change or go. The subject and the fit stay.
void TextEditor::choose(const QListWidgetItem *preset)
{
    QByteArray present = forEngine(text->toPlainText());
    if (!Text(photorbit_text_inspect(present.constData(), nullptr), photorbit_free))
        present = "subject=auto fit=auto";
    try {
        QByteArray chosen = textOf(photorbit_text_adopt, present.constData(),
                                   preset->data(Qt::UserRole).toByteArray().constData());
        text->selectAll(); // so that Ctrl+Z takes it back
        text->insertPlainText(chosen);
    } catch (const Failure &failure) {
        remarks->setText(failure.what());
    }
}
