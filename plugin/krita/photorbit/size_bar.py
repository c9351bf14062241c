# SPDX-License-Identifier: GPL-3.0-or-later
"""Below the preview: the picture's size, and where a picture of that size goes."""
from __future__ import annotations

from functools import partial
from typing import Any

from . import engine
from .engine import Error, _
from .layers import Source, check_size
from .model import SIDES, Model
from .qt import (pyqtSignal, QCheckBox, QHBoxLayout, QLabel, QLineEdit, QMenu, QPushButton,
                 QSpinBox, QWidget)

PRINT_RESOLUTION = 300
RESOLUTIONS = 10, 4800
CENTIMETRES_AN_INCH = 2.54


class SizeBar(QWidget):
    redirected = pyqtSignal(bool)  # whether the picture is now a print

    def __init__(self, model: Model, source: Source) -> None:
        super().__init__()
        self.model, self.source = model, source
        self.is_print = False
        self.entries = QLineEdit(), QLineEdit()
        for entry, name, tooltip in zip(self.entries, SIDES, (
                _("The width in pixels, or such as 30cm or 8in"),
                _("The height in pixels, or such as 30cm or 8in"))):
            entry.setObjectName(name)
            entry.setAccessibleName(tooltip)
            entry.setToolTip(tooltip)
            entry.setFixedWidth(self.fontMetrics().horizontalAdvance("00000000"))
            entry.editingFinished.connect(partial(self.take, entry))
        self.keeps_shape = QCheckBox(_("Keep the proportions"))
        self.keeps_shape.setChecked(True)
        self.resolution = QSpinBox()
        self.resolution.setRange(*RESOLUTIONS)
        self.resolution.setValue(
            PRINT_RESOLUTION if source.margins is None else source.document.resolution())
        self.resolution.setSuffix(" " + _("ppi"))
        self.resolution.setAccessibleName(_("Pixels an inch"))
        self.resolution.valueChanged.connect(self.refresh)
        self.outcome = QLabel()
        self.outcome.setWordWrap(True)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.make_sizes_button(), self.entries[0], QLabel("×"), self.entries[1],
                       self.keeps_shape, self.resolution):
            row.addWidget(widget)
        row.addWidget(self.outcome, 1)
        model.changed.connect(self.refresh)

    def make_sizes_button(self) -> QPushButton:
        button = QPushButton(_("Size"))
        button.setAutoDefault(False)
        button.setToolTip(_("Shapes and paper sizes"))
        menu = QMenu(button)
        parts = {"": menu}
        for size in self.model.genre["sizes"]:
            if size["is_set_off"]:
                parts.get(size["submenu"], menu).addSeparator()
            if size["submenu"] not in parts:
                parts[size["submenu"]] = menu.addMenu(size["submenu"])
            action = parts[size["submenu"]].addAction(size["label"])
            action.triggered.connect(partial(self.choose, size["name"]))
        button.setMenu(menu)
        return button

    def choose(self, name: str, _is_checked: bool = False) -> None:
        if self.model.attempt(lambda: engine.choose_size(
                self.model.settings, self.model.image, name, self.resolution.value())):
            self.refresh()

    def resume(self, offer: Any) -> None:
        """Cancelled work remembers the resolution that its size was meant for."""
        if self.is_print and "resolution" in offer:
            least, most = RESOLUTIONS
            self.resolution.setValue(int(min(max(offer["resolution"], least), most)))

    def sides(self) -> list[int]:
        return [int(self.model.values[name]["text"]) or photos
                for name, photos in zip(SIDES, self.source.area.getRect()[2:])]

    def take(self, edited: QLineEdit) -> None:
        """What is refused stays, so that OK does not pass over it."""
        if not edited.isModified():
            return
        width, height = (entry.text() if entry is edited or not self.keeps_shape.isChecked()
                         else None for entry in self.entries)
        if self.model.attempt(lambda: engine.resize(
                self.model.settings, self.model.image, width, height, self.resolution.value())):
            self.refresh()

    def commit(self) -> bool:
        """False if a side is refused."""
        for entry in self.entries:
            self.take(entry)
        return not any(entry.isModified() for entry in self.entries)

    def refresh(self) -> None:
        sides = self.sides()
        for entry, side in zip(self.entries, sides):
            entry.setText(str(side))
        is_print = tuple(sides) != self.source.place.getRect()[2:]
        inches = [side / self.resolution.value() for side in sides]
        printed = _("%.1f × %.1f cm (%.1f × %.1f in)") % (
            *(side * CENTIMETRES_AN_INCH for side in inches), *inches)
        self.outcome.setText(f"{_('New Image')}, {printed}" if is_print else _("New Layer"))
        self.resolution.setVisible(is_print)
        try:
            if is_print:
                check_size(*sides)
        except Error as error:  # now, and not only at OK
            self.outcome.setText(str(error))
        if is_print != self.is_print:
            self.is_print = is_print
            self.redirected.emit(is_print)
