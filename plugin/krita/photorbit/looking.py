# SPDX-License-Identifier: GPL-3.0-or-later
"""The buttons beside the preview that compare, and that find the fractal again."""
from functools import partial

from .canvas import Canvas
from .engine import _
from .qt import QPushButton, Qt, QVBoxLayout, QWidget


class Looking(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        whole, compare = QPushButton(_("Show the Whole Fractal")), QPushButton(_("Compare"))
        whole.setToolTip(_("Move the view so that it holds all of it"))
        whole.clicked.connect(canvas.show_whole)
        compare.setToolTip(_("Hold this, or the space bar, to see the photo"))
        compare.pressed.connect(partial(canvas.show_photo, True))
        compare.released.connect(partial(canvas.show_photo, False))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for button in whole, compare:
            button.setAutoDefault(False)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            column.addWidget(button)
