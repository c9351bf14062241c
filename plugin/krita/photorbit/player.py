# SPDX-License-Identifier: GPL-3.0-or-later
"""Plays an animation in the preview, in real time. It skips the frames that are not ready and keeps
those that are, so each round is smoother than the last."""
from __future__ import annotations

import math
import time
from functools import partial

from . import engine
from .animated_model import AnimatedModel
from .canvas import Canvas
from .engine import Error
from .qt import pyqtSignal, QImage, QObject, QSize, QTimer
from .renderer import Renderer, plan

FRAME_PIXELS = 200_000
KEPT_PIXELS = 64_000_000  # in all frames
MOST_KEPT = 1000  # frames; a longer animation is shown at a lower rate
TICK = 15  # milliseconds


class Player(QObject):
    played = pyqtSignal()  # another moment is shown, or it has started or stopped

    def __init__(self, model: AnimatedModel, canvas: Canvas) -> None:
        super().__init__()
        self.model, self.canvas = model, canvas
        self.renderer = Renderer()
        self.frames: dict[int, QImage] = {}
        self.made_of: tuple[str, QSize] | None = None
        self.origin = 0.0  # when the first frame was due
        self.moment = 0.0
        self.shown: QImage | None = None
        self.timer = QTimer(self)
        self.timer.timeout.connect(self.tick)
        self.renderer.failed.connect(self.give_up)
        model.wants_playing.connect(self.play)
        model.changed.connect(self.follow)

    def set_playing(self, is_playing: bool) -> None:
        self.model.is_playing = self.canvas.is_playing = is_playing
        self.shown = None
        self.canvas.refresh()
        self.played.emit()

    def play(self) -> None:
        if self.model.film is not None:
            self.moment = self.model.film.moment
            self.origin = time.monotonic() - self.moment * self.seconds()
            self.timer.start(TICK)
            self.set_playing(True)

    def pause(self) -> None:
        if self.timer.isActive():
            self.timer.stop()
            self.renderer.cancel()
            self.set_playing(False)

    def follow(self) -> None:
        if self.model.film is None:
            self.pause()

    def give_up(self, problem: str) -> None:
        self.pause()
        self.model.problem.emit(problem)

    def seconds(self) -> float:
        timeline = self.model.timeline
        return int(timeline["frames"]) / float(timeline["timing"]["fps"]["text"])

    def frame_size(self, count: int) -> QSize:
        size = self.canvas.stage().size()
        size *= self.canvas.devicePixelRatioF()
        pixels = min(FRAME_PIXELS, KEPT_PIXELS / count)
        size *= min(math.sqrt(pixels / max(size.width() * size.height(), 1)), 1)
        return size.toSize()

    def tick(self) -> None:
        timeline, animation = self.model.timeline, self.model.text()
        count = timeline["frames"]
        frames = range(0, count, math.ceil(count / MOST_KEPT))
        made_of = animation, self.frame_size(len(frames))
        if made_of != self.made_of:
            self.made_of, self.frames = made_of, {}
        due = int((time.monotonic() - self.origin) / self.seconds() * len(frames)) % len(frames)
        if frames[due] in self.frames:
            self.show(self.frames[frames[due]])
        if not self.renderer.waiting:
            missing = (each for each in (*frames[due:], *frames) if each not in self.frames)
            if (frame := next(missing, None)) is not None:
                self.render(frame, *made_of, is_due=frame == frames[due])
        self.moment = frames[due] / timeline["steps"]
        self.played.emit()

    def render(self, frame: int, animation: str, size: QSize, is_due: bool) -> None:
        try:
            shown = engine.inspect_animation(animation, self.model.image,
                                             frame / self.model.timeline["steps"])["shown"]
            picture = plan(self.canvas.small, engine.lighten(shown, is_thumbnail=False), size)
        except Error as error:
            self.give_up(str(error))
        else:
            self.renderer.add(picture, partial(self.receive, self.frames, frame, is_due))

    def receive(self, frames: dict[int, QImage], frame: int, was_due: bool, image: QImage) -> None:
        """One that an edit has outdated is still shown, so that a long drag shows something."""
        frames[frame] = image
        if was_due:
            self.show(image)

    def show(self, image: QImage) -> None:
        if image is not self.shown:
            self.shown = image
            self.canvas.show_frame(image)

    def close(self) -> None:
        self.timer.stop()
        self.renderer.close()
        self.frames = {}
