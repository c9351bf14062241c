# SPDX-License-Identifier: GPL-3.0-or-later
"""The window round the editor, and what OK does."""
from __future__ import annotations

from krita import Document

from .animated_model import AnimatedModel
from .animation_bar import AnimationBar
from .editor import Editor
from .engine import Cancelled, Error
from .prints import make_print
from .progress import shown_progress
from .qt import QDialog, QDialogButtonBox, QVBoxLayout, QWidget
from .rework import Start


class Dialog(QDialog):
    def __init__(self, start: Start, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.source, self.model = start.source, AnimatedModel(start)
        self.editor = Editor(start, self.model)
        self.animation_bar = AnimationBar(self.editor, self.model)
        self.setWindowTitle(f"{self.model.genre['title']} – Photorbit")
        self.printed: Document | None = None  # for the caller to show
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok)
        buttons.addButton(QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.editor.bottom.addWidget(buttons)
        QVBoxLayout(self).addWidget(self.editor)
        self.resize(1240, 700)
        self.editor.canvas.setFocus()

    def accept(self) -> None:
        """After a failure or Cancel the dialog stays, and with it the user's settings."""
        if not (self.editor.commit() and self.animation_bar.commit()):
            return
        try:
            self.deliver(self.model.text())
        except Error as error:
            self.editor.problem.setText(str(error))
        except Cancelled:
            pass
        else:
            super().accept()

    def deliver(self, settings: str) -> None:
        order = self.source.plan(settings, is_masked=self.editor.canvas.limit is not None,
                                 is_animated=self.model.film is not None)
        with shown_progress(self.model.genre["title"], self) as progress:
            progress.follow(order.picture)
            if self.editor.size_bar.is_print:
                self.printed = make_print(self.source, order,
                                          self.editor.size_bar.resolution.value(), progress)
            else:
                self.source.deliver(order, progress)

    def done(self, result: int) -> None:
        super().done(result)  # first, since an entry commits its text as it is hidden
        self.animation_bar.player.close()
        if not result:
            self.editor.keep_cancelled()
        self.editor.finish()
