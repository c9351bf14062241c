# SPDX-License-Identifier: GPL-3.0-or-later
"""The outline of what is being moved, over the preview."""
from __future__ import annotations

from typing import Any, Callable

from . import engine
from .model import Model
from .qt import QColor, QLineF, QPainter, QPen, QPointF, QRect, QRectF, Qt

MAP_MARGIN = 16


def stroke_on_anything(painter: QPainter, draw: Callable[[], None]) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for color, width in (QColor(0, 0, 0, 190), 4), (QColor("white"), 1.75):
        painter.setPen(QPen(color, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        draw()


def paint_map(painter: QPainter, small_map: Any, corner: QPointF) -> QRectF:
    """Returns its place."""
    side = small_map["side"]
    place = QRectF(corner.x() + MAP_MARGIN, corner.y() - MAP_MARGIN - side, side, side)
    picture = QRectF(0, 0, small_map["picture_width"], small_map["picture_height"])
    picture.moveCenter(place.center())
    painter.fillRect(place, QColor(26, 26, 26, 235))
    painter.fillRect(picture, QColor(89, 153, 255, 179))
    painter.setPen(QColor(153, 153, 153))
    painter.drawRect(place)
    return place


def paint_outline(painter: QPainter, model: Model, what: str, stage: QRectF, seen: QRectF) -> None:
    """`seen` is the part of the stage that is in sight."""
    if not model.image.handle or what not in model.movables or not any(
            each["name"] == what and each["has_outline"] for each in model.genre["movables"]):
        return
    size = stage.size().toSize()
    area = seen.translated(-stage.x(), -stage.y()).toRect().intersected(
        QRect(0, 0, size.width(), size.height()))
    if area.isEmpty():
        return
    outline = engine.outline(model.settled, model.image, what, size.width(), size.height(),
                             area.getRect())
    place = paint_map(painter, outline["map"], seen.bottomLeft()) if "map" in outline else seen
    lines = [QLineF(*line) for line in outline["lines"]]

    def draw() -> None:
        for line in lines:
            painter.drawLine(line)

    painter.save()
    painter.setClipRect(place)
    painter.translate(place.topLeft())
    stroke_on_anything(painter, draw)
    painter.restore()
