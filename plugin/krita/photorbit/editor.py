# SPDX-License-Identifier: GPL-3.0-or-later
"""All that composes a picture, as one widget: for our dialog, and for the frame of Krita's filter.
Whatever holds it delivers the picture, and calls finish()."""
from __future__ import annotations

from . import engine
from .c_map import CMap
from .canvas import Canvas
from .engine import Error, _
from .formula import Formula
from .gestures import Gestures
from .help import Help
from .looking import Looking
from .model import SIDES, Model
from .panel import Panel
from .presets import Presets
from .qt import (QGridLayout, QHBoxLayout, QKeyEvent, QKeySequence, QLabel, QMessageBox,
                 QPushButton, QShortcut, QSplitter, Qt, QTabWidget, QVBoxLayout, QWidget)
from .rework import Start
from .size_bar import SizeBar
from .subject import Subject
from .tool_bar import ToolBar
from .variations import Variations
from .way_back import WayBack

SIDE_WIDTH = 400


class Editor(QWidget):
    def __init__(self, start: Start, model: Model | None = None,
                 is_in_filter: bool = False) -> None:
        super().__init__()
        self.source = start.source
        self.model = model or Model(self.source.image, start.genre, start.look, start.settings)
        self.canvas = Canvas(self.model)
        self.gestures = Gestures(self.canvas)
        self.way_back = WayBack(self.canvas)
        self.subject = Subject(self.canvas, self.source)
        self.size_bar = SizeBar(self.model, self.source)
        self.size_bar.redirected.connect(self.subject.follow_destination)
        self.size_bar.refresh()
        self.presets = Presets(self.model)
        self.presets.gallery.chosen.connect(self.size_bar.resume)
        self.variations = Variations(self.model) if self.model.genre["has_variations"] else None
        self.c_map = CMap(self.model, self.canvas.small) if self.model.genre["has_c_map"] else None
        self.note, self.problem = QLabel(start.note), QLabel()
        for label in self.note, self.problem:
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.problem.setStyleSheet("color: #e5534b")
        self.model.problem.connect(self.problem.setText)
        self.canvas.renderer.failed.connect(self.problem.setText)

        self.pages = self.make_pages()
        self.bottom = QHBoxLayout()  # a dialog adds its buttons
        panes = QSplitter()
        self.column = column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        panes.setChildrenCollapsible(False)
        panes.addWidget(self.make_stage())
        panes.addWidget(self.pages)
        panes.setStretchFactor(0, 1)
        self.bottom.addWidget(self.make_help_button(is_in_filter))
        self.bottom.addWidget(self.problem, 1)
        column.addWidget(self.note)
        self.note.setVisible(bool(start.note))
        column.addWidget(panes, 1)
        column.addLayout(self.bottom)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search)

    def make_stage(self) -> QWidget:
        stage = QWidget()
        grid = QGridLayout(stage)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(1, 1)
        tools = ToolBar(self.model, self.canvas)
        tools.star.shelved.connect(self.presets.fill)
        self.presets.deleted.connect(tools.star.refresh)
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
        pickers: dict[str, QWidget] = {"c-x": self.c_map} if self.c_map else {}
        pages = QTabWidget()
        pages.setMinimumWidth(SIDE_WIDTH)
        pages.addTab(self.presets, _("Presets"))
        plain = [each for each in settings if each["group"] != expert]
        pages.addTab(Panel(self.model, plain, pickers), _("Settings"))
        if self.variations:
            pages.addTab(self.variations, _("Variations"))
        if expert:
            formulas = [each for each in settings if each["group"] == expert]
            pages.addTab(Panel(self.model, formulas, {}), expert)
        return pages

    def make_help_button(self, is_in_filter: bool) -> QPushButton:
        button = QPushButton(_("Help"))
        button.setAutoDefault(False)
        # The button's own shortcut would be lost as Krita gives its text a mnemonic.
        QShortcut(QKeySequence.StandardKey.HelpContents, self).activated.connect(button.click)
        button.clicked.connect(Help(self, is_in_filter).show)
        return button

    def search(self) -> None:
        self.pages.setCurrentWidget(self.presets)
        self.presets.search.setFocus()
        self.presets.search.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in an entry confirms that value, and not the whole dialog."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or self.canvas.hasFocus():
            super().keyPressEvent(event)

    def commit(self) -> bool:
        """False, with the cause in sight, if the model lacks something that the user has typed."""
        # The picture is of a broken formula's earlier text, which must not pass for this one.
        for formula in self.pages.findChildren(Formula):
            if isinstance(formula, Formula) and formula.is_broken:
                self.pages.setCurrentIndex(self.pages.count() - 1)
                formula.point_at_mistake()
                return False
        return self.size_bar.commit()

    def keep_cancelled(self) -> None:
        """Under Recent, unless nothing was edited."""
        try:
            if self.model.earlier:
                engine.keep_cancelled(self.model.text(), self.size_bar.resolution.value())
        except Error as error:
            box = QMessageBox(QMessageBox.Icon.Warning, "Photorbit", str(error))
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.exec()

    def finish(self) -> None:
        """Ends the threads, and frees the photo."""
        self.canvas.finish()
        self.presets.gallery.renderer.close()
        if self.variations:
            self.variations.finish()
        if self.c_map:
            self.c_map.renderer.close()
        self.way_back.pool.shutdown()
        self.source.image.close()
