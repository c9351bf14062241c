# SPDX-License-Identifier: GPL-3.0-or-later
"""The preview at 100%: which part of the picture is in sight, and its final pixels."""
from __future__ import annotations

from functools import partial

from .engine import Picture
from .qt import pyqtSignal, QImage, QObject, QPointF, QRect, QRectF, QScrollBar, QSize, Qt, QWidget
from .renderer import Renderer

SCROLL_STEP = 40


class CloseUp(QObject):
    """It counts in the picture's pixels, which are the screen's, except where it says so."""
    scrolled = pyqtSignal()
    arrived = pyqtSignal()  # `frame` has all that is in sight

    def __init__(self, canvas: QWidget, renderer: Renderer) -> None:
        super().__init__()
        self.canvas, self.renderer = canvas, renderer
        self.is_on = False
        self.size = QSize(1, 1)
        self.picture: Picture | None = None  # kept, since a fold is made whole for any part
        self.frame, self.area = QImage(), QRect()
        self.bars = (QScrollBar(Qt.Orientation.Horizontal, canvas),
                     QScrollBar(Qt.Orientation.Vertical, canvas))
        for bar in self.bars:
            bar.hide()
            bar.setSingleStep(SCROLL_STEP)
            bar.setCursor(Qt.CursorShape.ArrowCursor)
            bar.valueChanged.connect(self.follow_bars)

    def room(self) -> QRect:
        """What the bars leave of the canvas, in its units."""
        across, down = self.bars
        return self.canvas.rect().adjusted(0, 0, -down.sizeHint().width(),
                                           -across.sizeHint().height())

    def lay_out(self, size: QSize) -> None:
        """Forgets the picture. The same share of the next is in the middle."""
        self.picture, self.frame, self.area, self.size = None, QImage(), QRect(), size
        room, (across, down) = self.room(), self.bars
        across.setGeometry(0, room.height(), room.width(), across.sizeHint().height())
        down.setGeometry(room.width(), 0, down.sizeHint().width(), room.height())
        for bar, side, length in ((across, size.width(), room.width()),
                                  (down, size.height(), room.height())):
            middle = (bar.value() + bar.pageStep() / 2) / (bar.maximum() + bar.pageStep())
            middle = 0.5 if bar.isHidden() else middle
            bar.setPageStep(min(int(length * self.canvas.devicePixelRatioF()), side))
            bar.setMaximum(side - bar.pageStep())
            bar.setValue(round(middle * side - bar.pageStep() / 2))
            bar.setVisible(self.is_on and bar.maximum() > 0)

    def in_sight(self) -> QRect:
        across, down = self.bars
        return QRect(across.value(), down.value(), across.pageStep(), down.pageStep())

    def place_of(self, area: QRect) -> QRectF:
        """On the canvas, in its units."""
        ratio, room, seen = self.canvas.devicePixelRatioF(), self.room(), self.in_sight()
        left = (room.width() * ratio - seen.width()) // 2 + area.x() - seen.x()
        top = (room.height() * ratio - seen.height()) // 2 + area.y() - seen.y()
        return QRectF(left / ratio, top / ratio, area.width() / ratio, area.height() / ratio)

    def stage(self) -> QRectF:
        return self.place_of(QRect(0, 0, self.size.width(), self.size.height()))

    def pull(self, seized: QRect, way: QPointF) -> None:
        """`seized` was in sight before the pointer went that way, in the canvas's units."""
        ratio, (across, down) = self.canvas.devicePixelRatioF(), self.bars
        across.setValue(round(seized.x() - way.x() * ratio))
        down.setValue(round(seized.y() - way.y() * ratio))

    def show(self, picture: Picture) -> None:
        self.picture = picture
        self.ask()

    def follow_bars(self) -> None:
        if self.picture is not None:
            self.scrolled.emit()
            self.ask()

    def ask(self) -> None:
        """Work under way is let finish, as a cancelled picture would have to be made anew."""
        if self.picture is not None and self.picture not in self.renderer.waiting:
            area = self.in_sight()
            self.renderer.add(self.picture, partial(self.receive, area), area)

    def receive(self, area: QRect, frame: QImage) -> None:
        self.frame, self.area = frame, area
        self.canvas.update()
        if area == self.in_sight():
            self.arrived.emit()
        else:
            self.ask()
