# SPDX-License-Identifier: GPL-3.0-or-later
"""Rendering for the screen, off Krita's thread."""
from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, Callable, TypeVar

from .engine import Cancelled, Error, Image, Picture, _
from .qt import pyqtSignal, QImage, QObject, QRect, QSize, Qt

Result = TypeVar("Result")


def fitted(picture: Picture, room: QSize) -> QSize:
    size = QSize(picture.width, picture.height).scaled(room, Qt.AspectRatioMode.KeepAspectRatio)
    return size.expandedTo(QSize(1, 1))


def plan(image: Image, settings: str, size: QSize) -> Picture:
    return Picture(image, f"{settings} output-width={max(size.width(), 1)} "
                          f"output-height={max(size.height(), 1)}")


def frame_of(picture: Picture, area: QRect | None = None) -> QImage:
    left, top, width, height = area.getRect() if area else (0, 0, picture.width, picture.height)
    pixels = picture.render_area(left, top, width, height)
    return QImage(pixels, width, height, QImage.Format.Format_RGBA8888).copy()


def plain_photo(image: Image, room: QSize) -> QImage:
    """Quick enough for Krita's own thread."""
    picture = plan(image, "iterations=0 image-scale=1", fitted(Picture(image, ""), room))
    return frame_of(picture)


class Renderer(QObject):
    """Renders pictures in turn, and hands each to its receiver on the thread that asked."""
    failed = pyqtSignal(str)
    _finished = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.pool = ThreadPoolExecutor(1)
        self.is_open = True
        self.waiting: dict[Picture, Callable[[Any], None]] = {}
        self._finished.connect(self.hand_over)

    def add(self, picture: Picture, receiver: Callable[[QImage], None],
            area: QRect | None = None) -> None:
        self.add_work(picture, partial(frame_of, picture, area), receiver)

    def add_work(self, picture: Picture, work: Callable[[], Result],
                 receiver: Callable[[Result], None]) -> None:
        """Any that cancelling the picture ends. A picture waits for one thing at a time."""
        if self.is_open:
            self.waiting[picture] = receiver
            self.pool.submit(self.run, picture, work)

    def run(self, picture: Picture, work: Callable[[], object]) -> None:
        try:
            self._finished.emit(picture, work())
        except Cancelled:
            pass
        except (Error, MemoryError) as error:
            self.failed.emit(str(error) or _("There is not enough memory."))

    def hand_over(self, picture: Picture, result: object) -> None:
        receiver = self.waiting.pop(picture, None)
        if receiver:
            receiver(result)

    def cancel(self) -> None:
        for picture in self.waiting:
            picture.cancel()
        self.waiting.clear()

    def close(self) -> None:
        self.is_open = False
        self.cancel()
        self.pool.shutdown()
