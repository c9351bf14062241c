# SPDX-License-Identifier: GPL-3.0-or-later
"""The column in which the subject and a Droste picture's hole are chosen."""
from __future__ import annotations

from typing import Callable

from PyQt5.QtCore import Qt
from PyQt5.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from .engine import _
from .inset import Inset
from .model import Model


class Subject(QWidget):
    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model, self.inset = model, Inset(model)
        self.buttons: list[tuple[str, QPushButton]] = []  # each with the name of its ring
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.add_heading(_("Subject"))
        self.column.addWidget(self.inset, 0, Qt.AlignmentFlag.AlignHCenter)
        self.add_buttons("subject", _("Find the Subject"),
                         lambda: model.amend(model.image.find_subject()))
        self.hole_heading = self.add_heading(_("Hole"))
        self.add_buttons("hole", _("Find the Hole"), lambda: model.amend("hole=auto"))
        model.changed.connect(self.refresh)
        self.refresh()

    def add_heading(self, text: str) -> QLabel:
        heading = QLabel(text)
        heading.setStyleSheet("font-weight: bold; margin-top: 6px")
        self.column.addWidget(heading)
        return heading

    def add_buttons(self, name: str, title: str, find: Callable[[], object]) -> None:
        self.add_button(name, title, find)

    def add_button(self, name: str, title: str, act: Callable[[], object]) -> QPushButton:
        def on_clicked() -> None:
            act()

        button = QPushButton(title)
        button.setAutoDefault(False)
        button.clicked.connect(on_clicked)
        self.column.addWidget(button)
        self.buttons.append((name, button))
        return button

    def refresh(self) -> None:
        has_hole = self.model.values["hole"]["shown"]
        self.hole_heading.setVisible(has_hole)
        for name, button in self.buttons:
            button.setVisible(name == "subject" or has_hole)
        self.setEnabled(self.model.values["subject"]["shown"])
