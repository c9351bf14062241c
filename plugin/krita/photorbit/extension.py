# SPDX-License-Identifier: GPL-3.0-or-later
"""The entries in Krita's Filter menu."""
from __future__ import annotations

from functools import partial

from krita import Extension, Krita, Window

from . import engine
from .dialog import Dialog
from .engine import Cancelled, Error, _
from .progress import shown_progress
from .qt import QApplication, QMessageBox, Qt
from .rework import start_on

NEVER = "-"  # empty text would be the defaults


def last_look(key: str) -> str | None:
    look = str(Krita.instance().readSetting("photorbit", key, NEVER))
    return None if look == NEVER else look


class PhotorbitExtension(Extension):  # type: ignore[misc]
    def setup(self) -> None:
        """Krita insists on this method."""

    def createActions(self, window: Window) -> None:
        for index, genre in enumerate(engine.catalog()["genres"]):
            # Users' shortcuts and last settings know the first one by the plain names.
            suffix = f"-{genre['name']}" if index else ""
            action = window.createAction(f"photorbit{suffix}", genre["menu"], "Filter")
            action.triggered.connect(partial(self.run, genre["name"], f"last-settings{suffix}"))

    def run(self, genre: str, key: str, _is_checked: bool = False) -> None:
        krita = Krita.instance()
        document, parent = krita.activeDocument(), QApplication.activeWindow()
        try:
            with shown_progress(_("Reading the photo"), parent) as progress:
                start = start_on(document, document and document.activeNode(), genre,
                                 last_look(key), progress)
            dialog = Dialog(start, parent)
        except Cancelled:
            return
        except Error as error:
            box = QMessageBox(QMessageBox.Icon.Warning, "Photorbit", str(error), parent=parent)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.exec()
            return
        if dialog.exec():
            krita.writeSetting("photorbit", key, dialog.model.look)
        if dialog.printed is not None:
            krita.activeWindow().addView(dialog.printed)
        dialog.deleteLater()
