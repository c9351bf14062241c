# SPDX-License-Identifier: GPL-3.0-or-later
"""The subject and a Droste picture's hole, as outlines on the photo."""
from __future__ import annotations

from typing import NamedTuple

from . import engine
from .model import Model
from .qt import QPointF, QRectF, QSizeF


class Ring(NamedTuple):
    """Its numbers are its settings'. `photo` is always where the whole photo lies."""
    name: str
    is_round: bool  # or else it has the photo's shape
    x: float
    y: float
    size: float

    def unit(self, photo: QRectF) -> QSizeF:
        """Its extent at size 1."""
        side = min(photo.width(), photo.height())
        return QSizeF(side, side) if self.is_round else photo.size()

    def bounds(self, photo: QRectF) -> QRectF:
        unit = self.unit(photo)
        bounds = QRectF(0, 0, unit.width() * self.size, unit.height() * self.size)
        bounds.moveCenter(QPointF(photo.x() + self.x * photo.width(),
                                  photo.y() + self.y * photo.height()))
        return bounds

    def size_to_reach(self, point: QPointF, photo: QRectF) -> float:
        centre, unit = self.bounds(photo).center(), self.unit(photo)
        across = 2 * abs(point.x() - centre.x()) / unit.width()
        down = 2 * abs(point.y() - centre.y()) / unit.height()
        return abs(complex(across, down)) if self.is_round else max(across, down)

    def centred_on(self, point: QPointF, photo: QRectF) -> Ring:
        return self._replace(x=(point.x() - photo.x()) / photo.width(),
                             y=(point.y() - photo.y()) / photo.height())

    def put(self, model: Model, control: object = None) -> None:
        model.attempt(lambda: engine.mark(model.settings, model.image, self.name,
                                          self.x, self.y, self.size), control)


def rings_of(model: Model) -> dict[str, Ring]:
    """Those that have an effect."""
    return {name: Ring(name, mark["is_round"], mark["x"], mark["y"], mark["size"])
            for name, mark in engine.inspect(model.settled)["marks"].items()}
