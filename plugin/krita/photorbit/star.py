# SPDX-License-Identifier: GPL-3.0-or-later
"""The star, which is filled while the picture is a favourite."""
from __future__ import annotations

import cmath

from . import engine
from .engine import Error, _
from .model import Model
from .qt import (pyqtSignal, QAction, QColor, QIcon, QKeySequence, QPainter, QPen, QPixmap, QPointF,
                 QPolygonF, Qt, QTimer, QWidget)

SIDE = 64
GOLD = QColor("#ffc53d")
PAUSE = 150  # milliseconds after a change, since asking reads every favourite's file


def star_icon(color: QColor, is_filled: bool) -> QIcon:
    corners = (cmath.rect(SIDE * (0.19 if index % 2 else 0.42), cmath.pi * (index / 5 - 0.5))
               for index in range(10))
    pixmap = QPixmap(SIDE, SIDE)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(SIDE / 2, SIDE * 0.54)
    painter.setPen(QPen(color, SIDE / 14))
    if is_filled:
        painter.setBrush(color)
    painter.drawPolygon(QPolygonF([QPointF(corner.real, corner.imag) for corner in corners]))
    painter.end()
    return QIcon(pixmap)


class Star(QAction):
    shelved = pyqtSignal()  # the favourites have changed

    def __init__(self, model: Model, parent: QWidget) -> None:
        super().__init__(parent)
        self.model = model
        self.icons = star_icon(parent.palette().text().color(), False), star_icon(GOLD, True)
        self.pause = QTimer(self)
        self.pause.setSingleShot(True)
        self.pause.setInterval(PAUSE)
        self.pause.timeout.connect(self.refresh)
        self.setShortcut(QKeySequence("Ctrl+D"))
        self.triggered.connect(self.toggle_favorite)
        model.changed.connect(self.pause.start)
        self.refresh()

    def refresh(self) -> None:
        is_favorite = engine.is_favorite(self.model.text())
        self.setIcon(self.icons[is_favorite])
        self.setText(_("Remove from the favourites") if is_favorite else _("Keep as a favourite"))

    def toggle_favorite(self) -> None:
        try:
            engine.toggle_favorite(self.model.text())
        except Error as error:
            self.model.problem.emit(str(error))
        self.refresh()
        self.shelved.emit()
