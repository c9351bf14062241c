# SPDX-License-Identifier: GPL-3.0-or-later
"""The editor of a formula."""
from __future__ import annotations

from typing import Any

from PyQt5.QtGui import QFontDatabase
from PyQt5.QtWidgets import QPlainTextEdit

from .controls import Control
from .model import Model


class Formula(Control):
    """A broken edit stays in the editor, and the last good picture on the canvas."""

    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.in_force: str | None = None
        self.editor = QPlainTextEdit()
        self.editor.setFont(QFontDatabase.systemFont(QFontDatabase.FixedFont))
        self.editor.setTabChangesFocus(True)
        self.editor.setFixedHeight(4 * self.editor.fontMetrics().lineSpacing())
        self.editor.textChanged.connect(self.compile)
        self.add(self.editor)

    def compile(self) -> None:
        text = self.editor.toPlainText()
        if text == self.in_force:
            self.model.problem.emit("")
        else:
            self.model.set_value(self.name, text, self)

    def display(self, value: Any) -> None:
        has_changed, self.in_force = value["text"] != self.in_force, value["text"]
        if has_changed and self.editor.toPlainText().strip() != value["text"].strip():
            self.editor.blockSignals(True)
            self.editor.setPlainText(value["text"])
            self.editor.blockSignals(False)
