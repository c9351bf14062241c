# SPDX-License-Identifier: GPL-3.0-or-later
"""What the pointer and the keys do on the preview."""
from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from . import engine
from .canvas import Canvas
from .qt import (position_of, QEvent, QKeyEvent, QMouseEvent, QObject, QPointF, QRect, Qt,
                 QWheelEvent)

ZOOM_STEP = 1.25
TURN_STEP = 5  # degrees
KEY_STEP = 0.05  # of the picture's half side
# The way, and the steps of zooming and of turning.
KEYS: dict[int, tuple[complex, int, int]] = {
    Qt.Key.Key_Left: (-1, 0, 0), Qt.Key.Key_Right: (1, 0, 0), Qt.Key.Key_Up: (1j, 0, 0),
    Qt.Key.Key_Down: (-1j, 0, 0), Qt.Key.Key_Plus: (0, 1, 0), Qt.Key.Key_Equal: (0, 1, 0),
    Qt.Key.Key_Minus: (0, -1, 0), Qt.Key.Key_PageUp: (0, 0, 1), Qt.Key.Key_PageDown: (0, 0, -1)}


class Grip(NamedTuple):
    """How things were at the press."""
    settings: str
    point: QPointF
    in_sight: QRect
    button: Qt.MouseButton


def asks_to_turn(event: QMouseEvent | QWheelEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)


class Gestures(QObject):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.canvas, self.model = canvas, canvas.model
        self.grip: Grip | None = None
        canvas.installEventFilter(self)

    def eventFilter(self, canvas: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            self.follow_pointer(event)
        elif isinstance(event, QWheelEvent):
            notches = event.angleDelta().y() / 120
            self.step(self.place_of(event.position()), 0,
                      *((0, notches) if asks_to_turn(event) else (notches, 0)))
        elif (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
              and event.key() in KEYS):
            self.step(self.middle(), *KEYS[event.key()])
        else:
            return False
        return True

    def place_of(self, point: QPointF) -> complex:
        """As the engine measures it."""
        stage = self.canvas.stage()
        unit = max(min(stage.width(), stage.height()) / 2, 1)
        return complex(point.x() - stage.center().x(), stage.center().y() - point.y()) / unit

    def middle(self) -> complex:
        return self.place_of(self.canvas.in_sight().center())

    def move(self, settings: str, start: complex, end: complex, factor: float,
             degrees: float) -> None:
        motion = start.real, start.imag, end.real, end.imag, factor, degrees
        self.model.attempt(
            lambda: engine.move(settings, self.model.image, self.canvas.moves, motion), self)

    def step(self, place: complex, way: complex, zooms: float, turns: float) -> None:
        self.move(self.model.settings, place, place + KEY_STEP * way, ZOOM_STEP ** zooms,
                  TURN_STEP * turns)

    def follow_pointer(self, event: QMouseEvent) -> None:
        point, close_up = position_of(event), self.canvas.close_up
        if event.type() == QEvent.Type.MouseButtonRelease:
            self.grip = None
        elif event.type() != QEvent.Type.MouseMove:
            self.grip = Grip(self.model.settings, point, close_up.in_sight(), event.button())
        elif self.grip is None:
            pass
        elif close_up.is_on and self.grip.button == Qt.MouseButton.MiddleButton:
            close_up.pull(self.grip.in_sight, point - self.grip.point)
        else:
            self.drag(self.grip, self.place_of(point),
                      asks_to_turn(event) or self.grip.button == Qt.MouseButton.RightButton)

    def drag(self, grip: Grip, end: complex, turns: bool) -> None:
        start, pivot = self.place_of(grip.point), self.middle()
        if turns:
            angle = cmath.phase((end - pivot) * (start - pivot).conjugate())
            self.move(grip.settings, pivot, pivot, 1, math.degrees(angle))
        else:
            self.move(grip.settings, start, end, 1, 0)
