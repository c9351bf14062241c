# SPDX-License-Identifier: GPL-3.0-or-later
"""Loads the native filter, where it is installed."""
from __future__ import annotations

import ctypes
import html
import sys

from krita import Krita

from .engine import FOLDER, _

MODULE = FOLDER / "kritaphotorbit.so"
MESSAGE_TIME = 8000  # milliseconds


@ctypes.CFUNCTYPE(None, ctypes.c_char_p)  # type: ignore[misc]
def _show(message: bytes) -> None:
    krita = Krita.instance()
    window = krita.activeWindow()
    if window and window.views():
        text = html.escape(message.decode(errors="replace"))  # the label guesses at markup
        window.activeView().showFloatingMessage(f"<b>Photorbit:</b> {text}", krita.icon("warning"),
                                                MESSAGE_TIME, 0)


def register() -> str | None:
    """Returns why Krita has no such filter, or None if it has."""
    # Translating loads the engine, which the module must share, so this comes first.
    absent = _("Photorbit's filter is not installed in this Krita.")
    if not MODULE.exists():
        return absent
    try:
        module = ctypes.CDLL(str(MODULE))
    except OSError as error:  # as when Krita's libraries have new names
        refusal = _("Photorbit's filter cannot be loaded (%s). Install Photorbit again to build it "
                    "for this Krita.") % error
    else:
        if module.photorbit_krita_register(_show):
            return None
        module.photorbit_krita_version.restype = ctypes.c_char_p
        refusal = _("Photorbit's filter was built for Krita %s, and is not loaded. Install "
                    "Photorbit again to build it for this Krita."
                    ) % module.photorbit_krita_version().decode()
    print(refusal, file=sys.stderr)
    return refusal
