# SPDX-License-Identifier: GPL-3.0-or-later
"""A Krita plug-in that uses the native filter through Krita's own menus and dialogs. Krita must be
started on a .kra with a mask, beside the pictures that test_krita_filter_dialogs.py makes, and
print to krita.log. It leaves pictures, and in the end seen.json."""
import ctypes
import faulthandler
import json
import os
import time
import traceback
from pathlib import Path

from krita import InfoObject, Krita, Selection
from PyQt5.QtCore import Qt, QTimer
from PyQt5.QtGui import QImage
from PyQt5.QtTest import QTest
from PyQt5.QtWidgets import (QApplication, QLabel, QListWidget, QMenu, QPlainTextEdit, QProgressBar,
                             QPushButton, QToolButton, QTreeView, QWidget)

import in_krita_ballast  # noqa: F401
from photorbit import engine, native
from photorbit.extension import NEVER
from photorbit.filter_panel import FilterPanel
from photorbit.help import Help
from photorbit.renderer import plain_photo

FOLDER = Path.cwd()
PATIENCE = int(os.environ["PATIENCE"])
ENDLESS = "genre=fold samples=100000 hue=%d"  # on large.png; the hue tells the renders apart
PROGRESS_ROLE = Qt.UserRole + 4  # of the list of layers
krita = Krita.instance()
seen = {}


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        yield
    return result


def export(document, name):
    document.waitForDone()
    document.setBatchmode(True)
    document.exportImage(str(FOLDER / name), InfoObject())


def shown(kind, within=None):
    widgets = within.findChildren(QWidget) if within else QApplication.allWidgets()
    return next((widget for widget in widgets if widget.isVisible() and (
        widget.inherits(kind) if isinstance(kind, str) else isinstance(widget, kind))), None)


def panel():
    return shown(FilterPanel)


def ask(settings):
    panel().model.attempt(lambda: settings)
    yield from until(lambda: panel().model.settings == engine.inspect(settings)["settings"])


def trigger(name):
    action = krita.action(name)
    yield from until(action.isEnabled)
    QTimer.singleShot(0, action.trigger)  # a dialog may not return
    yield


def activate(document, node):
    document.waitForDone()
    yield  # Krita's window hears of new nodes
    document.setActiveNode(node)
    yield from until(lambda: document.activeNode() == node)


def press(title):
    next(button for button in shown("Frame").window().findChildren(QPushButton)
         if button.text().replace("&", "") == title).click()


def close_with(title):
    press(title)
    yield from until(lambda: not shown("Frame"))
    yield  # Krita goes on once the dialog's own loop has ended


def view(name):
    document = krita.openDocument(str(FOLDER / name))
    krita.activeWindow().addView(document)
    yield from until(lambda: krita.activeDocument() == document and document.activeNode())
    document.waitForDone()
    return document


def add_node(action):
    """Chooses Photorbit in the dialog of a new mask or layer."""
    yield from trigger(action)
    tree = shown(QTreeView, (yield from until(lambda: shown("KisDlgAdjustmentLayer"))))
    if not shown("Frame"):
        index, = tree.model().match(tree.model().index(0, 0), Qt.DisplayRole, "Photorbit", 1,
                                    Qt.MatchRecursive)
        tree.activated.emit(index)
    yield from until(panel)


def is_like(image, name):
    expected, found = (each.convertToFormat(QImage.Format_ARGB32)
                       for each in (QImage(str(FOLDER / name)), image))
    return all(abs(a - b) <= 1 for a, b in zip(expected.constBits().asstring(expected.byteCount()),
                                               found.constBits().asstring(found.byteCount()),
                                               strict=True))


def has_photo(name):
    size = QImage(str(FOLDER / name)).size()
    return panel() and is_like(plain_photo(panel().model.image, size), name)


def pixels(document):
    return document.pixelData(0, 0, document.width(), document.height())


