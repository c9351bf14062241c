# SPDX-License-Identifier: GPL-3.0-or-later
"""The column in which the subject and a Droste picture's hole are chosen."""
from __future__ import annotations

from . import engine
from .canvas import Canvas
from .engine import _
from .inset import Inset
from .layers import Source
from .qt import QCheckBox, QGroupBox, QPushButton, QRectF, Qt, QVBoxLayout, QWidget
from .selection import selection_of


class Subject(QWidget):
    def __init__(self, canvas: Canvas, source: Source) -> None:
        super().__init__()
        self.model, self.inset = canvas.model, Inset(canvas.model)
        self.canvas, self.selection = canvas, selection_of(source)
        self.source = source
        photo = QRectF(0, 0, source.area.width(), source.area.height())
        # A print's selection is not on the photo.
        self.can_use_selection = (self.selection is not None and source.margins is None
                                  and self.selection.bounds.intersects(photo))
        self.subject_box = self.make_box("subject", _("Subject"), _("Find the Subject"))
        self.hole_box = self.make_box("hole", _("Hole"), _("Find the Hole"))
        self.limits = QCheckBox(_("Only in the selection"))
        self.limits.toggled.connect(self.limit)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.inset, 0, Qt.AlignmentFlag.AlignHCenter)
        for widget in self.subject_box, self.hole_box, self.limits:
            column.addWidget(widget)
        column.addStretch()
        self.limits.setChecked(self.selection is not None)
        self.limits.setVisible(self.selection is not None)
        self.model.changed.connect(self.refresh)
        self.refresh()

    def make_box(self, name: str, title: str, finding: str) -> QGroupBox:
        box = QGroupBox(title)
        column = QVBoxLayout(box)
        find, use = QPushButton(finding), QPushButton(_("Use the Selection"))
        find.clicked.connect(lambda: self.find_in_photo(name))
        use.clicked.connect(lambda: self.use_selection(name))
        if not self.can_use_selection:
            use.setEnabled(False)
            use.setToolTip(_("Select a part of the photo before you open this dialog"))
        for button in find, use:
            button.setAutoDefault(False)
            column.addWidget(button)
        return box

    def limit(self) -> None:
        is_on = self.limits.isChecked() and self.limits.isEnabled()
        self.canvas.limit_to(self.selection if is_on else None)

    def follow_destination(self, is_print: bool) -> None:
        """A new document has no selection."""
        self.limits.setEnabled(not is_print)
        self.limit()

    def find_in_photo(self, name: str) -> None:
        self.model.amend("hole=auto" if name == "hole" else self.model.image.find_subject())

    def use_selection(self, name: str) -> None:
        """One that says where to look is not meant to cut the picture down to that."""
        selection = self.source.selection()
        pixels = b"" if selection is None else selection.pixelData(*self.source.area.getRect())
        if self.model.attempt(lambda: engine.mark_selection(
                self.model.settings, self.model.image, name, bytes(pixels))):
            self.limits.setChecked(False)

    def refresh(self) -> None:
        self.subject_box.setEnabled("subject" in self.inset.rings)
        self.hole_box.setVisible("hole" in self.inset.rings)
