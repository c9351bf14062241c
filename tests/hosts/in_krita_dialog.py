# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests do to the dialog, within Krita."""
import time
import warnings

from krita import Selection

from in_krita import QTest, open_photo, save_alone
from photorbit.qt import (QAbstractButton, QApplication, QLabel, QLineEdit, QMouseEvent,
                          QPlainTextEdit, QPoint, QPointF, QProgressBar, QProgressDialog, QSlider,
                          Qt, QTabWidget, QTimer, QWheelEvent)

LEFT, NO_KEYS = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
dialogs = []  # one that was never closed must not be destroyed under its threads


def wait_until(condition):
    deadline = time.monotonic() + 200
    while not condition():
        assert time.monotonic() < deadline
        QTest.qWait(20)


def open_dialog(last_look="", photo="photo.png"):
    return open_dialog_on(*open_photo(photo), last_look)


def open_dialog_on(document, layer, last_look, genre="trap"):
    from photorbit.dialog import Dialog
    from photorbit.progress import Progress
    from photorbit.rework import start_on
    dialog = Dialog(start_on(document, layer, genre, last_look, Progress()))
    dialogs.append(dialog)
    dialog.show()
    wait_until(lambda: dialog.editor.canvas.is_settled)
    return document, dialog


def button(dialog, text):
    found, = (each for each in dialog.findChildren(QAbstractButton)
              if each.text().replace("&", "") == text)
    return found


def drag(widget, start, end, held=LEFT, keys=NO_KEYS):
    QTest.mousePress(widget, held, keys, start)
    QApplication.sendEvent(widget, QMouseEvent(QMouseEvent.Type.MouseMove, QPointF(end),
                                               Qt.MouseButton.NoButton, held, keys))
    QTest.mouseRelease(widget, held, keys, end)


def scroll(widget, place, notches):
    QApplication.sendEvent(widget, QWheelEvent(
        QPointF(place), QPointF(), QPoint(), QPoint(0, 120 * notches), Qt.MouseButton.NoButton,
        NO_KEYS, Qt.ScrollPhase.NoScrollPhase, False))


def numbers(dialog, ring):
    return [float(dialog.model.values[f"{ring}-{key}"]["text"]) for key in ("x", "y", "size")]


def type_into(dialog, name, text):
    entry = dialog.findChild(QLineEdit, name)
    assert entry.isVisible()
    entry.setFocus()
    entry.selectAll()
    QTest.keyClicks(entry, text)
    QTest.keyClick(entry, Qt.Key.Key_Return)


def choose_preset(dialog, title):
    gallery = dialog.editor.presets.gallery
    tile, = gallery.findItems(title, Qt.MatchFlag.MatchExactly)
    gallery.scrollToItem(tile)
    QTest.mouseClick(gallery.viewport(), LEFT, pos=gallery.visualItemRect(tile).center())


def listed(gallery):
    items = map(gallery.item, range(gallery.count()))
    return [item.text() for item in items if not item.isHidden()]


def has_thumbnails(gallery):
    return not gallery.pause.isActive() and not gallery.renderer.waiting


def use_dialog():
    document, dialog = open_dialog()
    canvas, gallery, seen = dialog.editor.canvas, dialog.editor.presets.gallery, {}
    dialog.model.paste("subject-x=0.4 subject-y=0.6 subject-size=0.7")
    choose_preset(dialog, "Spiral")
    middle = canvas.rect().center()
    drag(canvas, middle, middle + QPoint(40, 0))
    scroll(canvas, middle, 2)
    dialog.findChild(QTabWidget).setCurrentIndex(1)
    hue = dialog.findChild(QLineEdit, "hue")
    hue.setFocus()
    hue.selectAll()
    QTest.keyClicks(hue, "22,5")
    QTest.keyClick(hue, Qt.Key.Key_Return)
    warp = dialog.findChild(QPlainTextEdit, "warp")
    QTest.keyClicks(warp, "z + sni(z)")
    seen["mistake"], seen["mid-edit"] = dialog.editor.problem.text(), dialog.model.settings
    dialog.model.undo()
    seen["settings"] = dialog.model.settings
    dialog.editor.presets.save("Mine")
    wait_until(lambda: canvas.is_settled and has_thumbnails(gallery))
    seen["first preset"] = listed(gallery)[:2]
    canvas.frame.save("preview.png")
    dialog.accept()
    seen["layers"] = len(document.topLevelNodes())
    save_alone(document, document.topLevelNodes()[-1], "krita.png")
    return seen


