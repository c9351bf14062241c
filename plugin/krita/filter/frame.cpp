// SPDX-License-Identifier: GPL-3.0-or-later
#include "frame.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPushButton>
#include <QScreen>
#include <QVBoxLayout>
#include <kis_image.h>
#include <kis_node.h>
#include <kis_paint_device.h>

#include "nodes.h"
#include "posting.h"
#include "text_editor.h"

namespace
{

constexpr QSize PANEL_SIZE(1040, 600);
constexpr int KEY_CLICK_TIME = 200; // milliseconds, within which Qt releases a button after Alt+O

// The first preset, spelled out. Without the photo, the subject is left to each render.
QString openingSettings(const Image &image)
{
    Text catalog(photorbit_catalog(), photorbit_free);
    QJsonValue genre = QJsonDocument::fromJson(catalog.get())["genres"][0];
    QByteArray look = genre["first"].toString().toUtf8(), subject = "subject=auto";
    if (image)
        subject = textOf(photorbit_text_settle, subject.constData(), image.get());
    return textOf(photorbit_text_adopt, (subject + " fit=auto").constData(), look.constData());
}

// A button in the panel, such as its help's, is not the dialog's.
QAbstractButton *okButtonOf(const QWidget *dialog)
{
    for (const QDialogButtonBox *box : dialog->findChildren<QDialogButtonBox *>())
        if (box->window() == dialog && box->button(QDialogButtonBox::Ok))
            return box->button(QDialogButtonBox::Ok);
    return nullptr;
}

} // namespace

NewPanel *Frame::newPanel = nullptr;

Frame::Frame(QWidget *parent, Pictures &pictures, const KisPaintDeviceSP &device, bool isForNode)
    : KisConfigWidget(parent), image(device ? imageOf(device) : nullptr),
      preview(std::make_shared<Preview>(isForNode)), textEditor(new TextEditor)
{
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(textEditor);
    connect(textEditor, &TextEditor::changed, this, &Frame::edit);
    preview->listen([this](const Prepared &prepared) {
        runInThreadOf(this, [this, prepared] { takePhoto(prepared); });
    });
    if (device)
        guessPhoto(pictures, device);
}

Frame::~Frame()
{
    preview->listen(nullptr);
    if (!isConcluded && !preview->isForNode) // another filter was chosen
        preview->isAbandoned = true;
    removePanel();
}

// The device is right unless other masks come first, or another preview is on it; the first run
// will tell. A filter layer's is of no use: it is its picture, or a copy of that.
void Frame::guessPhoto(Pictures &pictures, const KisPaintDeviceSP &device)
{
    // NOLINTNEXTLINE(clang-analyzer-webkit.*): the lambda does not outlive it
    auto isMasked = [&device](const KisNodeSP &node) {
        return node->original() == device &&
               !(node->inherits("KisAdjustmentLayer") && node->projection() == device);
    };
    if (!preview->isForNode || findNode(imageOf(device), isMasked))
        preview->offer(pictures, device->createCompositionSourceDevice(device));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is Krita's
void Frame::setConfiguration(KisPropertiesConfigurationSP config)
{
    if (!config) // a "Last Used" that there never was
        return;
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall); // the guessed photo
    isConfigured = true;
    isNew = dynamic_cast<const Untouched *>(config.data()) != nullptr;
    settings = config->getString(SETTINGS);
    fill();
}

KisPropertiesConfigurationSP Frame::configuration() const
{
    return preview->configuration(settings);
}

// Krita makes this the least width of its dialog.
QSize Frame::sizeHint() const
{
    return panel ? minimumSizeHint() : KisConfigWidget::sizeHint();
}

void Frame::edit(const QString &text)
{
    isNew = false;
    settings = text;
    Q_EMIT sigConfigurationItemChanged();
}

void Frame::takePhoto(const Prepared &prepared)
{
    removePanel();
    photo = prepared;
    if (isConfigured)
        fill();
}

