# SPDX-License-Identifier: GPL-3.0-or-later
"""The map on which the constant c is picked."""
from __future__ import annotations

from functools import partial

from . import engine
from .engine import Image, _
from .model import Model
from .outline import stroke_on_anything
from .qt import (position_of, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPointF,
                 QResizeEvent, QShowEvent, Qt, QToolButton, QVBoxLayout, QWidget)
from .renderer import Renderer

HEIGHT = 140
WIDEST = 1000
MARKER_RADIUS = 5
KEYS: dict[int, tuple[int, int]] = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0),
                                    Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


class CMap(QWidget):
    def __init__(self, model: Model, image: Image) -> None:
        super().__init__()
        self.model, self.image = model, image
        self.renderer = Renderer()
        self.level = 0
        self.chart: engine.CMap | None = None
        self.frame = QImage()
        self.marker = QPointF()
        self.setAccessibleName(_("Map of constants"))
        self.setToolTip(
            _("Drag the ring to reshape the fractal. The richest shapes lie along the coast."))
        self.setFixedHeight(HEIGHT)
        self.setMaximumWidth(WIDEST)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(4, 4, 4, 4)
        self.column.setSpacing(0)
        self.column.addStretch()
        self.closer = self.add_button("+", _("Magnify the map"), 1)
        self.farther = self.add_button("−", _("Show more of the map"), -1)
        model.changed.connect(self.refresh)

    def add_button(self, text: str, name: str, step: int) -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setAccessibleName(name)
        button.setToolTip(name)
        button.setFixedSize(26, 24)
        button.setCursor(Qt.CursorShape.ArrowCursor)
        button.clicked.connect(lambda: self.frame_at(self.level + step))
        self.column.addWidget(button, 0, Qt.AlignmentFlag.AlignRight)
        return button

    def frame_at(self, level: int) -> None:
        self.level, self.chart = level, None
        self.closer.setEnabled(level + 1 < engine.CMap.LEVELS)
        self.farther.setEnabled(level > 0)
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible() or not self.renderer.is_open:
            return
        ratio = self.devicePixelRatioF()
        place = self.chart.locate(self.model.settings) if self.chart else None
        if place is None:
            self.chart = engine.CMap(self.image, self.model.settings, self.level,
                                     round(self.width() * ratio), round(HEIGHT * ratio))
            self.renderer.cancel()
            self.renderer.add(self.chart, self.show_frame)
            place = self.chart.locate(self.model.settings) or (0, 0)
        self.marker = self.within(self.width() / 2 + place[0] / ratio,
                                  HEIGHT / 2 + place[1] / ratio)
        self.update()

    def within(self, x: float, y: float) -> QPointF:
        return QPointF(min(max(x, 1), self.width() - 1), min(max(y, 1), HEIGHT - 1))

    def show_frame(self, frame: QImage) -> None:
        painter = QPainter(frame)
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
        painter.fillRect(frame.rect(), self.palette().text())
        painter.end()
        self.frame = frame
        self.update()

    def showEvent(self, event: QShowEvent) -> None:
        self.frame_at(self.level)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.frame_at(self.level)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, palette = QPainter(self), self.palette()
        painter.fillRect(self.rect(), palette.base())
        painter.drawImage(self.rect(), self.frame)
        if self.level == 0:  # or else it may lie on the set, which has its colour
            painter.drawText(self.rect().adjusted(6, 3, 0, 0), 0, _("Drag to reshape"))
        painter.setPen((palette.highlight() if self.hasFocus() else palette.mid()).color())
        painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
        stroke_on_anything(painter,
                           partial(painter.drawEllipse, self.marker, MARKER_RADIUS, MARKER_RADIUS))

    def put(self, x: float, y: float) -> None:
        if self.chart is not None:
            ratio = self.devicePixelRatioF()
            self.model.attempt(partial(self.chart.place, self.model.settings,
                                       (x - self.width() / 2) * ratio, (y - HEIGHT / 2) * ratio),
                               self)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self.within(position_of(event).x(), position_of(event).y())
        self.put(point.x(), point.y())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in KEYS:
            right, down = KEYS[event.key()]
            self.put(self.marker.x() + right, self.marker.y() + down)
        else:
            super().keyPressEvent(event)