def cancel_a_long_render():
    document, dialog = open_dialog()
    dialog.model.attempt(lambda: "fractal=mandelbrot zoom=9 trap-mode=average iterations=100000 "
                                 "output-width=3000 output-height=3000")
    QTimer.singleShot(300, lambda: dialog.findChild(QProgressDialog).canceled.emit())
    dialog.accept()
    is_open = dialog.isVisible()
    dialog.reject()
    return is_open, len(document.topLevelNodes())


def cancel_a_fold_under_way():
    """It has one band, so only the engine can tell how far it is."""
    document, layer = open_photo()
    dialog = open_dialog_on(document, layer, "genre=fold samples=1", "fold")[1]
    dialog.model.set_value("samples", "100000")

    def cancel_once_it_moves():
        window = dialog.findChild(QProgressDialog)
        if window and window.value() > 0:
            window.canceled.emit()

    timer = QTimer(interval=20, timeout=cancel_once_it_moves)
    timer.start()
    dialog.accept()
    return dialog.isVisible(), len(document.topLevelNodes())


def cancel_reading():
    from photorbit import engine, layers, progress
    layers.READ_PIXELS = 150 * 25
    document, layer = open_photo()
    seen = []
    with progress.shown_progress("", None) as shown:
        def watch(value):
            seen.append([value, shown.window.isVisible()])
            if len(seen) == 2:
                QTimer.singleShot(0, button(shown.window, "Cancel").click)

        shown.window.findChild(QProgressBar).valueChanged.connect(watch)
        try:
            layers.Source(document, layer, shown)
        except engine.Cancelled:
            return seen[:2]


def use_keys_and_leave():
    dialog = open_dialog()[1]
    dialog.findChild(QTabWidget).setCurrentIndex(1)
    dialog.model.attempt(lambda: "fractal=newton warp='z\r\n+ 1'")
    QTest.keyClick(dialog.findChild(QSlider, "roots"), Qt.Key.Key_Right)
    dialog.model.set_value("palette", "sea.gpl")
    seen = [dialog.model.values[name]["text"] for name in ("roots", "palette")]
    for _ in range(3):
        dialog.model.undo()
    seen.append(dialog.model.look)
    hue = dialog.findChild(QLineEdit, "hue")
    hue.setFocus()
    QTest.keyClicks(hue, "5")
    QTest.keyClick(hue, Qt.Key.Key_Escape)
    return [*seen, dialog.isVisible()]


def title_of_dialog():
    return open_dialog()[1].windowTitle()


def doubts():
    import photorbit
    document, dialog = open_dialog()
    dialog.model.paste("formula='z^3 + c'")
    seen = [dialog.editor.problem.text()]
    for name, value in ("iterations", "2.000"), ("warp", "z(n)"), ("hue", "9"):
        dialog.model.set_value(name, value)
        seen.append(dialog.editor.problem.text())
    dialog.reject()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        photorbit.apply(document, document.topLevelNodes()[0], "palette=ember")
    return [*seen, *(str(warning.message) for warning in caught), len(document.topLevelNodes())]


def search_presets(category, searches):
    dialog = open_dialog()[1]
    presets = dialog.editor.presets
    for _ in range(presets.category.findText(category)):
        QTest.keyClick(presets.category, Qt.Key.Key_Down)
    found = []
    for search in searches:
        presets.search.setText(search)
        found.append(presets.no_match.text() if presets.no_match.isVisible()
                     else listed(presets.gallery))
    return found


