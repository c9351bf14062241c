// SPDX-License-Identifier: GPL-3.0-or-later
#include "text_editor.h"

#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QVBoxLayout>
#include <kis_config_widget.h>
#include <kis_filter_configuration.h>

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
    item->setData(Qt::UserRole, "preset=\"" + name + "\" subject=auto fit=auto");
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

class Editor : public KisConfigWidget
{
  public:
    Editor(QWidget *parent, const KisFilterConfigurationSP &blank, const char *property)
        : KisConfigWidget(parent), blank(blank), property(property), text(new QPlainTextEdit)
    {
        auto *presets = new QListWidget;
        photorbit_each_preset(addPreset, presets);
        auto *remarks = new QLabel;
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
        auto choose = [this](const QListWidgetItem *item) {
            text->selectAll(); // so that Ctrl+Z takes it back
            text->insertPlainText(item->data(Qt::UserRole).toString());
        };
        connect(presets, &QListWidget::itemSelectionChanged, this, [presets, choose] {
            for (const QListWidgetItem *item : presets->selectedItems())
                choose(item);
        });
        connect(text, &QPlainTextEdit::textChanged, this, [this, remarks] {
            remarks->setText(remarksOn(text->toPlainText()));
            Q_EMIT sigConfigurationItemChanged();
        });
    }

    // NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is Krita's
    void setConfiguration(KisPropertiesConfigurationSP config) override
    {
        text->setPlainText(config->getString(property));
    }

    KisPropertiesConfigurationSP configuration() const override
    {
        KisFilterConfigurationSP config = blank->clone();
        config->setProperty(property, text->toPlainText());
        return config;
    }

  private:
    KisFilterConfigurationSP blank;
    const char *property;
    QPlainTextEdit *text;
};

} // namespace

KisConfigWidget *newEditor(QWidget *parent, const KisFilterConfigurationSP &blank,
                           const char *property)
{
    return new Editor(parent, blank, property);
}
