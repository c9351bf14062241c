# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests do with the dialog's aids, within Krita."""
import random

from krita import Selection

from in_krita import QTest, open_photo
from in_krita_dialog import (LEFT, button, choose_preset, drag, listed, numbers, open_dialog,
                             open_dialog_on, wait_until)
from photorbit.qt import QAction, QApplication, QMenu, QMessageBox, QPoint, Qt, QTimer
from photorbit.star import Star


def value(dialog, name):
    return float(dialog.model.values[name]["text"])


def choose_from_menu(parent, text):
    action, = (each for each in parent.findChildren(QAction)
               if each.text().replace("&", "") == text)
    action.trigger()


def use_gestures(dialog):
    canvas, seen = dialog.editor.canvas, {}
    middle = canvas.stage().center().toPoint()
    drag(canvas, middle + QPoint(100, 0), middle - QPoint(0, 100), LEFT,
         Qt.KeyboardModifier.ShiftModifier)
    seen["turned"] = abs(value(dialog, "rotation"))
    dialog.model.paste("zoom=1")
    for key in Qt.Key.Key_Plus, Qt.Key.Key_Right:
        QTest.keyClick(canvas, key)
    seen["keyed"] = {"moved": value(dialog, "center-x") < 0, "zoom": value(dialog, "zoom")}
    return seen


def see_the_outline(dialog):
    canvas, seen = dialog.editor.canvas, {"outlined": []}

    def shoot():
        wait_until(lambda: canvas.is_settled)
        return canvas.grab(canvas.stage().toRect()).toImage()

    dialog.model.paste("trap-shape=disc trap-size=0.5 zoom=1 fit=short-side")
    plain = shoot()
    for title in "Trap", "Photo":
        button(dialog, title).click()
        shot, x = shoot(), plain.width() // 2
        drawn = [y for y in range(shot.height()) if shot.pixel(x, y) != plain.pixel(x, y)]
        seen["outlined"].append(bool(drawn))
        if drawn:
            seen["ring"] = [(drawn[0] + drawn[-1]) / 2 / shot.height(),
                            (drawn[-1] - drawn[0]) / shot.height()]
    button(dialog, "Trap").click()
    dialog.model.amend("center-x=9")
    shot = shoot()
    middle = shot.pixelColor(16 + 70, shot.height() - 16 - 70)
    seen["blue in the map"] = middle.blue() > 100 + middle.red()
    button(dialog, "View").click()
    return seen


def look_closely():
    dialog = open_dialog()[1]
    canvas, size_bar = dialog.editor.canvas, dialog.editor.size_bar
    seen = {**use_gestures(dialog), **see_the_outline(dialog)}
    for step, text in ("A4", "A4"), ("swapped", "Swap Width and Height"):
        choose_from_menu(size_bar, text)
        seen[step] = size_bar.sides()
    choose_from_menu(size_bar, "A0")
    seen["A0"] = size_bar.outcome.text()
    dialog.model.paste("preset=spiral output-width=1300 output-height=900")
    seen["settings"] = dialog.model.settings
    button(dialog, "1:1").click()
    before, middle = canvas.close_up.in_sight(), canvas.rect().center()
    drag(canvas, middle, middle + QPoint(-30, 20), Qt.MouseButton.MiddleButton)
    wait_until(lambda: canvas.is_settled)
    after = canvas.close_up.in_sight()
    seen["pulled"] = after.x() - before.x(), after.y() - before.y()
    seen["area"], seen["same settings"] = after.getRect(), dialog.model.settings == seen["settings"]
    canvas.grab(canvas.in_sight().toRect()).save("close.png")
    button(dialog, "1:1").click()
    seen["fits again"] = (canvas.stage().width() <= canvas.width()
                          and not any(bar.isVisible() for bar in canvas.close_up.bars))
    return seen


