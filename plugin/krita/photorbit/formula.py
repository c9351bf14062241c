# SPDX-License-Identifier: GPL-3.0-or-later
"""The editor of a formula."""
from __future__ import annotations

from typing import Any

from . import engine
from .controls import Control
from .model import Model
from .qt import (QColor, QFontDatabase, QKeyEvent, QPlainTextEdit, Qt, QTextCharFormat, QTextCursor,
                 QTextEdit)


class Formula(Control):
    """A broken edit stays in the editor, and the last good picture on the canvas."""

    def __init__(self, model: Model, setting: Any) -> None:
        super().__init__(model, setting)
        self.in_force = ""
        self.is_broken = False
        self.editor = QPlainTextEdit()
        self.editor.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.editor.setTabChangesFocus(True)
        self.editor.setFixedHeight(4 * self.editor.fontMetrics().lineSpacing())
        self.editor.textChanged.connect(self.compile)
        self.add(self.editor)
        model.replaced.connect(self.give_up)

    def compile(self) -> None:
        text = self.editor.toPlainText()
        if text == self.in_force:
            self.model.problem.emit("")
        self.is_broken = text != self.in_force and not self.model.set_value(self.name, text, self)
        self.underline()

    def mistake(self) -> QTextCursor:
        """Selects it, or else stands at the end."""
        text = self.editor.toPlainText()
        span = engine.find_mistake(self.model.settings, self.name, text) or (len(text), len(text))
        # Qt counts in UTF-16.
        start, end = (len(text[:at].encode("utf-16-le", "replace")) // 2 for at in span)
        cursor = self.editor.textCursor()
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def underline(self) -> None:
        marks = []
        if self.is_broken:
            mark = QTextEdit.ExtraSelection()
            mark.cursor = self.mistake()
            if not mark.cursor.hasSelection():  # something is missing after this
                mark.cursor.movePosition(QTextCursor.MoveOperation.PreviousCharacter,
                                         QTextCursor.MoveMode.KeepAnchor)
            mark.format.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
            mark.format.setBackground(QColor(255, 0, 0, 96))
            marks.append(mark)
        self.editor.setExtraSelections(marks)

    def point_at_mistake(self) -> None:
        self.compile()  # later edits have replaced its message
        self.editor.setTextCursor(self.mistake())
        self.editor.setFocus()

    def show_text_in_force(self) -> None:
        self.editor.blockSignals(True)
        self.editor.setPlainText(self.in_force)
        self.editor.blockSignals(False)
        self.is_broken = False
        self.underline()

    def give_up(self) -> None:
        if self.is_broken:
            self.show_text_in_force()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Escape gives a broken edit up, before it closes the dialog."""
        if event.key() == Qt.Key.Key_Escape and self.is_broken:
            self.give_up()
            self.model.problem.emit("")
        else:
            super().keyPressEvent(event)

    def display(self, value: Any) -> None:
        has_changed, self.in_force = value["text"] != self.in_force, value["text"]
        if has_changed and self.editor.toPlainText().strip() != self.in_force.strip():
            self.show_text_in_force()
