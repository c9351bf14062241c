# SPDX-License-Identifier: GPL-3.0-or-later
"""A page of settings, under their groups."""
from __future__ import annotations

from typing import Any, Callable

from .controls import Choice, Color, Control, Number, Palette, Switch, Text
from .engine import _
from .formula import Formula
from .model import Model
from .qt import QCheckBox, QGridLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

KINDS: dict[str, Callable[[Model, Any], Control]] = {
    "number": Number, "text": Text, "color": Color, "switch": Switch, "choice": Choice,
    "palette": Palette, "formula": Formula}


class Panel(QWidget):
    """Hides what has no effect, and what is not basic until the user asks for more."""

    def __init__(self, model: Model, settings: list[Any], pickers: dict[str, QWidget]) -> None:
        """A picker goes above the setting that it is listed under."""
        super().__init__()
        self.model, self.pickers = model, pickers
        self.rows: list[tuple[QLabel, Control]] = []
        self.headings: dict[str, QLabel] = {}
        page = QWidget()
        grid = QGridLayout(page)
        grid.setColumnStretch(1, 1)
        for setting in settings:
            self.add_row(grid, setting)
        grid.setRowStretch(grid.rowCount(), 1)
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setWidget(page)
        self.more = QCheckBox(_("Show all settings"))
        self.more.toggled.connect(self.refresh)
        column = QVBoxLayout(self)
        column.addWidget(scroller)
        column.addWidget(self.more)
        self.has_formulas = any(setting["kind"] == "formula" for setting in settings)
        self.more.setHidden(self.has_formulas)
        self.more.setChecked(self.has_formulas)
        model.changed.connect(self.refresh)
        self.refresh()

    def add_row(self, grid: QGridLayout, setting: Any) -> None:
        group = setting["group"]
        if group not in self.headings:
            self.headings[group] = QLabel(group)
            self.headings[group].setStyleSheet("font-weight: bold; margin-top: 6px")
            grid.addWidget(self.headings[group], grid.rowCount(), 0, 1, 2)
        if setting["name"] in self.pickers:
            grid.addWidget(self.pickers[setting["name"]], grid.rowCount(), 0, 1, 2)
        label, control = QLabel(setting["label"]), KINDS[setting["kind"]](self.model, setting)
        label.setToolTip(setting["tooltip"])
        self.rows.append((label, control))
        row = grid.rowCount()
        if setting["kind"] == "formula":
            grid.addWidget(label, row, 0, 1, 2)
            grid.addWidget(control, row + 1, 0, 1, 2)
        else:
            grid.addWidget(label, row, 0)
            grid.addWidget(control, row, 1)

    def refresh(self) -> None:
        filled = set()
        for label, control in self.rows:
            value = self.model.values[control.name]
            is_shown = value["shown"] and (control.setting["basic"] or self.more.isChecked())
            control.display(value)
            label.setVisible(is_shown)
            control.setVisible(is_shown)
            if control.name in self.pickers:
                self.pickers[control.name].setVisible(is_shown)
            if is_shown:
                filled.add(control.setting["group"])
        for group, heading in self.headings.items():
            heading.setVisible(group in filled and not self.has_formulas)
