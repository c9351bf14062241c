# SPDX-License-Identifier: GPL-3.0-or-later
"""The page on which presets are found, chosen and saved."""

from . import engine
from .engine import Error, _
from .gallery import Gallery
from .model import Model
from .qt import (QComboBox, QHBoxLayout, QInputDialog, QLabel, QLineEdit, QMessageBox, QPushButton,
                 Qt, QVBoxLayout, QWidget)


class Presets(QWidget):
    def __init__(self, model: Model) -> None:
        super().__init__()
        self.model, self.gallery = model, Gallery(model)
        self.search = QLineEdit()
        self.search.setAccessibleName(_("Search the presets"))
        self.search.setPlaceholderText(_("Search the presets"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self.narrow)
        self.category = QComboBox()
        self.category.setAccessibleName(_("Category"))
        self.category.setMaxVisibleItems(20)
        self.category.activated.connect(self.narrow)
        self.no_match = QLabel(_("No preset matches."))
        save = QPushButton(_("Save as a Preset…"))
        save.setAutoDefault(False)
        save.clicked.connect(self.ask_for_title)
        finder, column = QHBoxLayout(), QVBoxLayout(self)
        finder.addWidget(self.search)
        finder.addWidget(self.category)
        column.addLayout(finder)
        for widget in self.no_match, self.gallery, save:
            column.addWidget(widget)
        self.fill()

    def fill(self) -> None:
        """Shows them all, so that one that was just saved is in sight."""
        self.gallery.fill(engine.genre_named(self.model.genre["name"]))
        self.category.clear()
        self.category.addItem(_("All presets"))
        for heading, _tiles in self.gallery.shelves:
            self.category.addItem(heading.text(), heading.text())
        self.search.clear()
        self.narrow()

    def narrow(self) -> None:
        self.no_match.setHidden(
            self.gallery.narrow(self.category.currentData(), self.search.text()))

    def ask_for_title(self) -> None:
        title, is_accepted = QInputDialog.getText(self, "Photorbit", _("Name"))
        if is_accepted and title.strip():
            self.save(title.strip())

    def may_replace(self, title: str) -> bool:
        box = QMessageBox(QMessageBox.Icon.Question, "Photorbit",
                          _('Replace the preset "%s"?') % title,
                          QMessageBox.StandardButton.Yes, self)
        box.addButton(QMessageBox.StandardButton.Cancel)
        box.setTextFormat(Qt.TextFormat.PlainText)
        return bool(box.exec() == QMessageBox.StandardButton.Yes)

    def save(self, title: str) -> None:
        settings = self.model.text(has_size=False)
        try:
            if not engine.save_preset(settings, title, replaces=False):
                if self.may_replace(title):
                    engine.save_preset(settings, title, replaces=True)
        except Error as error:
            self.model.problem.emit(str(error))
        self.fill()
