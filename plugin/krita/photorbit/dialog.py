# SPDX-License-Identifier: GPL-3.0-or-later
"""The window, and what OK does."""
from __future__ import annotations

from krita import Document

from .canvas import Canvas
from .engine import Cancelled, Error, _
from .formula import Formula
from .help import Help
from .looking import Looking
from .model import SIDES, Model
from .panel import Panel
from .presets import Presets
from .prints import make_print
from .progress import shown_progress
from .qt import (QDialog, QDialogButtonBox, QGridLayout, QHBoxLayout, QKeyEvent, QKeySequence,
                 QLabel, QPushButton, QShortcut, QSplitter, Qt, QTabWidget, QVBoxLayout, QWidget)
from .rework import Start
from .size_bar import SizeBar
from .subject import Subject
from .tool_bar import ToolBar
from .way_back import WayBack

SIDE_WIDTH = 400


class Dialog(QDialog):
    def __init__(self, start: Start, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.source = start.source
        self.model = Model(self.source.image, start.genre, start.look, start.settings)
        self.setWindowTitle(f"{self.model.genre['title']} – Photorbit")
        self.canvas = Canvas(self.model)
        self.way_back = WayBack(self.canvas)
        self.subject = Subject(self.canvas, self.source)
        self.size_bar = SizeBar(self.model, self.source)
        self.size_bar.redirected.connect(self.subject.follow_destination)
        self.size_bar.refresh()
        self.printed: Document | None = None  # for the caller to show
        self.presets = Presets(self.model)
        self.note, self.problem = QLabel(start.note), QLabel()
        for label in self.note, self.problem:
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.problem.setStyleSheet("color: #e5534b")
        self.model.problem.connect(self.problem.setText)
        self.canvas.renderer.failed.connect(self.problem.setText)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok)
        buttons.addButton(QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

        self.pages = self.make_pages()
        panes, bottom, column = QSplitter(), QHBoxLayout(), QVBoxLayout(self)
        panes.setChildrenCollapsible(False)
        panes.addWidget(self.make_stage())
        panes.addWidget(self.pages)
        panes.setStretchFactor(0, 1)
        bottom.addWidget(self.make_help_button())
        bottom.addWidget(self.problem, 1)
        bottom.addWidget(buttons)
        column.addWidget(self.note)
        self.note.setVisible(bool(start.note))
        column.addWidget(panes, 1)
        column.addLayout(bottom)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search)
        self.resize(1240, 700)
        self.canvas.setFocus()

    def make_stage(self) -> QWidget:
        stage = QWidget()
        grid = QGridLayout(stage)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(1, 1)
        tools = ToolBar(self.model, self.canvas)
        grid.addWidget(tools, 0, 0, 1, 2)
        grid.addWidget(self.subject, 1, 0)
        grid.addWidget(Looking(self.canvas), 2, 0, 2, 1)
        grid.addWidget(self.canvas, 1, 1, 2, 1)
        grid.addWidget(tools.hint, 3, 1)
        grid.addWidget(self.size_bar, 4, 0, 1, 2)
        return stage

    def make_pages(self) -> QTabWidget:
        settings = [each for each in self.model.genre["settings"] if each["name"] not in SIDES]
        expert = next((each["group"] for each in settings if each["kind"] == "formula"), "")
        pages = QTabWidget()
        pages.setMinimumWidth(SIDE_WIDTH)
        pages.addTab(self.presets, _("Presets"))
        for title, is_expert in (_("Settings"), False), (expert, True):
            rows = [setting for setting in settings if (setting["group"] == expert) == is_expert]
            if rows:
                pages.addTab(Panel(self.model, rows), title)
        return pages

    def make_help_button(self) -> QPushButton:
        button = QPushButton(_("Help"))
        button.setAutoDefault(False)
        # The button's own shortcut would be lost as Krita gives its text a mnemonic.
        QShortcut(QKeySequence.StandardKey.HelpContents, self).activated.connect(button.click)
        button.clicked.connect(Help(self).show)
        return button

    def search(self) -> None:
        self.pages.setCurrentWidget(self.presets)
        self.presets.search.setFocus()
        self.presets.search.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in an entry confirms that value, and not the whole dialog."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or self.canvas.hasFocus():
            super().keyPressEvent(event)

    def accept(self) -> None:
        """After a failure or Cancel the dialog stays, and with it the user's settings."""
        # The picture is of a broken formula's earlier text, which must not pass for this one.
        for formula in self.pages.findChildren(Formula):
            if isinstance(formula, Formula) and formula.is_broken:
                self.pages.setCurrentIndex(self.pages.count() - 1)
                formula.point_at_mistake()
                return
        if not self.size_bar.commit():
            return
        try:
            self.deliver(self.model.settings)
        except Error as error:
            self.problem.setText(str(error))
        except Cancelled:
            pass
        else:
            super().accept()

    def deliver(self, settings: str) -> None:
        order = self.source.plan(settings, is_masked=self.canvas.limit is not None)
        with shown_progress(self.model.genre["title"], self) as progress:
            progress.follow(order.picture)
            if self.size_bar.is_print:
                self.printed = make_print(self.source, order, self.size_bar.resolution.value(),
                                          progress)
            else:
                self.source.deliver(order, progress)

    def done(self, result: int) -> None:
        super().done(result)  # first, since an entry commits its text as it is hidden
        self.canvas.renderer.close()
        self.presets.gallery.renderer.close()
        self.way_back.pool.shutdown()
        self.source.image.close()