def compare():
    dialog = open_dialog()[1]
    canvas = dialog.editor.canvas

    def shoot(name):
        canvas.grab(canvas.stage().toRect()).save(f"{name}.png")

    shoot("before")
    QTest.mousePress(button(dialog, "Compare"), LEFT)
    shoot("button")
    QTest.mouseRelease(button(dialog, "Compare"), LEFT)
    shoot("between")
    QTest.keyPress(canvas, Qt.Key.Key_Space)
    shoot("key")
    QTest.keyRelease(canvas, Qt.Key.Key_Space)
    shoot("after")


def leave_a_formula_broken(text):
    document, dialog = open_dialog()
    warp = dialog.findChild(QPlainTextEdit, "warp")
    warp.setPlainText(text)
    dialog.model.set_value("hue", "9")
    dialog.accept()
    seen = {"open": dialog.isVisible(), "layers": len(document.topLevelNodes()),
            "in sight": warp.isVisible() and dialog.focusWidget() is warp,
            "selected": warp.textCursor().selectedText(), "message": dialog.editor.problem.text(),
            "underlined": [mark.cursor.selectedText() for mark in warp.extraSelections()]}
    QTest.keyClick(warp, Qt.Key.Key_Escape)
    seen["after Escape"] = [warp.toPlainText(), len(warp.extraSelections()), dialog.isVisible()]
    warp.setPlainText(text)
    dialog.editor.pages.setCurrentIndex(0)
    choose_preset(dialog, "Vortex")
    dialog.accept()
    seen["layers after a preset"] = len(document.topLevelNodes())
    return seen


def lose_the_fractal():
    dialog = open_dialog()[1]
    verdicts = {}
    dialog.editor.way_back.judged.connect(verdicts.__setitem__)

    def is_offered():
        wait_until(lambda: dialog.model.settled in verdicts)
        return dialog.editor.way_back.isVisible()

    dialog.model.paste("preset=spiral hue=9 center-x=9 zoom=50")
    seen = [is_offered()]
    QTest.mouseClick(dialog.editor.way_back, LEFT)
    return [*seen, is_offered(), {name: float(dialog.model.values[name]["text"])
                                  for name in ("hue", "center-x", "zoom")}]


def open_after(last_looks, photo):
    seen = []
    for last in last_looks:
        dialog = open_dialog(last, photo)[1]
        seen.append((dialog.model.look, dialog.model.settings))
        dialog.reject()
    return seen


def move_the_subject_under_a_thumbnail(photo):
    document, dialog = open_dialog(None, photo)
    gallery = dialog.editor.presets.gallery
    dialog.editor.presets.search.setText("cameo")
    dialog.model.set_value("subject-y", "0.7")
    choose_preset(dialog, "Cameo")
    wait_until(lambda: has_thumbnails(gallery))
    gallery.currentItem().icon().pixmap(gallery.iconSize()).save("thumbnail.png")


def lose_the_trap():
    dialog = open_dialog()[1]
    button(dialog, "Trap").click()
    before = dialog.editor.canvas.moves
    dialog.model.set_value("fractal", "droste")
    return before, dialog.editor.canvas.moves, button(dialog, "Trap").isEnabled()


def read_hints():
    dialog = open_dialog()[1]
    seen = []
    for title in "Photo", "View":
        button(dialog, title).click()
        seen += [label.text() for label in dialog.findChildren(QLabel)
                 if label.isVisible() and "Drag" in label.text()]
    return seen