def pick_c(dialog):
    c_map, seen = dialog.editor.c_map, {}
    dialog.editor.pages.setCurrentIndex(1)
    QApplication.processEvents()
    seen["map is in the plain view"] = c_map.isVisible()
    middle, up = QPoint(c_map.width() // 2, c_map.height() // 2), QPoint(0, -35)
    for step, end in ("c in the middle", middle), ("c above", middle + up):
        drag(c_map, middle, end)
        seen[step] = value(dialog, "c-x"), value(dialog, "c-y")
    c_map.closer.click()
    drag(c_map, middle, middle + up)
    seen["magnified drag"] = value(dialog, "c-y") - seen["c above"][1]
    c_map.farther.click()
    for power in "3", "2":
        dialog.model.set_value("power", power)
        wait_until(lambda: not c_map.renderer.waiting)
        c_map.frame.save(f"power-{power}.png")
    dialog.model.set_value("plane", "mandelbrot")
    seen["map of the Mandelbrot plane"] = c_map.isVisible()
    return seen


def breed(dialog):
    page, pages, seen = dialog.editor.variations, dialog.editor.pages, {"arrows": []}

    def brood():
        wait_until(lambda: not page.breeder.waiting)
        return [tile.settings for tile in page.gallery.tiles]

    def note(step):
        seen[step] = brood()
        seen["arrows"].append([page.earlier.isEnabled(), page.later.isEnabled()])

    dialog.model.paste("preset=spiral subject-x=0.3 subject-y=0.6 subject-size=0.7")
    seen["parent"] = dialog.model.look
    dialog.model.amend("output-width=300 output-height=200")
    pages.setCurrentWidget(page)
    note("first")
    QTest.mouseClick(page.gallery.viewport(), LEFT,
                     pos=page.gallery.visualItemRect(page.gallery.tiles[2]).center())
    seen.update(clicked=page.model.sizeless_look(), subject=numbers(dialog, "subject"),
                size=dialog.editor.size_bar.sides())
    button(dialog, "More Like This").click()
    note("second")
    page.earlier.click()
    note("earlier")
    pages.setCurrentIndex(0)
    pages.setCurrentWidget(page)
    seen["kept while comparing"] = brood() == seen["first"]
    pages.setCurrentIndex(0)
    choose_preset(dialog, "Vortex")
    pages.setCurrentWidget(page)
    seen["bred anew for a preset"] = page.gallery.tiles[0].settings == page.model.sizeless_look()
    gallery = dialog.editor.presets.gallery
    seen["marked"] = []
    for act in lambda: dialog.model.amend("hue=3"), dialog.model.undo:
        act()
        seen["marked"].append([tile.text() for tile in gallery.selectedItems()])
    return seen


def explore():
    random.seed(1)  # of the variations
    dialog = open_dialog()[1]
    seen = {**pick_c(dialog), **breed(dialog)}
    dialog.reject()  # while it breeds
    return seen


def delete_preset(presets, title):
    tile, = presets.gallery.findItems(title, Qt.MatchFlag.MatchExactly)
    presets.gallery.customContextMenuRequested.emit(presets.gallery.visualItemRect(tile).center())
    QTimer.singleShot(0, lambda: presets.findChild(QMessageBox).button(
        QMessageBox.StandardButton.Yes).click())
    menu = presets.findChild(QMenu)
    menu.hide()
    choose_from_menu(menu, "Delete")


def keep_and_resume():
    open_dialog()[1].reject()
    dialog = open_dialog()[1]
    editor, presets = dialog.editor, dialog.editor.presets
    seen = {"at first": listed(presets.gallery)[:6]}
    choose_preset(dialog, "Last cancelled")
    seen["resumed"] = [dialog.model.values["zoom"]["text"], editor.size_bar.sides(),
                       editor.size_bar.resolution.value()]
    choose_preset(dialog, "torn")
    seen["broken"] = editor.problem.text()
    delete_preset(presets, "torn")
    presets.search.setText("vortex")
    QTest.keyClick(presets.search, Qt.Key.Key_Return)
    QTest.keyClick(presets.search, Qt.Key.Key_Escape)
    seen["after Escape"] = presets.search.text(), dialog.isVisible()
    wait_until(lambda: "Remove" not in editor.findChild(Star).text().replace("&", ""))
    button(dialog, "Keep as a favourite").click()
    seen["starred"] = listed(presets.gallery)[2:5]
    button(dialog, "Remove from the favourites").click()
    seen["unstarred"] = listed(presets.gallery)[2:4]
    dialog.model.amend("hue=7")
    seen["cancelled"] = dialog.model.settings
    dialog.reject()

    dialog = open_dialog()[1]
    seen["next time"] = listed(dialog.editor.presets.gallery)[:3]
    choose_preset(dialog, "Last cancelled")
    seen["taken up"] = dialog.model.settings
    dialog.model.amend("output-width=0 output-height=0")
    dialog.accept()
    return seen


def crowd_the_dialog(photo):
    """A hole, a selection and an animation all want room."""
    document, layer = open_photo(photo)
    selection = Selection()
    selection.select(0, 0, 50, 50, 255)
    document.setSelection(selection)
    dialog = open_dialog_on(document, layer, "fractal=droste")[1]
    button(dialog, "Animation").click()
    QApplication.processEvents()
    inset = dialog.editor.subject.inset
    return dialog.minimumSizeHint().height(), inset.rect().contains(inset.place.toRect())
