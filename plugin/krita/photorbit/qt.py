# SPDX-License-Identifier: GPL-3.0-or-later
"""Qt, through the binding that Krita itself uses. Krita 6 refuses PyQt5, and the wrong one may be
installed beside either. No other file imports PyQt."""
from typing import TYPE_CHECKING

from krita import Krita

IS_QT6 = any(base.__module__.startswith("PyQt6") for base in Krita.__mro__)

if TYPE_CHECKING or not IS_QT6:
    from PyQt5.QtCore import *
    from PyQt5.QtGui import *  # type: ignore[assignment]
    from PyQt5.QtWidgets import *
else:
    from PyQt6.QtCore import *
    from PyQt6.QtGui import *
    from PyQt6.QtWidgets import *


def position_of(event: QMouseEvent) -> QPointF:
    position: QPointF = getattr(event, "position" if IS_QT6 else "localPos")()
    return position