def use_genre(genre, preset):
    """On a picture of another genre, whose photo and subject it takes."""
    import photorbit
    document, layer = open_photo()
    picture = photorbit.apply(document, layer, "subject-x=0.3")
    dialog = open_dialog_on(document, picture, f"genre={genre} samples=1", genre)[1]
    seen = {"title": dialog.windowTitle(), "pages": dialog.editor.pages.count()}
    choose_preset(dialog, preset)
    seen["look"] = dialog.model.look
    dialog.model.set_value("samples", "2")
    scroll(dialog.editor.canvas, dialog.editor.canvas.rect().center(), 2)
    dialog.model.paste("preset=spiral")
    seen["refusal"], seen["settings"] = dialog.editor.problem.text(), dialog.model.settings
    wait_until(lambda: dialog.editor.canvas.is_settled)
    dialog.accept()
    result = document.topLevelNodes()[-1]
    seen["reworked"] = open_dialog_on(document, result, None, genre)[1].model.settings
    save_alone(document, result, "krita.png")
    return seen


def work_the_rings():
    dialog = open_dialog()[1]
    inset, seen = dialog.editor.subject.inset, {"found": numbers(dialog, "subject")}

    def at(x, y):
        return (inset.place.topLeft()
                + QPointF(x * inset.place.width(), y * inset.place.height())).toPoint()

    dialog.model.amend("subject-x=0.5 subject-y=0.5 subject-size=0.4")
    for step, act in (("moved", lambda: drag(inset, at(0.5, 0.55), at(0.3, 0.45))),
                      ("resized", lambda: drag(inset, at(0.3, 0.6), at(0.3, 0.7))),
                      ("clicked", lambda: drag(inset, at(0.8, 0.5), at(0.8, 0.5))),
                      ("scrolled", lambda: scroll(inset, at(0.8, 0.5), -3)),
                      ("keyed", lambda: [QTest.keyClick(inset, Qt.Key.Key_Up) for _ in range(10)]),
                      ("dragged off", lambda: drag(inset, at(0.8, 0.4), at(2, 0.4))),
                      ("found again", button(dialog, "Find the Subject").click)):
        act()
        seen[step] = numbers(dialog, "subject")
    dialog.model.paste("fractal=droste subject-x=0.2 subject-y=0.5 subject-size=0.4")
    hole = inset.rings["hole"]
    drag(inset, at(hole.x, hole.y), at(0.7, 0.3))
    seen["hole"] = numbers(dialog, "hole")[:2] + numbers(dialog, "subject")
    dialog.model.paste("coloring=smooth")
    seen["without a photo"] = inset.isEnabled()
    return seen


def select_and_finish(look, ring, has_notch=False):
    """The selection is 45 x 20 pixels, at 30, 10 in the photo, which is not at the corner."""
    document, layer = open_photo()
    document.resizeImage(0, 0, 200, 130)
    layer.move(20, 10)
    selection = Selection()
    selection.select(50, 20, 45, 20, 255)
    if has_notch:
        selection.select(60, 20, 20, 10, 0)
    document.setSelection(selection)
    dialog = open_dialog_on(document, layer, look)[1]
    if ring:
        button(getattr(dialog.editor.subject, f"{ring}_box"), "Use the Selection").click()
    wait_until(lambda: dialog.editor.canvas.is_settled)
    dialog.editor.canvas.limited_frame().save("preview.png")
    dialog.accept()
    result, = (node for node in document.topLevelNodes() if node.name().startswith("Fractal"))
    save_alone(document, result, "krita.png")
    return ring and numbers(dialog, ring)


def ask_for_help_and_search():
    from photorbit.help import Help
    dialog = open_dialog()[1]
    dialog.editor.pages.setCurrentIndex(1)
    wait_until(dialog.isActiveWindow)
    QTest.keyClick(dialog, Qt.Key.Key_F, Qt.KeyboardModifier.ControlModifier)
    search, page = dialog.editor.presets.search, dialog.findChild(Help)
    seen = [search.isVisible() and search.hasFocus(), page.isVisible()]
    button(dialog, "Help").setText("&Help")  # as Krita does, sooner or later
    QTest.keyClick(dialog, Qt.Key.Key_F1)
    seen.append(page.isVisible())
    QTest.keyClick(page, Qt.Key.Key_Escape)
    return [*seen, page.isVisible(), dialog.isVisible()]
