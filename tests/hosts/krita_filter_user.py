# SPDX-License-Identifier: GPL-3.0-or-later
"""A Krita plug-in that uses the native filter through Krita's own menus and dialogs. Krita must be
started on a .kra with a mask, beside photo.png and preview.png, which is its picture at zoom=3.
It leaves pictures, and in the end seen.json."""
import json
import traceback
from pathlib import Path

from krita import InfoObject, Krita, Selection
from PyQt5.QtCore import QTimer
from PyQt5.QtGui import QImage
from PyQt5.QtWidgets import QApplication, QLabel, QListWidget, QMenu, QPlainTextEdit, QPushButton

FOLDER = Path.cwd()
krita = Krita.instance()
seen = {}


def until(condition):
    while not (result := condition()):
        yield
    return result


def export(document, name):
    document.waitForDone()
    document.setBatchmode(True)
    document.exportImage(str(FOLDER / name), InfoObject())


def editor():
    return next((widget for widget in QApplication.allWidgets()
                 if isinstance(widget, QPlainTextEdit) and widget.isVisible()), None)


def trigger(name):
    action = krita.action(name)
    yield from until(action.isEnabled)
    QTimer.singleShot(0, action.trigger)  # a dialog may not return
    yield


def activate(document, node):
    document.setActiveNode(node)
    yield from until(lambda: document.activeNode() == node)


def confirm(text):
    next(button for button in text.window().findChildren(QPushButton)
         if button.text().replace("&", "") == "OK").click()
    yield from until(lambda: not editor())


def pixels(document):
    return document.pixelData(0, 0, document.width(), document.height())


def shows(document, name):
    image = QImage(str(FOLDER / name)).convertToFormat(QImage.Format_ARGB32)
    expected = image.constBits().asstring(image.sizeInBytes())
    return all(abs(a - b) <= 1 for a, b in zip(bytes(pixels(document)), expected, strict=True))


def rework_mask(document):
    export(document, "started.png")
    layer = document.topLevelNodes()[0]
    mask = layer.childNodes()[0]
    yield from activate(document, mask)
    yield from trigger("layer_properties")
    text = yield from until(editor)
    seen["saved"] = text.toPlainText()
    before = pixels(document)
    text.setPlainText("zoom=2")
    yield from until(lambda: pixels(document) != before)
    yield from confirm(text)
    export(document, "edited.png")

    yield from activate(document, layer)
    selection = Selection()
    selection.select(70, 40, 20, 20, 255)
    document.setSelection(selection)
    before = layer.pixelData(75, 45, 1, 1)
    yield from trigger("fill_selection_foreground_color")
    yield from until(lambda: layer.pixelData(75, 45, 1, 1) != before)
    export(document, "painted.png")


def filter_photo(window):
    document = krita.openDocument(str(FOLDER / "photo.png"))
    window.addView(document)
    yield from until(lambda: krita.activeDocument() == document and document.activeNode())
    seen["menus"] = [menu.title().replace("&", "")
                     for menu in krita.action("krita_filter_photorbit").associatedWidgets()
                     if isinstance(menu, QMenu)]
    yield from trigger("krita_filter_photorbit")
    text = yield from until(editor)
    page = text.parentWidget()
    page.findChild(QListWidget).setCurrentRow(1)
    seen["preset"] = text.toPlainText()
    seen["remarks"] = [page.findChildren(QLabel)[-1].text()]
    text.setPlainText("zom=2")
    seen["remarks"].append(page.findChildren(QLabel)[-1].text())
    text.setPlainText("zoom=3")
    yield from until(lambda: shows(document, "preview.png"))
    yield from confirm(text)
    export(document, "once.png")
    before = pixels(document)
    yield from trigger("filter_apply_again")
    yield from until(lambda: pixels(document) != before)
    export(document, "twice.png")


def use():
    try:
        yield from until(lambda: krita.activeDocument() and krita.activeDocument().activeNode())
        window = krita.activeWindow()
        yield from rework_mask(krita.activeDocument())
        yield from filter_photo(window)
    except Exception:
        seen["failure"] = traceback.format_exc()
    (FOLDER / "draft.json").write_text(json.dumps(seen))
    (FOLDER / "draft.json").rename(FOLDER / "seen.json")


def step():
    """Krita's calls may run the event loop, and so come back here."""
    if not steps.gi_running:
        next(steps, None)


steps = use()
timer = QTimer()
timer.timeout.connect(step)
timer.start(100)
