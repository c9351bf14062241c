# SPDX-License-Identifier: GPL-3.0-or-later
"""The entry in Krita's Filter menu."""
from __future__ import annotations

from krita import Extension, Krita, Window

from .dialog import Dialog
from .engine import Cancelled, Error, _
from .progress import shown_progress
from .qt import QApplication, QMessageBox, Qt
from .rework import start_on

NEVER = "-"  # empty text would be the defaults


def last_look() -> str | None:
    look = str(Krita.instance().readSetting("photorbit", "last-settings", NEVER))
    return None if look == NEVER else look


class PhotorbitExtension(Extension):  # type: ignore[misc]
    def setup(self) -> None:
        """Krita insists on this method."""

    def createActions(self, window: Window) -> None:
        action = window.createAction("photorbit", _("Orbit Trap (Photorbit)..."), "Filter")
        action.triggered.connect(self.run)

    def run(self) -> None:
        krita = Krita.instance()
        document, parent = krita.activeDocument(), QApplication.activeWindow()
        try:
            with shown_progress(_("Reading the photo"), parent) as progress:
                start = start_on(document, document and document.activeNode(), last_look(),
                                 progress)
            dialog = Dialog(start, parent)
        except Cancelled:
            return
        except Error as error:
            box = QMessageBox(QMessageBox.Icon.Warning, "Photorbit", str(error), parent=parent)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.exec()
            return
        if dialog.exec():
            krita.writeSetting("photorbit", "last-settings", dialog.model.look)
        if dialog.printed is not None:
            krita.activeWindow().addView(dialog.printed)
        dialog.deleteLater()
