# SPDX-License-Identifier: GPL-3.0-or-later
"""The subject and a Droste picture's hole, as outlines on the photo."""
from __future__ import annotations

from typing import NamedTuple

from . import engine
from .model import Model
from .qt import QPointF, QRectF, QSizeF

SIZES = {"subject": (0.02, 2.0), "hole": (0.02, 0.95)}


class Ring(NamedTuple):
    """Its numbers are its settings'. `photo` is always where the whole photo lies."""
    name: str
    source: str  # the value of the setting of that name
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

    def around(self, area: QRectF, photo: QRectF) -> Ring:
        """As wide or as high as the area, whichever needs the larger ring."""
        unit = self.unit(photo)
        size = max(area.width() / unit.width(), area.height() / unit.height())
        return self.centred_on(area.center(), photo)._replace(size=size)

    def put(self, model: Model, control: object = None) -> None:
        least, most = SIZES[self.name]
        numbers = {"x": min(max(self.x, 0), 1), "y": min(max(self.y, 0), 1),
                   "size": min(max(self.size, least), most)}
        model.amend(f"{self.name}={self.source} " + " ".join(
            f"{self.name}-{key}={value:.4f}" for key, value in numbers.items()), control)


def rings_of(model: Model) -> dict[str, Ring]:
    """Those that have an effect."""
    values = engine.inspect(model.settled)["values"]
    shown = {name: value["text"] for name, value in values.items() if value["shown"]}
    is_hole_round = shown.get("hole-shape") == "round"
    return {name: Ring(name, values[name]["text"], name == "subject" or is_hole_round,
                       *(float(values[f"{name}-{key}"]["text"]) for key in ("x", "y", "size")))
            for name in SIZES if name in shown}
