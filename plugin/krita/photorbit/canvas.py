# SPDX-License-Identifier: GPL-3.0-or-later
"""The live preview."""
from __future__ import annotations

from . import engine
from .close_up import CloseUp
from .engine import Error, Picture, _
from .model import Model
from .outline import paint_outline
from .qt import (pyqtSignal, QBrush, QColor, QFocusEvent, QImage, QKeyEvent, QPainter, QPaintEvent,
                 QPixmap, QPointF, QRectF, QResizeEvent, QSize, QSizeF, QSizePolicy, Qt, QWidget)
from .renderer import Renderer, plain_photo, plan
from .selection import Selection

DRAFT_PIXELS = 500_000
BUSY_LINE = 3  # its height; it shows until the pixels are final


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
        self.close_up = CloseUp(self, self.renderer)
        self.close_up.scrolled.connect(self.unsettle)
        self.close_up.arrived.connect(self.settle)
        self.frame = QImage()  # of the whole picture
        self.limit: Selection | None = None  # outside which the picture is transparent
        self.photo: QImage | None = None  # while that is shown instead
        whole = Picture(self.image, "")
        self.photo_shape = QSizeF(whole.width, whole.height)
        self.shape = QSizeF(1, 1)  # the final picture's size
        self.is_drafting = self.is_stale = self.is_settled = False
        self.is_playing = False  # a player then gives it its frames
        self.ground = checkerboard()
        self.setAccessibleName(_("Preview"))
        self.setMinimumSize(320, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        model.changed.connect(self.refresh)
        self.renderer.failed.connect(self.give_up)

    def stage(self) -> QRectF:
        """Where the whole picture lies."""
        return self.close_up.stage() if self.close_up.is_on else centred(self.shape, self)

    def in_sight(self) -> QRectF:
        is_close = self.close_up.is_on
        return self.close_up.place_of(self.close_up.in_sight()) if is_close else self.stage()

    def show_final_pixels(self, is_on: bool) -> None:
        self.close_up.is_on = is_on
        self.is_drafting = False
        self.refresh()

    def refresh(self) -> None:
        """A coarse draft is let finish, so that a long drag shows something all the way."""
        self.unsettle()
        self.is_stale = self.is_drafting
        if self.is_drafting:
            return
        self.renderer.cancel()
        try:
            final = Picture(self.image, self.model.settings)
            self.shape = QSizeF(final.width, final.height)
            self.close_up.lay_out(self.shape.toSize())
            if not self.is_playing:
                self.order_frames()
        except Error as error:
            self.model.problem.emit(str(error))

    def order_frames(self) -> None:
        fit, ratio = centred(self.shape, self), self.devicePixelRatioF()
        size = QSizeF(fit.width() * ratio, fit.height() * ratio).toSize()
        coarse = QSize(size.width() // 4, size.height() // 4)
        shown = self.model.previewed()
        draft = engine.lighten(shown, is_thumbnail=False)
        self.renderer.add(plan(self.small, draft, size if self.close_up.is_on else coarse),
                          self.show_coarse)
        self.is_drafting = True
        if self.close_up.is_on:
            self.close_up.show(plan(self.image, shown, self.shape.toSize()))
            return
        if draft != shown:  # or else it is no quicker than the final pixels
            self.renderer.add(plan(self.small, draft, size), self.show_frame)
        self.renderer.add(plan(self.image, shown, size), self.show_final)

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
        self.settle()

    def settle(self) -> None:
        self.is_settled = True
        self.update()
        self.settled.emit()

    def unsettle(self) -> None:
        self.is_settled = False
        self.update()

    def finish(self) -> None:
        self.renderer.close()
        self.close_up.picture = None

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

    def limited(self, frame: QImage, area: QRectF) -> QImage:
        return frame if self.limit is None or frame.isNull() else self.limit.cut(frame, area)

    def limited_frame(self) -> QImage:
        return self.limited(self.frame, QRectF(QPointF(), self.shape))

    def paint_frame(self, painter: QPainter, frame: QImage, place: QRectF) -> None:
        painter.fillRect(place, self.ground)
        painter.drawImage(place, frame)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        if self.photo is not None:
            self.paint_frame(painter, self.photo, QRectF(centred(self.photo_shape, self).toRect()))
            return
        close_up, seen = self.close_up, self.in_sight()
        if close_up.is_on:
            painter.setClipRect(seen)
            self.paint_frame(painter, self.limited_frame(), self.stage())
            if not self.is_playing:
                self.paint_frame(painter, self.limited(close_up.frame, QRectF(close_up.area)),
                                 close_up.place_of(close_up.area))
            painter.setClipping(False)
        else:
            self.paint_frame(painter, self.limited_frame(), QRectF(seen.toRect()))
        if self.is_playing:
            return
        paint_outline(painter, self.model, self.moves, self.stage(), seen)
        if not self.is_settled:
            painter.fillRect(seen.adjusted(0, seen.height() - BUSY_LINE, 0, 0),
                             self.palette().highlight())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()
