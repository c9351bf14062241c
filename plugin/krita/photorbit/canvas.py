# SPDX-License-Identifier: GPL-3.0-or-later
"""The live preview, which is also the main control."""
from __future__ import annotations

from . import engine
from .engine import Error, Picture, _
from .model import Model
from .qt import (position_of, pyqtSignal, QBrush, QColor, QFocusEvent, QImage, QKeyEvent,
                 QMouseEvent, QPainter, QPaintEvent, QPixmap, QPointF, QRectF, QResizeEvent, QSize,
                 QSizeF, QSizePolicy, Qt, QWheelEvent, QWidget)
from .renderer import Renderer, plain_photo, plan
from .selection import Selection

DRAFT_PIXELS = 500_000
ZOOM_PER_NOTCH = 1.25
DEGREES_PER_UNIT = 90


def checkerboard() -> QBrush:
    tile = QPixmap(16, 16)
    tile.fill(QColor(153, 153, 153))
    painter = QPainter(tile)
    for corner in (0, 8):
        painter.fillRect(corner, corner, 8, 8, QColor(102, 102, 102))
    painter.end()
    return QBrush(tile)


def centred(shape: QSizeF, widget: QWidget) -> QRectF:
    """The largest rectangle of that shape in the widget."""
    room = QRectF(widget.rect())
    place = QRectF(QPointF(), shape.scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio))
    place.moveCenter(room.center())
    return place


class Canvas(QWidget):
    settled = pyqtSignal()  # it shows the final pixels

    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model, self.image = model, model.image
        self.small = self.image.reduced(DRAFT_PIXELS)
        self.moves = "view"
        self.renderer = Renderer()
        self.frame = QImage()
        self.limit: Selection | None = None  # outside which the picture is transparent
        self.photo: QImage | None = None  # while that is shown instead
        whole = Picture(self.image, "")
        self.photo_shape = QSizeF(whole.width, whole.height)
        self.shape = QSizeF(1, 1)  # the final picture's size
        self.is_drafting = self.is_stale = self.is_settled = False
        self.is_playing = False  # a player then gives it its frames
        self.grip: tuple[str, float, float] | None = None  # the settings and place at the press
        self.ground = checkerboard()
        self.setAccessibleName(_("Preview"))
        self.setMinimumSize(320, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        model.changed.connect(self.refresh)
        self.renderer.failed.connect(self.give_up)

    def stage(self) -> QRectF:
        return centred(self.shape, self)

    def refresh(self) -> None:
        """A coarse draft is let finish, so that a long drag shows something all the way."""
        self.is_settled, self.is_stale = False, self.is_drafting
        if self.is_drafting:
            return
        self.renderer.cancel()
        try:
            final = Picture(self.image, self.model.settings)
            self.shape = QSizeF(final.width, final.height)
            if self.is_playing:
                return
            stage, ratio, shown = self.stage(), self.devicePixelRatioF(), self.model.previewed()
            size = QSizeF(stage.width() * ratio, stage.height() * ratio).toSize()
            coarse = QSize(size.width() // 4, size.height() // 4)
            draft = engine.lighten(shown, is_thumbnail=False)
            self.renderer.add(plan(self.small, draft, coarse), self.show_coarse)
            self.is_drafting = True
            if draft != shown:  # or else it is no quicker than the final pixels
                self.renderer.add(plan(self.small, draft, size), self.show_frame)
            self.renderer.add(plan(self.image, shown, size), self.show_final)
        except Error as error:
            self.model.problem.emit(str(error))

    def give_up(self) -> None:
        self.is_drafting = False

    def show_frame(self, frame: QImage) -> None:
        self.frame = frame
        self.update()

    def show_coarse(self, frame: QImage) -> None:
        self.show_frame(frame)
        self.is_drafting = False
        if self.is_stale:
            self.refresh()

    def show_final(self, frame: QImage) -> None:
        self.show_frame(frame)
        self.is_settled = True
        self.settled.emit()

    def show_whole(self) -> None:
        self.model.attempt(lambda: engine.show_whole(self.model.settings, self.small))

    def show_photo(self, is_shown: bool) -> None:
        room = self.size()
        room *= self.devicePixelRatioF()
        self.photo = plain_photo(self.image, room) if is_shown else None
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Space:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self.show_photo(True)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self.show_photo(False)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """The key's release would go elsewhere."""
        self.show_photo(False)

    def limit_to(self, selection: Selection | None) -> None:
        self.limit = selection
        self.update()

    def limited_frame(self) -> QImage:
        if self.limit is None or self.frame.isNull():
            return self.frame
        limited = QImage(self.frame.size(), QImage.Format.Format_ARGB32_Premultiplied)
        limited.fill(0)
        painter = QPainter(limited)
        painter.scale(limited.width() / self.shape.width(), limited.height() / self.shape.height())
        painter.drawImage(self.limit.bounds, self.limit.mask)
        painter.resetTransform()
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
        painter.drawImage(0, 0, self.frame)
        painter.end()
        return limited

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.photo is None:
            frame, place = self.limited_frame(), self.stage()
        else:
            frame, place = self.photo, centred(self.photo_shape, self)
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.fillRect(place.toRect(), self.ground)
        painter.drawImage(place.toRect(), frame)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def place_of(self, point: QPointF) -> tuple[float, float]:
        stage = self.stage()
        unit = max(min(stage.width(), stage.height()) / 2, 1)
        return (point.x() - stage.center().x()) / unit, (stage.center().y() - point.y()) / unit

    def move_from(self, settings: str, *motion: float) -> None:
        self.model.attempt(lambda: engine.move(settings, self.image, self.moves, motion), self)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.grip = (self.model.settings, *self.place_of(position_of(event)))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.grip is None:
            return
        settings, *start = self.grip
        now = self.place_of(position_of(event))
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.move_from(settings, 0, 0, 0, 0, 1, (start[0] - now[0]) * DEGREES_PER_UNIT)
        else:
            self.move_from(settings, *start, *now, 1, 0)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.grip = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        place = self.place_of(event.position())
        self.move_from(self.model.settings, *place, *place,
                       ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), 0)
