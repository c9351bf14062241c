# SPDX-License-Identifier: GPL-3.0-or-later
"""Rendering for the screen, off Krita's thread."""
from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from typing import Callable

from .engine import SRGB_BYTES, Cancelled, Error, Image, Picture, _
from .qt import pyqtSignal, QImage, QObject, QSize, Qt

Receiver = Callable[[QImage], None]


def fitted(picture: Picture, room: QSize) -> QSize:
    size = QSize(picture.width, picture.height).scaled(room, Qt.AspectRatioMode.KeepAspectRatio)
    return size.expandedTo(QSize(1, 1))


def plan(image: Image, settings: str, size: QSize) -> Picture:
    return Picture(image, f"{settings} output-width={max(size.width(), 1)} "
                          f"output-height={max(size.height(), 1)}")


def frame_of(picture: Picture, pixels: bytes) -> QImage:
    return QImage(pixels, picture.width, picture.height, QImage.Format.Format_RGBA8888).copy()


def plain_photo(image: Image, room: QSize) -> QImage:
    """Quick enough for Krita's own thread."""
    picture = plan(image, "iterations=0 image-scale=1", fitted(Picture(image, ""), room))
    return frame_of(picture, picture.render(0, picture.height, SRGB_BYTES))


class Renderer(QObject):
    """Renders pictures in turn, and hands each to its receiver on the thread that asked."""
    failed = pyqtSignal(str)
    _finished = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.pool = ThreadPoolExecutor(1)
        self.is_open = True
        self.waiting: dict[Picture, Receiver] = {}
        self._finished.connect(self.hand_over)

    def add(self, picture: Picture, receiver: Receiver) -> None:
        if self.is_open:
            self.waiting[picture] = receiver
            self.pool.submit(self.render, picture)

    def render(self, picture: Picture) -> None:
        try:
            self._finished.emit(picture, picture.render(0, picture.height, SRGB_BYTES))
        except Cancelled:
            pass
        except (Error, MemoryError) as error:
            self.failed.emit(str(error) or _("There is not enough memory."))

    def hand_over(self, picture: Picture, pixels: bytes) -> None:
        receiver = self.waiting.pop(picture, None)
        if receiver:
            receiver(frame_of(picture, pixels))

    def cancel(self) -> None:
        for picture in self.waiting:
            picture.cancel()
        self.waiting.clear()

    def close(self) -> None:
        self.is_open = False
        self.cancel()
        self.pool.shutdown()
