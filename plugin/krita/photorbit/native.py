# SPDX-License-Identifier: GPL-3.0-or-later
"""Loads the native filter, where it is installed."""
from __future__ import annotations

import ctypes
import html
import sys
import traceback
from pathlib import Path
from typing import Any

from krita import Krita

from .engine import FOLDER, _
from .filter_panel import new_panel
from .qt import QMessageBox, QRect, Qt

PREFIX = "filter-for-krita-"  # and the version
MESSAGE_TIME = 8000  # milliseconds


@ctypes.CFUNCTYPE(None, ctypes.c_char_p)  # type: ignore[misc]
def _show(message: bytes) -> None:
    krita = Krita.instance()
    window = krita.activeWindow()
    if window and window.views():
        text = html.escape(message.decode(errors="replace"))  # the label guesses at markup
        window.activeView().showFloatingMessage(f"<b>Photorbit:</b> {text}", krita.icon("warning"),
                                                MESSAGE_TIME, 0)


@ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_void_p, ctypes.POINTER(ctypes.c_int),
                  ctypes.c_char_p)  # type: ignore[misc]
def _new_panel(image: int, area: Any, settings: bytes | None) -> int | None:
    try:
        return new_panel(image, QRect(*area[:4]), None if settings is None else settings.decode())
    except Exception:  # or else ctypes would return any address
        traceback.print_exc()
        return None


def _announce(refusal: str) -> None:
    print(refusal, file=sys.stderr)

    boxes: list[QMessageBox] = []

    def warn_once() -> None:
        if not boxes:
            boxes.append(QMessageBox(QMessageBox.Icon.Warning, "Photorbit", refusal))
            boxes[0].setTextFormat(Qt.TextFormat.PlainText)
            boxes[0].show()

    # With the first canvas, so that a script without a window is not held up.
    Krita.instance().notifier().viewCreated.connect(warn_once)


def _built_for(version: str) -> str:
    return _("Photorbit's filter was built for Krita %s, and is not loaded. Install Photorbit "
             "again to build it for this Krita.") % version


def _load(path: Path) -> str | None:
    try:
        module = ctypes.CDLL(str(path))
    except OSError as error:
        return _("Photorbit's filter cannot be loaded (%s). Install Photorbit again to build it "
                 "for this Krita.") % error
    if module.photorbit_krita_register(_show, _new_panel):
        return None
    module.photorbit_krita_version.restype = ctypes.c_char_p
    return _built_for(module.photorbit_krita_version().decode())


def register() -> str | None:
    """Returns why Krita has no such filter, or None if it has."""
    # Translating loads the engine, which the module must share, so this comes first.
    absent = _("Photorbit's filter is not installed in this Krita.")
    modules = {path.stem[len(PREFIX):]: path for path in FOLDER.glob(PREFIX + "*.so")
               if path.exists()}
    if not modules:  # Krita may have one of its own, beside the zip
        return None if "photorbit" in Krita.instance().filters() else absent
    # Merely loading it into another Krita, such as an AppImage, would bring the system's along.
    path = modules.get(Krita.instance().version().split()[0])
    refusal = _load(path) if path else _built_for(max(modules))
    if refusal:
        _announce(refusal)
    return refusal