def shows(document, name):
    return is_like(QImage(bytes(pixels(document)), document.width(), document.height(),
                          QImage.Format_ARGB32), name)


def rework_mask(document):
    export(document, "started.png")
    layer = document.topLevelNodes()[0]
    mask = layer.childNodes()[0]
    yield from activate(document, mask)
    yield from trigger("layer_properties")
    yield from until(panel)
    seen["saved"] = panel().model.settings
    yield from ask("zoom=3")
    yield from until(lambda: shows(document, "preview.png"))
    yield from ask("zoom=2")
    yield from close_with("OK")
    export(document, "edited.png")

    yield from activate(document, layer)
    selection = Selection()
    selection.select(70, 40, 20, 20, 255)
    document.setSelection(selection)
    before = layer.pixelData(75, 45, 1, 1)
    yield from trigger("fill_selection_foreground_color")
    yield from until(lambda: layer.pixelData(75, 45, 1, 1) != before)
    export(document, "painted.png")


def filter_photo():
    krita.writeSetting("photorbit", "last-settings", NEVER)
    document = yield from view("photo.png")
    seen["menus"] = [menu.title().replace("&", "")
                     for menu in krita.action("krita_filter_photorbit").associatedWidgets()
                     if isinstance(menu, QMenu)]
    yield from trigger("krita_filter_photorbit")
    yield from until(panel)
    seen["opening"] = panel().model.settings
    seen["help"] = [label.text() for label in panel().findChild(Help).findChildren(QLabel)]
    panel().genres.setCurrentIndex(2)
    seen["other genre"] = panel().model.settings
    panel().model.paste("genre=trap zoom=3 output-width=999")
    yield from until(lambda: panel().genres.currentIndex() == 0)
    seen["pasted"] = panel().model.settings
    yield from ask("zoom=3")
    yield from until(lambda: shows(document, "preview.png"))

    # The layer now holds the preview, which a second panel must not take for the photo.
    first = panel()
    yield from trigger("krita_filter_photorbit")
    yield from until(lambda: panel() is not first and has_photo("photo.png"))
    seen["reopening"] = panel().model.settings

    warp = panel().findChild(QPlainTextEdit, "warp")
    warp.setPlainText("z + sni(z)")
    press("OK")
    seen["held by a mistake"] = panel() and warp.textCursor().selectedText()
    QTest.keyClick(warp, Qt.Key_Escape)
    yield from until(lambda: not any(
        button.signalsBlocked() for button in panel().window().findChildren(QPushButton)))
    for zoom in 5, 4, 3:  # sooner than Krita previews
        yield from ask(f"zoom={zoom}")
    yield from close_with("OK")
    export(document, "once.png")
    seen["last look"] = krita.readSetting("photorbit", "last-settings", "")
    before = pixels(document)
    yield from trigger("filter_apply_again")
    yield from until(lambda: pixels(document) != before)
    export(document, "twice.png")


def stack_nodes():
    """Krita gives none of these dialogs the pixels that are filtered."""
    document = yield from view("photo.png")
    layer = document.activeNode()
    layer.addChildNode(document.createFilterMask("invert", krita.filter("invert"), layer), None)
    yield from until(lambda: document.activeNode() != layer)  # Krita turns to what is new
    yield from activate(document, layer)
    yield from trigger("krita_filter_photorbit")
    yield from until(panel)
    yield from ask("zoom=2")
    yield from close_with("Create Filter Mask")
    export(document, "stacked.png")
    yield from activate(document, layer.childNodes()[-1])
    yield from trigger("layer_properties")
    yield from until(lambda: has_photo("inverse.png"))
    yield from close_with("Cancel")

    yield from activate(document, layer)
    yield from add_node("add_new_adjustment_layer")
    yield from until(lambda: has_photo("stacked.png"))
    yield from ask("zoom=3")
    yield from close_with("OK")
    export(document, "layered.png")
    yield from activate(document, document.topLevelNodes()[-1])
    yield from trigger("layer_properties")
    yield from until(lambda: has_photo("stacked.png"))
    yield from close_with("Cancel")


