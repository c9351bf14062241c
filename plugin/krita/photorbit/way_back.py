# SPDX-License-Identifier: GPL-3.0-or-later
"""Offers the whole fractal, in the middle of a view that has lost it."""
from concurrent.futures import ThreadPoolExecutor

from . import engine
from .canvas import Canvas
from .engine import _
from .qt import pyqtSignal, QGridLayout, QPushButton, Qt


class WayBack(QPushButton):
    judged = pyqtSignal(str, bool)  # settings, and whether their view is empty

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(_("Show the Whole Fractal"))
        self.canvas = canvas
        self.pool = ThreadPoolExecutor(1)
        self.setAutoDefault(False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        QGridLayout(canvas).addWidget(self, 0, 0, Qt.AlignmentFlag.AlignCenter)
        self.hide()
        self.clicked.connect(canvas.show_whole)
        self.judged.connect(self.offer)
        canvas.model.changed.connect(self.hide)
        canvas.settled.connect(self.look)

    def look(self) -> None:
        self.pool.submit(self.judge, self.canvas.model.settled)

    def judge(self, settings: str) -> None:
        if settings == self.canvas.model.settled:
            self.judged.emit(settings, engine.view_is_empty(settings, self.canvas.small))

    def offer(self, settings: str, is_empty: bool) -> None:
        self.setVisible(is_empty and settings == self.canvas.model.settled)
