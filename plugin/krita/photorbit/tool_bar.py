# SPDX-License-Identifier: GPL-3.0-or-later
"""Above the preview: what dragging moves, 1:1, the star, undo and the clipboard."""
from functools import partial
from typing import Any, Callable

from .canvas import Canvas
from .engine import _
from .model import Model
from .qt import QAction, QActionGroup, QApplication, QKeySequence, QLabel, QSize, Qt, QToolBar
from .star import Star


class ToolBar(QToolBar):
    def __init__(self, model: Model, canvas: Canvas) -> None:
        super().__init__()
        self.model, self.canvas = model, canvas
        self.hint = QLabel()  # for the dialog to place
        self.hint.setWordWrap(True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.choose(model.genre["movables"][0])
        self.movables = QActionGroup(self)
        self.addWidget(QLabel(_("Move:") + " "))
        for movable in model.genre["movables"]:
            what = movable["name"]
            action = self.add(movable["label"], partial(self.choose, movable))
            action.setData(what)
            action.setToolTip(movable["tooltip"])
            action.setCheckable(True)
            action.setChecked(what == canvas.moves)
            self.movables.addAction(action)
        self.addSeparator()
        close_up = self.add("1:1", lambda: canvas.show_final_pixels(not canvas.close_up.is_on))
        close_up.setCheckable(True)
        close_up.setToolTip(_("Show the final pixels at 100 percent. The middle button scrolls."))
        self.star = Star(model, self)
        self.addAction(self.star)
        self.setIconSize(QSize(18, 18))
        self.addSeparator()
        clipboard = QApplication.clipboard()
        for title, keys, act in (
                (_("Undo"), QKeySequence.StandardKey.Undo, model.undo),
                (_("Redo"), QKeySequence.StandardKey.Redo, model.redo),
                (_("Copy Settings"), QKeySequence.StandardKey.Copy,
                 lambda: clipboard.setText(model.text())),
                (_("Paste Settings"), QKeySequence.StandardKey.Paste,
                 lambda: model.paste(clipboard.text()))):
            self.add(title, act).setShortcuts(keys)
        model.changed.connect(self.refresh)
        self.refresh()

    def choose(self, movable: Any) -> None:
        self.canvas.moves = movable["name"]
        self.canvas.update()
        self.canvas.setAccessibleDescription(movable["hint"])
        self.hint.setText(movable["hint"])

    def refresh(self) -> None:
        for action in self.movables.actions():
            action.setEnabled(action.data() in self.model.movables)
            if action.isChecked() and not action.isEnabled():
                self.movables.actions()[0].trigger()

    def add(self, title: str, act: Callable[[], object]) -> QAction:
        def on_triggered() -> None:
            act()

        action = QAction(title, self)
        action.triggered.connect(on_triggered)
        self.addAction(action)
        return action
