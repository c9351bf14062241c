# SPDX-License-Identifier: GPL-3.0-or-later
"""Long work in steps, with or without a window that shows how far it is."""
from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from typing import Callable, Iterator, TypeVar

from .engine import Cancelled, Picture, _
from .qt import QApplication, QProgressDialog, Qt, QWidget

STEPS = 1000
EVENT_PAUSE = 0.03  # seconds

Result = TypeVar("Result")


class Progress:
    """Shows nothing, as suits a script."""

    def reach(self, done: float) -> None:
        """`done` is from 0 to less than 1. It and run() may raise Cancelled."""

    def enter(self, part: int, parts: int) -> None:
        """From now on `done` is of this part, counted from 0."""

    def run(self, step: Callable[[], Result]) -> Result:
        """The step must not call Krita."""
        return step()


class ShownProgress(Progress):
    def __init__(self, window: QProgressDialog, pool: ThreadPoolExecutor) -> None:
        self.window, self.pool = window, pool
        self.done = 0.0
        self.part, self.parts = 0, 1

    def enter(self, part: int, parts: int) -> None:
        self.part, self.parts, self.done = part, parts, 0.0

    def follow(self, picture: Picture) -> None:
        """A fold is made whole in its first step, so only the engine knows how far it is."""
        picture.on_progress(partial(setattr, self, "done"))
        self.window.canceled.connect(picture.cancel)

    def show(self) -> None:
        done = (self.part + self.done) / self.parts
        step = min(int(done * STEPS), STEPS - 1)  # at the last it would close
        if step > self.window.value() and not self.window.wasCanceled():
            self.window.setValue(step)

    def check(self) -> None:
        if self.window.wasCanceled():
            raise Cancelled()

    def reach(self, done: float) -> None:
        self.done = done
        self.show()
        self.check()

    def run(self, step: Callable[[], Result]) -> Result:
        running = self.pool.submit(step)
        while wait([running], EVENT_PAUSE).not_done:
            self.show()
            QApplication.processEvents()
        self.check()
        return running.result()


@contextmanager
def shown_progress(title: str, parent: QWidget | None) -> Iterator[ShownProgress]:
    """It is there at once, since the image must not be changed while events are handled."""
    window = QProgressDialog(title, _("Cancel"), 0, STEPS, parent)
    window.setWindowTitle("Photorbit")
    window.setWindowModality(Qt.WindowModality.ApplicationModal)
    window.setMinimumDuration(0)
    window.setValue(0)
    window.show()
    try:
        with ThreadPoolExecutor(1) as pool:
            yield ShownProgress(window, pool)
    finally:
        window.reset()
        window.deleteLater()
