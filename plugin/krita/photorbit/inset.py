# SPDX-License-Identifier: GPL-3.0-or-later
"""The whole photo, with rings to drag and resize."""
from __future__ import annotations

from .canvas import checkerboard
from .engine import Picture, _
from .model import Model
from .qt import (position_of, QColor, QKeyEvent, QMarginsF, QMouseEvent, QPainter, QPainterPath,
                 QPaintEvent, QPen, QPointF, QRectF, QResizeEvent, QSize, QSizeF, Qt, QWheelEvent,
                 QWidget)
from .renderer import fitted, plain_photo
from .rings import Ring, rings_of

ROOM = QSize(176, 240)
LEAST_HEIGHT = 100  # it gives way on a low screen
MARGIN = 6  # so that a ring at the photo's edge can be seized
REACH = 5  # pixels from a ring within which a drag resizes it
GROWTH = 1.08  # for a notch or a key
COLORS = {"subject": QColor("white"), "hole": QColor("#ffc53d")}
KEYS: dict[int, tuple[float, float, float]] = {
    Qt.Key.Key_Left: (-0.01, 0, 1), Qt.Key.Key_Right: (0.01, 0, 1), Qt.Key.Key_Up: (0, -0.01, 1),
    Qt.Key.Key_Down: (0, 0.01, 1), Qt.Key.Key_Plus: (0, 0, GROWTH),
    Qt.Key.Key_Minus: (0, 0, 1 / GROWTH)}


class Inset(QWidget):
    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model = model
        self.full_size = fitted(Picture(model.image, ""), ROOM)
        self.place = QRectF()
        self.setMaximumSize(self.sizeHint())
        self.setMinimumSize(self.sizeHint().width(), min(self.sizeHint().height(), LEAST_HEIGHT))
        size = QSize(self.full_size)
        size *= self.devicePixelRatioF()
        self.photo = plain_photo(model.image, size)
        self.ground = checkerboard()
        self.last_touched = "subject"
        self.grip: tuple[Ring, QPointF, bool] | None = None  # at the press; whether it resizes
        self.setAccessibleName(_("Subject"))
        self.setToolTip(
            _("Drag the ring onto what the copies should show, and its edge to resize it"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        model.changed.connect(self.refresh)
        self.refresh()

    def sizeHint(self) -> QSize:
        return QSize(self.full_size.width() + 2 * MARGIN, self.full_size.height() + 2 * MARGIN)

    def resizeEvent(self, event: QResizeEvent) -> None:
        room = QRectF(self.rect()).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
        self.place.setSize(
            QSizeF(self.full_size).scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio))
        self.place.moveCenter(room.center())

    def refresh(self) -> None:
        self.rings = rings_of(self.model)
        self.setEnabled(bool(self.rings))
        self.update()

    def outline(self, ring: Ring) -> QPainterPath:
        path = QPainterPath()
        if ring.is_round:
            path.addEllipse(ring.bounds(self.place))
        else:
            path.addRect(ring.bounds(self.place))
        return path

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.fillRect(self.place, self.ground)
        painter.drawImage(self.place, self.photo)
        outside = QPainterPath()
        outside.addRect(self.place)
        for ring in self.rings.values():
            outside = outside.subtracted(self.outline(ring))
        painter.fillPath(outside, QColor(0, 0, 0, 100))
        for ring in self.rings.values():
            path = self.outline(ring)
            painter.strokePath(path, QPen(QColor(0, 0, 0, 160), 3.5))
            painter.strokePath(path, QPen(COLORS[ring.name], 1.5))
            painter.setBrush(COLORS[ring.name])
            painter.drawEllipse(path.pointAtPercent(0.125 if ring.is_round else 0.5), 4, 4)
        if self.hasFocus():
            painter.setPen(self.palette().highlight().color())
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.place.marginsAdded(QMarginsF(2, 2, 2, 2)))

    def current(self) -> Ring:
        return self.rings.get(self.last_touched, self.rings["subject"])

    def beyond(self, ring: Ring, point: QPointF) -> float:
        """Pixels outside the ring."""
        unit = ring.unit(self.place)
        return ((ring.size_to_reach(point, self.place) - ring.size)
                * min(unit.width(), unit.height()) / 2)

    def ring_at(self, point: QPointF) -> Ring | None:
        """The smaller one first, which may lie within the other."""
        by_size = sorted(self.rings.values(), key=lambda ring: ring.size)
        return next((ring for ring in by_size if self.beyond(ring, point) <= REACH), None)

    def is_on_edge(self, ring: Ring, point: QPointF) -> bool:
        """The inner half of even the smallest ring moves it."""
        return self.beyond(ring, point) >= -min(REACH, ring.bounds(self.place).width() / 4)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = position_of(event)
        ring = self.ring_at(point)
        resizes = ring is not None and self.is_on_edge(ring, point)
        if ring is None:
            ring = self.current().centred_on(point, self.place)
            ring.put(self.model, self)
        self.last_touched, self.grip = ring.name, (ring, point, resizes)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = position_of(event)
        if self.grip is None:
            under = self.ring_at(point)
            self.setCursor(Qt.CursorShape.CrossCursor if under is None
                           else Qt.CursorShape.SizeFDiagCursor if self.is_on_edge(under, point)
                           else Qt.CursorShape.OpenHandCursor)
            return
        ring, start, resizes = self.grip
        if resizes:
            growth = ring.size_to_reach(point, self.place) - ring.size_to_reach(start, self.place)
            ring = ring._replace(size=ring.size + growth)
        else:
            ring = ring._replace(x=ring.x + (point.x() - start.x()) / self.place.width(),
                                 y=ring.y + (point.y() - start.y()) / self.place.height())
        ring.put(self.model, self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.grip = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        ring = self.ring_at(event.position()) or self.current()
        factor = GROWTH ** (event.angleDelta().y() / 120)
        ring._replace(size=ring.size * factor).put(self.model, self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in KEYS:
            super().keyPressEvent(event)
            return
        ring, (right, down, factor) = self.current(), KEYS[event.key()]
        ring = ring._replace(x=ring.x + right, y=ring.y + down, size=ring.size * factor)
        ring.put(self.model, self)
