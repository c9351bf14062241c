# SPDX-License-Identifier: GPL-3.0-or-later
"""A Krita plug-in that opens Photorbit from the Filter menu, says when the dialog has the keyboard,
and tells of the layers and the last values."""
from pathlib import Path

from krita import Krita
from photorbit.qt import QApplication, QTimer

FOLDER = Path.cwd()
entries = []


def watch():
    focus = QApplication.focusWidget()
    if focus and "– Photorbit" in focus.window().windowTitle():
        (FOLDER / "listening").touch()
    document, window = Krita.instance().activeDocument(), Krita.instance().activeWindow()
    if not (document and window and document.activeNode()):
        return
    (FOLDER / "last-settings").write_text(
        Krita.instance().readSetting("photorbit", "last-settings", ""))
    (FOLDER / "size").write_text(f"{document.width()} x {document.height()}")
    (FOLDER / "active").write_text(document.activeNode().name())
    (FOLDER / "layers").write_text(str(len(document.topLevelNodes())))
    if not entries:
        menu = next(action.menu() for action in window.qwindow().menuBar().actions()
                    if action.text().replace("&", "") == "Filter")
        entries.extend(action for action in menu.actions() if "Photorbit" in action.text())
        QTimer.singleShot(0, entries[0].trigger)
    elif (FOLDER / "again").exists():
        (FOLDER / "again").unlink()
        QTimer.singleShot(0, entries[0].trigger)


timer = QTimer()
timer.timeout.connect(watch)
timer.start(200)
