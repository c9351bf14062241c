# SPDX-License-Identifier: GPL-3.0-or-later
"""Long work in steps, with or without a window that shows how far it is."""
from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import Callable, Iterator, TypeVar

from .engine import Cancelled, _
from .qt import QApplication, QProgressDialog, Qt, QWidget

STEPS = 1000
EVENT_PAUSE = 0.03  # seconds

Result = TypeVar("Result")


class Progress:
    """Shows nothing, as suits a script."""

    def reach(self, done: float) -> None:
        """`done` is from 0 to less than 1. Both methods may raise Cancelled."""

    def run(self, step: Callable[[], Result]) -> Result:
        """The step must not call Krita."""
        return step()


class ShownProgress(Progress):
    def __init__(self, window: QProgressDialog, pool: ThreadPoolExecutor) -> None:
        self.window, self.pool = window, pool

    def check(self) -> None:
        if self.window.wasCanceled():
            raise Cancelled()

    def reach(self, done: float) -> None:
        self.window.setValue(int(done * STEPS))
        self.check()

    def run(self, step: Callable[[], Result]) -> Result:
        running = self.pool.submit(step)
        while wait([running], EVENT_PAUSE).not_done:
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
