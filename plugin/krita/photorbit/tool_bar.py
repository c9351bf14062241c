# SPDX-License-Identifier: GPL-3.0-or-later
"""Above the preview: what dragging moves, undo and the clipboard."""
from functools import partial
from typing import Callable

from .canvas import Canvas
from .engine import _
from .model import Model
from .qt import QAction, QActionGroup, QApplication, QKeySequence, QLabel, QToolBar


class ToolBar(QToolBar):
    def __init__(self, model: Model, canvas: Canvas) -> None:
        super().__init__()
        self.model = model
        self.movables = QActionGroup(self)
        self.addWidget(QLabel(_("Move:") + " "))
        for what, title, tooltip in (
                ("view", _("View"),
                 _("Drag to move the view, scroll to zoom, Shift-drag to turn it")),
                ("photo", _("Photo"),
                 _("Drag to move the photo, scroll to resize it, Shift-drag to turn it")),
                ("trap", _("Trap"),
                 _("Drag to move the trap, scroll to resize it, Shift-drag to turn it"))):
            action = self.add(title, partial(setattr, canvas, "moves", what))
            action.setData(what)
            action.setToolTip(tooltip)
            action.setCheckable(True)
            action.setChecked(what == canvas.moves)
            self.movables.addAction(action)
        self.addSeparator()
        clipboard = QApplication.clipboard()
        for title, keys, act in (
                (_("Undo"), QKeySequence.StandardKey.Undo, model.undo),
                (_("Redo"), QKeySequence.StandardKey.Redo, model.redo),
                (_("Copy Settings"), QKeySequence.StandardKey.Copy,
                 lambda: clipboard.setText(model.settings)),
                (_("Paste Settings"), QKeySequence.StandardKey.Paste,
                 lambda: model.paste(clipboard.text()))):
            self.add(title, act).setShortcuts(keys)
        model.changed.connect(self.refresh)
        self.refresh()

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