void Frame::fill()
{
    removePanel();
    if (newPanel && photo.image) {
        QRect place = photo.photo->area();
        const int area[] = {place.x(), place.y(), place.width(), place.height()};
        QByteArray text = forEngine(settings);
        panel = newPanel(photo.image.get(), area, isNew ? nullptr : text.constData());
    }
    if (isNew &&
        !(panel && QMetaObject::invokeMethod(panel, "settings", Q_RETURN_ARG(QString, settings))))
        settings = openingSettings(photo.image);
    textEditor->setVisible(!panel);
    if (panel) {
        layout()->addWidget(panel);
        connect(panel, SIGNAL(changed(QString)), SLOT(edit(QString)));
        panel->show();
        panel->setFocus();
        makeRoom();
    } else {
        textEditor->showSettings(settings);
    }
    Q_EMIT sigConfigurationItemChanged();
}

void Frame::removePanel()
{
    if (!panel)
        return;
    panel->disconnect(this);
    QMetaObject::invokeMethod(panel, "finish");
    panel->hide();
    panel->setParent(nullptr);
    std::exchange(panel, nullptr)->deleteLater(); // it may be in a question to the user
}

void Frame::showEvent(QShowEvent *event)
{
    KisConfigWidget::showEvent(event);
    auto *dialog = qobject_cast<QDialog *>(window());
    if (!dialog || std::exchange(wasShown, true))
        return;
    connect(dialog, &QDialog::finished, this, &Frame::conclude);
    if (QAbstractButton *ok = okButtonOf(dialog))
        connect(ok, &QAbstractButton::pressed, this, [this, ok] { confirm(ok); });
    makeRoom();
    if (preview->isForNode) // Properties would run nothing before the first edit
        Q_EMIT sigConfigurationItemChanged();
}

// Krita's dialogs would rather scroll than grow.
void Frame::makeRoom()
{
    runLater(0, this, [this] {
        if (!panel || !isVisible())
            return;
        QWidget *dialog = window();
        dialog->layout()->activate();
        QSize lacking =
            (PANEL_SIZE.expandedTo(minimumSizeHint()) - visibleRegion().boundingRect().size())
                .expandedTo({0, 0});
        QRect room = dialog->screen()->availableGeometry();
        QSize border = dialog->frameSize() - dialog->size();
        dialog->resize((dialog->size() + lacking).boundedTo(room.size() - border));
        QRect place = dialog->frameGeometry();
        dialog->move(std::max(room.left(), std::min(place.left(), room.right() - place.width())),
                     std::max(room.top(), std::min(place.top(), room.bottom() - place.height())));
    });
}

// OK keeps what Krita previews, which lags behind the last edit.
void Frame::confirm(QAbstractButton *ok)
{
    bool isSound = true;
    if (panel)
        QMetaObject::invokeMethod(panel, "commit", Q_RETURN_ARG(bool, isSound));
    if (!isSound) { // the press must not become a click
        ok->setDown(false);
        ok->blockSignals(true);
        runLater(KEY_CLICK_TIME, ok, [ok] { ok->blockSignals(false); });
    } else if (preview->hasLeft(settings)) {
        if (preview->isForNode)
            Q_EMIT sigConfigurationUpdated();
        else
            QMetaObject::invokeMethod(window(), "updatePreview");
    }
}

void Frame::conclude(int result)
{
    isConcluded = true;
    // A preview that is still due would begin after the end, and keep the image busy for ever.
    blockSignals(true);
    if (auto *previews = window()->findChild<QAbstractButton *>("checkBoxPreview")) {
        QSignalBlocker blocker(previews);
        previews->setChecked(false);
    }
    KisNodeSP node = findNode(image.isValid() ? image.data() : nullptr, [this](const auto &each) {
        return Preview::in(filterOf(each)) == preview;
    });
    // Create Filter Mask closes the dialog as Cancel does.
    bool isKept = result == QDialog::Accepted || (node && !preview->isForNode);
    // After Properties, Krita gives the node its old settings, which ends the render too.
    if (!isKept && !window()->inherits("KisDlgAdjLayerProps"))
        abandon(node);
    if (panel)
        QMetaObject::invokeMethod(panel, "remember", Q_ARG(bool, isKept));
}

void Frame::abandon(const KisNodeSP &node)
{
    preview->isAbandoned = true;
    if (node && node->inherits("KisMask")) {
        // Krita takes a new mask back by Undo, which a busy image ignores, and Redo can follow.
        image->waitForDone();
        preview->isAbandoned = false;
    }
}
