# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests do to animations, within Krita."""
import os
from pathlib import Path

from krita import Krita, Selection

from in_krita import open_photo
from in_krita_dialog import button, choose_preset, open_dialog_on, type_into, wait_until
from in_krita_rework import pictures_in
from photorbit.qt import QAbstractButton, QApplication, QProgressDialog, QTimer
from photorbit.spaces import SRGB, convert, space_of


def clip_of(document):
    return [document.fullClipRangeStartTime(), document.fullClipRangeEndTime(),
            document.framesPerSecond()]


def dump(document, name):
    """What the canvas shows at each time of the range, with only the last picture visible, goes to
    NAME.bgra."""
    picture, size = pictures_in(document)[-1], (document.width(), document.height())
    for node in document.topLevelNodes():
        node.setVisible(node.uniqueId() == picture.uniqueId())
    start, end, _fps = clip_of(document)
    with open(f"{name}.bgra", "wb") as file:
        for time in range(start, end + 1):
            document.setCurrentTime(time)
            document.waitForDone()
            document.refreshProjection()
            file.write(convert(bytes(document.pixelData(0, 0, *size)), *size, space_of(document),
                               SRGB))
    return {"clip": clip_of(document), "size": size,
            "keyframes": [time for time in range(200) if picture.hasKeyframeAtTime(time)]}


def reopened(document, name):
    document.setBatchmode(True)
    assert document.saveAs(os.path.abspath(f"{name}.kra"))
    return open_photo(f"{name}.kra")[0]


def state_of(document):
    return [clip_of(document), len(document.topLevelNodes()), document.annotationTypes(),
            document.modified(), len(Krita.instance().documents())]


def refusal_of(document, layer, settings):
    import photorbit
    try:
        photorbit.animate(document, layer, settings)
    except photorbit.Error as error:
        return str(error)


def run_scripts(cases, refused):
    import photorbit
    seen = {}
    for name, (settings, space) in cases.items():
        document, layer = open_photo()
        assert not space or document.setColorSpace(*space)
        if name == "selected":
            selection = Selection()
            selection.select(0, 0, 70, 100, 255)
            document.setSelection(selection)
        result = photorbit.animate(document, layer, settings)
        assert result.animated() and space_of(result) == space_of(document)
        seen[name] = dump(document, name)
        seen[f"{name}-saved"] = dump(reopened(document, name), f"{name}-saved")
    document, layer = open_photo()
    before = state_of(document)
    seen["refusals"] = [refusal_of(document, layer, settings) for settings in refused]
    Krita.instance().writeSetting("", "memoryHardLimitPercent", "0.001")
    seen["under a low limit"] = refusal_of(document, layer, "photo-turns=1 seconds=40")
    Krita.instance().writeSetting("", "memoryHardLimitPercent", "50")
    assert state_of(document) == before
    assert not photorbit.apply(document, layer, "preset=dive").animated()
    assert clip_of(document) == before[0]
    return seen


def named(dialog, name):
    found, = (each for each in dialog.findChildren(QAbstractButton)
              if each.accessibleName() == name)
    return found


def watch_it_play(dialog):
    """Until the preview has shown three pictures."""
    shown = []

    def has_moved():
        if dialog.editor.canvas.frame not in shown:
            shown.append(dialog.editor.canvas.frame)
        return len(shown) > 3

    assert dialog.model.is_playing
    wait_until(has_moved)


def compose(dialog):
    """A loop and a second key, with some mistakes on the way."""
    bar, model, seen = dialog.animation_bar, dialog.model, {}
    assert not bar.isVisible()
    model.paste("preset=spiral subject-x=0.4 subject-y=0.6 subject-size=0.7")
    button(dialog, "Animation").click()
    seen["loops"] = [each.isEnabled() for each in bar.loops]
    dialog.accept()
    seen["nothing moves"] = dialog.editor.problem.text()
    button(dialog, "Spin photo").click()
    watch_it_play(dialog)
    type_into(dialog, "seconds", "0,5")
    type_into(dialog, "fps", "x")
    dialog.accept()
    seen["bad rate"] = dialog.editor.problem.text()
    type_into(dialog, "fps", "8")
    named(dialog, "Later key, or the end").click()
    assert dialog.isVisible() and not model.is_playing
    model.set_value("hue", "90")
    model.set_value("zoom", "3")
    model.undo()
    model.undo()
    assert model.timeline["keys"] == [0]
    model.redo()
    button(dialog, "Loop").click()
    button(dialog, "Animation").click()
    assert not bar.isVisible() and "[key" not in model.text()
    model.undo()
    seen["keys"], seen["frames"] = model.timeline["keys"], bar.outcome.text()
    button(dialog, "Copy Settings").click()
    Path("copied.preset").write_text(QApplication.clipboard().text())
    return seen


def compose_only():
    dialog = open_dialog_on(*open_photo(), "")[1]
    seen = compose(dialog)
    dialog.reject()
    return seen


def cancel_under_way(document, dialog):
    def cancel_once_it_moves():
        window = dialog.findChild(QProgressDialog)
        if window and window.value() > 0:
            window.canceled.emit()

    before = state_of(document)
    type_into(dialog, "seconds", "250")
    timer = QTimer(interval=5, timeout=cancel_once_it_moves)
    timer.start()
    dialog.accept()
    timer.stop()
    assert dialog.isVisible() and state_of(document) == before
    dialog.model.undo()


def use_dialog(old_file):
    document, dialog = open_dialog_on(*open_photo(), "")
    seen = compose(dialog)
    cancel_under_way(document, dialog)
    dialog.editor.presets.save("Mine")
    dialog.accept()
    seen["made"] = dump(document, "made")

    document = reopened(document, "made")
    dialog = open_dialog_on(document, pictures_in(document)[-1], "hue=5")[1]
    assert dialog.model.text() == Path("copied.preset").read_text()
    assert dialog.animation_bar.isVisible() and "Reworking" in dialog.editor.note.text()
    button(dialog, "Edit all keys").click()
    dialog.model.set_value("saturation", "0.5")
    type_into(dialog, "fps", "6")
    seen["warning"] = dialog.animation_bar.outcome.text()
    dialog.accept()
    seen["reworked"] = dump(document, "reworked")

    document = open_photo(old_file)[0]
    dialog = open_dialog_on(document, pictures_in(document)[-1], "")[1]
    seen["old"] = dialog.source.node.name(), dialog.model.text().split("[settings]")[1].split()
    return seen


def animate_a_large_photo():
    dialog = open_dialog_on(*open_photo("large.png"), "")[1]
    dialog.model.paste("subject-x=0.4 subject-y=0.6 subject-size=0.7")
    choose_preset(dialog, "Dive")
    assert [tile.text() for tile in dialog.editor.presets.gallery.selectedItems()] == ["Dive"]
    watch_it_play(dialog)
    type_into(dialog, "seconds", "0.12")
    dialog.accept()
    seen = dump(dialog.printed, "dive")
    document = reopened(dialog.printed, "dive")
    again = open_dialog_on(document, pictures_in(document)[-1], "")[1]
    assert again.model.text() == dialog.model.text() and not again.editor.size_bar.is_print
    return seen
