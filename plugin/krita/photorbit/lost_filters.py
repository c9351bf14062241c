# SPDX-License-Identifier: GPL-3.0-or-later
"""Krita opens a .kra without the masks and layers whose filter it lacks. Saving would then lose
them, so such a document is parted from its file."""
from __future__ import annotations

import sys
import zlib
from zipfile import BadZipFile, ZipFile

from krita import Document, Krita

from .engine import _
from .qt import QMessageBox, Qt


def uses_filter(path: str) -> bool:
    try:
        with ZipFile(path) as archive:
            return b' filtername="photorbit"' in archive.read("maindoc.xml")
    except (OSError, BadZipFile, KeyError, zlib.error):  # it is no .kra
        return False


def protect(document: Document | None, absence: str) -> None:
    path = document.fileName() if document else ""
    if not document or not uses_filter(path):
        return
    document.setFileName("")
    message = absence + "\n\n" + _(
        "%s is opened without its Photorbit masks and layers. The file still has them, and Save "
        "will ask for another name.") % path
    print(message, file=sys.stderr)
    if window := Krita.instance().activeWindow():
        box = QMessageBox(QMessageBox.Icon.Warning, "Photorbit", message, parent=window.qwindow())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.show()


def watch(absence: str) -> None:
    """`absence` says why the filter is missing."""
    notifier = Krita.instance().notifier()
    notifier.setActive(True)
    notifier.imageCreated.connect(lambda document: protect(document, absence))
    # A restored session announces its documents before it has read them.
    notifier.viewCreated.connect(lambda view: protect(view.document(), absence))