def begin_endless(hue):
    yield from ask(ENDLESS % hue)
    yield from until(lambda: f'rendering "{panel().model.settings}"'
                     in (FOLDER / "krita.log").read_text())


def stop_renders():
    """waitForDone() would wait for a render that goes on."""
    document = yield from view("large.png")
    layer, photo = document.activeNode(), pixels(document)
    window = krita.activeWindow().qwindow()
    seen["kept"] = kept = {}

    def check(name):
        document.waitForDone()
        kept[name] = pixels(document) == photo and len(document.topLevelNodes()) == 1 \
            and not layer.childNodes()

    yield from trigger("krita_filter_photorbit")
    yield from until(panel)
    yield from begin_endless(1)
    yield from begin_endless(2)
    yield from close_with("Cancel")
    check("Cancel")

    yield from trigger("krita_filter_photorbit")
    yield from until(panel)
    yield from begin_endless(3)
    yield from close_with("OK")
    progress = yield from until(lambda: shown("KisProgressWidget", window))
    yield from until(lambda: shown(QProgressBar, progress) and shown(QToolButton, progress))
    shown(QToolButton, progress).click()
    check("stop button")

    for hue, action in (4, "add_new_adjustment_layer"), (5, "add_new_filter_mask"):
        yield from activate(document, layer)
        yield from add_node(action)
        yield from begin_endless(hue)
        yield from close_with("Cancel")
        check(action)

    yield from activate(document, layer)
    yield from add_node("add_new_filter_mask")
    yield from ask("zoom=2")
    yield from close_with("OK")
    document.waitForDone()
    picture = pixels(document)
    yield from activate(document, layer.childNodes()[0])
    yield from trigger("layer_properties")
    yield from until(panel)
    yield from begin_endless(6)
    layers = window.findChild(QTreeView, "listLayers").model()
    yield from until(lambda: layers.index(0, 0, layers.index(0, 0)).data(PROGRESS_ROLE) > 0)
    yield from begin_endless(7)
    yield from close_with("Cancel")
    document.waitForDone()
    kept["Properties"] = photo != pixels(document) == picture


def edit_as_text():
    """The module is put as it is when Krita has loaded it, and not the plug-in."""
    document = yield from view("photo.png")
    module, = native.FOLDER.glob(native.PREFIX + "*.so")
    ctypes.CDLL(str(module)).photorbit_krita_register(None, None)
    yield from trigger("krita_filter_photorbit")
    page = yield from until(lambda: shown("TextEditor"))
    text, remarks = page.findChild(QPlainTextEdit), page.findChildren(QLabel)
    seen["opening as text"] = text.toPlainText()
    page.findChild(QListWidget).setCurrentRow(3)
    seen["preset as text"] = text.toPlainText()
    text.setPlainText("zom=2")
    seen["remarks"] = [label.text() for label in remarks]
    text.setPlainText("zoom=3")
    yield from close_with("OK")
    export(document, "typed.png")


def use():
    try:
        yield from until(lambda: krita.activeDocument() and krita.activeDocument().activeNode())
        yield from rework_mask(krita.activeDocument())
        for part in filter_photo, stack_nodes, stop_renders, edit_as_text:
            yield from part()
    except Exception:
        seen["failure"] = traceback.format_exc()
        QApplication.primaryScreen().grabWindow(0).save(str(FOLDER / "failure.png"))
    (FOLDER / "draft.json").write_text(json.dumps(seen))
    (FOLDER / "draft.json").rename(FOLDER / "seen.json")


def step():
    """Krita's calls may run the event loop, and so come back here."""
    if not steps.gi_running:
        faulthandler.dump_traceback_later(PATIENCE, exit=True)
        next(steps, None)
        faulthandler.cancel_dump_traceback_later()


steps = use()
timer = QTimer()
timer.timeout.connect(step)
timer.start(100)
